import { asQuadratic } from "../../core/numbers/approximate.ts";
import { abs } from "../../core/numbers/integers.ts";
import { denominator, negateRational, numerator, type Rational } from "../../core/numbers/rational.ts";
import { type Cyclotomic, commonDenominator, multiply } from "../../core/numbers/value.ts";
import { subscript, superscript } from "./labels.ts";

/* Numbers without variables. A table needs no more, so the page's first view loads this and not `values.ts`. */

/** How one notation writes the pieces of a number. */
export interface Style {
  root(order: number, exponent: number): string;
  squareRoot(radicand: bigint): string;
  variable(name: string): string;
  /** The number of k-cycles. */
  cycles(k: number): string;
  power(exponent: number): string;
  fraction(top: string, bottom: bigint, isSum: boolean): string;
  readonly times: string;
  /** Whether a fraction is set over a bar, so that it needs no brackets. */
  readonly fractionBar?: boolean;
  /** Whether a sum of roots of unity that is quadratic is shown with a square root. */
  readonly quadratics: boolean;
  /** Whether a lone root of unity has the name that a book gives it. */
  readonly book?: boolean;
}

const caret = (exponent: number): string => (exponent === 1 ? "" : `^${exponent}`);
const raised = (exponent: number): string => (exponent === 1 ? "" : superscript(exponent));
const braced = (exponent: number): string => (exponent === 1 ? "" : `^{${exponent}}`);

/** The small Greek letters, from α on, as the names of variables have them. */
const GREEK =
  "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho varsigma sigma tau upsilon phi chi psi omega".split(
    " ",
  );

/** A name for another program. Python keeps the word lambda for itself. */
function programName(name: string): string {
  return name === "lambda" ? "lamda" : name;
}

/** x_{1} for x1, a_{b} for a_b, and \alpha for alpha. */
function latexVariable(name: string): string {
  const [, stem, index] = /^([^_]*?)(_.*|\d*)$/.exec(name) as string[];
  const isGreek = GREEK.includes(stem) && stem !== "omicron";
  const letter = isGreek ? `{\\${stem}}` : stem.length === 1 ? stem : `\\mathit{${stem}}`;
  return index === "" ? letter : `${letter}_{${index.replace(/^_/, "").replaceAll("_", ",")}}`;
}

const gap: Style = {
  root: (order, exponent) => `E(${order})${caret(exponent)}`,
  squareRoot: (d) => `Sqrt(${d})`,
  variable: (name) => name,
  cycles: (k) => `cycles(${k})`,
  power: caret,
  fraction: (top, bottom, isSum) => `${isSum ? `(${top})` : top}/${bottom}`,
  times: "*",
  quadratics: false,
};

/** Another program has an indeterminate for each number of cycles. */
const program: Style = { ...gap, variable: programName, cycles: (k) => `X${k}` };

const latex: Style = {
  root: (order, exponent) => (order === 4 && exponent === 1 ? "i" : `\\zeta_{${order}}${braced(exponent)}`),
  squareRoot: (d) => `${d < 0n ? "i" : ""}${d === -1n ? "" : `\\sqrt{${abs(d)}}`}`,
  variable: latexVariable,
  cycles: (k) => `X_{${k}}`,
  power: braced,
  fraction: (top, bottom, isSum) =>
    !isSum && top[0] === "-" ? `-\\frac{${top.slice(1)}}{${bottom}}` : `\\frac{${top}}{${bottom}}`,
  times: "",
  fractionBar: true,
  quadratics: true,
};

export const STYLES = {
  /** What Rimhook reads back, and GAP too unless it counts cycles. */
  gap,
  gapFile: program,
  sage: { ...program, squareRoot: (d) => `sqrt(${d})` },
  mathematica: {
    ...program,
    root: (order, exponent) => (order === 4 && exponent === 1 ? "I" : `Exp[${2 * exponent}*Pi*I/${order}]`),
    squareRoot: (d) => `Sqrt[${d}]`,
    // There x_ is a pattern.
    variable: (name) => programName(name).replaceAll("_", "$$"),
  },
  /** As people write them: ζ₅², (1+√5)/2, i√2, 3/2·n². */
  pretty: {
    ...gap,
    root: (order, exponent) => (order === 4 && exponent === 1 ? "i" : `ζ${subscript(order)}${raised(exponent)}`),
    squareRoot: (d) => `${d < 0n ? "i" : ""}${d === -1n ? "" : `√${abs(d)}`}`,
    variable: (name) =>
      name
        .replace(/^[a-z]+/, (word) => (GREEK.includes(word) ? String.fromCharCode(0x3b1 + GREEK.indexOf(word)) : word))
        .replace(/_?([1-9]\d{0,8}|0)$/, (_, digits: string) => subscript(Number(digits))),
    cycles: (k) => `X${subscript(k)}`,
    power: raised,
    times: "",
    quadratics: true,
    book: true,
  },
  latex,
  /** The pretty style, in LaTeX. */
  typeset: { ...latex, book: true },
} satisfies Record<string, Style>;

