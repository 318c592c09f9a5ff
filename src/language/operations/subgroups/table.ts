import type { Syntax } from "../../read/syntax.ts";
import type { Operation } from "../../terms/operation.ts";
import { box } from "./box.ts";
import { ind, res } from "./transfer.ts";

export const SUBGROUPS: readonly Operation<Syntax>[] = [res, ind, box];
