import type { Operation } from "../tree/operation.ts";
import { CHARACTERS } from "./characters.ts";
import { CLASSES } from "./classes.ts";
import { COEFFICIENTS } from "./coefficients.ts";
import { FUNCTIONS } from "./functions.ts";
import { GROUPS, SUBGROUPS } from "./groups.ts";
import { LIST_OPERATIONS } from "./lists.ts";
import { MODULES } from "./modules.ts";
import { NUMBERS } from "./numbers.ts";
import { PARTITION_OPERATIONS } from "./partitions.ts";
import { REDUCERS } from "./reducers.ts";
import { SERIES } from "./series.ts";
import { TRUTHS } from "./truths.ts";

/** Every operation, under the heading that the help and the manual give it. */
export const TOPICS: readonly (readonly [title: string, operations: readonly Operation[]])[] = [
  ["Characters", CHARACTERS],
  ["Coefficients", COEFFICIENTS],
  ["Subgroups", SUBGROUPS],
  ["Any group", GROUPS],
  ["Symmetric functions", FUNCTIONS],
  ["Polynomials and series", SERIES],
  ["Modules of GL(d) and SU(d)", MODULES],
  ["Classes and matrices", CLASSES],
  ["Partitions", PARTITION_OPERATIONS],
  ["Ranges and sums", [...LIST_OPERATIONS, ...REDUCERS]],
  ["Numbers", NUMBERS],
  ["Comparisons", TRUTHS],
];

export const OPERATIONS: readonly Operation[] = TOPICS.flatMap(([, operations]) => operations);
