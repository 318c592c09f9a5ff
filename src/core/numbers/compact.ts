/**
 * An integer that is a `number` while that is exact and a `bigint` beyond, for loops whose values are nearly all small.
 *
 * Bound: a `number` here is a safe integer. Rounding is monotone and 2^53 is a double, so a sum or product of two
 * safe integers that comes out below 2^53 in size was not rounded.
 */
export type Compact = number | bigint;

const MAX = Number.MAX_SAFE_INTEGER;

export function compact(a: bigint): Compact {
  const rounded = Number(a);
  return rounded <= MAX && rounded >= -MAX ? rounded : a;
}

/** sum + a·b. */
export function addProduct(sum: Compact, a: Compact, b: Compact): Compact {
  if (typeof a === "number" && typeof b === "number") {
    const term = a * b;
    if (term <= MAX && term >= -MAX) {
      if (typeof sum === "bigint") return sum + BigInt(term);
      const total = sum + term;
      if (total <= MAX && total >= -MAX) return total;
    }
  }
  return BigInt(sum) + BigInt(a) * BigInt(b);
}
