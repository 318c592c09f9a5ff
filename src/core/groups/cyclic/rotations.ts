import { multiplyMod, range, smallGcd } from "../../numbers/integers.ts";
import { repeated } from "../../partitions/partition.ts";
import type { Action } from "../group.ts";

/** The action in which the class [1,k] holds the kth power of (1, 2, …, q). The classes are those with k < `count`. */
export function rotations(q: number, count: number = q): Action {
  return {
    points: q,
    even: q % 2 === 1,
    cycleType: ({ parameter: [k] }) => repeated(q / smallGcd(q, k), smallGcd(q, k)),
    classesOfType: (cycleType) =>
      cycleType[0] === cycleType.at(-1)
        ? range(0, count).flatMap((k) => (smallGcd(q, k) === cycleType.length ? [{ type: 1, parameter: [k] }] : []))
        : [],
    // Cycles of distinct lengths are one cycle.
    cycles: ({ parameter: [k] }) => [range(0, q).map((i) => 1 + multiplyMod(i, k, q))],
  };
}
