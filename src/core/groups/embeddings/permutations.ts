import { factorize } from "../../numbers/integers.ts";
import { type Partition, size, sorted, splits, withOnes } from "../../partitions/partition.ts";
import type { Budget } from "../../work/limits.ts";
import { LIMITS } from "../../work/limits.ts";
import { alternating } from "../alternating/family.ts";
import { classSplits } from "../alternating/labels.ts";
import { cyclic } from "../cyclic/family.ts";
import type { Action, Group, Label } from "../group.ts";
import { hyperoctahedral } from "../hyperoctahedral/family.ts";
import { type Bipartition, bipartitionLabel, bipartitionOf } from "../hyperoctahedral/labels.ts";
import { labelKey, listAll } from "../listing.ts";
import { quoted, writePermutation } from "../permutation.ts";
import { directProduct } from "../products/group.ts";
import { factorLabels, factorsOfGroup, pointsOf, productLabel } from "../products/labels.ts";
import { classHolding, classOfPermutation, elementOf, permutationsOf } from "../products/permutations.ts";
import { whole } from "../symmetric/family.ts";
import type { Placement } from "./embedding.ts";

/* Subgroups by their points: the factors act side by side on the first, and fix the others. */

/** Steps of the budget for one way to share the cycles between two factors, and for each point. */
const [STEPS_PER_SPLIT, STEPS_PER_POINT] = [1000, 20];

/** Each factor's action, or why there is none. */
function actionsOf(factors: readonly Group[]): Action[] | string {
  const stray = factors.find((factor) => !factor.action);
  if (stray) return `${stray.name} has no standard action on points`;
  return factors.flatMap((factor) => factor.action ?? []);
}

/** Each choice of a class of every factor whose cycles together are these. Any that are left over are fixed points. */
function* shareCycles(actions: readonly Action[], cycleType: Partition, budget: Budget): Generator<Label[]> {
  if (actions.length === 0) return yield [];
  const [action, ...others] = actions;
  for (const [taken, left] of splits(cycleType, action.points)) {
    budget.spend(STEPS_PER_SPLIT + STEPS_PER_POINT * size(cycleType));
    for (const label of action.classesOfType(taken))
      for (const labels of shareCycles(others, left, budget)) yield [label, ...labels];
  }
}

/** The factors in S_n or A_n. */
export function onPoints(factors: readonly Group[], group: Group): Placement {
  const n = group.parameter;
  const actions = actionsOf(factors);
  if (typeof actions === "string") return actions;
  const points = size(actions.map((action) => action.points));
  if (points > n) return `it needs ${points} points, and ${group.name} has ${n}`;
  const halves = group.family === alternating;
  const odd = factors.find((_, f) => halves && !actions[f].even);
  if (odd) return `${odd.name} has odd permutations`;

  const fuse = (label: Label): Label => {
    const labels = factorLabels(label);
    const moved =
      actions.length === 1
        ? actions[0].cycleType(label)
        : sorted(actions.flatMap((action, f) => action.cycleType(labels[f])));
    const cycleType = points === n ? moved : withOnes(moved, n);
    if (!halves || !classSplits(cycleType)) return whole(cycleType);
    return classOfPermutation(group, elementOf(directProduct(factors), label));
  };
  return {
    fuse,
    *within({ type, parameter }, budget) {
      const kept = parameter.length - (n - points);
      if (kept < 0 || (points < n && parameter[kept] > 1)) return;
      for (const labels of shareCycles(actions, parameter.slice(0, kept), budget)) {
        const label = productLabel(labels);
        if (!halves || fuse(label).type === type) yield label;
      }
    },
  };
}

/** The factors in B_n. A factor B_m takes m of the n letters; any other permutes letters, and changes no sign. */
export function onSignedPoints(factors: readonly Group[], group: Group): Placement {
  const n = group.parameter;
  const actions = actionsOf(factors);
  if (typeof actions === "string") return actions;
  const signed = factors.map((factor) => factor.family === hyperoctahedral);
  const letters = size(actions.map(({ points }, f) => (signed[f] ? points / 2 : points)));
  if (letters > n) return `it needs ${letters} letters, and ${group.name} has ${n}`;
  return {
    fuse(label) {
      const pairs = factorLabels(label).map(
        (each, f): Bipartition => (signed[f] ? bipartitionOf(each) : [actions[f].cycleType(each), []]),
      );
      const [positive, negative] = [0, 1].map((side) => sorted(pairs.flatMap((pair) => pair[side])));
      return bipartitionLabel(withOnes(positive, n - size(negative)), negative);
    },
  };
}

/** A subgroup whose permutations are the group's. The embedding is the list of the classes that hold its representatives. */
export function byPermutations(subgroup: Group, group: Group): Placement {
  for (const each of [subgroup, group]) {
    const actions = actionsOf(factorsOfGroup(each));
    if (typeof actions === "string") return actions;
    if ((pointsOf(each) ?? 0) > LIMITS.generated.points)
      return `${each.name} permutes more than ${LIMITS.generated.points} points`;
  }
  const stray = permutationsOf(subgroup).generators.find((images) => !classHolding(group, images));
  if (stray) return `its element ${quoted(writePermutation(stray))} is not in that group${instead(subgroup, group)}`;
  const fusion = new Map<string, Label>();
  return {
    fuse(label) {
      const key = labelKey(label);
      if (!fusion.has(key)) fusion.set(key, classOfPermutation(group, elementOf(subgroup, label)));
      return fusion.get(key) as Label;
    },
  };
}

/** A subgroup of a generated group that has the order of one that is not in it: a cyclic one, or a Sylow subgroup. */
function instead({ family, order }: Group, group: Group): string {
  if (!group.generated || group.order % order !== 0n) return "";
  const label = family === cyclic && listAll(group.classes).find((each) => group.elementOrder(each) === order);
  if (label)
    return `. Group(${quoted(writePermutation(elementOf(group, label)))}) is a cyclic subgroup of order ${order}`;
  const [[p], other] = factorize(Number(order));
  const isSylow = !other && (group.order / order) % BigInt(p) !== 0n;
  return isSylow ? `. Sylow(${p},${quoted(group.name)}) is a subgroup of order ${order}` : "";
}
