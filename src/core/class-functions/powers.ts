import { factorial, range } from "../numbers/integers.ts";
import { add, type Cyclotomic, divide, multiply, negate, sum } from "../numbers/value.ts";
import { classSize } from "../partitions/cycle-types.ts";
import { type Partition, size } from "../partitions/partition.ts";
import { partitions } from "../partitions/ranking.ts";
import { RULES } from "../sn-table/rules.ts";
import { ShapeGraph } from "../sn-table/shape-graph.ts";

/*
 * Powers of a character f of any finite group, at one element g. Each takes `traces`, where traces[j − 1] = f(g^j) is
 * the jth power sum of the eigenvalues of g. Each gives its result times `scale`: with k! there, integers stay integers.
 */

/** The same as `symmetricPower` and several times quicker, as long as every number is an integer. */
function integerSymmetricPower(traces: readonly Cyclotomic[], scale: bigint): bigint | undefined {
  const powers = [scale];
  for (let r = 1; r <= traces.length; r++) {
    const last = traces[r - 1];
    if (typeof last !== "bigint") return undefined;
    let total = last * scale;
    for (let j = 1; j < r; j++) total += (traces[j - 1] as bigint) * powers[r - j];
    if (total % BigInt(r) !== 0n) return undefined;
    powers.push(total / BigInt(r));
  }
  return powers[traces.length];
}

/** Sym^k f(g) for k = traces.length, by Newton's identity r·Sym^r = Σ_(j=1..r) f(g^j)·Sym^(r−j). */
export function symmetricPower(traces: readonly Cyclotomic[], scale: bigint): Cyclotomic {
  const integer = integerSymmetricPower(traces, scale);
  if (integer !== undefined) return integer;
  const powers: Cyclotomic[] = [scale];
  for (let r = 1; r <= traces.length; r++) {
    const terms: Cyclotomic[] = [];
    for (let j = 1; j <= r; j++) terms.push(multiply(traces[j - 1], powers[r - j]));
    powers.push(divide(sum(terms), BigInt(r)));
  }
  return powers[traces.length];
}

/** Λ^k f(g) for k = traces.length, by r·Λ^r = Σ_(j=1..r) (−1)^(j−1)·f(g^j)·Λ^(r−j). */
export function exteriorPower(traces: readonly Cyclotomic[], scale: bigint): Cyclotomic {
  return symmetricPower(
    traces.map((trace, i) => (i % 2 === 0 ? trace : negate(trace))),
    scale,
  );
}

/** The Schur functor of λ: Σ_ρ χ^λ(ρ)/z_ρ·∏_i f(g^(ρ_i)), as a function of |λ| traces. */
export function schurFunctor(shape: Partition): (traces: readonly Cyclotomic[], scale: bigint) => Cyclotomic {
  const k = size(shape);
  const character = new ShapeGraph(RULES.irreducible).row([[shape, 1n]], k);
  const weights = [...partitions(k)].map((cycleType, rank) => character[rank] * classSize(cycleType));
  return (traces, scale) => {
    const onePowers: Cyclotomic[] = [1n];
    for (const m of range(0, k)) onePowers.push(multiply(onePowers[m], traces[0]));
    let rank = 0;
    // Horner's rule by largest part meets the cycle types in the order of their ranks.
    const horner = (m: number, largest: number): Cyclotomic => {
      let total = multiply(weights[rank++], onePowers[m]);
      for (let part = 2; part <= m && part <= largest; part++)
        total = add(total, multiply(traces[part - 1], horner(m - part, part)));
      return total;
    };
    return divide(horner(k, k), factorial(k) / scale);
  };
}
