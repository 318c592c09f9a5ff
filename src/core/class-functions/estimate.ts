import { factorial, log2 } from "../arithmetic/integers.ts";
import { PRIME_BITS } from "../arithmetic/modular.ts";
import { isRational, sizeInBits } from "../arithmetic/value.ts";
import { LimitError } from "../errors.ts";
import { checkReach } from "../groups/families.ts";
import type { Group } from "../groups/group.ts";
import { symmetric } from "../groups/symmetric.ts";
import { checkNumberBits, LIMITS } from "../limits.ts";
import { degree, multinomial, size } from "../partitions/partition.ts";
import { countPartitions } from "../partitions/ranking.ts";
import { type Character, everyPart, partsOf } from "./character.ts";
import { linearTerms } from "./linear.ts";

/** What a job is expected to take on one core. The constants below are rough fits to the benchmark. */
export interface Estimate {
  readonly seconds: number;
  readonly megabytes: number;
}

/** Bounds on a character's values, and the time to find one class's share of them. */
interface Measure {
  readonly bits: number;
  /** Terms in one value, where values are sums of roots of unity; otherwise 0. */
  readonly terms: number;
  readonly secondsPerClass: number;
}

/** The steps of one transform of S_n: 9·10^5 at n = 30, and 1.5·10^8 at n = 50. */
export function transformSteps(group: Group): number {
  const classes = Number(group.classes.count);
  if (group.factors)
    return group.factors.reduce(
      (steps, factor) => steps + (transformSteps(factor) * classes) / Number(factor.classes.count),
      0,
    );
  if (group.family.labelledByPartitions) return 4.3 * countPartitions(group.parameter) ** 1.42;
  return group.family.rational ? 100 * classes ** 1.2 : classes ** 2;
}

/** Whether the form of the expression shows that its multiplicities are integers. */
export function isVirtualCharacter(character: Character): boolean {
  for (const part of everyPart(character))
    if (
      part.kind === "values" ||
      (part.kind === "cycles" && part.k > 1) ||
      (part.kind === "constant" && typeof part.value !== "bigint")
    )
      return false;
  return true;
}

function productSeconds(bits: number, pairsOfTerms: number): number {
  return (5e-8 + 4e-10 * (bits / 64) ** 2) * Math.max(1, 10 * pairsOfTerms);
}

/** No value has more terms than its roots have order: q in C_q, and q² − 1 in GL(2,q). */
function mostTerms(group: Group): number {
  return group.family.labelledByPartitions ? Number.POSITIVE_INFINITY : Number(group.classes.count);
}

function leafMeasure(character: Character): Measure {
  const { group } = character;
  const partitions = group.family.labelledByPartitions;
  const n = group.parameter;
  const leaf = (bits: number, terms: number, secondsPerClass: number = 1e-6): Measure => ({
    bits,
    terms,
    secondsPerClass,
  });
  // Past the reach of rows, as under res, each class is listed in full and each value is found apart.
  const rowSeconds = 5e-6 * Math.max(1, n / LIMITS.symmetric.row) ** 2;
  if (character.kind === "irreducible") {
    if (partitions) return leaf(log2(degree(character.label.parameter)), 0, rowSeconds);
    return leaf(
      sizeInBits(group.value(character.label, group.classes.at(0))),
      group.family.rational ? 0 : character.label.type > 1 ? 2 : 1,
      5e-6,
    );
  }
  if (character.kind === "shape") {
    const rows = character.shape.map((part, i) => part - (character.inner[i] ?? 0));
    return leaf(
      log2(
        character.table === "irreducible" && character.inner.length === 0 ? degree(character.shape) : multinomial(rows),
      ),
      0,
      rowSeconds,
    );
  }
  if (character.kind === "cycles") return leaf(Math.log2(n + 1), 0);
  if (character.kind === "cosets") return leaf(log2(group.order), 0);
  if (character.kind === "named")
    return leaf(
      character.name === "reg" ? log2(group.order) : ["triv", "sgn"].includes(character.name) ? 0 : Math.log2(n + 1),
      0,
    );
  const values =
    character.kind === "values" ? character.values : character.kind === "constant" ? [character.value] : [];
  return values.reduce(
    (most, value) =>
      leaf(
        Math.max(most.bits, sizeInBits(value)),
        Math.max(most.terms, isRational(value) ? 0 : value.terms.length),
        1e-7,
      ),
    leaf(0, 0),
  );
}

/** A polynomial of degree k in the values of `of`, found with about `products` multiplications. */
function polynomialMeasure(of: Measure, k: number, products: number, bits: number, group: Group): Measure {
  // At most C(k + t − 1, k) products of k roots from among t; and a root's powers add none.
  let terms = Math.min(1, of.terms);
  for (let i = 1; i < of.terms && terms < 1e12; i++) terms *= (k + i) / i;
  terms = Math.min(terms, Math.max(of.terms, mostTerms(group)));
  return {
    bits,
    terms,
    secondsPerClass: of.secondsPerClass + products * productSeconds(bits / 2, (of.terms * terms) / 2),
  };
}

