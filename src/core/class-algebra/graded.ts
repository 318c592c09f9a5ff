import { InputError } from "../errors.ts";
import type { Group, Label } from "../groups/group.ts";
import { labelKey } from "../groups/listing.ts";
import { type Coefficient, hasRationalCoefficients, isCyclotomic } from "../numbers/coefficient.ts";
import {
  combination,
  combinedTerms,
  gathered,
  type Multiples,
  multiplesBudget,
  powerOfMultiples,
  productOfMultiples,
  type Ring,
  secondsForAll,
} from "../numbers/multiples.ts";
import type { Rational } from "../numbers/rational.ts";
import { metered } from "../work/meter.ts";
import type { Steps } from "../work/steps.ts";
import { type ClassSum, type ClassTerm, fold } from "./class-sum.ts";
import { classCoefficient, estimateClassSum, solveClassSum } from "./solve.ts";

/* Sums of classes whose coefficients have variables. The variables are drawn out to the front before any product is found. */

/** A multiple of the identity, which may have variables. */
export function scalarClassSum(group: Group, value: Coefficient): ClassSum {
  if (!hasRationalCoefficients(value))
    throw new InputError(
      "Coefficients of class sums are rational, or have variables: no irrational number can be one.",
    );
  return isCyclotomic(value)
    ? { kind: "constant", group, value: value as Rational }
    : { kind: "variable", group, value };
}

/** Whether a variable occurs in some coefficient. */
export function isGradedSum(x: ClassSum): boolean {
  return fold<ClassSum, boolean>(x, (node, parts) => node.kind === "variable" || parts.includes(true));
}

const RING: Ring<ClassSum> = {
  scaled: (x, c) => (c === 1n ? x : RING.product([scalarClassSum(x.group, c), x])),
  sum: (parts) => (parts.length === 1 ? parts[0] : { kind: "sum", group: parts[0].group, parts }),
  product: (parts) => ({ kind: "product", group: parts[0].group, parts }),
  power: (of, k) => ({ kind: "power", group: of.group, k, of }),
};

/** Each entry lasts as long as its element, so that a loop over its coefficients meets the same parts. */
const known = new WeakMap<ClassSum, Multiples<ClassSum>>();

/** The element as Σ c·y, where only the c have variables. */
export function multiplesOfSum(x: ClassSum): Multiples<ClassSum> {
  const drawnOut = (node: ClassSum, parts: Multiples<ClassSum>[]): Multiples<ClassSum> => {
    if (node.kind === "variable") return gathered(RING, [[node.value, scalarClassSum(node.group, 1n)]]);
    if (node.kind === "sum") return gathered(RING, parts.flat());
    if (node.kind === "product") return parts.reduce((a, b) => productOfMultiples(RING, a, b));
    return node.kind === "power" ? powerOfMultiples(RING, parts[0], node.k) : [[1n, node]];
  };
  const found = known.get(x) ?? (isGradedSum(x) ? metered(multiplesBudget(), () => fold(x, drawnOut)) : [[1n, x]]);
  known.set(x, found);
  return found;
}

/** Σ c·C. */
export function fromClassTerms(group: Group, terms: readonly ClassTerm<Coefficient>[]): ClassSum {
  const parts = terms.map(([label, c]) => RING.product([scalarClassSum(group, c), { kind: "class", group, label }]));
  return parts.length === 0 ? scalarClassSum(group, 0n) : RING.sum(parts);
}

/** About how many seconds `gradedClassTerms` takes. It refuses an element that is past a limit. */
export function estimateGradedSum(x: ClassSum): number {
  return secondsForAll(multiplesOfSum(x), estimateClassSum);
}

/** The coefficients that are not 0, in an element whose coefficients may have variables. */
export function* gradedClassTerms(x: ClassSum): Steps<ClassTerm<Coefficient>[]> {
  if (!isGradedSum(x)) return yield* solveClassSum(x);
  const multiples = multiplesOfSum(x);
  secondsForAll(multiples, estimateClassSum);
  return yield* combinedTerms(multiples, solveClassSum, labelKey, (labels) =>
    fromClassTerms(
      x.group,
      labels.map((label) => [label, 1n]),
    ),
  );
}

/** The coefficient of one class. */
export function* gradedClassCoefficient(x: ClassSum, label: Label): Steps<Coefficient> {
  const terms: [Coefficient, Coefficient][] = [];
  for (const [c, part] of multiplesOfSum(x)) terms.push([c, yield* classCoefficient(part, label)]);
  return combination(terms);
}
