import type { Group } from "../core/groups/group.ts";
import { listAll } from "../core/groups/listing.ts";
import { symmetric } from "../core/groups/symmetric/family.ts";
import type { Table } from "../core/groups/table.ts";
import { variable, variablesOf as variablesIn } from "../core/numbers/coefficient.ts";
import { factorize } from "../core/numbers/integers.ts";
import { compareVariables } from "../core/numbers/polynomial.ts";
import { type LabelForm, labelForm, labelText, PARTITIONS, shownForm } from "../language/write/labels.ts";
import { type ValueStyle, writeValue } from "../language/write/values.ts";
import type {
  Answer,
  ClassesAnswer,
  DecimalAnswer,
  LineAnswer,
  ListAnswer,
  MatrixAnswer,
  ModuleFacts,
  NumberAnswer,
  PartitionsAnswer,
  RecordAnswer,
  TableAnswer,
  TabulationAnswer,
  TruthAnswer,
} from "../questions/answer.ts";
import { type ClassHead, classHead } from "./class-head.ts";

/** An answer that is a list of labelled numbers. */
export type Listed = ListAnswer | ClassesAnswer;
/** A list that is read as a sum. */
export type Summed = Exclude<Listed, { kind: "row" | "column" }>;
/** An answer that is a few named numbers. */
export type Recorded = RecordAnswer | NumberAnswer | TruthAnswer | DecimalAnswer;
/** One answer, to a command or to a line. */
export type Single = Exclude<Answer, { kind: "results" }> | LineAnswer;

/** An answer with the name that its line binds, if any. */
export type NamedAnswer<Given> = Given & { readonly name?: string };

/** Writes each shape of answer, a piece at a time. */
export interface Writers {
  table(answer: TableAnswer): Iterable<string>;
  list(answer: Listed): Iterable<string>;
  record(answer: Recorded): Iterable<string>;
  partitions(answer: PartitionsAnswer): Iterable<string>;
  matrix(answer: MatrixAnswer): Iterable<string>;
  tabulation(answer: TabulationAnswer): Iterable<string>;
}

export interface Format extends Writers {
  /** Its name for people. */
  readonly title: string;
  readonly extension: string;
  /** What to know before using it. */
  readonly hint?: string;
  /** Why it cannot write the answer, if it cannot. */
  refusal?(answer: Single): string | undefined;
  /** The answers to several lines. Without this, each is written in turn, with a blank line between. */
  results?(answers: readonly NamedAnswer<LineAnswer>[]): Iterable<string>;
  /** A question as a line to stand over its answer, in a format whose answers do not say their questions. */
  heading?(question: string): string;
}

/** The answer, by the writer for its shape. */
export function writeWith(writers: Writers, answer: Single): Iterable<string> {
  if (answer.kind === "table") return writers.table(answer);
  if (answer.kind === "partitions") return writers.partitions(answer);
  if (answer.kind === "tabulation") return writers.tabulation(answer);
  if (answer.kind === "matrix") return writers.matrix(answer);
  return "entries" in answer ? writers.list(answer) : writers.record(answer);
}

/** The same writer for every shape of answer. */
export function forEveryShape(write: (answer: Single) => Iterable<string>): Writers {
  return { table: write, list: write, record: write, partitions: write, matrix: write, tabulation: write };
}

/** The texts one after another, with `separator` between them. */
export function* separated(texts: readonly Iterable<string>[], separator: string): Generator<string> {
  for (const [i, text] of texts.entries()) {
    if (i > 0) yield separator;
    yield* text;
  }
}

/** A generator's step costs as much as writing a term, so terms are passed on in pieces of about this length. */
const PIECE_LENGTH = 2 ** 16;

/** The items written one after another. Only one piece is held at a time. */
export function* joined<Item>(
  items: Iterable<Item>,
  write: (item: Item, index: number) => string,
  separator: string = "",
): Generator<string> {
  let [piece, index] = ["", 0];
  for (const item of items) {
    if (piece.length >= PIECE_LENGTH) {
      yield piece;
      piece = "";
    }
    piece += index === 0 ? write(item, 0) : separator + write(item, index);
    index++;
  }
  if (index > 0) yield piece;
}

export type { ClassHead };

export function classHeads(group: Group): ClassHead[] {
  return listAll(group.classes).map((label) => classHead(group, label));
}

/** The primes that divide the group's order. By Cauchy's theorem each is the order of an element. */
export function primesOf(heads: readonly ClassHead[]): number[] {
  const orders = new Set(heads.map((head) => Number(head.order)));
  return [...orders].filter((order) => factorize(order)[0]?.[0] === order).sort((a, b) => a - b);
}

export function characterLabels(table: Table): string[] {
  return listAll(table.characters).map((label) => labelText(table.group, label));
}

export function isSum(answer: Single): answer is Summed {
  return answer.kind === "decomposition" || answer.kind === "expansion" || answer.kind === "classes";
}

/** Whether the answer holds for all large n, so that its labels are padded. */
export function isStable(answer: Listed): boolean {
  return answer.kind === "decomposition" && answer.stableFrom !== undefined;
}

