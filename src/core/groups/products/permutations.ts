import { InputError } from "../../errors.ts";
import type { Action, Group, Label } from "../group.ts";
import { mapping, type Permutation, quoted, writePermutation } from "../permutation.ts";
import { factorLabels, factorsOfGroup, productLabel } from "./labels.ts";

/* A group as permutations. The factors of a product act side by side. */

/** Each factor's action, with the number of points before its own. It refuses a group that has none. */
function placedActions(group: Group): [action: Action, offset: number][] {
  let points = 0;
  return factorsOfGroup(group).map(({ action, name }) => {
    if (!action) throw new InputError(`${name} has no standard action on points.`);
    points += action.points;
    return [action, points - action.points];
  });
}

/** The permutation moved up by `offset` points, among n. */
export function shifted(images: Permutation, offset: number, n: number): Permutation {
  return mapping(n, (point) => (images[point - offset] ?? point - offset) + offset);
}

/** The points that a group permutes, and permutations of them that generate it. */
export function permutationsOf(group: Group): { points: number; generators: Permutation[] } {
  const actions = placedActions(group);
  const points = actions.reduce((total, [action]) => total + action.points, 0);
  const generators = actions.flatMap(([action, offset]) =>
    action.generators().map((images) => shifted(images, offset, points)),
  );
  return { points, generators };
}

/** One element of the class. */
export function elementOf(group: Group, conjugacyClass: Label): Permutation {
  const labels = factorLabels(conjugacyClass);
  return placedActions(group).flatMap(([action, offset], f) => action.element(labels[f]).map((i) => i + offset));
}

/** The class of a permutation of any number of points, or nothing if it is not in the group. */
export function classHolding(group: Group, images: Permutation): Label | undefined {
  const labels: Label[] = [];
  let end = 0;
  for (const [action, offset] of placedActions(group)) {
    const own = shifted(images, -offset, action.points);
    const label = own.every((image) => image >= 0 && image < action.points) && action.classOf(own);
    if (!label) return undefined;
    labels.push(label);
    end = offset + action.points;
  }
  return images.every((image, point) => point < end || image === point) ? productLabel(labels) : undefined;
}

/** The class of a permutation. It refuses one that is not in the group. */
export function classOfPermutation(group: Group, images: Permutation): Label {
  const label = classHolding(group, images);
  if (label) return label;
  throw new InputError(`The permutation ${quoted(writePermutation(images))} is not in ${quoted(group.name)}.`);
}
