import { invariant, LimitError } from "../errors.ts";
import { checkReach, hasReach } from "../groups/families.ts";
import type { Group, Label } from "../groups/group.ts";
import { labelKey } from "../groups/listing.ts";
import { factorLabels, factorsOfGroup, productLabel } from "../groups/products/labels.ts";
import { fractionsOver } from "../numbers/common-denominator.ts";
import { log2 } from "../numbers/integers.ts";
import type { Rational } from "../numbers/rational.ts";
import { compare } from "../partitions/partition.ts";
import { checkNumberBits, LIMITS } from "../work/limits.ts";
import type { Steps } from "../work/steps.ts";
import {
  augmentation,
  bitsOf,
  type ClassSum,
  type ClassTerm,
  cleared,
  type Element,
  gathered,
  imageOf,
  withTerms,
} from "./class-sum.ts";
import { coefficientsExactly, MOST_COLUMNS } from "./exact.ts";
import { coefficientsByPrimes, MOST_ENTRIES } from "./modular.ts";
import { extrapolated, smallerGroups } from "./support.ts";

/** Whether most entries of the table may be irrational, and it is small enough to hold. */
function goesByPrimes(group: Group): boolean {
  const factors = factorsOfGroup(group);
  const hasHalves = factors.some(({ family }) => family.labelledByPartitions && !family.rational);
  return !group.family.rational && !hasHalves && Number(group.classes.count) ** 2 <= MOST_ENTRIES;
}

/** Whether it is a product of multiples of single classes. */
function isMonomial(element: Element): boolean {
  return imageOf<boolean>(element, {
    terms: ({ length }) => length === 1,
    add: () => false,
    multiply: (a, b) => a && b,
    power: (a) => a,
  });
}

/** A monomial of a direct product is the outer product of one in each factor. The first takes the coefficients. */
function projected(monomial: Element, f: number): Element {
  return withTerms(monomial, (terms) => terms.map(([label, c]) => [factorLabels(label)[f], f === 0 ? c : 1n]));
}

function* byCharacters(group: Group, element: Element): Steps<ClassTerm[]> {
  const coefficients = yield* (goesByPrimes(group) ? coefficientsByPrimes : coefficientsExactly)(group, element);
  return coefficients.flatMap((c, j): ClassTerm[] => (c === 0n ? [] : [[group.classes.at(j), c]]));
}

function* bySmallerGroups(n: number, smaller: readonly [Group, Element][]): Steps<ClassTerm[]> {
  const byPoints: ClassTerm[][] = [];
  for (const [group, element] of smaller) byPoints.push(yield* byCharacters(group, element));
  return extrapolated(n, byPoints);
}

/** The terms of an element. A class comes at most once, but a coefficient may be 0. */
function* termsOf(group: Group, element: Element): Steps<readonly ClassTerm[]> {
  if (element.kind === "terms") return element.terms;
  const isSimple = (part: Element): boolean => part.kind === "terms" || isMonomial(part);
  if (group.factors && element.kind === "sum" && element.parts.every(isSimple)) {
    const lists: (readonly ClassTerm[])[] = [];
    for (const part of element.parts) lists.push(yield* termsOf(group, part));
    return gathered(lists.flat());
  }
  if (group.factors && isMonomial(element)) {
    const lists: (readonly ClassTerm[])[] = [];
    for (const [f, factor] of group.factors.entries()) lists.push(yield* termsOf(factor, projected(element, f)));
    return lists.reduce((left, right) =>
      left.flatMap(([a, x]) => right.map(([b, y]): ClassTerm => [productLabel([a, b]), x * y])),
    );
  }
  const smaller = smallerGroups(group, element);
  const terms = yield* smaller ? bySmallerGroups(group.parameter, smaller) : byCharacters(group, element);
  invariant(
    augmentation(group, { kind: "terms", terms }) === augmentation(group, element),
    "the terms count all the products",
  );
  return terms;
}

