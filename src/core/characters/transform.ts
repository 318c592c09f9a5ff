import { range } from "../arithmetic/integers.ts";
import { inverseMod, reduce } from "../arithmetic/modular.ts";
import { countBounded } from "../partitions/ranking.ts";
import type { StripOperator, StripOperators } from "./strip-operators.ts";
import { workspace } from "./workspace.ts";

/*
 * The character table of S_n as a linear map modulo a prime p > n, applied without being built.
 *
 * Layout: a vector of degree m is an Int32Array over the slots of `Layout`, with one buffer a degree.
 * Exactness: a partition of m has m hooks, so a slot gathers at most m ≤ 63 balanced residues before it is reduced.
 * In the transpose a slot gathers the strips that can be added to it: at most k + m/k, and twice that for a
 * self-conjugate shape, whose strips reach both of its slots. Each of those is a reduced residue in a Float64Array.
 */

/** target += p_k·source. */
function multiply({ plus, minus }: StripOperator, k: number, source: Int32Array, target: Int32Array): void {
  const twist = k % 2 === 1 ? 1 : -1;
  addAlong(plus, 1, twist, source, target);
  addAlong(minus, -1, -twist, source, target);
}

function addAlong(
  entries: Int32Array,
  sign: number,
  conjugateSign: number,
  source: Int32Array,
  target: Int32Array,
): void {
  for (let e = 0; e < entries.length; e += 2) {
    const to = entries[e];
    const from = entries[e + 1];
    target[to] += Math.imul(sign, source[from]);
    target[to + 1] += Math.imul(conjugateSign, source[from ^ 1]);
  }
}

/** The transpose of `addAlong`. */
function addBackAlong(
  entries: Int32Array,
  sign: number,
  conjugateSign: number,
  source: Float64Array,
  target: Float64Array,
): void {
  for (let e = 0; e < entries.length; e += 2) {
    target[entries[e + 1]] += sign * source[entries[e]];
    target[entries[e + 1] ^ 1] += conjugateSign * source[entries[e] + 1];
  }
}

/** vector = (vector + factor·degrees) mod p. */
function addMultipleAndReduce(vector: Int32Array, factor: number, degrees: Int32Array, p: number): void {
  const reciprocal = 1 / p;
  for (let i = 0; i < vector.length; i++) vector[i] = reduce(vector[i] + factor * degrees[i], p, reciprocal);
}

/** p_1^m modulo p for each m ≤ n: the degrees of the irreducibles of S_m. */
function degreesMod(strips: StripOperators, p: number): Int32Array[] {
  const degrees = [Int32Array.of(1, 1)];
  for (let m = 1; m <= strips.n; m++) {
    const vector = new Int32Array(2 * strips.layout(m).pairs);
    multiply(strips.operator(m, 1), 1, degrees[m - 1], vector);
    addMultipleAndReduce(vector, 0, vector, p);
    degrees.push(vector);
  }
  return degrees;
}

/**
 * The multiplicities ⟨f, χ^λ⟩ modulo p by rank of λ, from the values f(μ) modulo p by rank of μ.
 *
 * They are the Schur coefficients of Σ f(μ)/z_μ·p_μ. Horner's rule groups that sum by largest part:
 * F(m, K) = Σ_(k ≤ K) p_k·F(m − k, k), each inner sum over one range of ranks. Ranges where f is 0 are skipped.
 */
export function multiplicitiesMod(n: number, values: Int32Array, p: number): Int32Array<ArrayBuffer> {
  const { strips } = workspace(n);
  const degrees = degreesMod(strips, p);
  const buffers = degrees.map((vector) => new Int32Array(vector.length));
  const times = (a: number, b: number): number => reduce(a * b, p, 1 / p);
  const inverses = range(0, n + 1).map((k) => inverseMod(k, p));
  const inverseFactorials = [1];
  for (let m = 1; m <= n; m++) inverseFactorials.push(times(inverseFactorials[m - 1], inverses[m]));
  const nonzeroBefore = new Int32Array(values.length + 1);
  for (let i = 0; i < values.length; i++) nonzeroBefore[i + 1] = nonzeroBefore[i] + (values[i] === 0 ? 0 : 1);

  /** F(m, largest) over the ranks from `first`. The parts before have 1/z = `weight`, and end in `run` times `largest`. */
  function sum(m: number, largest: number, run: number, first: number, weight: number): Int32Array {
    const vector = buffers[m].fill(0);
    for (let k = 2; k <= m && k <= largest; k++) {
      const start = first + countBounded(m, k - 1);
      if (nonzeroBefore[start] === nonzeroBefore[first + countBounded(m, k)]) continue;
      const count = k === largest ? run + 1 : 1;
      // k·count is at most n, as that many boxes have been used.
      multiply(strips.operator(m, k), k, sum(m - k, k, count, start, times(weight, inverses[k * count])), vector);
    }
    addMultipleAndReduce(vector, times(times(weight, inverseFactorials[m]), values[first]), degrees[m], p);
    return vector;
  }

  const bySlot = sum(n, n, 0, 0, 1);
  return strips.layout(n).slotOfRank.map((slot) => bySlot[slot]);
}

/** The values of Σ c_λ·χ^λ modulo p by rank of class, from c modulo p by rank of λ: the transpose of the above. */
export function valuesMod(n: number, coefficients: Int32Array, p: number): Int32Array {
  const { strips } = workspace(n);
  const degrees = degreesMod(strips, p);
  const buffers = degrees.map((vector) => new Float64Array(vector.length));
  const values = new Int32Array(coefficients.length);
  const reciprocal = 1 / p;

  function spread(m: number, largest: number, first: number): void {
    const [vector, atIdentity] = [buffers[m], degrees[m]];
    let value = 0;
    for (let i = 0; i < vector.length; i++) {
      vector[i] = reduce(vector[i], p, reciprocal);
      value += reduce(vector[i] * atIdentity[i], p, reciprocal);
    }
    values[first] = reduce(value, p, reciprocal);
    for (let k = 2; k <= m && k <= largest; k++) {
      const { plus, minus } = strips.operator(m, k);
      const twist = k % 2 === 1 ? 1 : -1;
      addBackAlong(plus, 1, twist, vector, buffers[m - k].fill(0));
      addBackAlong(minus, -1, -twist, vector, buffers[m - k]);
      spread(m - k, k, first + countBounded(m, k - 1));
    }
  }

  strips.layout(n).slotOfRank.forEach((slot, rank) => {
    buffers[n][slot] = coefficients[rank];
  });
  spread(n, n, 0);
  return values;
}
