import type { Group } from "../groups/group.ts";
import { factorsOfGroup } from "../groups/products/labels.ts";
import { abs, factorial, log2, smallGcd } from "../numbers/integers.ts";
import { type Cyclotomic, isRational, magnitudeInBits, sizeInBits } from "../numbers/value.ts";
import { degree } from "../partitions/partition.ts";
import { countPartitions } from "../partitions/ranking.ts";
import { checkNumberBits } from "../work/limits.ts";
import { bytesOf, classCount, combinationSteps, listingSteps, productSteps, type Size, SMALL } from "./costs.ts";
import { denominatorOf, hasVirtualNumerator, isCharacter, isVirtualCharacter } from "./form.ts";
import { type ClassFunction, everyPart, type Node, Sharing } from "./graph.ts";
import { restrictsFromRow, stagesOf } from "./induction.ts";
import { nameOf } from "./leaves/named.ts";
import { splitSum } from "./linear.ts";
import { formulaOf, orderOf } from "./plethysm.ts";

/* What `Evaluation` will do, followed through the graph with bounds in place of numbers. */

/** Bounds on the values of a function's numerator, and the steps to find them. */
interface Measure extends Size {
  readonly steps: number;
}

/** How many classes are asked for, or `undefined` for all of them by the fast paths. */
type Asked = number | undefined;

