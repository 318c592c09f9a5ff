import { InputError, invariant } from "../../errors.ts";
import { isOdd } from "../../partitions/cycle-types.ts";
import { compare } from "../../partitions/partition.ts";
import { Once } from "../../work/once.ts";
import type { Family, Generators, Group, Label, Listing } from "../group.ts";
import { cycleTypeOf, type Permutation, writePermutation } from "../permutation.ts";
import { shifted } from "../products/permutations.ts";
import { classOfElement, type FoundClasses, findClasses, powerOfClass, rationalClasses } from "./classes.ts";
import { multiplicitiesByTraces } from "./decomposition.ts";
import { chainWithinLimit, checkPoints } from "./size.ts";
import { findCharacterTable, type GeneratedTable } from "./table.ts";

/** The types of label. The parameter of X.k is [k], and that of a class is its elements' order and its letter, from 0. */
const [CHARACTER, CLASS] = [1, 2];

/** The classes, with what the labels need. */
interface Labelled extends FoundClasses {
  readonly labels: readonly Label[];
  /** The place of the first class of each order. */
  readonly firstOfOrder: ReadonlyMap<number, number>;
  readonly rational: readonly (readonly number[])[];
}

function labelled(classes: FoundClasses): Labelled {
  const firstOfOrder = new Map<number, number>();
  const labels = classes.list.map(({ order }, j) => {
    const first = firstOfOrder.get(order) ?? j;
    firstOfOrder.set(order, first);
    return { type: CLASS, parameter: [order, j - first] };
  });
  return { ...classes, labels, firstOfOrder, rational: rationalClasses(classes) };
}

function listings(found: Once<Labelled>): [classes: Listing, characters: Listing] {
  const listing = (at: Listing["at"], placeOf: (label: Label) => number): Listing => ({
    get count() {
      return BigInt(found.value.list.length);
    },
    at(index) {
      invariant(index in found.value.list, "an index is in range");
      return at(index);
    },
    indexOf(label) {
      const index = placeOf(label);
      const own = index in found.value.list && at(index);
      return own && own.type === label.type && compare(own.parameter, label.parameter) === 0 ? index : -1;
    },
  });
  return [
    listing(
      (j) => found.value.labels[j],
      ({ parameter: [order, letter] }) => (found.value.firstOfOrder.get(order) ?? Number.NaN) + letter,
    ),
    listing(
      (i) => ({ type: CHARACTER, parameter: [i + 1] }),
      ({ parameter: [k] }) => k - 1,
    ),
  ];
}

function makeGroup(description: Generators): Group {
  const { name, points, generators } = description;
  const chain = chainWithinLimit(name, generators, points);
  const { order } = chain;
  const found: Once<Labelled> = new Once(
    function* () {
      return labelled(yield* findClasses(name, chain));
    },
    () => table.steps(),
  );
  const table = new Once<GeneratedTable>(function* () {
    return yield* findCharacterTable(yield* found.steps());
  });
  const [classes, characters] = listings(found);
  const classAt = (label: Label): FoundClasses["list"][number] => found.value.list[classes.indexOf(label)];
  const rowOf = ({ parameter: [k] }: Label): Int32Array => table.value.rows[k - 1];
  const family: Family = {
    whyInvalid: (parameter) => (parameter === 0 ? undefined : `${name} has no parameter.`),
    member: () => group,
    labels: "numbered",
    get rational() {
      return found.value.rational.length === found.value.list.length;
    },
  };
  const group: Group = {
    family,
    parameter: 0,
    name,
    generated: description,
    order,
    classes,
    characters,
    centralizerOrder: (label) => order / BigInt(classAt(label).members.length),
    elementOrder: (label) => BigInt(label.parameter[0]),
    powerMap: (label, k) => classes.at(powerOfClass(found.value, classes.indexOf(label), k)),
    value: (character, label) => table.value.trace(rowOf(character)[classes.indexOf(label)]),
    *findTable() {
      yield* table.steps();
    },
    action: {
      points,
      even: !generators.some((generator) => isOdd(cycleTypeOf(generator))),
      cycleType: (label) => classAt(label).cycleType,
      classesOfType: (type) => found.value.labels.filter((_, j) => compare(found.value.list[j].cycleType, type) === 0),
      generators: () => generators,
      element: (label) => classAt(label).representative,
      classOf: (images) =>
        chain.contains(Uint16Array.from(images)) ? classes.at(classOfElement(found.value, images)) : undefined,
    },
    fast: {
      *rows(some) {
        for (const character of some) yield Array.from(rowOf(character), table.value.trace);
      },
      column: (label) => table.value.rows.map((row) => table.value.trace(row[classes.indexOf(label)])),
      decompose: (values) => multiplicitiesByTraces(found.value, found.value.rational, table.value, values),
    },
  };
  return group;
}

/** A thread keeps the groups that it used last, with their tables, while their orders sum to this. */
const [KEPT_ORDER, KEPT_GROUPS] = [3e6, 16];
const kept = new Map<string, Group>();

/** The group with this name. Its points and generators are asked for only if it is not among those that are kept. */
export function groupFromRecipe(name: string, recipe: () => Omit<Generators, "name">): Group {
  const group = kept.get(name) ?? makeGroup({ name, ...recipe() });
  kept.delete(name);
  kept.set(name, group);
  for (const [oldest] of kept) {
    const total = [...kept.values()].reduce((sum, { order }) => sum + order, 0n);
    if (kept.size <= KEPT_GROUPS && total <= KEPT_ORDER) break;
    kept.delete(oldest);
  }
  return group;
}

/** The group that the permutations generate, on the points up to the last that one of them moves. */
export function generatedGroup(permutations: readonly Permutation[]): Group {
  const stray = permutations.find((images) => images.toSorted((a, b) => a - b).some((image, i) => image !== i));
  if (stray) throw new InputError(`A permutation lists each of the points 0 to ${stray.length - 1} once.`);
  const name = `Group(${permutations.map(writePermutation).join() || "()"})`;
  const points = permutations.reduce(
    (most, images) => Math.max(most, images.findLastIndex((image, point) => image !== point) + 1),
    1,
  );
  checkPoints(name, points);
  return groupFromRecipe(name, () => ({ points, generators: permutations.map((each) => shifted(each, 0, points)) }));
}
