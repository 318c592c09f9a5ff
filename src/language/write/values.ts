import { asQuadratic } from "../../core/arithmetic/approximate.ts";
import type { Coefficient } from "../../core/arithmetic/coefficient.ts";
import { abs } from "../../core/arithmetic/integers.ts";
import { denominator, numerator, type Rational } from "../../core/arithmetic/rational.ts";
import { commonDenominator, multiply, type Value } from "../../core/arithmetic/value.ts";
import { subscript, superscript } from "./labels.ts";

export type { Coefficient };

/** How one notation writes the pieces of a number. */
interface Style {
  root(order: number, exponent: number): string;
  squareRoot(radicand: bigint): string;
  power(exponent: number): string;
  fraction(top: string, bottom: bigint, isSum: boolean): string;
  readonly times: string;
  /** Whether a sum of roots of unity that is quadratic is shown with a square root. */
  readonly quadratics: boolean;
}

const caret = (exponent: number): string => (exponent === 1 ? "" : `^${exponent}`);
const raised = (exponent: number): string => (exponent === 1 ? "" : superscript(exponent));
const braced = (exponent: number): string => (exponent === 1 ? "" : `^{${exponent}}`);

const gap: Style = {
  root: (order, exponent) => `E(${order})${caret(exponent)}`,
  squareRoot: (d) => `Sqrt(${d})`,
  power: caret,
  fraction: (top, bottom, isSum) => `${isSum ? `(${top})` : top}/${bottom}`,
  times: "*",
  quadratics: false,
};

const STYLES = {
  /** What GAP reads, and what Rimhook reads back. */
  gap,
  sage: { ...gap, squareRoot: (d) => `sqrt(${d})` },
  /** As people write them: ζ₅², (1+√5)/2, i√2. */
  pretty: {
    ...gap,
    root: (order, exponent) => (order === 4 && exponent === 1 ? "i" : `ζ${subscript(order)}${raised(exponent)}`),
    squareRoot: (d) => `${d < 0n ? "i" : ""}${d === -1n ? "" : `√${abs(d)}`}`,
    power: raised,
    times: "",
    quadratics: true,
  },
  latex: {
    root: (order, exponent) => (order === 4 && exponent === 1 ? "i" : `\\zeta_{${order}}${braced(exponent)}`),
    squareRoot: (d) => `${d < 0n ? "i" : ""}${d === -1n ? "" : `\\sqrt{${abs(d)}}`}`,
    power: braced,
    fraction: (top, bottom, isSum) =>
      !isSum && top[0] === "-" ? `-\\frac{${top.slice(1)}}{${bottom}}` : `\\frac{${top}}{${bottom}}`,
    times: "",
    quadratics: true,
  },
} satisfies Record<string, Style>;

export type ValueStyle = keyof typeof STYLES;

function writeRational(a: Rational, style: Style): string {
  return typeof a === "bigint" ? String(a) : style.fraction(String(numerator(a)), denominator(a), false);
}

/** Σ c·monomial, where the monomial "" is 1. */
function writeSum(terms: readonly (readonly [string, Rational])[], style: Style): string {
  const written = terms.map(([monomial, c]) => {
    const factor = writeRational(c, style);
    if (monomial === "") return factor;
    if (c === 1n || c === -1n) return factor.slice(0, -1) + monomial;
    return factor + (style.times || (factor.includes("/") ? "·" : "")) + monomial;
  });
  return written.map((term, i) => (i === 0 || term[0] === "-" ? term : `+${term}`)).join("");
}

function write(a: Coefficient, style: Style): string {
  if (typeof a === "bigint" || a.kind === "fraction") return writeRational(a, style);
  if (a.kind === "polynomial")
    return writeSum(
      a.terms.map(([e, c]) => [e === 0 ? "" : (a.variable ?? "q") + style.power(e), c]),
      style,
    );
  const quadratic = style.quadratics && a.kind === "roots" && a.terms.length > 1 && asQuadratic(a);
  if (quadratic) return write(quadratic, style);
  const bottom = commonDenominator(a);
  if (bottom > 1n) return style.fraction(write(multiply(a, bottom), style), bottom, a.terms.length > 1);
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
export function writeValue(a: Coefficient, style: ValueStyle = "gap"): string {
  if (typeof a === "bigint") return a === 0n ? "0" : a.toString();
  let texts = written.get(a);
  if (!texts) {
    texts = {};
    written.set(a, texts);
  }
  texts[style] ??= write(a, STYLES[style]);
  return texts[style];
}

/**
 * A coefficient as it stands before a term of a sum: "+ " or "- ", then its size followed by `after`. A size of 1 is left
 * out, and one that is itself a sum is bracketed.
 */
export function signedFactor(a: Coefficient, style: ValueStyle, after: string): string {
  if (typeof a === "bigint" && a > 1n) return `+ ${a}${after}`;
  const text = writeValue(a, style);
  if (/.[+-]/.test(text.replace(/\([^()]*\)|\{[^{}]*\}/g, "x"))) return `+ (${text})${after}`;
  const size = text.replace(/^-/, "");
  return (size === text ? "+ " : "- ") + (size === "1" ? "" : size + after);
}

/** A dimension, which for all large n is a polynomial that is already text. */
export function writeDimension(dimension: Value | string, style: ValueStyle = "gap"): string {
  return typeof dimension === "string" ? dimension : writeValue(dimension, style);
}
