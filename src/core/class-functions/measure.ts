import type { Group } from "../groups/group.ts";
import { factorsOfGroup } from "../groups/products/labels.ts";
import { abs, factorial, log2, smallGcd } from "../numbers/integers.ts";
import { type Cyclotomic, isRational, magnitudeInBits, sizeInBits } from "../numbers/value.ts";
import { degree, multinomial, size } from "../partitions/partition.ts";
import { countPartitions } from "../partitions/ranking.ts";
import { checkNumberBits, LIMITS } from "../work/limits.ts";
import { type ClassFunction, everyPart, partsOf } from "./character.ts";
import { classCount, labelSeconds, productSeconds, rowSeconds, type Size, SMALL } from "./costs.ts";
import { denominatorOf, hasVirtualNumerator, isVirtualCharacter } from "./denominator.ts";
import { linearTerms } from "./linear.ts";
import { restrictsFromRow, stagesOf } from "./subgroups.ts";

/* What `Evaluation` will do, followed through an expression with bounds in place of numbers. */

/** Bounds on the values of a character's numerator, and what it takes to find them. */
export interface Measure extends Size {
  readonly seconds: number;
  /** The most that the values of the character, or of one within it, hold. */
  readonly bytes: number;
}

/** How many classes are asked for, or `undefined` for all of them by the fast paths. */
type Asked = number | undefined;

export function bytesOf({ bits, terms }: Size): number {
  return 60 + Math.max(1, terms) * (bits / 8 + 20) + 80 * terms;
}

function numbersIn(character: ClassFunction): readonly Cyclotomic[] {
  return character.kind === "values" ? character.values : character.kind === "constant" ? [character.value] : [];
}

/** The factors whose tables hold roots of unity. */
function cyclotomicFactors(group: Group): Group[] {
  return factorsOfGroup(group).filter(({ family }) => !family.rational && !family.labelledByPartitions);
}

/** About the order of the roots in the group's table: n in C_n and Dih_n, and q² − 1 in GL(2,q). */
function rootOrder(factor: Group): number {
  return Math.max(factor.parameter, classCount(factor));
}

/** Past this, a least common multiple is only bounded by the product. */
const LARGEST_EXACT = 1e7;

class Measuring {
  /** Whether there are roots of unity, beside which a square root √d turns into about |d| of them. */
  private readonly cyclotomic: boolean;
  /** No value has more terms than this. */
  private readonly span: number;

  constructor(whole: ClassFunction) {
    const [orders, radicands] = [new Set<number>(), new Set<number>()];
    for (const part of everyPart(whole)) {
      for (const factor of cyclotomicFactors(part.group)) orders.add(rootOrder(factor));
      for (const value of numbersIn(part)) {
        if (isRational(value)) continue;
        if (value.kind === "roots") orders.add(value.order);
        else for (const [d] of value.terms) if (d !== 1n) radicands.add(Number(abs(d)));
      }
    }
    this.cyclotomic = orders.size > 0;
    const lcm = (a: number, b: number): number => (Math.max(a, b) > LARGEST_EXACT ? a : a / smallGcd(a, b)) * b;
    this.span = this.cyclotomic ? [...orders, ...radicands].reduce(lcm) : 2 ** radicands.size;
  }

  of(character: ClassFunction, asked: Asked): Measure {
    const { bits, terms, seconds, bytes } = this.unchecked(character, asked);
    checkNumberBits(bits);
    const whole = hasVirtualNumerator(character) && cyclotomicFactors(character.group).length === 0;
    const own = { bits, terms: whole ? 0 : Math.min(terms, this.span) };
    return { ...own, seconds, bytes: Math.max(bytes, (asked ?? classCount(character.group)) * bytesOf(own)) };
  }

  private termsOf(value: Cyclotomic): number {
    if (isRational(value)) return 0;
    if (value.kind === "roots" || !this.cyclotomic) return value.terms.length;
    return value.terms.reduce((count, [d]) => count + Number(abs(d)), 0);
  }

  /** The size of an irreducible's values. A character of A_n is irrational on two classes at most. */
  private irreducible(character: ClassFunction & { kind: "irreducible" }): Size {
    const { group, label } = character;
    if (group.family.labelledByPartitions) return { bits: log2(degree(label.parameter)), terms: 0 };
    const dimension = group.value(label, group.classes.at(0));
    const factors = cyclotomicFactors(group).length;
    return { bits: sizeInBits(dimension), terms: factors && (dimension === 1n ? 1 : 2 ** factors) };
  }

  /** The time for a sum of so many irreducibles. Past the reach of rows, each value is found apart. */
  private linearSeconds(group: Group, summands: number, own: Size, asked: Asked): number {
    if (asked === undefined) return rowSeconds(group, summands, own);
    const n = group.family.labelledByPartitions ? group.parameter : 0;
    // The summands share the shapes that are left as strips are removed.
    return asked * 2e-5 * (summands * Math.max(1, n / LIMITS.symmetric.row) ** 2 + Math.min(n / 15, 6) ** 2);
  }

