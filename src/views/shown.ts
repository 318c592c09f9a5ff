import type { Nature } from "../core/class-functions/decomposition.ts";
import type { Warning } from "../core/errors.ts";
import { hasReach } from "../core/groups/families.ts";
import type { Group } from "../core/groups/group.ts";
import { charactersIn } from "../core/groups/table.ts";
import { isPolynomial, variablesOf } from "../core/numbers/coefficient.ts";
import type { Steps } from "../core/work/steps.ts";
import { prettyCell } from "../formats/cells.ts";
import { caption, type Format, type Summed, termLetter, writeWith } from "../formats/format.ts";
import { latexDisplay } from "../formats/latex-display.ts";
import { latexFragment } from "../formats/latex-fragment.ts";
import { text } from "../formats/text.ts";
import { labelText, PARTITIONS, termName } from "../language/write/labels.ts";
import { fractionParts } from "../language/write/polynomials.ts";
import { type Coefficient, writeDimension, writeValue } from "../language/write/values.ts";
import type {
  DecimalAnswer,
  DecompositionAnswer,
  Entry,
  LineAnswer,
  MatrixAnswer,
  ModuleFacts,
  NumberAnswer,
  TruthAnswer,
} from "../questions/answer.ts";
import { type Packed, Packer } from "../worker/packed.ts";
import { columnBeside, columnOf, type RowKind, rowsIn, type ShownColumn } from "./column.ts";
import { type Equation, equationOf, subjectOf } from "./equation.ts";
import type { Heading, ShownBatch } from "./tabulated.ts";

/* An answer as the page shows it: text and packed text alone, so the page does no arithmetic, and no long copying. */

interface Said {
  /** The question, to stand on the left of "=". */
  readonly subject: string;
  readonly reading: string;
  /** The value that was put for q, if any. */
  readonly q?: string;
  readonly notes: readonly string[];
  readonly warnings: readonly Warning[];
  /** Ready for the clipboard, unless the answer is long. */
  readonly copies?: { readonly text: string; readonly latex: string };
}

export interface ShownNumber extends Said {
  readonly kind: "number";
  /** A number, a decimal, or true or false. */
  readonly value: string;
  readonly isTruth: boolean;
  /** The row at which it was reached, as λ = [3²]. */
  readonly at?: string;
  /** The group that it was found in, which the subject may not say. */
  readonly group?: string;
  /** For a polynomial in n or d that has factors: their product, over a denominator that may be "1". */
  readonly factored?: { readonly top: string; readonly bottom: string };
}

interface Terms extends Said {
  readonly equation: Equation;
  readonly rows: RowKind;
  readonly column: ShownColumn;
}

export interface ShownCharacter extends Terms {
  readonly kind: "character";
  readonly dimension: string;
  readonly nature: Nature;
  /** How many irreducibles the group has. For all large n there is no such number. */
  readonly irreducibles?: string;
  /** Whether there are few enough to list those that are missing. */
  readonly listable: boolean;
  /** The irreducibles that a long decomposition lacks, if they are few. */
  readonly absent?: readonly string[];
  /** The first term with the largest multiplicity, if that is a whole number above 1, and how many others have it. */
  readonly largest?: { readonly multiplicity: string; readonly name: string; readonly others: number };
}

export interface ShownList extends Terms {
  readonly kind: "function" | "classes" | "partitions";
  /** The letter before each label. */
  readonly letter: string;
  /** For a lone Schur function, the indices k of the h_k in its Jacobi–Trudi determinant. */
  readonly determinant?: readonly (readonly number[])[];
}

export interface ShownModule extends Terms {
  readonly kind: "module";
  readonly group: string;
  readonly dimension: string;
  /** For each term, the dimension and the Dynkin labels of its irreducible. */
  readonly dimensions: ShownColumn;
  readonly weights: ShownColumn;
}

export interface ShownMatrix extends Said {
  readonly kind: "matrix";
  readonly degree: number;
  readonly basis: MatrixAnswer["basis"];
  /** Row by row. */
  readonly entries: Packed;
  readonly longest: string;
}

