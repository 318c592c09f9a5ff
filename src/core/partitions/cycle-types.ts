import { factorial, lcm, product, smallGcd } from "../numbers/integers.ts";
import { type Partition, size, sorted } from "./partition.ts";

/** z_μ = ∏ k^(m_k)·m_k!, the order of the centralizer of a permutation with m_k cycles of length k. */
export function centralizerOrder(cycleType: Partition): bigint {
  let run = 0;
  return product(
    cycleType.map((part, i) => {
      run = i > 0 && cycleType[i - 1] === part ? run + 1 : 1;
      return part * run;
    }),
  );
}

/** n!/z_μ, the number of permutations of cycle type μ. */
export function classSize(cycleType: Partition): bigint {
  return factorial(size(cycleType)) / centralizerOrder(cycleType);
}

/** The least common multiple of the cycle lengths. */
export function elementOrder(cycleType: Partition): bigint {
  return cycleType.reduce((order, part) => lcm(order, BigInt(part)), 1n);
}

/** The cycle type of g^k: a cycle of length l falls into gcd(l, k) equal cycles. */
export function powerMap(cycleType: Partition, k: number): Partition {
  const parts: number[] = [];
  for (const length of cycleType) {
    const pieces = smallGcd(length, Math.abs(k));
    for (let i = 0; i < pieces; i++) parts.push(length / pieces);
  }
  return sorted(parts);
}

/** Whether permutations of this cycle type are odd. */
export function isOdd(cycleType: Partition): boolean {
  return (size(cycleType) - cycleType.length) % 2 === 1;
}
