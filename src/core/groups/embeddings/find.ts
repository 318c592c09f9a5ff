import { InputError } from "../../errors.ts";
import { range } from "../../numbers/integers.ts";
import { Budget } from "../../work/limits.ts";
import { cyclic } from "../cyclic/family.ts";
import { dihedral } from "../dihedral/family.ts";
import type { Group, Label } from "../group.ts";
import { hyperoctahedral } from "../hyperoctahedral/family.ts";
import { quoted } from "../permutation.ts";
import { directProduct } from "../products/group.ts";
import { factorLabels, factorsOfGroup, operandName, productLabel } from "../products/labels.ts";
import type { Embedding, Placement } from "./embedding.ts";
import { byPermutations, onPoints, onSignedPoints } from "./permutations.ts";
import { inPolygon } from "./polygons.ts";

/** Steps of the budget for trying some factors in one group. */
const STEPS_PER_TRIAL = 2000;

function isItself(factors: readonly Group[], group: Group): boolean {
  return factors.length === 1 && factors[0].name === group.name;
}

function hasGenerated(groups: readonly Group[]): boolean {
  return groups.some((group) => group.generated);
}

/** The factors in a group that is no product. */
function place(factors: readonly Group[], group: Group): Placement {
  if (isItself(factors, group)) return { fuse: (label) => label, within: (label) => [label] };
  const { family } = group;
  if (family.labelledByPartitions && factors.length > 0) return onPoints(factors, group);
  if (factors.every((factor) => factor.order === 1n)) return { fuse: () => group.classes.at(0) };
  if (hasGenerated([...factors, group])) return byPermutations(directProduct(factors), group);
  if (family === hyperoctahedral) return onSignedPoints(factors, group);
  if (factors.length === 1 && (family === cyclic || family === dihedral)) return inPolygon(factors[0], group);
  return "there is no standard way to put it there";
}

/** The subgroup's factors from `start` up to `end`, in one factor of the group. */
interface Run extends Pick<Embedding, "fuse" | "within"> {
  readonly start: number;
  readonly end: number;
}

/** Each way to deal the factors from `start` on, in order, into the targets. */
function* deal(factors: readonly Group[], start: number, targets: readonly Group[], budget: Budget): Generator<Run[]> {
  if (targets.length === 0) return yield [];
  for (const end of range(targets.length === 1 ? factors.length : start, factors.length + 1)) {
    budget.spend(STEPS_PER_TRIAL);
    const placed = place(factors.slice(start, end), targets[0]);
    if (typeof placed === "string") continue;
    for (const runs of deal(factors, end, targets.slice(1), budget)) yield [{ ...placed, start, end }, ...runs];
  }
}

/** Each choice, for every run that has factors, of a class that lies in the given class of its target. */
function withinRuns(
  runs: readonly Run[],
  targets: readonly Group[],
  labels: readonly Label[],
  budget: Budget,
): Label[][] {
  return runs.reduce<Label[][]>(
    (choices, { within, start, end }, t) => {
      if (start === end) return targets[t].elementOrder(labels[t]) === 1n ? choices : [];
      const below = [...(within?.(labels[t], budget) ?? [])];
      budget.spend(STEPS_PER_TRIAL * choices.length * below.length);
      return choices.flatMap((choice) => below.map((label) => [...choice, label]));
    },
    [[]],
  );
}

/**
 * The factors in a product. As many factors as it has go one to one if they can. Otherwise each of its factors takes
 * some consecutive ones, or none, in the way that matches the most factors exactly.
 */
function placeInProduct(factors: readonly Group[], targets: readonly Group[]): Placement {
  const oneToOne = targets.flatMap((target, f): Run[] => {
    const placed = factors.length === targets.length ? place([factors[f]], target) : "";
    return typeof placed === "string" ? [] : [{ ...placed, start: f, end: f + 1 }];
  });
  const budget = new Budget("Name one factor of the subgroup for each factor of the group.", 1e7);
  const ways = oneToOne.length === targets.length ? [oneToOne] : [...deal(factors, 0, targets, budget)];
  if (ways.length === 0) return "its factors do not fit in that group's, taken in order";
  const matches = ways.map(
    (runs) => runs.filter(({ start, end }, t) => isItself(factors.slice(start, end), targets[t])).length,
  );
  const best = ways.filter((_, i) => matches[i] === Math.max(...matches));
  const spelled = best.map((runs) =>
    runs
      .map(({ start, end }) => factors.slice(start, end).filter(({ order }) => order > 1n))
      .map((run) => run.map(operandName).join("x") || "S1")
      .join("x"),
  );
  const [first, second] = new Set(spelled);
  if (second) return `it lies there in more than one way, so write ${second} or ${first}`;
  return {
    fuse(label) {
      const labels = factorLabels(label);
      return productLabel(best[0].map(({ fuse, start, end }) => fuse(productLabel(labels.slice(start, end)))));
    },
    within: best[0].every(({ within, start, end }) => within || start === end)
      ? (label, budget) => withinRuns(best[0], targets, factorLabels(label), budget).map(productLabel)
      : undefined,
  };
}

/**
 * A subgroup of a product, where generators give some factor of either. Its factors go into the product's, or else its
 * permutations are the product's. A generated group that is not one of the factors names its points, so they come first.
 */
function placeWithGenerators(subgroup: Group, group: Group, targets: readonly Group[]): Placement {
  const ways = [() => placeInProduct(factorsOfGroup(subgroup), targets), () => byPermutations(subgroup, group)];
  if (subgroup.generated && targets.every(({ name }) => name !== subgroup.name)) ways.reverse();
  const first = ways[0]();
  const second = typeof first === "string" ? ways[1]() : first;
  return typeof second === "string" ? first : second;
}

function placeIn(subgroup: Group, group: Group): Placement {
  const factors = factorsOfGroup(subgroup);
  if (!group.factors) return place(factors, group);
  if (hasGenerated([...factors, ...group.factors])) return placeWithGenerators(subgroup, group, group.factors);
  return placeInProduct(factors, group.factors);
}

/** The standard embedding of one group in another, which `docs/groups.md` describes. It refuses one that does not fit. */
export function embed(subgroup: Group, group: Group): Embedding {
  if (subgroup.name === group.name) return { subgroup, group, fuse: (label) => label, within: (label) => [label] };
  const placed = placeIn(subgroup, group);
  if (typeof placed === "string")
    throw new InputError(`${quoted(subgroup.name)} does not fit as a subgroup of ${quoted(group.name)}: ${placed}.`);
  return { subgroup, group, ...placed };
}