/** The table of a `for`. Its rows follow it from the worker, a batch at a time. */
export interface ShownTable extends Said {
  readonly kind: "table";
  readonly headings: readonly Heading[];
  readonly batches: readonly ShownBatch[];
}

export type Shown = ShownNumber | ShownCharacter | ShownList | ShownModule | ShownMatrix | ShownTable;

/** The most terms or entries that are written out ahead of being copied. */
const MOST_COPIED = 5000;
/** The most missing irreducibles that a summary names. */
const MOST_NAMED = 6;
/** The most irreducibles that the page lists: p(60) is 966,467. */
const MOST_LISTED = 1_000_000n;

export function isListable(group: Group): boolean {
  return group.characters.count <= MOST_LISTED && hasReach(group, "row");
}

function said(answer: LineAnswer, size: number): Said {
  const { reading, notes, warnings = [] } = answer;
  const written = (format: Format): string => [...writeWith(format, answer)].join("").trimEnd();
  const copies = size > MOST_COPIED ? undefined : { text: written(text), latex: written(latexFragment) };
  return {
    subject: subjectOf(answer),
    reading: caption(reading),
    q: answer.q === undefined ? undefined : writeValue(answer.q, "pretty"),
    notes,
    warnings,
    copies,
  };
}

function rowKindOf(answer: Summed): RowKind {
  if (answer.kind === "expansion") return { of: "partitions", form: PARTITIONS };
  if (answer.kind === "classes") return rowsIn(answer.group, "classes");
  return answer.stableFrom === undefined ? rowsIn(answer.group, "characters") : { of: "characters", form: PARTITIONS };
}

/** The labels of the irreducibles that the answer lacks, if they are few. */
function absentFrom({ group, solved }: DecompositionAnswer): string[] | undefined {
  if (!solved) return undefined;
  const listing = charactersIn(group, "standard");
  const count = Number(listing.count) - solved.count;
  if (count === 0 || count > MOST_NAMED) return undefined;
  const occurs = new Uint8Array(Number(listing.count));
  const { byRank } = solved;
  // The standard order is that of decreasing rank.
  if (byRank) for (let rank = 0; rank < byRank.length; rank++) occurs[byRank.length - 1 - rank] = byRank.sign(rank) & 1;
  else for (const [label] of solved.terms()) occurs[listing.indexOf(label)] = 1;
  const absent: number[] = [];
  for (let index = occurs.indexOf(0); index >= 0; index = occurs.indexOf(0, index + 1)) absent.push(index);
  return absent.map((index) => labelText(group, listing.at(index)));
}

function* character(answer: DecompositionAnswer): Steps<ShownCharacter> {
  const { group, entries, nature } = answer;
  const rows = rowKindOf(answer);
  let [most, at, others] = [1n, "", 0];
  // The entries may be made afresh for each walk, so the largest is found on the way.
  function* watched(): Generator<Entry<Coefficient>> {
    for (const entry of entries) {
      const { label, value } = entry;
      if (value === most) others++;
      else if (typeof value === "bigint" && value > most) [most, at, others] = [value, label, 0];
      yield entry;
    }
  }
  const column = yield* columnOf(rows, { length: entries.length, [Symbol.iterator]: watched });
  const nameOf = (label: string): string => termName(termLetter(answer), label, rows.form);
  const [equation, listable] = [equationOf(answer), rows.group !== undefined && isListable(group)];
  return {
    kind: "character",
    ...said(answer, entries.length),
    // The summary says which group it is in.
    notes: answer.notes.filter((note) => note !== `The result is in ${group.name}.`),
    equation,
    rows,
    column,
    dimension: writeDimension(answer.dimension, "pretty"),
    nature,
    irreducibles: rows.group && String(group.characters.count),
    listable,
    absent: listable && equation.more !== undefined ? absentFrom(answer)?.map(nameOf) : undefined,
    largest:
      most > 1n && nature !== "class function" ? { multiplicity: String(most), name: nameOf(at), others } : undefined,
  };
}

