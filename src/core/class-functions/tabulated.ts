import type { Group, Label } from "../groups/group.ts";
import { symmetric } from "../groups/symmetric/family.ts";
import { type Partition, size } from "../partitions/partition.ts";
import { countPartitions, rank } from "../partitions/ranking.ts";
import { kroneckerTable, MOST_IN_DOUBLES } from "../sn-table/kronecker.ts";
import { factorsOf, labelOf } from "./build.ts";
import type { Decomposition } from "./decomposition.ts";
import type { ClassFunction } from "./graph.ts";

/* The class functions of S_n whose values or multiplicities its Kronecker table has, for loops that ask for many. */

export function isTabulated({ family, parameter }: Group): boolean {
  return family === symmetric && parameter <= MOST_IN_DOUBLES;
}

/** The index of a partition of n from [n] down, or −1 if it has another size. */
export function indexOfShape(n: number, shape: Partition): number {
  return size(shape) === n ? countPartitions(n) - 1 - rank(shape) : -1;
}

/** The multiplicities in χ^λ·χ^μ from [n] down, if the two have one size that is small enough. */
export function tabulatedProduct(lambda: Partition, mu: Partition): Float64Array | undefined {
  const n = size(lambda);
  if (n > MOST_IN_DOUBLES || size(mu) !== n) return undefined;
  return kroneckerTable(n).product(indexOfShape(n, lambda), indexOfShape(n, mu));
}

/** The same for a function that was made as the product of two irreducibles. */
export function tabulatedMultiplicities(f: ClassFunction): Float64Array | undefined {
  if (!isTabulated(f.group)) return undefined;
  const factors = factorsOf(f);
  if (
    factors.reduce((total, [, exponent]) => total + exponent, 0) !== 2 ||
    factors.some(([, exponent]) => exponent === 0)
  )
    return undefined;
  const [a, b] = [factors[0], factors[factors.length - 1]].map(([factor]) => labelOf(factor));
  return a && b && tabulatedProduct(a.parameter, b.parameter);
}

/** The values of an irreducible, by class. */
export function tabulatedRow(group: Group, { parameter }: Label): Float64Array {
  return kroneckerTable(group.parameter).row(indexOfShape(group.parameter, parameter));
}

/** The terms of a character that has these multiplicities. */
export function tabulatedTerms(group: Group, multiplicities: Float64Array): Pick<Decomposition, "count" | "terms"> {
  let count = 0;
  for (let i = 0; i < multiplicities.length; i++) if (multiplicities[i] !== 0) count++;
  return {
    count,
    *terms() {
      for (const [i, m] of multiplicities.entries()) if (m !== 0) yield [group.characters.at(i), BigInt(m)];
    },
  };
}