function combinedMeasure(character: Character, parts: readonly Measure[]): Measure {
  const { group } = character;
  const [first] = parts;
  const total = (field: keyof Measure): number => parts.reduce((sum, part) => sum + part[field], 0);
  const termsAtMost = (terms: number): number => Math.min(terms, mostTerms(group));
  switch (character.kind) {
    case "sum": {
      const largest = parts.reduce((most, part) => Math.max(most, part.bits), 0);
      // A sum of irreducibles of S_n costs a few rows, however long it is.
      const shared =
        group.family.labelledByPartitions && group.parameter <= LIMITS.symmetric.row && linearTerms(character);
      const secondsPerClass = Math.min(
        total("secondsPerClass"),
        shared ? 4e-7 * largest + 1e-5 : Number.POSITIVE_INFINITY,
      );
      return { bits: largest + Math.log2(parts.length), terms: termsAtMost(total("terms")), secondsPerClass };
    }
    case "product":
    case "box": {
      const bits = total("bits");
      const terms =
        total("terms") && termsAtMost(parts.reduce((product, part) => product * Math.max(1, part.terms), 1));
      return {
        bits,
        terms,
        secondsPerClass: total("secondsPerClass") + parts.length * productSeconds(bits, terms),
      };
    }
    case "ind": {
      const bits = first.bits + log2(group.order / character.of.group.order);
      return { ...first, bits, secondsPerClass: first.secondsPerClass + 1e-5 };
    }
    case "power":
      return polynomialMeasure(
        first,
        character.k,
        Math.log2(character.k + 1) + (first.terms > 1 ? character.k : 0),
        character.k * first.bits,
        group,
      );
    case "sym":
    case "ext": {
      // If |f| ≤ B then both powers are at most C(B + k − 1, k). Fractions also gain a denominator k!.
      const { k } = character;
      const perFactor = first.bits > 60 ? first.bits : Math.log2(2 ** first.bits + k);
      const bits = k * perFactor + (isVirtualCharacter(character) ? -1 : 1) * log2(factorial(k));
      return polynomialMeasure(first, k, (k * k) / 2 + 10 * k, bits, group);
    }
    case "schur": {
      const k = size(character.shape);
      return polynomialMeasure(first, k, 2 * countPartitions(k) + 10 * k, k * first.bits + log2(factorial(k)), group);
    }
    default:
      return { ...first, secondsPerClass: first.secondsPerClass + 2e-6 };
  }
}

function measure(character: Character): Measure {
  const parts = partsOf(character).map(measure);
  const result = parts.length === 0 ? leafMeasure(character) : combinedMeasure(character, parts);
  checkNumberBits(result.bits);
  return result;
}

function checked(estimate: Estimate): Estimate {
  const advice = "Try a lower power or a smaller group.";
  if (!(estimate.seconds <= LIMITS.seconds)) {
    throw new LimitError(
      `This is too large: it would take about ${Number(estimate.seconds.toPrecision(2)).toLocaleString("en")} s, and the limit is ${LIMITS.seconds} s. ${advice}`,
    );
  }
  if (estimate.megabytes > LIMITS.megabytes) {
    throw new LimitError(
      `This is too large: it would need about ${Math.round(estimate.megabytes)} MB, and the limit is ${LIMITS.megabytes} MB. ${advice}`,
    );
  }
  return estimate;
}

/** Estimates a job on a character before any of it is done, and refuses one that is past a limit. */
export function estimate(character: Character, job: "value" | "row" | "decomposition"): Estimate {
  const { group } = character;
  if (job !== "value") checkReach(group, "row");
  const { bits, terms, secondsPerClass } = measure(character);
  if (job === "value") return checked({ seconds: 4 * secondsPerClass, megabytes: 100 });
  const classes = Number(group.classes.count);
  if (classes * bits > LIMITS.resultBits) {
    const digits = (each: number): string => Math.round(each * Math.log10(2)).toLocaleString("en");
    throw new LimitError(
      `The result would be too large: up to ${digits(bits)} digits a number, where the limit in ${group.name} is ${digits(LIMITS.resultBits / classes)}. Try a lower power or a smaller group.`,
    );
  }
  const megabytes = 60 + (classes * (600 + 1.5 * bits + 80 * terms)) / 1e6;
  if (job === "row") return checked({ seconds: classes * secondsPerClass, megabytes });
  if (linearTerms(character)) return { seconds: classes * 2e-6, megabytes };
  const primes = (bits + (isVirtualCharacter(character) ? 0 : log2(group.order))) / PRIME_BITS + 1;
  const passes = group.family === symmetric ? Math.max(1, primes - log2(group.order) / 2 / PRIME_BITS) : primes;
  const seconds =
    classes * secondsPerClass +
    transformSteps(group) * (8e-9 + 3e-9 * passes) +
    classes * passes * (1e-7 + 4e-9 * passes);
  return checked({ seconds, megabytes: megabytes + transformSteps(group) / 5e5 });
}
