import type { ClassSum } from "../core/class-algebra/class-sum.ts";
import { gradedClassTerms } from "../core/class-algebra/graded.ts";
import { solve } from "../core/class-functions/decompose.ts";
import type { Nature } from "../core/class-functions/decomposition.ts";
import { natureOf } from "../core/class-functions/decomposition.ts";
import { gradedDimension, multiplesOf, solveGraded } from "../core/class-functions/graded.ts";
import { stableDimension } from "../core/class-functions/stable.ts";
import type { Label } from "../core/groups/group.ts";
import type { RowOrder } from "../core/groups/table.ts";
import {
  type Coefficient,
  isPolynomial,
  polynomialTerms,
  substitute,
  univariate,
} from "../core/numbers/coefficient.ts";
import { combination } from "../core/numbers/multiples.ts";
import type { Rational } from "../core/numbers/rational.ts";
import { arithmeticBudget, metered } from "../core/work/meter.ts";
import type { Steps } from "../core/work/steps.ts";
import { type Display, writeDisplay } from "../language/write/display.ts";
import { labelText, paddedText } from "../language/write/labels.ts";
import { stableNote } from "../language/write/notes.ts";
import { writeValue } from "../language/write/values.ts";
import type { ClassesAnswer, DecompositionAnswer } from "./answer.ts";
import { atQ } from "./expansion.ts";
import type { Posed } from "./sums.ts";

/* The answers for characters and sums of classes whose coefficients have variables. A rational `q` is put in last. */

function at(c: Coefficient, q: Rational | undefined): Coefficient {
  return q === undefined ? c : substitute(c, new Map([["q", q]]));
}

export function termsAt<Key>(
  terms: Iterable<readonly [Key, Coefficient]>,
  q: Rational | undefined,
): (readonly [Key, Coefficient])[] {
  return metered(arithmeticBudget(), () => Array.from(terms, ([key, c]) => [key, at(c, q)] as const)).filter(
    ([, c]) => c !== 0n,
  );
}

/** That of the coefficients of all the monomials. A quotient has none. */
function natureOfTerms(terms: readonly (readonly [Label, Coefficient])[]): Nature {
  if (!terms.every(([, c]) => isPolynomial(c))) return "class function";
  return natureOf(terms.flatMap(([, c]) => polynomialTerms(c).map(([, each]) => each)));
}

function* dimensionOf({ character, stableFrom }: Posed): Steps<Coefficient> {
  if (stableFrom === undefined) return gradedDimension(character);
  const dimensions: [Coefficient, Coefficient][] = [];
  for (const [c, part] of multiplesOf(character))
    dimensions.push([c, univariate("n", stableDimension(yield* solve(part), stableFrom))]);
  return combination(dimensions);
}

export function* answerGraded(posed: Posed, order: RowOrder, q?: Rational): Steps<DecompositionAnswer> {
  const { character, display, stableFrom, warnings, notes = [] } = posed;
  const [{ group }, subject, stable] = [character, writeDisplay(display), stableFrom !== undefined];
  const terms = termsAt((yield* solveGraded(character, order)).terms(), q);
  const dimension = at(yield* dimensionOf(posed), q);
  return {
    kind: "decomposition",
    group,
    stableFrom,
    character,
    factors: [{ factor: character, exponent: 1, display }],
    display,
    subject,
    q,
    dimension,
    nature: natureOfTerms(terms),
    entries: terms.map(([label, value]) => ({
      label: stable ? paddedText(label.parameter) : labelText(group, label),
      value,
    })),
    reading: `${subject} in ${stable ? "S_n" : group.name}${atQ(q)}, of dimension ${writeValue(dimension)}`,
    notes: stableFrom !== undefined ? [...notes, stableNote(stableFrom)] : notes,
    warnings,
  };
}

export function* answerGradedSum(sum: ClassSum, display: Display, q?: Rational): Steps<ClassesAnswer> {
  const [{ group }, subject] = [sum, writeDisplay(display)];
  const entries = termsAt(yield* gradedClassTerms(sum), q).map(([label, value]) => ({
    label: labelText(group, label),
    value,
  }));
  return {
    kind: "classes",
    group,
    entries,
    display,
    subject,
    q,
    reading: `${subject} in ${group.name}${atQ(q)}`,
    notes: [],
  };
}
