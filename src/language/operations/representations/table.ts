import type { Syntax } from "../../read/syntax.ts";
import type { Operation } from "../../terms/operation.ts";

export const REPRESENTATIONS: readonly Operation<Syntax>[] = [];
