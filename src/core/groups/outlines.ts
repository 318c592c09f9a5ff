import { factorial, factorize } from "../arithmetic/integers.ts";
import { InputError, LimitError } from "../errors.ts";
import { LIMITS, type Reach } from "../limits.ts";
import { countSelfConjugate, partitionNumber } from "../partitions/ranking.ts";
import type { Family } from "./group.ts";

/* What can be said of the built-in groups without their tables. The page's own thread needs this and nothing more. */

/** The four built-in families, by the letters that begin their members' names. */
export type FamilySymbol = "S" | "A" | "C" | "GL";

/** Which parameters a family has. */
type Domain = Omit<Family, "member">;

interface Outline {
  readonly domain: Required<Domain>;
  name(parameter: number | string): string;
  order(parameter: number): bigint;
  classCount(parameter: number): bigint;
}

export const OUTLINES: Record<FamilySymbol, Outline> = {
  S: {
    domain: { whyInvalid: () => undefined, limits: LIMITS.symmetric, labelledByPartitions: true },
    name: (n) => `S${n}`,
    order: factorial,
    classCount: partitionNumber,
  },
  A: {
    domain: {
      whyInvalid: (n) => (n === 0 ? "A0 is not defined: alternating groups start at A1." : undefined),
      limits: LIMITS.alternating,
      labelledByPartitions: true,
    },
    name: (n) => `A${n}`,
    order: (n) => (n < 2 ? 1n : factorial(n) / 2n),
    // A conjugate pair of partitions gives one character, and a self-conjugate partition two.
    classCount: (n) => (n < 2 ? 1n : (partitionNumber(n) + 3n * BigInt(countSelfConjugate(n))) / 2n),
  },
  C: {
    domain: {
      whyInvalid: (q) => (q === 0 ? "C0 is not a finite group: a cyclic group has order at least 1." : undefined),
      limits: LIMITS.cyclic,
      labelledByPartitions: false,
    },
    name: (q) => `C${q}`,
    order: BigInt,
    classCount: BigInt,
  },
  GL: {
    domain: {
      whyInvalid: (q) =>
        factorize(q).length === 1
          ? undefined
          : `GL(2,${q}) does not exist: ${q} is not a prime power, so no field has that size.`,
      limits: LIMITS.generalLinear,
      labelledByPartitions: false,
    },
    name: (q) => `GL(2,${q})`,
    order: (q) => (BigInt(q) ** 2n - 1n) * BigInt(q) * BigInt(q - 1),
    classCount: (q) => BigInt(q) ** 2n - 1n,
  },
};

/** Refuses a parameter that names no member of the family. */
export function checkParameter(domain: Domain, parameter: number): void {
  if (!Number.isInteger(parameter) || parameter < 0)
    throw new InputError(`A group's parameter is a whole number, not ${parameter}.`);
  const { value, row, table } = domain.limits ?? { value: Number.MAX_SAFE_INTEGER };
  if (parameter > value) {
    const others =
      row === undefined ? "" : ` for one value, ${row} for rows and decompositions, and ${table} for a whole table`;
    throw new LimitError(`This group is too large: the limit on its parameter is ${value}${others}.`);
  }
  const fault = domain.whyInvalid(parameter);
  if (fault) throw new InputError(fault);
}

/** Refuses a job that needs more of a member than its family's limits allow, and says what would work. */
export function checkLimit(
  { limits }: Domain,
  name: (parameter: number) => string,
  parameter: number,
  reach: Reach,
): void {
  if (!limits || parameter <= limits[reach]) return;
  const what = reach === "table" ? "a whole table" : "browsing, rows, columns and decompositions";
  const instead =
    parameter <= limits.row
      ? `Rows, columns and decompositions work up to ${name(limits.row)}.`
      : "Single values and dimensions still work.";
  throw new LimitError(`${name(parameter)} is too large for ${what}: the limit is ${name(limits[reach])}. ${instead}`);
}
