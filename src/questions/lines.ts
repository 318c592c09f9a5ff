import type { ClassSum } from "../core/class-algebra/class-sum.ts";
import { estimateGradedSum, isGradedSum } from "../core/class-algebra/graded.ts";
import type { ClassFunction } from "../core/class-functions/build.ts";
import { isGraded } from "../core/class-functions/graded.ts";
import { InputError, LimitError, type Warning } from "../core/errors.ts";
import type { Group } from "../core/groups/group.ts";
import type { RowOrder } from "../core/groups/table.ts";
import type { Coefficient } from "../core/numbers/coefficient.ts";
import { substitute, variablesOf } from "../core/numbers/coefficient.ts";
import type { Rational } from "../core/numbers/rational.ts";
import type { Partition } from "../core/partitions/partition.ts";
import type { Basis } from "../core/symmetric-functions/bases.ts";
import { estimateExpansion } from "../core/symmetric-functions/expand.ts";
import type { SymmetricExpression } from "../core/symmetric-functions/expression.ts";
import { estimateModule, type Module } from "../core/symmetric-functions/modules.ts";
import { LIMITS } from "../core/work/limits.ts";
import { withProgress } from "../core/work/once.ts";
import type { Steps } from "../core/work/steps.ts";
import type { Kind, Term } from "../language/infer/term.ts";
import type { Setting } from "../language/line.ts";
import { type Question, Sheet, type Statement, shifted } from "../language/lines.ts";
import { EVALUATOR, evaluate, evaluateNow, holdsSweep, secondsOf } from "../language/tree/evaluate.ts";
import type { Expr } from "../language/tree/expr.ts";
import { unnamed } from "../language/tree/expr.ts";
import { notesOn, placedDisplayOf } from "../language/tree/reading.ts";
import { Rows } from "../language/tree/rows.ts";
import { makePart, type PieceResult } from "../language/tree/sharing.ts";
import { displayOfValue } from "../language/tree/show-value.ts";
import { Fold } from "../language/tree/sweep.ts";
import type { List, Matrix } from "../language/tree/value.ts";
import { listOf } from "../language/tree/value.ts";
import type { Sink } from "../language/tree/walk.ts";
import type { PlacedDisplay } from "../language/write/display.ts";
import { writeDisplay } from "../language/write/display.ts";
import type { LineAnswer, NumberAnswer, ResultsAnswer, ShownFactor } from "./answer.ts";
import { secondsToDecompose } from "./decomposition.ts";
import { answerExpansion, atQ, readQ } from "./expansion.ts";
import { answerGraded, answerGradedSum } from "./graded.ts";
import { optionalGroup } from "./group.ts";
import { answerModule } from "./modules.ts";
import { answerClassSum, answerDecomposition } from "./sums.ts";
import { type Origin, readShard, sharded, sweepsIn } from "./sweeps.ts";
import type { Tabulating, Writing } from "./tabulation.ts";
import { CellGatherer, cellOf, tabulationOf } from "./tabulation.ts";
import { characterOfTerm, factorsOfExpr, posedOf, readingOf, stableFromOf } from "./terms.ts";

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
  /** As i/N: each line takes only the ith of every N values of its outermost variable. */
  readonly shard?: string;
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
  /** Whether it has a `for`, whose time is not among the seconds. */
  readonly hasLoop?: boolean;
  readonly group?: Group;
  readonly character?: ClassFunction;
  readonly classSum?: ClassSum;
  readonly stableFrom?: number;
  /** How it is shown, and for a character or a sum of classes, the factors that it is written with. */
  readonly shown?: PlacedDisplay;
  readonly factors?: readonly ShownFactor<ClassFunction | ClassSum>[];
}

/** About how long a term takes. It refuses one that is past a limit. What rests on a loop is not known until that has run. */
function secondsFor(term: Term, basis: Basis = "s"): number {
  const { kind, expr } = term;
  const seconds = secondsOf(expr);
  if (holdsSweep(expr)) return seconds;
  if (kind === "character") return seconds + secondsToDecompose(characterOfTerm(term), stableFromOf(term));
  if (kind === "module") return seconds + estimateModule(evaluateNow(expr) as Module);
  if (kind === "function")
    return seconds + estimateExpansion(evaluateNow(expr) as SymmetricExpression, term.basis ?? basis);
  return kind === "classes" ? seconds + estimateGradedSum(evaluateNow(expr) as ClassSum) : seconds;
}

