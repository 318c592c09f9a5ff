import type { Group, Label, LabelKind } from "../../core/groups/group.ts";
import type { GroupOutline } from "../../core/groups/outlines.ts";
import { factorLabels, factorsOfGroup } from "../../core/groups/products/labels.ts";
import { type Partition, size } from "../../core/partitions/partition.ts";

/**
 * How people see the labels of C_n and Dih_n, where GAP's do not tell a class from a character. A class is named by an
 * element, and a character is χ with the number of its row. `linear` counts the rows of the first type.
 */
export type Naming = "element" | { readonly linear: number };

/** What a group's labels are: one kind for each factor. Only a form from `shownForm` has a `Naming`. */
export type LabelForm = readonly (LabelKind | Naming)[];

/** The form of the labels of S_n and A_n, and of symmetric functions. */
export const PARTITIONS: LabelForm = ["partition"];

export function labelForm(group: Group): LabelForm {
  return factorsOfGroup(group).map(({ family }) => family.labels ?? "pair");
}

/** a, b, …, z, aa, ab, … */
export function letters(index: number): string {
  return (index >= 26 ? letters(Math.floor(index / 26) - 1) : "") + String.fromCharCode(97 + (index % 26));
}

/** The form in which people see the labels of a group's characters, or of its classes. */
export function shownForm(
  group: Group | Pick<GroupOutline, "members" | "labels">,
  of: "characters" | "classes",
): LabelForm {
  const [kinds, factors] =
    "members" in group
      ? [group.labels, group.members.map(({ symbol, parameter }) => ({ name: symbol + parameter, parameter }))]
      : [labelForm(group), factorsOfGroup(group)];
  return factors.map(({ name, parameter: n }, f) => {
    if (name !== `C${n}` && name !== `Dih${n}`) return kinds[f];
    return of === "classes" ? "element" : { linear: n % 2 === 0 ? 4 : 2 };
  });
}

/**
 * A label in the full form of machine formats: [2,2,1], [3,1,1]+, [3,[1,2]], [[2],[1]], X.3, 2a, [2]x[2,1]. Other forms
 * are made from this one.
 */
export function labelText(group: Group, label: Label): string {
  const { factors, family } = group;
  if (factors)
    return factorLabels(label)
      .map((each, f) => labelText(factors[f], each))
      .join("x");
  const { type, parameter } = label;
  // This is several times quicker than `join`, and a result may have 204,226 labels.
  const list = JSON.stringify(parameter);
  if (family.labels === "partition") return type === 1 ? list : list + (type === 2 ? "+" : "-");
  if (family.labels === "numbered") return type === 1 ? `X.${parameter[0]}` : parameter[0] + letters(parameter[1]);
  if (family.labels === "bipartition") return `[${list.replace(/,?\b0\b,?/, "],[")}]`;
  return `[${type},${parameter.length === 1 ? parameter[0] : list}]`;
}

