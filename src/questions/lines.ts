import type { ClassSum } from "../core/class-algebra/class-sum.ts";
import { estimateClassSum } from "../core/class-algebra/solve.ts";
import type { ClassFunction } from "../core/class-functions/character.ts";
import { InputError, type Span, type Warning } from "../core/errors.ts";
import type { Group } from "../core/groups/group.ts";
import type { RowOrder } from "../core/groups/table.ts";
import { substitute, variablesOf } from "../core/numbers/coefficient.ts";
import type { Basis } from "../core/symmetric-functions/bases.ts";
import { estimateExpansion } from "../core/symmetric-functions/expand.ts";
import type { Steps } from "../core/work/steps.ts";
import type { Setting } from "../language/line.ts";
import { type Question, Sheet, type Statement } from "../language/lines.ts";
import type { Kind } from "../language/parse/syntax.ts";
import { stepsWithin } from "../language/parse/tokens.ts";
import { groupOfTerm, readingOf, subjectOf } from "../language/terms/subject.ts";
import type { Term } from "../language/terms/term.ts";
import type { Writable } from "../language/write/values.ts";
import type { LineAnswer, ResultsAnswer } from "./answer.ts";
import { secondsToDecompose } from "./decomposition.ts";
import { answerExpansion, atQ, readQ } from "./expansion.ts";
import { optionalGroup } from "./group.ts";
import { answerClassSum, answerDecomposition } from "./sums.ts";

export interface Asking {
  /** The group of the parts that name none. */
  readonly group?: string | Group;
  readonly order?: RowOrder;
  /** The basis of a symmetric function, unless its line names one. */
  readonly basis?: Basis;
  /** A rational number to put in the place of q. */
  readonly q?: string;
  /** Whether plain arithmetic is a character, so that a bare 32 is a partition. */
  readonly prefer?: "character";
  /** Earlier lines, whose names are in scope. */
  readonly after?: string;
}

/** What is known of a line before it is computed. */
export interface PlannedLine {
  /** The name that it binds. */
  readonly name?: string;
  /** Left out for a name that has no value of its own, as with V = std where there is no group. */
  readonly kind?: Kind;
  readonly subject: string;
  readonly reading: string;
  readonly warnings: readonly Warning[];
  readonly seconds: number;
  readonly group?: Group;
  readonly character?: ClassFunction;
  readonly classSum?: ClassSum;
  readonly stableFrom?: number;
  /** Whether it is written with n, and so depends on the choice of a group. */
  readonly mentionsN: boolean;
}

/** About how long a term takes. It refuses one that is past a limit. */
function secondsFor(term: Term, basis: Basis = "s"): number {
  if (term.kind === "character") return secondsToDecompose(term);
  if (term.kind === "function") return estimateExpansion(term.formula, term.basis ?? basis);
  return term.kind === "classes" ? estimateClassSum(term.sum) : term.later.seconds;
}

function readLines(text: string, { group, prefer, after, basis }: Asking): Statement[] {
  const setting: Setting = { group: optionalGroup(group), prefer, check: (term) => secondsFor(term, basis) };
  const sheet = new Sheet();
  if (after) sheet.define(after, setting);
  return sheet.read(text, setting);
}

/** Reads each line and checks it against the limits, but computes only the numbers that stand as coefficients. */
export function planLines(text: string, asking: Asking = {}): PlannedLine[] {
  return readLines(text, asking).map(({ name, term, warnings, mentionsN }) => ({
    name,
    kind: term?.kind,
    subject: term ? subjectOf(term) : "",
    reading: term ? readingOf(term) : "",
    warnings,
    seconds: term && !name ? secondsFor(term, asking.basis) : 0,
    group: term && groupOfTerm(term),
    mentionsN,
    ...(term?.kind === "classes" && { classSum: term.sum }),
    ...(term?.kind === "character" && { character: term.character, stableFrom: term.stableFrom }),
  }));
}

function substituted(value: Writable, q: string | undefined): [value: Writable, said: string] {
  if (q === undefined || !variablesOf(value).includes("q")) return [value, ""];
  const number = readQ(q);
  return [substitute(value, new Map([["q", number]])), atQ(number)];
}

function* answerTerm(term: Term, { order = "standard", basis = "s", q }: Asking): Steps<LineAnswer> {
  if (term.kind === "character") return yield* answerDecomposition(term, order);
  if (term.kind === "function") return yield* answerExpansion(term.formula, term.basis ?? basis, q);
  const read = {
    subject: subjectOf(term),
    reading: readingOf(term),
    notes: ("later" in term && term.later.notes) || [],
  };
  switch (term.kind) {
    case "number": {
      const [value, said] = substituted(yield* term.later.steps(), q);
      return { ...read, kind: "number", value, reading: read.reading + said };
    }
    case "classes":
      return yield* answerClassSum(term.sum);
    case "partitions":
      return { ...read, kind: "partitions", labels: (yield* term.later.steps()).map((shape) => `[${shape}]`) };
    case "matrix":
      return { ...read, kind: "matrix", ...(yield* term.later.steps()) };
  }
}

function* placedAt<Result>(span: Span, steps: Steps<Result>): Steps<Result> {
  try {
    return yield* steps;
  } catch (error) {
    if (error instanceof InputError) error.span ??= span;
    throw error;
  }
}

/** The answer to each line that binds no name. The warnings of one that does go with the next answer. */
export function* askLines(text: string, asking: Asking = {}): Steps<ResultsAnswer> {
  const statements = readLines(text, asking);
  const results: LineAnswer[] = [];
  let warnings: Warning[] = [];
  for (const statement of statements) {
    warnings.push(...statement.warnings);
    if (statement.name) continue;
    const { term, span } = statement as Question;
    results.push({ ...(yield* stepsWithin(text, placedAt(span, answerTerm(term, asking)))), warnings });
    warnings = [];
  }
  return { kind: "results", results };
}