function readLines(text: string, asking: Asking): Statement[] {
  const { group, prefer, after, basis } = asking;
  const shard = asking.shard === undefined ? undefined : readShard(asking.shard);
  const divided = (term: Term): Term => (shard ? { ...term, expr: sharded(term.expr, shard) } : term);
  // Under a shard, a line is held to the limits once it has been divided.
  const setting: Setting = {
    group: optionalGroup(group),
    prefer,
    check: shard ? undefined : (term) => secondsFor(term, basis),
  };
  const sheet = new Sheet();
  if (after) sheet.define(after, setting);
  return sheet.read(text, setting).map((statement) => {
    if (!shard || statement.name || !statement.term) return statement;
    try {
      const term = divided(statement.term);
      secondsFor(term, basis);
      return { ...statement, term };
    } catch (error) {
      throw error instanceof InputError ? shifted(error, statement.body, text) : error;
    }
  });
}

/** A text is sent with each piece of its loops, so one that is longer than this is not shared among threads. */
const LONGEST_SHARED = 100_000;

/** Lets other threads find the loops of a text. They know a group by its name. */
function allowSharing(statements: readonly Statement[], text: string, asking: Asking): void {
  if (text.length + (asking.after?.length ?? 0) > LONGEST_SHARED) return;
  const plain = { ...asking, group: optionalGroup(asking.group)?.name };
  for (const [index, sweep] of sweepsIn(statements).entries())
    sweep.origin = { text, asking: plain, index } satisfies Origin<Asking>;
}

function writingOf({ order = "standard", basis = "s", q }: Asking): Writing {
  return { order, basis, q: q === undefined ? undefined : readQ(q) };
}

/** Reads the loop of another thread, and gives the way to do the piece of it between two places. */
export function readSweep({
  text,
  asking,
  index,
}: Origin<Asking>): (from: number, to: number) => Steps<PieceResult | null> {
  const sweep = sweepsIn(readLines(text, asking))[index];
  const rows = new Rows(sweep, evaluateNow);
  const newSink = (): Sink => (sweep.reducer ? new Fold(sweep, EVALUATOR) : new CellGatherer(sweep, writingOf(asking)));
  return (from, to) => makePart(rows, { from, to }, newSink(), EVALUATOR);
}

/** Reads each line and checks it against the limits, but computes only the numbers that stand as coefficients. */
export function planLines(text: string, asking: Asking = {}): PlannedLine[] {
  return readLines(text, asking).map(({ name, term, warnings }): PlannedLine => {
    if (!term) return { name, subject: "", reading: "", warnings, seconds: 0 };
    const { kind, expr } = term;
    const { subject, reading, group } = readingOf(term);
    const planned = {
      name,
      kind,
      subject,
      reading,
      warnings,
      group,
      seconds: name ? 0 : secondsFor(term, asking.basis),
      hasLoop: !name && holdsSweep(expr),
    };
    if ((kind !== "character" && kind !== "classes") || holdsSweep(expr)) return planned;
    const product = {
      ...planned,
      shown: placedDisplayOf(expr),
      factors: factorsOfExpr<ClassFunction | ClassSum>(expr),
    };
    // The table's columns and rows are for sums without variables.
    if (kind === "classes" ? isGradedSum(evaluateNow(expr) as ClassSum) : isGraded(characterOfTerm(term)))
      return planned;
    return kind === "classes"
      ? { ...product, classSum: evaluateNow(expr) as ClassSum }
      : { ...product, character: characterOfTerm(term), stableFrom: stableFromOf(term) };
  });
}

