import { append } from "../collections.ts";
import { alternating } from "../groups/alternating/family.ts";
import { MINUS, PLUS, WHOLE } from "../groups/alternating/labels.ts";
import type { Group, Label } from "../groups/group.ts";
import { labelKey } from "../groups/listing.ts";
import { factorLabels, productLabel } from "../groups/products/labels.ts";
import { type Cyclotomic, complexConjugate, isRational, multiply, sum } from "../numbers/value.ts";
import { principalHooks } from "../partitions/partition.ts";
import { type ClassFunction, type Node, remembered } from "./graph.ts";

/** Σ c·χ over some irreducibles, each of which occurs once. */
export type LabelledSum = readonly LabelledTerm[];
export type LabelledTerm = readonly [character: Label, coefficient: Cyclotomic];

/** The sum of terms whose labels may repeat. Those that cancel are left out. */
export function gathered(terms: Iterable<LabelledTerm>): LabelledSum {
  const byLabel = new Map<string, LabelledTerm[]>();
  for (const term of terms) append(byLabel, labelKey(term[0]), term);
  return Array.from(
    byLabel.values(),
    (like): LabelledTerm => (like.length === 1 ? like[0] : [like[0][0], sum(like.map(([, c]) => c))]),
  ).filter(([, c]) => c !== 0n);
}

export function scaledBy(terms: LabelledSum, factor: Cyclotomic): LabelledSum {
  return factor === 0n ? [] : terms.map(([label, c]) => [label, multiply(c, factor)]);
}

/** The outer product of sums, in the direct product of their groups. */
export function outerSum(sums: readonly LabelledSum[]): LabelledSum {
  return sums.reduce((left, right) =>
    left.flatMap(([a, x]) => right.map(([b, y]): LabelledTerm => [productLabel([a, b]), multiply(x, y)])),
  );
}

/** ⟨a, b⟩, which is conjugate-linear in b. */
export function pairing(a: Iterable<LabelledTerm>, b: Iterable<LabelledTerm>): Cyclotomic {
  const known = new Map(Array.from(b, ([label, c]) => [labelKey(label), c]));
  const products: Cyclotomic[] = [];
  for (const [label, c] of a) {
    const other = known.get(labelKey(label));
    if (other !== undefined) products.push(multiply(c, complexConjugate(other)));
  }
  return sum(products);
}

/** The complex conjugate of a sum, in a group whose labels show which irreducible is conjugate to which. */
export function conjugation(group: Group): ((terms: LabelledSum) => LabelledSum) | undefined {
  const factors = group.factors ?? [group];
  if (!factors.every(({ family }) => family === alternating || family.rational)) return undefined;
  // The halves of χ^λ differ by the square root of ∏ ±h over its principal hooks, each sign making ±h ≡ 1 mod 4.
  const inFactor = (label: Label, f: number): Label =>
    factors[f].family === alternating &&
    label.type !== WHOLE &&
    principalHooks(label.parameter).filter((hook) => hook % 4 === 3).length % 2 === 1
      ? { ...label, type: PLUS + MINUS - label.type }
      : label;
  return (terms) => terms.map(([label, c]) => [productLabel(factorLabels(label).map(inFactor)), complexConjugate(c)]);
}

/** The product of the constant factors, and the other factors. */
export function withoutConstants({ parts }: Node<"sum" | "product">): [scalar: Cyclotomic, others: ClassFunction[]] {
  return [
    parts.reduce<Cyclotomic>((total, part) => (part.kind === "constant" ? multiply(total, part.value) : total), 1n),
    parts.filter((part) => part.kind !== "constant"),
  ];
}

/** The results for all the items, if none is missing. It stops at the first that is. */
export function allOf<Item, Result>(
  items: readonly Item[],
  find: (item: Item) => Result | undefined,
): Result[] | undefined {
  const results: Result[] = [];
  for (const item of items) {
    const result = find(item);
    if (result === undefined) return undefined;
    results.push(result);
  }
  return results;
}

/** An outer product of sums is multiplied out while it has this many terms or fewer. */
const MOST_OUTER_TERMS = 1e5;

/** The function as Σ c·χ, if it is defined as one. */
export const linearTerms = remembered((f): LabelledSum | undefined => {
  if (f.kind === "irreducible") return [[f.label, 1n]];
  if (f.kind === "product") {
    if (f.parts.filter((part) => part.kind !== "constant").length !== 1) return undefined;
    const [scalar, [only]] = withoutConstants(f);
    const terms = linearTerms(only);
    return terms && scaledBy(terms, scalar);
  }
  if (f.kind === "dual") {
    const terms = linearTerms(f.of);
    return terms && conjugation(f.group)?.(terms);
  }
  const sums = (f.kind === "sum" || f.kind === "box") && allOf(f.parts, linearTerms);
  if (!sums) return undefined;
  if (f.kind === "sum") return gathered(sums.flat());
  return sums.reduce((count, terms) => count * terms.length, 1) > MOST_OUTER_TERMS ? undefined : outerSum(sums);
});

/** The summands that are rational combinations of irreducibles, as one sum; and the others. */
export function splitSum({ parts }: Node<"sum" | "product">): [rational: LabelledSum, others: ClassFunction[]] {
  const sums = parts.map((part) => {
    const terms = linearTerms(part);
    return terms?.every(([, c]) => isRational(c)) ? terms : undefined;
  });
  return [gathered(sums.flatMap((terms) => terms ?? [])), parts.filter((_, i) => !sums[i])];
}