  private unchecked(character: ClassFunction, asked: Asked): Measure {
    const { group } = character;
    const count = asked ?? classCount(group);
    const leaf = (bits: number, seconds: number): Measure => ({ bits, terms: 0, seconds, bytes: 0 });
    const listing = count * labelSeconds(group);
    switch (character.kind) {
      case "irreducible": {
        const own = this.irreducible(character);
        return { ...own, seconds: this.linearSeconds(group, 1, own, asked), bytes: 0 };
      }
      case "shape": {
        const { shape, inner, table } = character;
        const straight = table === "irreducible" && inner.length === 0;
        const bits = log2(straight ? degree(shape) : multinomial(shape.map((part, i) => part - (inner[i] ?? 0))));
        return leaf(bits, this.linearSeconds(group, 1, { bits, terms: 0 }, asked) + 5 * listing);
      }
      case "named": {
        const { name } = character;
        const points = name === "triv" || name === "sgn" ? 0 : Math.log2(group.parameter + 1);
        return name === "reg" ? leaf(log2(group.order), 2 * listing) : leaf(points, listing);
      }
      case "cycles":
        return leaf(Math.log2(group.parameter + 1), listing);
      case "cosets": {
        const { order, moved } = character.subgroup;
        return leaf(log2(group.order / BigInt(order)), 2 * listing + order * (1e-7 + 1e-8 * moved));
      }
      case "constant":
      case "values": {
        const numbers = numbersIn(character);
        const most = (of: (value: Cyclotomic) => number): number =>
          numbers.reduce<number>((a, b) => Math.max(a, of(b)), 0);
        const own = {
          bits: log2(denominatorOf(character)) + most(magnitudeInBits),
          terms: most((value) => this.termsOf(value)),
        };
        return { ...own, seconds: count * 1e-8 + 5 * numbers.length * productSeconds(own, SMALL), bytes: 0 };
      }
      case "sum":
        return this.sum(character, asked);
      case "product":
        return this.product(character.parts, count, () => asked);
      case "box":
        return this.product(character.parts, count, (part) => asked && Math.min(asked, classCount(part.group)));
      case "res": {
        const fromRow = asked === undefined && restrictsFromRow(character.embedding);
        const above = character.of.group;
        const of = this.of(character.of, fromRow ? undefined : Math.min(count, classCount(above)));
        return { ...of, seconds: of.seconds + 2 * (listing + count * labelSeconds(above)) };
      }
      case "ind":
        return this.induced(character, asked);
      default:
        return character.kind === "power"
          ? this.power(this.of(character.of, asked), character.k, count)
          : this.onPowers(character, asked);
    }
  }

  private sum(character: ClassFunction, asked: Asked): Measure {
    const { group } = character;
    const scale = log2(denominatorOf(character));
    let [largest, terms, rational, seconds, bytes, summands, others] = [0, 0, 0, 0, 0, 0, 0];
    for (const part of partsOf(character)) {
      const linear = linearTerms(part);
      const gathered = linear?.every(([, c]) => isRational(c));
      const measure = this.of(part, gathered ? 1 : asked);
      largest = Math.max(largest, measure.bits + scale - log2(denominatorOf(part)));
      terms += measure.terms;
      if (measure.terms === 0) rational = 1;
      bytes = Math.max(bytes, measure.bytes);
      if (linear && gathered) summands += linear.length;
      else [seconds, others] = [seconds + measure.seconds, others + 1];
    }
    const own = {
      bits: largest + Math.log2(partsOf(character).length),
      terms: terms && Math.min(terms + rational, this.span),
    };
    const each = productSeconds(own, { bits: Math.min(scale, own.bits / 4), terms: 0 });
    if (summands > 0)
      seconds += 5 * summands * each + this.linearSeconds(group, Math.min(summands, classCount(group)), own, asked);
    return { ...own, seconds: seconds + (asked ?? classCount(group)) * others * each, bytes };
  }

  private product(parts: readonly ClassFunction[], count: number, askedOf: (part: ClassFunction) => Asked): Measure {
    return parts
      .map((part) => this.of(part, askedOf(part)))
      .reduce((a, b) => ({
        bits: a.bits + b.bits,
        terms: Math.min(this.span, Math.max(a.terms, b.terms, a.terms * b.terms)),
        seconds: a.seconds + b.seconds + count * productSeconds(a, b),
        bytes: Math.max(a.bytes, b.bytes),
      }));
  }

