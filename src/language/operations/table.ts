import type { Syntax } from "../parse/syntax.ts";
import type { Operation } from "../terms/operation.ts";
import { BASIS_OPERATIONS } from "./bases.ts";
import { COEFFICIENTS } from "./coefficients.ts";
import { conjugate, dual } from "./conjugate.ts";
import { CONSTANTS } from "./constants.ts";
import { COUNTING } from "./counting.ts";
import { FUNCTION_OPERATIONS } from "./functions.ts";
import { IRREDUCIBLES } from "./irreducibles.ts";
import { NAMED } from "./named.ts";
import { order } from "./order.ts";
import { POWERS } from "./powers.ts";
import { REPRESENTATIONS } from "./representations/table.ts";
import { SUBGROUPS } from "./subgroups/table.ts";
import { TRACES } from "./traces.ts";
import { values } from "./values.ts";

/** Every operation, under the heading that the help and the manual give it. */
export const TOPICS: readonly (readonly [title: string, operations: readonly Operation<Syntax>[]])[] = [
  ["Characters", [...IRREDUCIBLES, ...NAMED, values, conjugate, dual, ...POWERS]],
  ["Numbers", [...COEFFICIENTS, ...TRACES, order, ...CONSTANTS, ...COUNTING]],
  ["Subgroups", SUBGROUPS],
  ["Symmetric functions", [...BASIS_OPERATIONS, ...FUNCTION_OPERATIONS]],
  ["Beyond the table", REPRESENTATIONS],
];

export const OPERATIONS: readonly Operation<Syntax>[] = TOPICS.flatMap(([, operations]) => operations);
