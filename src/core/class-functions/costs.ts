import { MOST_INNER_PRODUCTS } from "../groups/class-functions.ts";
import type { Group } from "../groups/group.ts";
import { decompositionOrder } from "../groups/products/decomposition.ts";
import { factorsOfGroup } from "../groups/products/labels.ts";
import { log2 } from "../numbers/integers.ts";
import { gcdSteps } from "../numbers/lehmer.ts";
import { LANES, PRIME_BITS } from "../numbers/modular.ts";
import { countPartitions } from "../partitions/ranking.ts";
import { LIMITS } from "../work/limits.ts";

/* The steps that single operations take. The constants are rough fits to `bench/estimates.ts`, at 10 ns a step. */

/** Bounds on some numbers. */
export interface Size {
  readonly bits: number;
  /** The roots of unity or square roots in one number; 0 for integers. */
  readonly terms: number;
}

export const SMALL: Size = { bits: 0, terms: 0 };

/** From this many words, BigInt multiplies by Karatsuba's method. */
const KARATSUBA_WORDS = 34;

export function classCount(group: Group): number {
  return Number(group.classes.count);
}

/** The memory that one number takes. */
export function bytesOf({ bits, terms }: Size): number {
  return 60 + Math.max(1, terms) * (bits / 8 + 20) + 80 * terms;
}

/** One product, and its addition to a total. */
export function productSteps(a: Size, b: Size): number {
  const [short, long] = [Math.min(a.bits, b.bits) / 64, Math.max(a.bits, b.bits) / 64];
  const integers = 5 + long * (0.6 + 0.15 * Math.min(short, KARATSUBA_WORDS * (short / KARATSUBA_WORDS) ** 0.6));
  if (a.terms + b.terms === 0) return integers;
  const pairs = Math.max(1, a.terms) * Math.max(1, b.terms);
  return 150 + pairs * (integers + 5) + 50 * (a.terms + b.terms);
}

/** One division by an integer of this many bits, to lowest terms. */
export function quotientSteps({ bits, terms }: Size, divisorBits: number): number {
  if (divisorBits === 0) return 0;
  const remainders = 4 * productSteps({ bits, terms: 0 }, { bits: divisorBits, terms: 0 });
  return Math.max(1, terms) * (remainders + gcdSteps(Math.min(bits, divisorBits)));
}

/** To make the labels of so many classes, or of all, and to read something off each. */
export function listingSteps(group: Group, count: number = classCount(group)): number {
  return factorsOfGroup(group).reduce((total, { family: { labels }, parameter }) => {
    const perPoint = labels === "bipartition" ? 20 : labels === "partition" ? 4 : 0;
    return total + count * (50 + parameter * perPoint);
  }, 0);
}

/** One pass of the transform of S_n: 0.2 s at n = 50, and 1.8 s at n = 60. */
export function passSteps(n: number): number {
  return 0.57 * countPartitions(n) ** 1.42;
}

/** One transform of S_n or A_n, with the integers' way to residues and back. A_n lists its classes so many times. */
function symmetricSteps(group: Group, bits: number, listings: number): number {
  const n = group.parameter;
  const [classes, primes] = [countPartitions(n), bits / PRIME_BITS + 1];
  const passes = Math.ceil(primes / LANES) * (2000 + passSteps(n));
  const listing = group.family.rational ? 0 : listings * listingSteps(group);
  return passes + classes * (30 + primes * (10 + primes / 2)) + 20 * primes ** 2 + listing;
}

/** The values of a sum of irreducibles on so many classes, or on all. */
export function combinationSteps(group: Group, summands: number, size: Size, asked?: number): number {
  const { family, parameter, factors } = group;
  if (asked !== undefined) {
    const n = family.labelledByPartitions ? parameter : 0;
    // The summands share the shapes that are left as strips are removed.
    return asked * 2000 * (summands * Math.max(1, n / LIMITS.symmetric.row) ** 2 + Math.min(n / 15, 6) ** 2);
  }
  const [classes, each] = [classCount(group), productSteps(size, SMALL)];
  if (factors) {
    const rows = factors.map((factor) => Math.min(summands, classCount(factor)));
    const widest = rows.reduce((total, count) => total + count, 0) - Math.max(...rows);
    const own = factors.reduce((total, factor) => total + combinationSteps(factor, 1, size), 0);
    return summands * own + classes * widest * each;
  }
  if (family.labelledByPartitions) return symmetricSteps(group, size.bits, 1);
  return classes * (family.rational ? 500 + each * (20 + Math.min(summands, 50)) : summands * (200 + each));
}

/** The multiplicities in any class function, from the entries of the table. */
export function innerProductSteps(group: Group, size: Size): number {
  const entry = {
    bits: log2(group.order) / 2,
    terms: group.family.rational || group.family.labelledByPartitions ? 0 : 2,
  };
  return Math.min(classCount(group) ** 2, MOST_INNER_PRODUCTS) * (30 + productSteps(size, entry));
}

/** The multiplicities in a virtual character, by the group's own way. */
export function transformSteps(group: Group, size: Size): number {
  const { family, factors } = group;
  const classes = classCount(group);
  if (factors) {
    return decompositionOrder(factors).reduce((total, [f, byTable]) => {
      const factor = factors[f];
      const own = { ...size, terms: factor.family.rational ? 0 : size.terms };
      const entry = { bits: 10, terms: factor.family.rational ? 0 : 2 };
      const line = byTable ? classCount(factor) ** 2 * productSteps(own, entry) : transformSteps(factor, own);
      return total + (classes / classCount(factor)) * line;
    }, 0);
  }
  if (family.labelledByPartitions) return symmetricSteps(group, size.bits, 4);
  if (!group.fast?.decompose) return innerProductSteps(group, size);
  const primes = size.bits / PRIME_BITS + 1;
  if (family.rational) return classes * (1000 + primes * (200 + primes));
  const reductions = primes * (100 + size.terms * (10 + 0.2 * primes) + 0.4 * primes);
  return classes * reductions + classes ** 2 * (2 + 0.3 * primes);
}
