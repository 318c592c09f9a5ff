import { range, smallGcd } from "../../numbers/integers.ts";
import { compare, repeated } from "../../partitions/partition.ts";
import type { Action } from "../group.ts";
import { mapping, type Permutation } from "../permutation.ts";

/** The action in which the class [1,k] holds the kth power of (1, 2, …, q). The classes are those with k < `count`. */
export function rotations(q: number, count: number = q): Action {
  const turn = (k: number): Permutation => mapping(q, (i) => (i + k) % q);
  return {
    points: q,
    even: q % 2 === 1,
    cycleType: ({ parameter: [k] }) => repeated(q / smallGcd(q, k), smallGcd(q, k)),
    classesOfType: (cycleType) =>
      cycleType[0] === cycleType.at(-1)
        ? range(0, count).flatMap((k) => (smallGcd(q, k) === cycleType.length ? [{ type: 1, parameter: [k] }] : []))
        : [],
    generators: () => [turn(1)],
    element: ({ parameter: [k] }) => turn(k),
    classOf: (images) => (compare(images, turn(images[0])) === 0 ? { type: 1, parameter: [images[0]] } : undefined),
  };
}