/** The row at which the line's own max, min, any or all was settled, as the answer gives it and as a note. */
function* reached(expr: Expr, notes: readonly string[]): Steps<Pick<NumberAnswer, "at" | "notes">> {
  const whole = unnamed(expr);
  // Rounding a maximum leaves it where it is.
  if (whole.kind === "call" && whole.type === "decimal") return yield* reached(whole.args[0], notes);
  const witness = whole.kind === "sweep" ? whole.witness?.filter(([{ name }]) => name !== "") : undefined;
  if (!witness?.length) return { notes };
  const at: NonNullable<NumberAnswer["at"]>[number][] = [];
  for (const [{ name, type }, value] of witness) at.push({ name, type, ...(yield* cellOf(type, value)) });
  const where = at
    .map(
      ({ name, type, value, text }) =>
        `${name} = ${type === "partition" ? writeDisplay(displayOfValue(type, value)) : text}`,
    )
    .join(", ");
  const said = whole.type === "truth" ? `It is ${whole.kept} at ${where}.` : `It is first reached at ${where}.`;
  return { at, notes: [...notes, said] };
}

function* answerTerm(
  term: Term,
  placed: Tabulating["placed"],
  { order = "standard", basis = "s", q }: Asking,
): Steps<LineAnswer> {
  const { kind, expr } = term;
  if (expr.kind === "sweep" && kind === "table")
    return tabulationOf(expr, { ...readingOf(term), notes: [] }, { placed, ...writingOf({ order, basis, q }) });
  const before = kind === "character" || kind === "classes" ? undefined : readingOf(term);
  const value = yield* evaluate(expr);
  const forQ = (): Rational | undefined => (q === undefined ? undefined : readQ(q));
  if (kind === "module") return yield* answerModule(expr, value as Module, forQ());
  if (kind === "character" && isGraded(value as ClassFunction))
    return yield* answerGraded(posedOf(term), order, forQ());
  if (kind === "character") return yield* answerDecomposition(posedOf(term), order);
  const read = { ...(before ?? readingOf(term)), notes: notesOn(expr) };
  switch (kind) {
    case "function":
      return yield* answerExpansion(value as SymmetricExpression, read.display, term.basis ?? basis, q);
    case "classes":
      if (isGradedSum(value as ClassSum)) return yield* answerGradedSum(value as ClassSum, read.display, forQ());
      return yield* answerClassSum(value as ClassSum, read.display);
    case "partitions":
      return {
        ...read,
        kind,
        labels: partitionLabels(expr.type === "partition" ? listOf([value as Partition]) : (value as List<Partition>)),
      };
    case "matrix":
      return { ...read, kind, ...(value as Matrix) };
    case "truth":
      return { ...read, kind, value: value as boolean, ...(yield* reached(expr, read.notes)) };
    case "decimal":
      return { ...read, kind, value: value as string, ...(yield* reached(expr, read.notes)) };
    default: {
      const number = q !== undefined && variablesOf(value as Coefficient).includes("q") ? readQ(q) : undefined;
      const found =
        number === undefined ? (value as Coefficient) : substitute(value as Coefficient, new Map([["q", number]]));
      return {
        ...read,
        kind: "number",
        value: found,
        q: number,
        reading: read.reading + atQ(number),
        ...(yield* reached(expr, read.notes)),
      };
    }
  }
}

function partitionLabels(shapes: List<Partition>): string[] {
  if (shapes.count <= LIMITS.listItems) return Array.from(shapes, (shape) => `[${shape}]`);
  const [count, most] = [shapes.count, LIMITS.listItems].map((each) => each.toLocaleString("en"));
  throw new LimitError(
    `These are ${count} partitions, which is too many to list: the limit is ${most}. count(…) counts them, and a “for” runs over more.`,
  );
}

/** The answer to each line that binds no name. The warnings of one that does go with the next answer. */
export function* askLines(text: string, asking: Asking = {}): Steps<ResultsAnswer> {
  const statements = yield* withProgress(() => readLines(text, asking));
  allowSharing(statements, text, asking);
  const results: LineAnswer[] = [];
  let warnings: Warning[] = [];
  for (const statement of statements) {
    warnings.push(...statement.warnings);
    if (statement.name) continue;
    const { term, body } = statement as Question;
    function* placed<Result>(steps: Steps<Result>): Steps<Result> {
      try {
        return yield* steps;
      } catch (error) {
        throw error instanceof InputError && error.source === undefined ? shifted(error, body, text) : error;
      }
    }
    results.push({ ...(yield* placed(answerTerm(term, placed, asking))), warnings });
    warnings = [];
  }
  return { kind: "results", results };
}
