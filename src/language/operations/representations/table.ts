import type { Syntax } from "../../parse/syntax.ts";
import type { Operation } from "../../terms/operation.ts";
import { BLOCKS } from "./blocks.ts";
import { classSum } from "./classes.ts";
import { cycles, polynomial } from "./cycles.ts";
import { entries } from "./entries.ts";
import { d, gldim } from "./gldim.ts";
import { matrix } from "./matrix.ts";

export const REPRESENTATIONS: readonly Operation<Syntax>[] = [
  matrix,
  entries,
  classSum,
  gldim,
  d,
  cycles,
  polynomial,
  ...BLOCKS,
];
