import { MOST_INNER_PRODUCTS } from "../groups/class-functions.ts";
import type { Group } from "../groups/group.ts";
import { decompositionOrder } from "../groups/products/decomposition.ts";
import { factorsOfGroup } from "../groups/products/labels.ts";
import { log2 } from "../numbers/integers.ts";
import { gcdSteps } from "../numbers/lehmer.ts";
import { LANES, PRIME_BITS } from "../numbers/modular.ts";
import { countPartitions } from "../partitions/ranking.ts";
import { SECONDS_PER_STEP } from "../work/meter.ts";

/* The seconds that single operations take on one core. The constants are rough fits to `bench/estimates.ts`. */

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

/** One product, and its addition to a total. */
export function productSeconds(a: Size, b: Size): number {
  const [short, long] = [Math.min(a.bits, b.bits) / 64, Math.max(a.bits, b.bits) / 64];
  const integers = 5e-8 + long * (6e-9 + 1.5e-9 * Math.min(short, KARATSUBA_WORDS * (short / KARATSUBA_WORDS) ** 0.6));
  if (a.terms + b.terms === 0) return integers;
  const pairs = Math.max(1, a.terms) * Math.max(1, b.terms);
  return 1.5e-6 + pairs * (integers + 5e-8) + 5e-7 * (a.terms + b.terms);
}

/** One division by an integer of this many bits, to lowest terms. */
export function quotientSeconds({ bits, terms }: Size, divisorBits: number): number {
  if (divisorBits === 0) return 0;
  const remainders = 4 * productSeconds({ bits, terms: 0 }, { bits: divisorBits, terms: 0 });
  return Math.max(1, terms) * (remainders + SECONDS_PER_STEP * gcdSteps(Math.min(bits, divisorBits)));
}

/** To make one class's label, and to read something off it. */
export function labelSeconds(group: Group): number {
  return factorsOfGroup(group).reduce((total, { family, parameter }) => {
    const parts = family.labels === undefined || family.labels === "pair" ? 0 : parameter;
    return total + 5e-7 + parts * (family.labels === "bipartition" ? 2e-7 : 4e-8);
  }, 0);
}

/** The time of one pass of the transform of S_n, on one core: 0.2 s at n = 50, and 1.8 s at n = 60. */
export function passSeconds(n: number): number {
  return 5.7e-9 * countPartitions(n) ** 1.42;
}

/** One transform of S_n, with the integers' way to residues and back. */
function symmetricSeconds(n: number, bits: number): number {
  const [classes, primes] = [countPartitions(n), bits / PRIME_BITS + 1];
  const pass = 2e-5 + passSeconds(n);
  return Math.ceil(primes / LANES) * pass + classes * (3e-7 + primes * (1e-7 + 5e-9 * primes)) + 2e-7 * primes ** 2;
}

/** The values on every class of a sum of irreducibles. */
export function rowSeconds(group: Group, summands: number, size: Size): number {
  const { family, parameter, factors } = group;
  const classes = classCount(group);
  const each = productSeconds(size, SMALL);
  if (factors) {
    const rows = factors.map((factor) => Math.min(summands, classCount(factor)));
    const widest = rows.reduce((total, count) => total + count, 0) - Math.max(...rows);
    const own = factors.reduce((total, factor) => total + rowSeconds(factor, 1, size), 0);
    return summands * own + classes * widest * each;
  }
  if (family.labelledByPartitions)
    return symmetricSeconds(parameter, size.bits) + (family.rational ? 0 : classes * labelSeconds(group));
  return classes * (family.rational ? 5e-6 + each * (20 + Math.min(summands, 50)) : summands * (2e-6 + each));
}

/** The multiplicities in any class function, from the entries of the table. */
export function innerProductSeconds(group: Group, size: Size): number {
  const entry = {
    bits: log2(group.order) / 2,
    terms: group.family.rational || group.family.labelledByPartitions ? 0 : 2,
  };
  return Math.min(classCount(group) ** 2, MOST_INNER_PRODUCTS) * (3e-7 + productSeconds(size, entry));
}

/** The multiplicities in a virtual character, by the group's own way. */
export function transformSeconds(group: Group, size: Size): number {
  const { family, parameter, factors } = group;
  const classes = classCount(group);
  if (factors) {
    return decompositionOrder(factors).reduce((total, [f, byTable]) => {
      const factor = factors[f];
      const own = { ...size, terms: factor.family.rational ? 0 : size.terms };
      const entry = { bits: 10, terms: factor.family.rational ? 0 : 2 };
      const line = byTable ? classCount(factor) ** 2 * productSeconds(own, entry) : transformSeconds(factor, own);
      return total + (classes / classCount(factor)) * line;
    }, 0);
  }
  if (family.labelledByPartitions)
    return symmetricSeconds(parameter, size.bits) + (family.rational ? 0 : 4 * classes * labelSeconds(group));
  if (!group.fast?.decompose) return innerProductSeconds(group, size);
  const primes = size.bits / PRIME_BITS + 1;
  if (family.rational) return classes * (1e-5 + primes * (2e-6 + 1e-8 * primes));
  const reductions = primes * (1e-6 + size.terms * (1e-7 + 2e-9 * primes) + 4e-9 * primes);
  return classes * reductions + classes ** 2 * (2e-8 + 3e-9 * primes);
}
