import {
  type Coefficient,
  hasRationalCoefficients,
  isCyclotomic,
  isPolynomial,
  polynomialTerms,
  type RationalFunction,
} from "../../core/numbers/coefficient.ts";
import { factored } from "../../core/numbers/factoring.ts";
import { abs } from "../../core/numbers/integers.ts";
import { cycleLength, type Monomial, type PolynomialTerm, termsOf } from "../../core/numbers/polynomial.ts";
import { type Cyclotomic, isRational, negate } from "../../core/numbers/value.ts";
import { inPrintedOrder, shownFactors, type WrittenFactor } from "./factored.ts";
import { isSum, joinTerms, STYLES, type Style, writeInStyle, writeNumber, writeTerm } from "./numbers.ts";

/** The sign for a product whose factors cannot stand side by side. */
function spaced(style: Style): string {
  return style.times || (style.fractionBar ? "\\," : "·");
}

function writeMonomial(monomial: Monomial, style: Style): string {
  const name = (x: string, k = cycleLength(x)): string => (k ? style.cycles(k) : style.variable(x));
  // Side by side, names of several letters would run together.
  const hasWords = monomial.some(([x]) => !cycleLength(x) && /\p{L}.*\p{L}/u.test(x));
  return monomial.map(([x, e]) => name(x) + style.power(e)).join(hasWords ? spaced(style) : style.times);
}

function writePolynomial(terms: readonly PolynomialTerm[], style: Style): string {
  return joinTerms(
    terms.map(([powers, c]) => {
      const monomial = writeMonomial(powers, style);
      if (isRational(c)) return writeTerm(monomial, c, style);
      const factor = writeInStyle(c, style);
      if (monomial === "") return factor;
      return (isSum(factor) ? `(${factor})` : factor) + spaced(style) + monomial;
    }),
  );
}

/** A rational function as a sign, a top and a factored bottom. */
interface Parts {
  readonly sign: "" | "-";
  readonly top: string;
  readonly bottom: string;
  /** Whether each needs brackets beside a slash. */
  readonly topIsSum: boolean;
  readonly bottomIsProduct: boolean;
}

/** The factors side by side. A lone one has no brackets if it is `bare`. */
function writeProduct(scale: bigint, factors: readonly WrittenFactor[], style: Style, bare: boolean): string {
  const lone = bare && scale === 1n && factors.length === 1 && factors[0].power === 1;
  const written = factors.map(({ terms, power }) => {
    const factor = writePolynomial(terms, style);
    return (terms.length === 1 || lone ? factor : `(${factor})`) + style.power(power);
  });
  return [...(scale === 1n ? [] : [String(scale)]), ...written].join(style.times) || "1";
}

function writeParts(a: RationalFunction, style: Style, bare: boolean = style.fractionBar === true): Parts {
  const { factors, negated } = shownFactors(a.bottom);
  const terms = inPrintedOrder(termsOf(a.top));
  const isNegative = (c: Cyclotomic): boolean => typeof c === "bigint" && c < 0n !== negated;
  const sign = terms.every(([, c]) => isNegative(c)) ? "-" : "";
  const top = writePolynomial(negated === (sign === "") ? terms.map(([m, c]) => [m, negate(c)]) : terms, style);
  return {
    sign,
    top,
    bottom: writeProduct(a.scale, factors, style, bare),
    topIsSum: terms.length > 1 || typeof terms[0][1] !== "bigint",
    bottomIsProduct: factors.length + Number(a.scale !== 1n) > 1,
  };
}

/** A number to be set over a bar, with its sign on top. The bottom is "1" if there is none. */
export interface FractionParts {
  readonly top: string;
  readonly bottom: string;
}

/** A rational function with its denominator factored. With `factoredTop`, a rational numerator is factored too. */
export function fractionParts(a: Coefficient, factoredTop: boolean): FractionParts {
  const style = STYLES.pretty;
  if (isCyclotomic(a)) return { top: writeNumber(a, "pretty"), bottom: "1" };
  const { sign, top, bottom, topIsSum } = writeParts(a, style, true);
  if (!factoredTop || !hasRationalCoefficients(a)) return { top: sign && topIsSum ? `-(${top})` : sign + top, bottom };
  const [scale, factors] = factored(a.top);
  const shown = shownFactors(factors);
  const negative = (scale < 0n !== shown.negated) !== shownFactors(a.bottom).negated;
  return { top: (negative ? "-" : "") + writeProduct(abs(scale), shown.factors, style, !negative), bottom };
}

export function writeWithVariables(a: RationalFunction, style: Style): string {
  if (isPolynomial(a)) return writePolynomial(inPrintedOrder(polynomialTerms(a)), style);
  const { sign, top, bottom, topIsSum, bottomIsProduct } = writeParts(a, style);
  if (style.fractionBar) return `${sign}\\frac{${top}}{${bottom}}`;
  return `${sign}${topIsSum ? `(${top})` : top}/${bottomIsProduct ? `(${bottom})` : bottom}`;
}