/** Each factor's label, from a label's text. An x that no label follows is a letter of a class, as in 2x. */
export function factorTexts(label: string): string[] {
  return label.split(/x(?=[[\dX])/);
}

/** Writes a number below the line, or above it. */
interface Scripts {
  chi(index: number): string;
  above(exponent: number): string;
}

const UNICODE: Scripts = { chi: (index) => `χ${subscript(index)}`, above: superscript };
const LATEX: Scripts = { chi: (index) => `\\chi_{${index}}`, above: (exponent) => `^{${exponent}}` };

/** The number, from 1, of the row [type,k] of C_n or Dih_n. */
export function rowNumber(text: string, { linear }: Exclude<Naming, string>): number {
  const [type, k] = text.slice(1, -1).split(",").map(Number);
  return type === 1 ? k + 1 : linear + k;
}

/** χ₃, or e, r², sr, for the label [type,k]. */
function named(text: string, naming: Naming, { chi, above }: Scripts): string {
  if (naming !== "element") return chi(rowNumber(text, naming));
  const [type, k] = text.slice(1, -1).split(",").map(Number);
  return (type === 2 ? "s" : "") + (k === 0 ? "" : k === 1 ? "r" : `r${above(k)}`) || "e";
}

function hasPartitions(kind: LabelForm[number]): boolean {
  return kind === "partition" || kind === "bipartition";
}

function isNaming(kind: LabelForm[number]): kind is Naming {
  return kind === "element" || typeof kind === "object";
}

/** Whether some factor of the labels is shown by a name, such as χ₃ or r². */
export function hasNames(form: LabelForm): boolean {
  return form.some(isNaming);
}

/** The label with the text of each factor that is made of partitions rewritten, and with `scripts`, its names. */
function rewritten(
  label: string,
  form: LabelForm | boolean,
  write: (text: string) => string,
  scripts?: Scripts,
  times: string = "x",
): string {
  if (typeof form === "boolean") return form ? write(label) : label;
  const factor = (text: string, f: number): string => {
    const kind = form[f];
    if (isNaming(kind)) return scripts ? named(text, kind, scripts) : text;
    return kind === "pair" ? text : write(text);
  };
  return form.length === 1 ? factor(label, 0) : factorTexts(label).map(factor).join(times);
}

/** The Young diagrams in a label: one for a partition, two for a pair of them, and none for [type,parameter]. */
export function diagramsOf(label: string, form: LabelForm): Partition[] {
  return factorTexts(label)
    .flatMap((text, f) => (hasPartitions(form[f]) ? (text.match(/\[[\d,]*\]/g) ?? []) : []))
    .map((list) => JSON.parse(list) as Partition);
}

/** [n-2,1,1] for a partition whose first part stands for the rest of n. */
export function paddedText(shape: Partition): string {
  const rest = shape.slice(1);
  return rest.length === 0 ? "[n]" : `[n-${size(rest)},${rest}]`;
}

export function superscript(n: number): string {
  return (n < 10 ? "" : superscript(Math.floor(n / 10))) + "⁰¹²³⁴⁵⁶⁷⁸⁹"[n % 10];
}

export function subscript(n: number | string): string {
  return String(n).replace(/\d/g, (digit) => "₀₁₂₃₄₅₆₇₈₉"[Number(digit)]);
}

const RUN = /(?<=[[,])(\d+)(?:,\1\b)+/g;

/** A partition's label with each run of two or more equal parts written by `write`. */
function withRuns(label: string, write: (part: string, count: number) => string): string {
  return label.replace(RUN, (run, part: string) => write(part, (run.length + 1) / (part.length + 1)));
}

function raise(part: string, count: number): string {
  return part + superscript(count);
}

/** The label as people see it: [2³,1²], or by its names, χ₂×[2,1]. */
export function compactLabel(label: string, form: LabelForm | boolean): string {
  const times = typeof form === "object" && form.length > 1 && hasNames(form) ? "×" : "x";
  return rewritten(label, form, (text) => withRuns(text, raise), UNICODE, times);
}

/** A term of a sum, with its letter: S[2,1²], C[r²] or χ₃. */
export function termName(letter: string, label: string, form: LabelForm): string {
  const text = compactLabel(label, form);
  return letter !== "" && (hasNames(form) || form.includes("numbered")) ? `${letter}[${text}]` : letter + text;
}

/** A class or a character of the group, as people see it. */
export function shownLabel(group: Group, label: Label): string {
  return compactLabel(labelText(group, label), labelForm(group));
}

export function compactParts(parts: readonly number[]): string {
  return withRuns(`[${parts}]`, raise);
}

/** The label as it is typed in ASCII: [2^3,1^2], with short runs written out. */
export function typedLabel(label: string, form: LabelForm = PARTITIONS): string {
  return rewritten(label, form, (text) =>
    withRuns(text, (part, count) => (count > 2 ? `${part}^${count}` : `${part},${part}`)),
  );
}

/** The label in LaTeX's mathematics mode: (2^{3},1^{2}), ((2),\emptyset), (2)\times(2,1). */
export function latexLabel(label: string, form: LabelForm | boolean): string {
  const write = (text: string): string =>
    withRuns(text, (part, count) => `${part}^{${count}}`)
      .replace(/(?<=[[,])\[\]/g, "\\emptyset")
      .replaceAll("[", "(")
      .replaceAll("]", ")")
      .replace(/[+-]$/, "^{$&}")
      .replace(/^(\d+)([a-z]+)$/, "$1\\mathrm{$2}")
      .replace(/^X\.(\d+)$/, "\\chi_{$1}");
  return rewritten(label, form, write, LATEX, typeof form === "object" && hasNames(form) ? "\\times " : "\\times");
}

/** A piece of a built-in group's name: a word with a number or a bracket after it, or a sign. */
const NAME_PIECE = /([A-Z][A-Za-z]*)(\d+|(?=\())|x| wr |[\d(),:]/g;

/** The name of a built-in group, with each word and its number written by `write`. Any other name gives nothing. */
function withPieces(
  name: string,
  signs: Readonly<Record<string, string>>,
  write: (word: string, number: string) => string,
): string | undefined {
  if (name.replace(NAME_PIECE, "") !== "") return undefined;
  return name.replace(NAME_PIECE, (piece, word?: string, number = "") =>
    word ? write(word, number) : (signs[piece] ?? piece),
  );
}

/** A group's name as people see it: S₂ × Dih₅ × GL(2,7), or S₄ ≀ S₃. */
export function shownGroupName(name: string): string {
  return withPieces(name, { x: " × ", " wr ": " ≀ " }, (word, number) => word + subscript(number)) ?? name;
}

/** A group's name in LaTeX's mathematics mode. */
export function latexGroupName(name: string): string {
  const write = (word: string, number: string): string =>
    (word.length > 1 ? `\\mathrm{${word}}` : word) + (number && `_{${number}}`);
  return (
    withPieces(name, { x: " \\times ", " wr ": " \\wr " }, write) ??
    `\\mathrm{${name.replace(/[^A-Za-z\d(),.+-]/g, "\\ ")}}`
  );
}
