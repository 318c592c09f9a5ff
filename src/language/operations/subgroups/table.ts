import type { Syntax } from "../../parse/syntax.ts";
import type { Operation } from "../../terms/operation.ts";
import { box } from "./box.ts";
import { cosets } from "./cosets.ts";
import { ind } from "./induction.ts";
import { res } from "./restriction.ts";

export const SUBGROUPS: readonly Operation<Syntax>[] = [res, ind, box, cosets];
