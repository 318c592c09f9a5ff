import { denominator, fraction, numerator } from "../../core/arithmetic/rational.ts";
import { squareRoot } from "../../core/arithmetic/surds.ts";
import {
  isRational,
  multiply,
  negate,
  power,
  rootOfUnity,
  sizeInBits,
  sum,
  type Value,
} from "../../core/arithmetic/value.ts";
import { InputError, LimitError } from "../../core/errors.ts";
import { Budget, checkNumberBits, LIMITS } from "../../core/limits.ts";
import { type CallSyntax, children, type Syntax } from "../read/syntax.ts";

/** Whether the expression is plain arithmetic, with no character or function in it. */
export function isNumber(syntax: Syntax): boolean {
  if (syntax.kind === "shape") return syntax.asNumber !== undefined;
  if (syntax.kind === "call") return syntax.name === "e" || syntax.name === "sqrt";
  return syntax.kind === "number" || (children(syntax).length > 0 && children(syntax).every(isNumber));
}

/** The arguments of a call, which must be as many as one of the forms in `usage` has. */
export function argumentsOf(call: CallSyntax, counts: readonly number[], usage: string): readonly Syntax[] {
  if (counts.includes(call.args.length)) return call.args;
  throw new InputError(
    `${call.name} is written ${usage}, but here it has ${call.args.length} argument${call.args.length === 1 ? "" : "s"}.`,
    call.span,
  );
}

/** An argument that must be a whole number from `least` to `most`. */
export function integerOf(syntax: Syntax, what: string, least: number, most: number): number {
  const value = isNumber(syntax) ? numberOf(syntax) : undefined;
  if (typeof value !== "bigint" || value < least) {
    throw new InputError(`${what} must be a whole number${least < 0 ? "" : `, at least ${least}`}.`, syntax.span);
  }
  if (value > most)
    throw new LimitError(`${what} is too large: the limit is ${most.toLocaleString("en")}.`, syntax.span);
  return Number(value);
}

function product(a: Value, b: Value, budget: Budget): Value {
  const terms = (x: Value): number => (isRational(x) ? 1 : x.terms.length);
  const bits = sizeInBits(a) + sizeInBits(b);
  checkNumberBits(bits);
  budget.spend(terms(a) * terms(b) * (100 + bits));
  return multiply(a, b);
}

/** The value of plain arithmetic: rationals, E(n) and Sqrt(n). */
export function numberOf(syntax: Syntax, budget: Budget = new Budget("Use smaller numbers.")): Value {
  const of = (part: Syntax): Value => numberOf(part, budget);
  switch (syntax.kind) {
    case "number":
      return syntax.value;
    case "sum":
      return sum(syntax.terms.map(of));
    case "negative":
      return negate(of(syntax.of));
    case "product":
      return syntax.factors.map(of).reduce((a, b) => product(a, b, budget));
    case "reciprocal": {
      const value = isNumber(syntax.of) ? of(syntax.of) : undefined;
      if (value !== undefined && isRational(value) && value !== 0n)
        return fraction(denominator(value), numerator(value));
      throw new InputError(
        value === 0n ? "This divides by zero." : "Only a rational number can stand after “/”.",
        syntax.span,
      );
    }
    case "power": {
      const base = of(syntax.of);
      if (syntax.exponent > LIMITS.smallInteger)
        throw new LimitError("This power is too large: the limit is 10^12.", syntax.span);
      checkNumberBits(sizeInBits(base) * syntax.exponent);
      if (!isRational(base) && base.terms.length > 1) budget.spend(100 * (base.terms.length * syntax.exponent) ** 2);
      return power(base, syntax.exponent);
    }
  }
  if (syntax.kind === "shape" && syntax.asNumber) return of(syntax.asNumber);
  if (syntax.kind !== "call" || !isNumber(syntax)) throw new InputError("Expected a number here.", syntax.span);
  const [argument] = argumentsOf(syntax, [1], syntax.name === "e" ? "E(n)" : "Sqrt(n)");
  const n = integerOf(argument, "This n", syntax.name === "e" ? 1 : -LIMITS.smallInteger, LIMITS.smallInteger);
  budget.spend(Math.sqrt(Math.abs(n)));
  return syntax.name === "e" ? rootOfUnity(n) : squareRoot(n);
}
