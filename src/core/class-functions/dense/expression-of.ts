import { symmetric } from "../../groups/symmetric/family.ts";
import type { Expression } from "../../sn-table/expression.ts";
import { denominatorOf } from "../form.ts";
import { type ClassFunction, everyPart } from "../graph.ts";
import { allOf, linearTerms } from "../linear.ts";

/** Each batch of primes finds the power maps afresh, so higher powers are quicker on integers. */
const MOST_NEWTON = 8;
/** An expression is a tree, so it is given up if it would be this many times the size of the graph. */
const MOST_UNFOLDING = 3;

/** The function as sums, products and powers of irreducibles of S_n and integers, if it is defined so. */
export function expressionOf(whole: ClassFunction): Expression | undefined {
  if (whole.group.family !== symmetric) return undefined;
  let room = MOST_UNFOLDING * everyPart(whole).size;

  function unfold(f: ClassFunction): Expression | undefined {
    if (f.kind === "constant") return typeof f.value === "bigint" ? { kind: "constant", value: f.value } : undefined;
    const shapes = f.kind === "leaf" && denominatorOf(f) === 1n && f.shapes?.();
    if (shapes) return { kind: "terms", terms: shapes };
    const terms = linearTerms(f);
    if (terms?.every(([, c]) => typeof c === "bigint"))
      return { kind: "terms", terms: terms.map(([label, c]) => [label.parameter, c as bigint]) };
    if (--room < 0) return undefined;
    if (f.kind === "power" || f.kind === "plethysm") {
      const { name: kind, degree: k } = f.kind === "power" ? { name: f.kind, degree: f.k } : f.functor;
      if (kind === "schur" || ((kind === "sym" || kind === "ext") && k > MOST_NEWTON)) return undefined;
      const of = unfold(f.of);
      return of && { kind, k, of };
    }
    const parts = (f.kind === "sum" || f.kind === "product") && allOf(f.parts, unfold);
    if (!parts) return undefined;
    if (f.kind === "product") return { kind: "product", parts };
    // The irreducibles of a sum share one row.
    const row = parts.flatMap((part) => (part.kind === "terms" ? part.terms : []));
    const others = parts.filter((part) => part.kind !== "terms");
    return { kind: "sum", parts: others.length < parts.length ? [{ kind: "terms", terms: row }, ...others] : others };
  }

  return unfold(whole);
}