function numbersIn(f: ClassFunction): readonly Cyclotomic[] {
  return f.kind === "constant" ? [f.value] : (f.kind === "leaf" && f.numbers) || [];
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
/** How many lists of values are alive at once beside those that are kept, garbage included. */
const LISTS_HELD = 4;

class Measuring {
  /** Whether there are roots of unity, beside which a square root √d turns into about |d| of them. */
  private readonly cyclotomic: boolean;
  /** No value has more terms than this. */
  private readonly span: number;
  /** For the shared nodes: the bytes of their lists, and their measures by what was asked. */
  private readonly sharing: Sharing<number>;
  private readonly known = new Map<ClassFunction, Map<Asked, Measure>>();
  /** The most memory that values have held so far. */
  bytes = 0;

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
    this.sharing = new Sharing(whole, (bytes) => bytes);
  }

  /** The steps of a shared node count for the first parent that asks. */
  of(f: ClassFunction, asked: Asked): Measure {
    const known = this.known.get(f)?.get(asked);
    if (known && asked === undefined) this.sharing.take(f);
    if (known) return { ...known, steps: 0 };
    const { bits, terms, steps } = this.unchecked(f, asked);
    checkNumberBits(bits);
    const whole = hasVirtualNumerator(f) && cyclotomicFactors(f.group).length === 0;
    const own = { bits, terms: whole ? 0 : Math.min(terms, this.span), steps };
    const bytes = (asked ?? classCount(f.group)) * bytesOf(own);
    this.bytes = Math.max(this.bytes, this.sharing.held + LISTS_HELD * bytes);
    if (asked === undefined) this.sharing.keep(f, bytes);
    if (this.sharing.isShared(f)) this.known.set(f, (this.known.get(f) ?? new Map()).set(asked, own));
    return own;
  }

  private unchecked(f: ClassFunction, asked: Asked): Measure {
    const count = asked ?? classCount(f.group);
    switch (f.kind) {
      case "constant":
        return this.leaf(f, log2(denominatorOf(f)) + magnitudeInBits(f.value), count);
      case "leaf": {
        const { bits, steps } = f.cost(asked);
        return this.leaf(f, bits, steps);
      }
      case "irreducible":
        return this.irreducible(f, asked);
      case "sum":
        return this.sum(f, asked);
      case "product":
      case "box":
        return this.product(f.parts, asked, count);
      case "power":
        return this.power(this.of(f.of, asked), f.k, count);
      case "plethysm":
        return this.plethysm(f, asked);
      case "dual": {
        const of = this.of(f.of, asked);
        return { ...of, steps: of.steps + count * productSteps(of, SMALL) };
      }
      case "res": {
        const fromRow = asked === undefined && restrictsFromRow(f.embedding);
        const of = this.of(f.of, fromRow ? undefined : Math.min(count, classCount(f.of.group)));
        return { ...of, steps: of.steps + 2 * (listingSteps(f.group, count) + listingSteps(f.of.group, count)) };
      }
      case "ind":
        return this.induced(f, asked);
    }
  }

  private termsOf(value: Cyclotomic): number {
    if (isRational(value)) return 0;
    if (value.kind === "roots" || !this.cyclotomic) return value.terms.length;
    return value.terms.reduce((count, [d]) => count + Number(abs(d)), 0);
  }

  private leaf(f: ClassFunction, bits: number, steps: number): Measure {
    const numbers = numbersIn(f);
    const terms = numbers.reduce<number>((most, value) => Math.max(most, this.termsOf(value)), 0);
    return { bits, terms, steps: steps + 5 * numbers.length * productSteps({ bits, terms }, SMALL) };
  }

  /** A character of A_n is irrational on two classes at most. */
  private irreducible({ group, label }: Node<"irreducible">, asked: Asked): Measure {
    const dimension = group.family.labelledByPartitions
      ? degree(label.parameter)
      : group.value(label, group.classes.at(0));
    const factors = cyclotomicFactors(group).length;
    const own = { bits: sizeInBits(dimension), terms: factors && (dimension === 1n ? 1 : 2 ** factors) };
    return { ...own, steps: combinationSteps(group, 1, own, asked) };
  }

  private sum(f: Node<"sum" | "product">, asked: Asked): Measure {
    const { group, parts } = f;
    const scale = log2(denominatorOf(f));
    const [{ length: summands }, others] = splitSum(f);
    const apart = new Set(others);
    let [largest, terms, rational, steps] = [0, 0, 0, 0];
    for (const part of parts) {
      const measure = this.of(part, apart.has(part) ? asked : 1);
      largest = Math.max(largest, measure.bits + scale - log2(denominatorOf(part)));
      terms += measure.terms;
      if (measure.terms === 0) rational = 1;
      if (apart.has(part)) steps += measure.steps;
    }
    const own = { bits: largest + Math.log2(parts.length), terms: terms && Math.min(terms + rational, this.span) };
    const each = productSteps(own, { bits: Math.min(scale, own.bits / 4), terms: 0 });
    if (summands > 0) steps += 5 * summands * each + combinationSteps(group, summands, own, asked);
    return { ...own, steps: steps + (asked ?? classCount(group)) * others.length * each };
  }

  private product(parts: readonly ClassFunction[], asked: Asked, count: number): Measure {
    const measures: Measure[] = [];
    for (const part of parts) measures.push(this.of(part, asked && Math.min(asked, classCount(part.group))));
    return measures.reduce((a, b) => ({
      bits: a.bits + b.bits,
      terms: Math.min(this.span, Math.max(a.terms, b.terms, a.terms * b.terms)),
      steps: a.steps + b.steps + count * productSteps(a, b),
    }));
  }

  /** There are at most C(k + t − 1, k) products of k roots from among t. */
  private termsOfDegree(terms: number, k: number): number {
    let count = Math.min(1, terms);
    for (let i = 1; i < terms && count < this.span; i++) count *= (k + i) / i;
    return Math.min(count, this.span);
  }

  private power(of: Measure, k: number, count: number): Measure {
    const half = { bits: (k * of.bits) / 2, terms: this.termsOfDegree(of.terms, k / 2) };
    const steps = of.steps + count * (Math.log2(k + 1) * productSteps(of, of) + 2 * productSteps(half, half));
    return { bits: k * of.bits, terms: this.termsOfDegree(of.terms, k), steps };
  }

  private plethysm({ group, functor, of: operand }: Node<"plethysm">, asked: Asked): Measure {
    const k = orderOf(functor);
    // An element has about as many powers that are not conjugate as its order has divisors.
    const of = this.of(operand, asked && Math.min(classCount(group), Math.ceil(asked * Math.sqrt(k))));
    const dimension = asked === undefined && isCharacter(operand) ? 2 ** of.bits : undefined;
    const { exponents, products } = formulaOf(functor, dimension);
    const maps = 3 * (asked === undefined ? exponents.length / Math.log(k + 2) : k);
    // If |f| ≤ B, then Sym^k f and Λ^k f are at most (B + k − 1)^k/k!, and no Schur functor passes k! times that.
    const scale = log2(denominatorOf(operand));
    const larger = Math.max(of.bits, scale);
    const perFactor = larger + Math.log2(2 ** (of.bits - larger) + Math.max(0, k - 1) * 2 ** (scale - larger));
    const divided = functor.name !== "schur" && isVirtualCharacter(operand);
    const bits = k === 0 ? 0 : Math.max(0, k * perFactor - (divided ? log2(factorial(k)) : 0));
    // The traces of a class function that is no character's need have no roots in common.
    const roots = hasVirtualNumerator(operand) ? of.terms : of.terms * Math.sqrt(k);
    const middle = { bits: bits / 2, terms: this.termsOfDegree(roots, k / 2) };
    const trace = { ...of, bits: of.bits + (k * scale) / 3 };
    const count = asked ?? classCount(group);
    const steps = of.steps + maps * listingSteps(group, count) + count * products * productSteps(trace, middle);
    return { bits, terms: this.termsOfDegree(roots, k), steps };
  }

  private induced({ group, of }: Node<"res" | "ind">, asked: Asked): Measure {
    const index = log2(group.order / of.group.order);
    // A class of C_n or Dih_n holds at most two of a subgroup's.
    const polygons = cyclotomicFactors(group).length === factorsOfGroup(group).length;
    const fused = (terms: number): number =>
      terms && (polygons ? terms * 2 ** factorsOfGroup(group).length : this.span);
    if (asked !== undefined) {
      // The classes of the subgroup that meet these are found under a budget.
      const below = this.of(of, Math.min(classCount(of.group), 4 * asked));
      return { bits: below.bits + index, terms: fused(below.terms), steps: below.steps + 5000 * asked };
    }
    const stages = stagesOf(group, of);
    const parts = (stages ?? [of]).map((part) => this.of(part, undefined));
    const joined = stages?.reduce((rest, stage) => rest / stage.group.order, group.order);
    const bits = parts.reduce((total, part) => total + part.bits, joined ? log2(joined) : index);
    const terms = Math.max(...parts.map((part) => part.terms));
    const each = productSteps({ bits, terms }, SMALL);
    let steps = parts.reduce((total, part) => total + part.steps, 0);
    let n = stages?.[0].group.parameter ?? 0;
    for (const stage of stages?.slice(1) ?? []) {
      steps += countPartitions(n) * (nameOf(stage) === "reg" ? 1 : classCount(stage.group)) * (30 + each);
      n += stage.group.parameter;
      steps += 2000 * countPartitions(n);
    }
    if (!stages) steps += classCount(of.group) * (4 * (listingSteps(of.group, 1) + listingSteps(group, 1)) + each);
    return { bits, terms: fused(terms), steps };
  }
}

/** The measure of a function on so many classes, or on all, with its memory. It refuses numbers that would be too long. */
export function measure(f: ClassFunction, asked?: number): Measure & { readonly bytes: number } {
  const measuring = new Measuring(f);
  return { ...measuring.of(f, asked), bytes: measuring.bytes };
}