function scalar(answer: NumberAnswer | TruthAnswer | DecimalAnswer): ShownNumber {
  const at = answer.at?.map((each) => `${each.name} = ${prettyCell(each, each.type)}`).join(", ");
  // The last note says the same as `at`.
  const notes = at ? answer.notes.slice(0, -1) : answer.notes;
  const about = {
    kind: "number",
    ...said(answer, 1),
    notes,
    at,
    group: answer.group?.name,
    isTruth: answer.kind === "truth",
  } as const;
  if (answer.kind !== "number") return { ...about, value: String(answer.value) };
  const { value } = answer;
  const shown = { ...about, value: writeValue(value, "pretty") };
  if (!["d", "n"].includes(variablesOf(value).join())) return shown;
  const factored = fractionParts(value, true);
  return factored.top.includes("(") && factored.top !== fractionParts(value, false).top
    ? { ...shown, factored }
    : shown;
}

/** A dimension in d is shown in its factors. */
function dimensionText(dimension: Coefficient): string {
  if (variablesOf(dimension).join() !== "d" || !isPolynomial(dimension)) return writeValue(dimension, "pretty");
  const { top, bottom } = fractionParts(dimension, true);
  return bottom === "1" ? top : top.includes("(") ? `(${top})/${bottom}` : `${top}/${bottom}`;
}

function* module(answer: Summed, { group, dimension, terms }: ModuleFacts): Steps<ShownModule> {
  const rows = rowKindOf(answer);
  const column = yield* columnOf(rows, answer.entries);
  return {
    kind: "module",
    ...said(answer, terms.length),
    equation: equationOf(answer),
    rows,
    column,
    group,
    dimension: dimensionText(dimension),
    dimensions: columnBeside(terms.map((term) => dimensionText(term.dimension))),
    weights: columnBeside(terms.map(({ weight }) => `(${weight})`)),
  };
}

function* matrix(answer: MatrixAnswer): Steps<ShownMatrix> {
  const { basis, rows } = answer;
  const entries = new Packer();
  let longest = "";
  for (const [i, row] of rows.entries()) {
    for (const value of row) {
      const written = writeValue(value, "pretty");
      entries.add(written);
      if (written.length > longest.length) longest = written;
    }
    if (i % 64 === 63) yield { stage: "Listing the entries", fraction: i / rows.length };
  }
  return {
    kind: "matrix",
    ...said(answer, entries.count),
    degree: rows.length,
    basis,
    entries: entries.finish(),
    longest,
  };
}

/** The answer to a line, for the page. */
export function* show(answer: LineAnswer): Steps<Shown> {
  switch (answer.kind) {
    case "number":
    case "truth":
    case "decimal":
      return scalar(answer);
    case "tabulation": {
      const headings = answer.columns.map(({ name, display, type, isVariable }): Heading => {
        const holds = type === "number" || type === "decimal" ? "number" : type === "partition" ? type : "text";
        return { name, latex: latexDisplay(display), holds, isVariable };
      });
      return { kind: "table", ...said(answer, Infinity), headings, batches: [] };
    }
    case "decomposition":
      return yield* character(answer);
    case "matrix":
      return yield* matrix(answer);
    case "partitions": {
      const rows: RowKind = { of: "partitions", form: PARTITIONS, weight: { name: "degree", digits: 12 } };
      const entries = answer.labels.map((label) => ({ label, value: 1n }));
      const [equation, column] = [equationOf(answer), yield* columnOf(rows, entries)];
      return { kind: "partitions", ...said(answer, entries.length), equation, rows, column, letter: "" };
    }
    default: {
      if (answer.kind === "expansion" && answer.module) return yield* module(answer, answer.module);
      const rows = rowKindOf(answer);
      return {
        kind: answer.kind === "expansion" ? "function" : "classes",
        ...said(answer, answer.entries.length),
        equation: equationOf(answer),
        rows,
        column: yield* columnOf(rows, answer.entries),
        letter: termLetter(answer),
        determinant: answer.kind === "expansion" ? answer.determinant : undefined,
      };
    }
  }
}
