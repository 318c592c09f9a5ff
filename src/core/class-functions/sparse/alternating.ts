import { characterSplits, MINUS, PLUS, representative, WHOLE } from "../../groups/alternating/labels.ts";
import { symmetric } from "../../groups/symmetric/family.ts";
import { constant, irreducible, restricted, withParts } from "../build.ts";
import { type ClassFunction, partsOf, remembered } from "../graph.ts";
import { allOf, type LabelledSum, type LabelledTerm } from "../linear.ts";

/* Characters of A_n, through those of S_n. */

/** A function of S_n that restricts to this one of A_n, if its definition shows one. Restriction is a map of λ-rings. */
export const lifted = remembered((f): ClassFunction | undefined => {
  const group = symmetric.member(f.group.parameter);
  if (f.kind === "constant") return constant(group, f.value);
  if (f.kind === "irreducible") return f.label.type === WHOLE ? irreducible(group, f.label) : undefined;
  if (f.kind === "leaf") return f.extension?.(group);
  if (f.kind === "ind") return undefined;
  if (f.kind === "res") {
    const { family } = f.of.group;
    const of = family === symmetric ? f.of : family === f.group.family && lifted(f.of);
    return of ? restricted(of, group) : undefined;
  }
  const parts = allOf(partsOf(f), lifted);
  return parts && withParts(f, parts);
});

/** The restriction of c·χ^λ to A_n. It is that of c·χ^λ′, and has two halves if λ = λ′. */
export function onAlternating([{ parameter }, c]: LabelledTerm): LabelledSum {
  if (characterSplits(parameter)) return [PLUS, MINUS].map((type) => [{ type, parameter }, c]);
  return [[{ type: WHOLE, parameter: representative(parameter) }, c]];
}
