import type { Cyclotomic } from "../core/numbers/value.ts";
import type { Display } from "../language/write/display.ts";
import { ATOM, bindingOf, writeDisplay } from "../language/write/display.ts";
import { latexGroupName, latexLabel, PARTITIONS } from "../language/write/labels.ts";
import { writeValue } from "../language/write/values.ts";
import type { LineAnswer } from "../questions/answer.ts";
import { formOf, isSum, joined, moduleOf, type Named, type Summed, termLetter } from "./format.ts";

/* Pieces of LaTeX's mathematics mode that need no package. */

/** Writes the terms of a sum from their labels: S^{(2,1)}, \chi_{[1,2]}, C_{(3)}, s_{(2,1)}. */
export function latexTerm(answer: Summed): (label: string) => string {
  const [letter, form] = [termLetter(answer), formOf(answer)];
  if (moduleOf(answer)) return (label) => `V_{${latexLabel(label, form)}}`;
  const symbol = letter === "S" ? "S^" : `${letter || "\\chi"}_`;
  return (label) => `${symbol}{${latexLabel(label, form)}}`;
}

/** The longest question that is written out on the left of its answer. */
const LONGEST_SUBJECT = 80;

const SYMBOLS: Readonly<Record<string, string>> = {
  "⊗": "\\otimes ",
  "⊕": "\\oplus ",
  "⊠": "\\times ",
  "×": "\\times ",
  "·": "\\cdot ",
  "∘": "\\circ ",
  "⟨": "\\langle ",
  "⟩": "\\rangle ",
  "−": "-",
  Λ: "\\Lambda ",
  ψ: "\\psi ",
  ω: "\\omega ",
};

const POWER = "[⁰¹²³⁴-⁹]+";
/** A list, which may hold lists, with the sign of a split half. */
const LIST = String.raw`\[(?:[^[\]]|\[[^[\]]*\])*\](?:[+-](?![\w(]))?`;
const GROUP = String.raw`(?:(?:[SABC]|Dih)\d+|GL\(2,\d+\))`;
const TOKEN = new RegExp(
  [
    `(?<letter>[SMCsmpeh]?)(?<label>${LIST}(?:x${LIST})*)(?<power>${POWER})?`,
    `(?<group>${GROUP}(?:x${GROUP})*)(?!\\w)`,
    String.raw`(?<call>E|Sqrt)\((?<of>-?\d+)\)`,
    String.raw`(?<top>\d+)/(?<bottom>\d+)`,
    `(?<named>triv|sgn|std|perm|reg)(?<times>${POWER})`,
    String.raw`(?<word>[a-zA-Z][a-zA-Z\d]+)`,
    String.raw`\^(?<exponent>\d+)`,
    `${POWER}|.`,
  ].join("|"),
  "gsu",
);

function withPowers(text: string): string {
  return text.replace(new RegExp(POWER, "g"), (power) => `^{${power.normalize("NFKC")}}`);
}

/** A question as it is shown back, in LaTeX; `undefined` if it has a sign that is not known here. */
function latexSubject(subject: string, answer: LineAnswer): string | undefined {
  // A bare label names a character of the answer's group, unless there is a shape or another group about.
  const own =
    isSum(answer) && (answer.kind === "decomposition" || moduleOf(answer)) && !/schur|res|ind|box|⊠/.test(subject)
      ? answer
      : undefined;
  const pieces = Array.from(subject.matchAll(TOKEN), ({ 0: token, groups = {} }): string | undefined => {
    const { letter, label, power = "", group, call, of, top, bottom, named, times, word, exponent } = groups;
    if (label && !letter) return withPowers((own ? latexTerm(own)(label) : label.replaceAll("x", " \\times ")) + power);
    if (label && !"SM".includes(letter)) {
      const form = letter === "C" && answer.kind === "classes" ? formOf(answer) : PARTITIONS;
      return withPowers(`${letter}_{${latexLabel(label, form)}}${power}`);
    }
    if (label) {
      const module = withPowers(`${letter}^{${latexLabel(label, PARTITIONS)}}`);
      return power ? `(${module})^{\\otimes ${power.normalize("NFKC")}}` : module;
    }
    if (group) return latexGroupName(group);
    if (call) return call === "E" ? `\\zeta_{${of}}` : `\\sqrt{${of}}`;
    if (top) return `\\frac{${top}}{${bottom}}`;
    if (named) return `\\mathrm{${named}}^{\\otimes ${times.normalize("NFKC")}}`;
    if (word) return `\\mathrm{${word}}`;
    if (exponent) return `^{${exponent}}`;
    return SYMBOLS[token] ?? (/^[a-zA-Z\d⁰¹²³⁴-⁹ ()+,/*:-]+$/.test(token) ? withPowers(token) : undefined);
  });
  return pieces.includes(undefined)
    ? undefined
    : pieces
        .join("")
        .replace(/ {2,}/g, " ")
        .replace(/ (?=\^)/g, "");
}

/** The question, with an induction or a restriction as a book writes it. */
function latexQuestion(display: Display, answer: LineAnswer): string | undefined {
  const { of, from, to } = (display.kind === "call" && display.moved) || {};
  if (
    display.kind !== "call" ||
    !of ||
    from?.kind !== "group" ||
    to?.kind !== "group" ||
    (of.kind === "label" && of.form.length > 1)
  )
    return latexSubject(writeDisplay(display), answer);
  const inner = latexQuestion(of, answer);
  const [name, below, above] = display.name === "ind" ? ["Ind", from, to] : ["Res", to, from];
  return (
    inner &&
    `\\mathrm{${name}}_{${latexGroupName(below.text)}}^{${latexGroupName(above.text)}}${bindingOf(of) < ATOM ? `(${inner})` : `\\,${inner}`}`
  );
}

function latexName(name: string): string {
  return name.length > 1 ? `\\mathit{${name.replace(/[^a-zA-Z\d]/g, "")}}` : name;
}

/** The answer's name and its question, each before "=". A long question is left out. */
export function leftSide(answer: Named<LineAnswer>): string {
  const { subject, display, name } = answer;
  const left = subject && subject.length <= LONGEST_SUBJECT && display && latexQuestion(display, answer);
  return (name ? `${latexName(name)} = ` : "") + (left ? `${left.trim()} = ` : "");
}

export function math(latex: string): string {
  return `$${latex}$`;
}

/** A row of a table. */
export function line(cells: readonly string[]): string {
  return `${cells.join(" & ")} \\\\\n`;
}

export function* latexMatrix(rows: readonly (readonly Cyclotomic[])[]): Generator<string> {
  yield `\\left(\\begin{array}{${"r".repeat(rows.length)}}\n`;
  yield* joined(rows, (row) => row.map((value) => writeValue(value, "typeset")).join(" & "), " \\\\[2pt]\n");
  yield "\n\\end{array}\\right)";
}
