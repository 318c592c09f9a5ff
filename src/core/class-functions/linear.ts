import { multiply, type Value } from "../arithmetic/value.ts";
import type { Label } from "../groups/group.ts";
import type { Character } from "./character.ts";

export type LinearTerm = readonly [character: Label, coefficient: Value];

/** The character as Σ c·χ, if it is written as one. A character may occur more than once. */
export function linearTerms(character: Character): LinearTerm[] | undefined {
  if (character.kind === "irreducible") return [[character.label, 1n]];
  if (character.kind === "sum") {
    const summands = character.parts.map(linearTerms);
    return summands.every((terms) => terms !== undefined) ? summands.flat() : undefined;
  }
  if (character.kind !== "product") return undefined;
  const [only, ...others] = character.parts.filter((part) => part.kind !== "constant");
  const terms = others.length === 0 && only ? linearTerms(only) : undefined;
  if (!terms) return undefined;
  const factor = character.parts.reduce<Value>(
    (total, part) => (part.kind === "constant" ? multiply(total, part.value) : total),
    1n,
  );
  return terms.map(([label, c]) => [label, multiply(c, factor)]);
}
