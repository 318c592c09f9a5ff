import { invariant } from "../errors.ts";
import { complexConjugate, divide, dotProduct, equals } from "../numbers/value.ts";
import { combinationOf } from "./class-functions.ts";
import { checkReach } from "./families.ts";
import type { Group, Label } from "./group.ts";
import { listAll } from "./listing.ts";
import { factorLabels } from "./products/labels.ts";

/* What can be said of one irreducible character. In S_n it needs no row. */

/** The Frobenius–Schur indicator, the mean of χ(g²): 1 for a real representation, −1 for a quaternionic one, and else 0. */
export function indicatorOf(group: Group, character: Label): number {
  const { factors, family } = group;
  if (factors) return factorLabels(character).reduce((sign, each, f) => sign * indicatorOf(factors[f], each), 1) || 0;
  // Every representation of S_n is rational, and so is its restriction to A_n.
  if (family.labelledByPartitions && character.type === 1) return 1;
  checkReach(group, "row");
  const row = combinationOf(group, [[character, 1n]]);
  if (!row.every((value) => equals(value, complexConjugate(value)))) return 0;
  const classes = listAll(group.classes);
  const total = dotProduct(
    classes.map((label) => group.order / group.centralizerOrder(label)),
    classes.map((label) => row[group.classes.indexOf(group.powerMap(label, 2))]),
  );
  const indicator = divide(total, group.order);
  invariant(indicator === 1n || indicator === -1n, "a real irreducible has the indicator 1 or −1");
  return Number(indicator);
}

/** The classes on which a character has the value that it has at the identity. */
export function kernelOf(group: Group, character: Label): Label[] {
  const identity = group.classes.at(0);
  // For n ≥ 5, A_n is the least normal subgroup of S_n, and only the linear characters are trivial on it.
  if (group.family.labelledByPartitions && group.parameter >= 5 && group.value(character, identity) !== 1n)
    return [identity];
  const row = combinationOf(group, [[character, 1n]]);
  return row.flatMap((value, j) => (equals(value, row[0]) ? [group.classes.at(j)] : []));
}