export type ValueStyle = keyof typeof STYLES;

function writeRational(a: Rational, style: Style): string {
  return typeof a === "bigint" ? String(a) : style.fraction(String(numerator(a)), denominator(a), false);
}

/** Straight before a factor, 1/2 would seem to divide by it. */
export function dotAfter(factor: string): string {
  return factor.includes("/") ? "·" : "";
}

/** c·monomial, where the monomial "" is 1. With `under`, a denominator goes under the whole term. */
export function writeTerm(monomial: string, c: Rational, style: Style, under: boolean = false): string {
  if (monomial === "") return writeRational(c, style);
  if (c === 1n || c === -1n) return (c === 1n ? "" : "-") + monomial;
  if (typeof c !== "bigint" && under)
    return style.fraction(writeTerm(monomial, c.numerator, style), c.denominator, false);
  const factor = writeRational(c, style);
  return factor + (style.times || dotAfter(factor)) + monomial;
}

export function joinTerms(written: readonly string[]): string {
  return written.map((term, i) => (i === 0 || term[0] === "-" ? term : `+${term}`)).join("");
}

function writeSum(terms: readonly (readonly [monomial: string, c: Rational])[], style: Style): string {
  return joinTerms(terms.map(([monomial, c]) => writeTerm(monomial, c, style)));
}

/** Whether a sign follows the start, outside the innermost brackets. Such a factor is bracketed. */
export function isSum(text: string): boolean {
  return /.[+-]/.test(text.replace(/\([^()]*\)|\{[^{}]*\}/g, "x"));
}

/**
 * c·ζ^k by the name that a book gives it. If the order is odd, −ζ is a root of twice the order, so −ζ₃² is ζ₆.
 * If it is even, the exponent is taken from the first half turn, so −ζ₂₀¹³ is ζ₂₀³.
 */
function plainRoot(order: number, [k, c]: readonly [number, Rational], style: Style): [string, Rational] {
  if (order % 2 === 1 && numerator(c) < 0n)
    return [style.root(2 * order, (2 * k + order) % (2 * order)), negateRational(c)];
  return order % 2 === 0 && 2 * k > order
    ? [style.root(order, k - order / 2), negateRational(c)]
    : [style.root(order, k), c];
}

export function writeInStyle(a: Cyclotomic, style: Style): string {
  if (typeof a === "bigint" || a.kind === "fraction") return writeRational(a, style);
  if (a.terms.length === 1) {
    if (a.kind === "surds") return writeTerm(style.squareRoot(a.terms[0][0]), a.terms[0][1], style, true);
    const [[k, c]] = a.terms;
    const [root, factor] = style.book ? plainRoot(a.order, [k, c], style) : [style.root(a.order, k), c];
    return writeTerm(root, factor, style, true);
  }
  const quadratic = style.quadratics && a.kind === "roots" && asQuadratic(a);
  if (quadratic) return writeInStyle(quadratic, style);
  const bottom = commonDenominator(a);
  if (bottom > 1n) return style.fraction(writeInStyle(multiply(a, bottom), style), bottom, true);
  if (a.kind === "roots")
    return writeSum(
      a.terms.map(([k, c]) => [k === 0 ? "" : style.root(a.order, k), c]),
      style,
    );
  return writeSum(
    a.terms.map(([d, c]) => [d === 1n ? "" : style.squareRoot(d), c]),
    style,
  );
}

/** Tables share their irrational entries, so each is written once. An entry lives as long as its value. */
const written = new WeakMap<object, Partial<Record<ValueStyle, string>>>();

/** An exact number as text. A rational is always written as one. */
export function writeNumber(a: Cyclotomic, style: ValueStyle = "gap"): string {
  if (typeof a === "bigint") return a === 0n ? "0" : a.toString();
  // A matrix may have millions of these, all different, and they are quicker to write than to look up.
  if (a.kind === "fraction" || (a.kind === "surds" && a.terms.length === 1)) return writeInStyle(a, STYLES[style]);
  let texts = written.get(a);
  if (!texts) {
    texts = {};
    written.set(a, texts);
  }
  texts[style] ??= writeInStyle(a, STYLES[style]);
  return texts[style];
}
