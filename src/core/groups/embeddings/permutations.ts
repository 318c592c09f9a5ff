import { range } from "../../numbers/integers.ts";
import { type Partition, size, sorted, splits, withOnes } from "../../partitions/partition.ts";
import type { Budget } from "../../work/limits.ts";
import { alternating } from "../alternating/family.ts";
import { classOfCycles, classSplits } from "../alternating/labels.ts";
import type { Action, Group, Label } from "../group.ts";
import { hyperoctahedral } from "../hyperoctahedral/family.ts";
import { type Bipartition, bipartitionLabel, bipartitionOf } from "../hyperoctahedral/labels.ts";
import { factorLabels, productLabel } from "../products/labels.ts";
import { whole } from "../symmetric/family.ts";
import type { Placement } from "./embedding.ts";

/* Subgroups of S_n, A_n and B_n: the factors act side by side on the first points, and fix the others. */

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

/** The cycles of one element of a class of the product, on all n points. */
function cyclesOf(actions: readonly Action[], labels: readonly Label[], n: number): number[][] {
  const cycles: number[][] = [];
  let offset = 0;
  for (const [f, action] of actions.entries()) {
    const own = action.cycles?.(labels[f]) ?? range(1, action.points + 1).map((point) => [point]);
    cycles.push(...own.map((cycle) => cycle.map((point) => point + offset)));
    offset += action.points;
  }
  return [...cycles, ...range(offset + 1, n + 1).map((point) => [point])];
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
    return halves && classSplits(cycleType) ? classOfCycles(cyclesOf(actions, labels, n)) : whole(cycleType);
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