function estimateByCharacters(group: Group, top: Element): number {
  checkReach(group, "row");
  const [classes, bits] = [Number(group.classes.count), bitsOf(group, top)];
  const byPrimes = factorsOfGroup(group).some(goesByPrimes);
  const most = Math.min(LIMITS.resultBits / classes, byPrimes ? LIMITS.bitsByPrimes : LIMITS.numberBits);
  const digits = (each: number): string => Math.round(each * Math.log10(2)).toLocaleString("en");
  if (bits > most) {
    throw new LimitError(
      `The coefficients would be too large: up to ${digits(bits)} digits, where the limit in ${group.name} is ${digits(most)}. Try a lower power.`,
    );
  }
  // Rough fits: a transform modulo one prime, and a pass over all the characters in BigInt.
  const transform =
    group.family.rational || !byPrimes ? 5e-9 * classes ** 1.42 : 1e-8 * Math.min(classes ** 2, MOST_ENTRIES);
  const pass = classes * (1e-6 + 2e-9 * bits);
  const wholePrimes = log2(group.order) / 26;
  let seconds = transform * (bits / 26 + wholePrimes + 8);
  const spend = (more: number): void => {
    seconds += more;
  };
  imageOf(top, {
    terms: ({ length }) => spend((length > MOST_COLUMNS ? transform * wholePrimes : length * pass) + pass),
    add: () => spend(pass),
    multiply: () => spend(pass),
    power: () => spend(2 * pass),
  });
  return seconds;
}

/** About how many seconds `solveClassSum` takes. It refuses an expression that is past a limit. */
export function estimateClassSum(x: ClassSum): number {
  const { group } = x;
  const { top, bottom } = cleared(x);
  if (top.kind === "terms") return 0;
  const jobs = smallerGroups(group, top) ?? [[group, top]];
  const seconds = jobs.reduce((total, job) => total + estimateByCharacters(...job), 0);
  checkNumberBits(bitsOf(group, top) + log2(bottom));
  if (seconds > LIMITS.seconds) {
    throw new LimitError(
      `This is too large: it would take about ${Math.round(seconds).toLocaleString("en")} s, and the limit is ${LIMITS.seconds} s. Try fewer factors or a smaller group.`,
    );
  }
  return seconds;
}

/** The terms of an expression over one denominator. Each is put in lowest terms when it is taken. */
interface Solution {
  readonly terms: readonly ClassTerm[];
  readonly over: (top: bigint) => Rational;
  byClass?: ReadonlyMap<string, bigint>;
}

/** A solution lasts as long as its expression, so that one serves a whole loop over the classes. */
const solutions = new WeakMap<ClassSum, Solution>();

function* solutionOf(x: ClassSum): Steps<Solution> {
  const known = solutions.get(x);
  if (known) return known;
  estimateClassSum(x);
  const { top, bottom } = cleared(x);
  const solution = { terms: (yield* termsOf(x.group, top)).filter(([, c]) => c !== 0n), over: fractionsOver(bottom) };
  solutions.set(x, solution);
  return solution;
}

/** The expression as a sum of class sums, in the order of the classes. One that has no product needs no table. */
export function* solveClassSum(x: ClassSum): Steps<ClassTerm<Rational>[]> {
  const { group } = x;
  const { terms, over } = yield* solutionOf(x);
  const indexed = hasReach(group, "row");
  return terms
    .map(([label, c]) => ({ label, c, index: indexed ? group.classes.indexOf(label) : 0 }))
    .sort((a, b) => a.index - b.index || compare(a.label.parameter, b.label.parameter) || a.label.type - b.label.type)
    .map(({ label, c }) => [label, over(c)]);
}

/** The coefficient of one class in the expression. */
export function* classCoefficient(x: ClassSum, conjugacyClass: Label): Steps<Rational> {
  const solution = yield* solutionOf(x);
  solution.byClass ??= new Map(solution.terms.map(([label, c]) => [labelKey(label), c]));
  return solution.over(solution.byClass.get(labelKey(conjugacyClass)) ?? 0n);
}
