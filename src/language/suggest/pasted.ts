import { UnknownWord } from "../infer/unknown-words.ts";
import { printedKind } from "../parse/printed.ts";
import { insteadOf, type Rereading, textAt } from "./rereading.ts";

/* Other readings of what is pasted from a table or from another program. */

const ROW =
  /^\s*(X\.\d+\s|\[[^[\]]*\][+-]?\s+(?=\d))?\s*(?:\[([^[\]]*)\]|\{([^{}]*)\}|\(([^()]*)\)|([^[\]{}]*?))\s*(?:\\\\|;)?\s*$/;

/** The first cell of a row in LaTeX, where it is no number. */
const LATEX_LABEL = /^[^&]*(?:[a-zA-Zα-ω(,[])[^&]*&/;

/** A list with a zero or a negative number in it may be a row of values. */
const row: Rereading = ({ source, error }) => {
  const [, label, ...insides] = ROW.exec(source.replace(LATEX_LABEL, "").replaceAll("$", "")) ?? [];
  const list =
    insides
      .find((each) => each !== undefined)
      ?.trim()
      .replace(/\s+/g, " ") ?? "";
  const entries = list.split(/[\s,&;]+/);
  if (entries.length < 2 || /[a-z]{2}/i.test(list.replace(/sqrt|omega|zeta|frac/gi, ""))) return undefined;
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
  return f ? { readings: insteadOf(source, `gldim(${power}, ${f})`) } : undefined;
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

export const PASTED: readonly Rereading[] = [labelledRow, choose, countLast, atOnes, row, otherVariable];