/** The name of the answer's group, which is "Sn" for all large n. */
export function groupName(answer: Exclude<Listed, { kind: "expansion" }>): string {
  return isStable(answer) ? "Sn" : answer.group.name;
}

export function formOf(answer: Listed): LabelForm {
  return answer.kind === "expansion" ? PARTITIONS : labelForm(answer.group);
}

/** What else there is to say of the answer, if it is a module of GL(d) or SU(d). */
export function moduleOf(answer: Single): ModuleFacts | undefined {
  return answer.kind === "expansion" ? answer.module : undefined;
}

/** The headings that a module's table has after those two, and the cells under them for each term. */
export function moduleColumns(
  answer: Listed,
  style: ValueStyle,
): [headings: string[], cells: (index: number) => string[]] {
  const { terms } = moduleOf(answer) ?? {};
  if (!terms) return [[], () => []];
  return [["dimension", "weight"], (i) => [writeValue(terms[i].dimension, style), `[${terms[i].weight}]`]];
}

/** The same as people see them, with χ₂ and r² in C_n and Dih_n. */
export function shownFormOf(answer: Listed): LabelForm {
  if (answer.kind === "expansion") return PARTITIONS;
  return shownForm(answer.group, answer.kind === "row" || answer.kind === "classes" ? "classes" : "characters");
}

/** What a list's labels and numbers are. */
export function headings(answer: Listed): [label: string, number: string] {
  if (answer.kind === "expansion") return answer.module ? ["module", "multiplicity"] : [answer.basis, "coefficient"];
  if (answer.kind === "classes") return ["class", "coefficient"];
  return [answer.kind === "row" ? "class" : "character", answer.kind === "decomposition" ? "multiplicity" : "value"];
}

/** Whether the sum is that of a true character or module, and so may be set with ⊕. */
export function isDirectSum(answer: Summed): boolean {
  if (answer.kind === "decomposition") return answer.nature === "character" && answer.solved !== undefined;
  return (
    moduleOf(answer) !== undefined && [...answer.entries].every(({ value }) => typeof value === "bigint" && value > 0n)
  );
}

/** The letter before each label in a sum. */
export function termLetter(answer: Summed): string {
  if (answer.kind === "expansion") return answer.module ? "" : answer.basis;
  return answer.kind === "classes" ? "C" : answer.group.family === symmetric ? "S" : "";
}

/** The variables of the answer's polynomials, as other programs or another style name them. */
export function variablesOf(answer: Listed | Recorded, style: ValueStyle = "gapFile"): string[] {
  const mayHave =
    answer.kind === "expansion" || answer.kind === "classes" || (answer.kind === "decomposition" && !answer.solved);
  const entries = mayHave ? answer.entries : answer.kind === "number" ? [answer] : [];
  const names = new Set<string>();
  for (const { value } of entries) for (const name of variablesIn(value)) names.add(name);
  for (const { dimension } of moduleOf(answer)?.terms ?? []) for (const name of variablesIn(dimension)) names.add(name);
  return [...names].sort(compareVariables).map((name) => writeValue(variable(name), style));
}

/** The named numbers of a short answer. Every format but text writes these. */
export function fieldsOf(answer: Recorded, style: ValueStyle): [name: string, value: string][] {
  switch (answer.kind) {
    case "value":
    case "number":
      return [["value", writeValue(answer.value, style)]];
    case "truth":
    case "decimal":
      return [["value", String(answer.value)]];
    case "stats":
      return Object.entries(answer.stats).map(([name, count]) => [name, String(count)]);
    case "explanation": {
      const { value, count } = answer.fillings.tally(answer.shape);
      return Object.entries({ value: String(value), tableaux: String(count) });
    }
    case "distinction":
      return Object.entries({
        class: `[${answer.cycleType}]`,
        first: String(answer.values[0]),
        second: String(answer.values[1]),
      });
  }
}

/** The items in runs whose widths sum to at most `room`; an item wider than that has a run to itself. */
export function* fitting<Item>(items: Iterable<Item>, width: (item: Item) => number, room: number): Generator<Item[]> {
  let [run, used]: [Item[], number] = [[], 0];
  for (const item of items) {
    const needed = width(item);
    if (run.length > 0 && used + needed > room) {
      yield run;
      [run, used] = [[], 0];
    }
    run.push(item);
    used += needed;
  }
  if (run.length > 0) yield run;
}

export function longest(texts: Iterable<string>): number {
  let most = 0;
  for (const text of texts) if (text.length > most) most = text.length;
  return most;
}

/** The reading on one short line, for a comment or a caption. */
export function caption(reading: string): string {
  return (reading.length > 200 ? `${reading.slice(0, 200)}…` : reading).replace(/\p{Cc}/gu, " ");
}

export function isScalar(answer: Single): answer is NumberAnswer | TruthAnswer | DecimalAnswer {
  return answer.kind === "number" || answer.kind === "truth" || answer.kind === "decimal";
}
