import { UnknownWord } from "../infer/unknown-words.ts";
import { printedKind } from "../parse/printed.ts";
import { insteadOf, type Rereading, textAt } from "./rereading.ts";

/* Other readings of what is pasted from a table or from another program. */

const ROW =
  /^\s*(X\.\d+\s|\[[^[\]]*\][+-]?\s+(?=-?\d))?\s*(?:\[([^[\]]*)\]|\{([^{}]*)\}|\(([^()]*)\)|([^[\]{}]*?))\s*(?:\\\\|;)?\s*$/;

/** The first cell of a row in LaTeX, where it is no number. */
const LATEX_LABEL = /^[^&]*(?:[a-zA-Zα-ω(,[])[^&]*&/;

/** A row as a spreadsheet or a CSV file has it, without its quotes, its empty last cells, its zeros after the point and its label's comma. */
function withoutCellMarks(source: string): string {
  const hasDecimalCommas = /^(?:[\s"]*-?\d+(?:,0+)?"?(?:[;\t]+|\s*$))+$/.test(source) && /[;\t]/.test(source);
  return source
    .replace(/["\ufeff]|(?<![\s,;])[\s,;]+$/g, "")
    .replace(hasDecimalCommas ? /,0+/g : /(?<=\d)\.0+(?![\d.^])/g, "")
    .replace(/^(\s*\[[^[\]]*\][+-]?)[,;]/, "$1 ")
    .replace(/^(\s*X\.\d+)[,;]/, "$1 ");
}

/** A list with a zero or a negative number in it may be a row of values. */
const row: Rereading = ({ source, error }) => {
  const [, label, ...insides] = ROW.exec(withoutCellMarks(source).replace(LATEX_LABEL, "").replaceAll("$", "")) ?? [];
  const list =
    insides
      .find((each) => each !== undefined)
      ?.trim()
      .replace(/\s+/g, " ") ?? "";
  const entries = list.split(/[\s,&;]+/);
  if (entries.length < 2 || /[a-z]{2}|'/i.test(list.replace(/sqrt|omega|zeta|frac/gi, ""))) return undefined;
  if (!error && !entries.includes("0")) return undefined;
  const readings = insteadOf(source, `values(${list})`);
  // GAP writes its irrational values as letters, so then only the label can be read.
  if (label)
    return {
      readings: [...readings, ...insteadOf(source, label.trim())],
      isTakenIfCharacter: true,
    };
  return {
    warning: "This was read as a partition, without its zeros. It may be a row of values.",
    readings,
    isTakenIfCharacter: true,
  };
};

/** With fewer whole numbers than this, a list with a negative one is as likely a slip in a partition. */
const FEWEST_IN_ROW = 4;

/** A refused list of whole numbers, one of them negative, was meant as a row of values. So its error is that of a row. */
const spoiltRow: Rereading = ({ source, error }) => {
  const lines = withoutCellMarks(source)
    .trim()
    .split(/\s*[\r\n]\s*/);
  const cellsOf = (line: string): string[] => line.split(/ *[,;\t] */);
  const isWhole = (cell: string): boolean => /^[-−]?\d+$/.test(cell);
  const cells = lines
    .map(cellsOf)
    .find((each) => each.filter(isWhole).length >= Math.max(FEWEST_IN_ROW, each.length - 2));
  if (!error || !cells?.some((cell) => /^[-−(]\d|^\d+-$/.test(cell)) || /[[{]|[a-z]\(/i.test(source)) return undefined;
  const stray = cells.findIndex((cell) => !isWhole(cell));
  const cause =
    stray >= 0
      ? `its cell ${stray + 1} is ${cells[stray] === "" ? "empty" : `“${cells[stray].slice(0, 20)}”, which is no exact number`}`
      : lines.length > 1
        ? "other lines stand with it. Paste the row alone"
        : "it is no character here. For any class function write values(…), with one value for each class";
  return {
    cause: { message: `This looks like a row of values, but ${cause}.`, span: { start: 0, end: source.length } },
    readings: stray < 0 ? insteadOf(source, `values(${cells})`) : [],
  };
};

/** Coefficients are polynomials in q, whatever letter another program had for it. */
const otherVariable: Rereading = ({ source, error }) => {
  const letter = error?.span && textAt(source, error.span);
  if (
    !letter ||
    !/^[a-np-zA-Z]$/.test(letter) ||
    !(error instanceof UnknownWord) ||
    /(?<![a-zA-Z])q(?![a-zA-Z])/.test(source)
  )
    return undefined;
  if (!/(?<![a-zA-Z])[smpeh]\s*[[(_\d]/.test(source)) return undefined;
  const places = source.matchAll(new RegExp(`(?<![a-zA-Z\\\\])${letter}(?![a-zA-Z])`, "g"));
  return { readings: [Array.from(places, ({ index }) => ({ span: { start: index, end: index + 1 }, text: "q" }))] };
};

/** f(1^3) is the dimension of a GL(3) module. */
const atOnes: Rereading = ({ source }) => {
  const [, f, power] = /^\s*([smpeh][_[(].*?)\(1\^\{?(\d+|d)\}?\)\s*$/s.exec(source) ?? [];
  return f
    ? {
        warning: "This was read as a product. It may be the value at so many 1s.",
        readings: insteadOf(source, `gldim(${power}, ${f})`),
      }
    : undefined;
};

/** The lines that `row` prints, each a class with its value. */
const labelledRow: Rereading = ({ source }) => {
  // What begins with the trivial character is a column.
  if (printedKind(source.trim()) !== "list" || /^\s*\[\d+\]\s/.test(source)) return undefined;
  const entries = source.trim().split(/\s*[\r\n]\s*/);
  const text = `values(${entries.map((entry) => entry.replace(/\s+/, ": ")).join(", ")})`;
  return {
    warning: "This was read as one expression. It may list a value for each class.",
    readings: insteadOf(source, text),
  };
};

/** C(5,2) is a class, but may be a binomial coefficient. */
const choose: Rereading = ({ source }) => {
  const changes = Array.from(source.matchAll(/\bC(?=\((\d+), ?(\d+)\))/g))
    .filter(([, m, k]) => Number(m) >= Number(k))
    .map(({ index }) => ({ span: { start: index, end: index + 1 }, text: "binomial" }));
  return { warning: "C(m,k) was read as a class. It may be a binomial coefficient.", readings: [changes] };
};

/** Other programs have the k of a power after the character. */
const countLast: Rereading = ({ source, parts, error }) => {
  const changes = parts.flatMap((part) => {
    if (!error || part.kind !== "call" || !["sym", "ext", "adams"].includes(part.name) || part.args.length !== 2)
      return [];
    const [of, k] = part.args.map(({ span }) => textAt(source, span));
    return /^\d+$/.test(k) ? [{ span: part.span, text: `${part.name}(${k}, ${of})` }] : [];
  });
  return { readings: [changes.slice(0, 1)] };
};

export const PASTED: readonly Rereading[] = [labelledRow, choose, countLast, atOnes, row, spoiltRow, otherVariable];