  /** There are at most C(k + t − 1, k) products of k roots from among t. */
  private termsOfDegree({ terms }: Size, k: number): number {
    let count = Math.min(1, terms);
    for (let i = 1; i < terms && count < this.span; i++) count *= (k + i) / i;
    return Math.min(count, this.span);
  }

  private power(of: Measure, k: number, count: number): Measure {
    const half = { bits: (k * of.bits) / 2, terms: this.termsOfDegree(of, k / 2) };
    const seconds = of.seconds + count * (Math.log2(k + 1) * productSeconds(of, of) + 2 * productSeconds(half, half));
    return { ...of, bits: k * of.bits, terms: this.termsOfDegree(of, k), seconds };
  }

  /** Adams operations, and the powers that are polynomials in them. */
  private onPowers(
    character: ClassFunction & { kind: "adams" | "sym" | "ext" | "schur" | "power" },
    asked: Asked,
  ): Measure {
    const { group } = character;
    const k = character.kind === "schur" ? size(character.shape) : character.kind === "adams" ? 1 : character.k;
    // An element has about as many powers that are not conjugate as its order has divisors.
    const needed = asked && Math.min(classCount(group), asked * Math.sqrt(k));
    const of = this.of(character.of, needed);
    const count = asked ?? classCount(group);
    const maps = (asked === undefined ? k / Math.log(k + 2) : k) * 3 * labelSeconds(group);
    if (character.kind === "adams") return { ...of, seconds: of.seconds + count * maps };
    // If |f| ≤ B, then Sym^k f and Λ^k f are at most (B + k)^k/k!, and no Schur functor passes (B + k)^k.
    const scale = log2(denominatorOf(character.of));
    const perFactor =
      Math.max(of.bits, scale) + Math.log2(2 ** Math.min(0, of.bits - scale) + k * 2 ** Math.min(0, scale - of.bits));
    const divided = character.kind !== "schur" && isVirtualCharacter(character.of);
    const bits = Math.max(0, k * perFactor - (divided ? log2(factorial(k)) : 0));
    // The traces of a class function that is no character's need have no roots in common.
    const roots = hasVirtualNumerator(character.of) ? of : { ...of, terms: of.terms * Math.sqrt(k) };
    const middle = { bits: bits / 2, terms: this.termsOfDegree(roots, k / 2) };
    const trace = { ...of, bits: of.bits + (k * scale) / 3 };
    const products = character.kind === "schur" ? 2 * countPartitions(k) + 2 * k : (k * k) / 2 + 4 * k;
    const seconds = of.seconds + count * (maps + products * productSeconds(trace, middle));
    return { ...of, bits, terms: this.termsOfDegree(roots, k), seconds };
  }

  private induced({ group, of }: ClassFunction & { kind: "res" | "ind" }, asked: Asked): Measure {
    const index = log2(group.order / of.group.order);
    // A class of C_n or Dih_n holds at most two of a subgroup's.
    const polygons = cyclotomicFactors(group).length === factorsOfGroup(group).length;
    const fused = (terms: number): number =>
      terms && (polygons ? terms * 2 ** factorsOfGroup(group).length : this.span);
    if (asked !== undefined) {
      // The classes of the subgroup that meet these are found under a budget.
      const below = this.of(of, Math.min(classCount(of.group), 4 * asked));
      return {
        ...below,
        bits: below.bits + index,
        terms: fused(below.terms),
        seconds: below.seconds + asked * 5e-5,
      };
    }
    const stages = stagesOf(group, of);
    const parts = (stages ?? [of]).map((part) => this.of(part, undefined));
    const joined = stages?.reduce((rest, stage) => rest / stage.group.order, group.order);
    const bits = parts.reduce((total, part) => total + part.bits, joined ? log2(joined) : index);
    const own = { bits, terms: fused(Math.max(...parts.map(({ terms }) => terms))) };
    const term = { ...own, terms: Math.max(...parts.map(({ terms }) => terms)) };
    let seconds = parts.reduce((total, part) => total + part.seconds, 0);
    let n = stages?.[0].group.parameter ?? 0;
    for (const stage of stages?.slice(1) ?? []) {
      const support = stage.kind === "named" && stage.name === "reg" ? 1 : classCount(stage.group);
      seconds += countPartitions(n) * support * (3e-7 + productSeconds(term, SMALL));
      n += stage.group.parameter;
      seconds += 2e-5 * countPartitions(n);
    }
    const fusing = 4 * (labelSeconds(of.group) + labelSeconds(group)) + productSeconds(term, SMALL);
    if (!stages) seconds += classCount(of.group) * fusing;
    return { ...own, seconds, bytes: Math.max(...parts.map(({ bytes }) => bytes)) };
  }
}

/** The measure of a character on so many classes, or on all. It refuses numbers that would be too long. */
export function measure(character: ClassFunction, asked?: number): Measure {
  return new Measuring(character).of(character, asked);
}
