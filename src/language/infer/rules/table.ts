import type { Rule } from "../scope.ts";
import { BOX } from "./box.ts";
import {
  COEFFICIENT_RULE,
  CONJUGATE_RULE,
  GLDIM_RULE,
  KRONECKER_RULE,
  LR_RULE,
  N_RULE,
  POLYNOMIAL_RULE,
  SCALAR_RULE,
  SCHUR_BASIS_RULE,
  SCHUR_RULE,
  TRACE_RULE,
  V_RULE,
  VARIABLES_RULE,
} from "./numbers.ts";
import { CLASS_SUM_RULE, COSETS_RULE, MATRIX_RULE, ORDER_RULE } from "./permutations.ts";
import { IND, RES } from "./subgroups.ts";
import { ENTRIES_RULE, VALUES_RULE } from "./values.ts";

/** The operations that need more than their types to be read, by name. */
export const RULES: ReadonlyMap<string, Rule> = new Map(
  Object.entries({
    res: RES,
    ind: IND,
    box: BOX,
    cosets: COSETS_RULE,
    matrix: MATRIX_RULE,
    order: ORDER_RULE,
    C: CLASS_SUM_RULE,
    values: VALUES_RULE,
    entries: ENTRIES_RULE,
    dim: TRACE_RULE,
    value: TRACE_RULE,
    scalar: SCALAR_RULE,
    coefficient: COEFFICIENT_RULE,
    kronecker: KRONECKER_RULE,
    lr: LR_RULE,
    gldim: GLDIM_RULE,
    n: N_RULE,
    variables: VARIABLES_RULE,
    V: { ...V_RULE, constraint: (call, scope) => void V_RULE.infer?.(call, scope, undefined) },
    s: SCHUR_BASIS_RULE,
    polynomial: POLYNOMIAL_RULE,
    schur: SCHUR_RULE,
    conjugate: CONJUGATE_RULE,
  }),
);
