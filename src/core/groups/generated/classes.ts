import { append } from "../../collections.ts";
import { elementOrder } from "../../partitions/cycle-types.ts";
import type { Partition } from "../../partitions/partition.ts";
import { LIMITS } from "../../work/limits.ts";
import type { Steps } from "../../work/steps.ts";
import { cycleTypeOf, type Permutation } from "../permutation.ts";
import { compose, type Images, inverseOf, type StabilizerChain } from "./chain.ts";
import { Numbering } from "./numbering.ts";
import { tooManyClasses } from "./size.ts";

export interface FoundClass {
  /** The first of its elements, in the dictionary order of their lists of images. */
  readonly representative: Permutation;
  readonly cycleType: Partition;
  readonly order: number;
  /** The numbers of its elements. */
  readonly members: Int32Array;
}

/** The conjugacy classes of a group: by the order of their elements, then by size, then by representative. */
export interface FoundClasses {
  readonly numbering: Numbering;
  readonly list: readonly FoundClass[];
  /** The place in the list of each element's class. */
  readonly classOf: Uint16Array;
}

/** Progress is reported after about this many products of elements. */
export const PRODUCTS_PER_REPORT = 2 ** 16;

/** The dictionary order of two lists of one length. */
function compareImages(a: ArrayLike<number>, b: ArrayLike<number>): number {
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return a[i] - b[i];
  return 0;
}

function classWith(members: Int32Array, numbering: Numbering): FoundClass {
  const { bases } = numbering;
  const images = bases.slice();
  const least = bases.map(() => numbering.points);
  for (let i = 0; i < members.length; i++)
    if (compareImages(numbering.apply(members[i], bases, images), least) < 0) least.set(images);
  const representative = Array.from(numbering.images(numbering.numberOf(least)));
  const cycleType = cycleTypeOf(representative);
  return { representative, cycleType, order: Number(elementOrder(cycleType)), members };
}

/** The classes, as the orbits of the generators when they conjugate. It refuses a group that has too many. */
export function* findClasses(name: string, chain: StabilizerChain): Steps<FoundClasses> {
  const numbering = new Numbering(chain);
  const { order } = numbering;
  const generators = chain.levels[0]?.generators ?? [];
  const inverses = generators.map((generator) => numbering.onBases(inverseOf(generator)));
  // Each class is a stretch of the queue. The elements before `done` have had their conjugates queued.
  const [queue, seen] = [new Int32Array(order), new Uint8Array(order)];
  let [done, queued] = [0, 0];
  const advance = (until: number): void => {
    for (; done < queued && done < until; done++) {
      for (let s = 0; s < generators.length; s++) {
        const conjugate = numbering.conjugate(generators[s], queue[done], inverses[s]);
        if (!seen[conjugate]) queue[queued++] = conjugate;
        seen[conjugate] = 1;
      }
    }
  };
  const list: FoundClass[] = [];
  for (let first = 0, report = 0; first >= 0; first = seen.indexOf(0, first)) {
    if (list.length === LIMITS.generated.classes) throw tooManyClasses(name, chain.order);
    const start = queued;
    queue[queued++] = first;
    seen[first] = 1;
    for (advance(report); done < queued; advance(report)) {
      yield { stage: "Finding the classes", fraction: done / order };
      report = done + PRODUCTS_PER_REPORT / generators.length;
    }
    list.push(classWith(queue.subarray(start, queued), numbering));
  }
  list.sort(
    (a, b) =>
      a.order - b.order || a.members.length - b.members.length || compareImages(a.representative, b.representative),
  );
  const classOf = new Uint16Array(order);
  for (const [j, { members }] of list.entries()) for (let i = 0; i < members.length; i++) classOf[members[i]] = j;
  return { numbering, list, classOf };
}

/** The class of an element of the group. */
export function classOfElement({ numbering, classOf }: FoundClasses, images: ArrayLike<number>): number {
  return classOf[numbering.numberOf(numbering.onBases(images))];
}

/** The class of g^k for g in class j, and k ≥ 0. */
export function powerOfClass({ numbering, list, classOf }: FoundClasses, j: number, k: number): number {
  const { representative: g } = list[j];
  const images = numbering.bases.map((base) => {
    const cycle = [base];
    for (let point = g[base]; point !== base; point = g[point]) cycle.push(point);
    return cycle[k % cycle.length];
  });
  return classOf[numbering.numberOf(images)];
}

/** A cyclic subgroup ⟨g⟩, by the class of g^t for each t below its order. */
export type CyclicSubgroup = Uint16Array;

/** One from each conjugacy class of maximal cyclic subgroups, the largest first. Every class meets one of them. */
export function maximalCyclicSubgroups({ numbering, list, classOf }: FoundClasses): CyclicSubgroup[] {
  const met = new Uint8Array(list.length);
  const subgroups: CyclicSubgroup[] = [];
  for (let j = list.length - 1; j >= 0; j--) {
    if (met[j]) continue;
    const g: Images = Uint16Array.from(list[j].representative);
    const images = numbering.bases.slice();
    const powers = new Uint16Array(list[j].order);
    for (let t = 0; t < powers.length; t++) {
      powers[t] = classOf[numbering.numberOf(images.slice())];
      met[powers[t]] = 1;
      compose(g, images, images);
    }
    subgroups.push(powers);
  }
  return subgroups;
}

/** The rational classes: each lists the classes that hold the generators of one cyclic subgroup. */
export function rationalClasses(classes: FoundClasses): number[][] {
  const placed = new Set<number>();
  return maximalCyclicSubgroups(classes).flatMap((powers) => {
    const fresh = [...new Set(powers)].filter((j) => !placed.has(j));
    for (const j of fresh) placed.add(j);
    const byOrder = new Map<number, number[]>();
    for (const j of fresh) append(byOrder, classes.list[j].order, j);
    return [...byOrder.values()];
  });
}
