import { abs, factorial, log2, range } from "../numbers/integers.ts";
import { addBatch, LANES, multiplyBatch, residues } from "../numbers/modular.ts";
import { degree } from "../partitions/partition.ts";
import { countPartitions } from "../partitions/ranking.ts";
import { adamsBatch, newtonBatch } from "./power-batches.ts";
import { coefficientsMod, transformFor } from "./rows.ts";
import type { ShapeTerm } from "./shape-graph.ts";
import type { Longest } from "./transform.ts";

/** A virtual character of S_n that is made from irreducibles by sums, products and powers, so that it can be found on residues. */
export type Expression =
  | { readonly kind: "constant"; readonly value: bigint }
  | { readonly kind: "terms"; readonly terms: readonly ShapeTerm[] }
  | { readonly kind: "sum" | "product"; readonly parts: readonly Expression[] }
  | { readonly kind: "power" | "sym" | "ext" | "adams"; readonly k: number; readonly of: Expression };

/** The value at the identity, and upper bounds on every value's size and on the norm √⟨f, f⟩. */
interface Measure {
  readonly dimension: bigint;
  readonly largest: bigint;
  readonly norm: bigint;
}

function plus(a: Measure, b: Measure): Measure {
  return { dimension: a.dimension + b.dimension, largest: a.largest + b.largest, norm: a.norm + b.norm };
}

/** The norm of f·g is at most that of one factor times the largest value of the other. */
function times(a: Measure, b: Measure): Measure {
  const [flat, other] = a.largest * b.norm < b.largest * a.norm ? [a, b] : [b, a];
  const norm = flat.largest * other.norm;
  return { dimension: a.dimension * b.dimension, largest: a.largest * b.largest, norm };
}

function multiple(c: bigint, dimension: bigint): Measure {
  return { dimension: c * dimension, largest: abs(c) * dimension, norm: abs(c) };
}

/**
 * k!·Sym^k f is Σ ∏ ψ^j f over the permutations of k points, with a factor for each cycle, and Λ^k has signs. The
 * identity gives f^k. The norm of each other term is at most its largest value.
 */
function newton(of: Measure, k: number, sign: bigint): Measure {
  const rising = (x: bigint, step: bigint): bigint => range(0, k).reduce((y, i) => y * (x + step * BigInt(i)), 1n);
  const [identity, all, order] = [raise(of, k), rising(of.largest, 1n), factorial(k)];
  const norm = (identity.norm + all - identity.largest) / order + 1n;
  return { dimension: rising(of.dimension, sign) / order, largest: all / order, norm };
}

function raise(of: Measure, k: number): Measure {
  return new Array<Measure>(k).fill(of).reduce(times, multiple(1n, 1n));
}

function measure(expression: Expression): Measure {
  switch (expression.kind) {
    case "constant":
      return multiple(expression.value, 1n);
    case "terms":
      return expression.terms.map(([shape, c]) => multiple(c, degree(shape))).reduce(plus, multiple(0n, 1n));
    case "sum":
      return expression.parts.map(measure).reduce(plus);
    case "product":
      return expression.parts.map(measure).reduce(times);
    case "power":
      return raise(measure(expression.of), expression.k);
    case "sym":
    case "ext":
      return newton(measure(expression.of), expression.k, expression.kind === "sym" ? 1n : -1n);
    case "adams": {
      const of = measure(expression.of);
      return { ...of, norm: of.largest };
    }
  }
}

/** The sums of irreducibles in an expression. Each takes one row. */
function rowsIn(expression: Expression): (readonly ShapeTerm[])[] {
  if (expression.kind === "constant") return [];
  if (expression.kind === "terms") return [expression.terms];
  return "of" in expression ? rowsIn(expression.of) : expression.parts.flatMap(rowsIn);
}

/** How many Adams operations ψ^j an expression takes, counting those within Sym and Λ. */
function adamsIn(expression: Expression): number {
  if ("parts" in expression) return expression.parts.reduce((total, part) => total + adamsIn(part), 0);
  if (!("of" in expression)) return 0;
  return adamsIn(expression.of) + (expression.kind === "power" ? 0 : expression.kind === "adams" ? 1 : expression.k);
}

/** The dimension, log₂ of a bound on every multiplicity, and the most rows and Adams operations that the values take. */
export function boundsOf(expression: Expression): { dimension: bigint; bits: number; rows: number; adams: number } {
  const { dimension, norm } = measure(expression);
  return { dimension, bits: log2(norm), rows: rowsIn(expression).length, adams: adamsIn(expression) };
}

/** How many rows one evaluation keeps, for factors that recur. */
const KEPT_ROWS = 2;

/** The values as a batch by rank. With `longest`, only those on its classes are right. */
export function evaluateMod(n: number, whole: Expression, primes: readonly number[], longest?: Longest): Int32Array {
  const transform = transformFor(n, rowsIn(whole).flat());
  const rows = new Map<string, Int32Array>();
  // A power of a class has other cycles, so it needs whole rows.
  const wanted = adamsIn(whole) > 0 ? undefined : longest;

  function constant(value: bigint): Int32Array {
    const batch = new Int32Array(LANES * countPartitions(n));
    batch.set(residues([value], primes));
    for (let filled = LANES; filled < batch.length; filled *= 2) batch.copyWithin(filled, 0, filled);
    return batch;
  }

  function rowOf(terms: readonly ShapeTerm[]): Int32Array {
    const key = terms.join(";");
    const values = rows.get(key) ?? transform.valuesMod(coefficientsMod(n, terms, primes), primes, wanted);
    if (rows.size < KEPT_ROWS) rows.set(key, values);
    return values;
  }

  function power(base: Int32Array, k: number): Int32Array {
    const result = base.slice();
    for (let bit = 30 - Math.clz32(k); bit >= 0; bit--) {
      multiplyBatch(result, result, primes);
      if ((k >> bit) & 1) multiplyBatch(result, base, primes);
    }
    return result;
  }

  /** The result may be a kept row, so it is not to be changed. */
  function evaluate(expression: Expression): Int32Array {
    if (expression.kind === "constant") return constant(expression.value);
    if (expression.kind === "terms") return rowOf(expression.terms);
    if (expression.kind === "power")
      return expression.k === 0 ? constant(1n) : power(evaluate(expression.of), expression.k);
    if (expression.kind === "adams") return adamsBatch(n, evaluate(expression.of), expression.k);
    if ("of" in expression)
      return newtonBatch(n, evaluate(expression.of), expression.k, expression.kind === "sym" ? 1 : -1, primes);
    const total = evaluate(expression.parts[0]).slice();
    for (const part of expression.parts.slice(1))
      (expression.kind === "sum" ? addBatch : multiplyBatch)(total, evaluate(part), primes);
    return total;
  }

  return evaluate(whole);
}
