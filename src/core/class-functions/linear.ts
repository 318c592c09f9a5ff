import type { Label } from "../groups/group.ts";
import { labelKey } from "../groups/listing.ts";
import { productLabel } from "../groups/products/labels.ts";
import { type Cyclotomic, isRational, multiply } from "../numbers/value.ts";
import type { ClassFunction } from "./character.ts";

export type LinearTerm = readonly [character: Label, coefficient: Cyclotomic];

/** An outer product of sums is multiplied out while it has this many terms or fewer. */
const MOST_OUTER_TERMS = 1e5;

function outerTerms(parts: readonly ClassFunction[]): LinearTerm[] | undefined {
  const sums = parts.map(linearTerms);
  if (!sums.every((terms) => terms !== undefined)) return undefined;
  if (sums.reduce((count, terms) => count * terms.length, 1) > MOST_OUTER_TERMS) return undefined;
  return sums.reduce((left, right) =>
    left.flatMap(([a, x]) => right.map(([b, y]): LinearTerm => [productLabel([a, b]), multiply(x, y)])),
  );
}

/** The character as Σ c·χ, if it is written as one. A character may occur more than once. */
export function linearTerms(character: ClassFunction): LinearTerm[] | undefined {
  if (character.kind === "irreducible") return [[character.label, 1n]];
  if (character.kind === "sum") {
    const summands = character.parts.map(linearTerms);
    return summands.every((terms) => terms !== undefined) ? summands.flat() : undefined;
  }
  if (character.kind === "box") return outerTerms(character.parts);
  if (character.kind !== "product") return undefined;
  const [only, ...others] = character.parts.filter((part) => part.kind !== "constant");
  const terms = others.length === 0 && only ? linearTerms(only) : undefined;
  if (!terms) return undefined;
  const factor = character.parts.reduce<Cyclotomic>(
    (total, part) => (part.kind === "constant" ? multiply(total, part.value) : total),
    1n,
  );
  return terms.map(([label, c]) => [label, multiply(c, factor)]);
}

/** The summands as one rational combination of irreducibles, times a common denominator, and those that are not such. */
export function rationalTerms(
  summands: readonly ClassFunction[],
  scale: bigint,
): [terms: [Label, bigint][], others: ClassFunction[]] {
  const gathered = new Map<string, [Label, bigint]>();
  const others = summands.filter((summand) => {
    const terms = linearTerms(summand);
    if (!terms?.every(([, c]) => isRational(c))) return true;
    for (const [label, c] of terms) {
      const key = labelKey(label);
      gathered.set(key, [label, (gathered.get(key)?.[1] ?? 0n) + (multiply(c, scale) as bigint)]);
    }
    return false;
  });
  return [[...gathered.values()], others];
}
