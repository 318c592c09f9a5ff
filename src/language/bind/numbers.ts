import { isCharacterPolynomial } from "../../core/class-functions/character-polynomial.ts";
import { InputError } from "../../core/errors.ts";
import {
  type Coefficient,
  coefficientPower,
  multiplyCoefficients,
  reciprocal,
  sumCoefficients,
} from "../../core/numbers/coefficient.ts";
import { metered } from "../../core/work/meter.ts";
import type { Syntax } from "../parse/syntax.ts";
import type { Later } from "../terms/term.ts";
import { quickly } from "../terms/term.ts";
import { ATOM, joinSum, operand, type Piece, PRODUCT, SUM } from "../write/character.ts";
import { type Writable, writeValue } from "../write/values.ts";
import { at, type Binding, checkedOperation, wrongKind } from "./binding.ts";
import { isPlainNumber, kindOf } from "./vocabulary.ts";

/** The parts of a sum, a product or a power; or nothing, for any other expression. */
function operandsOf(syntax: Syntax): readonly Syntax[] | undefined {
  if (syntax.kind === "sum") return syntax.terms;
  if (syntax.kind === "product") return syntax.factors;
  return syntax.kind === "negative" || syntax.kind === "reciprocal" || syntax.kind === "power"
    ? [syntax.of]
    : undefined;
}

function calculate(syntax: Syntax, numbers: readonly Coefficient[]): Coefficient {
  return at(syntax, () => {
    if (syntax.kind === "sum") return sumCoefficients(numbers);
    if (syntax.kind === "product") return numbers.reduce(multiplyCoefficients);
    if (syntax.kind === "power") return coefficientPower(numbers[0], syntax.exponent);
    return syntax.kind === "negative" ? multiplyCoefficients(-1n, numbers[0]) : reciprocal(numbers[0]);
  });
}

function write(syntax: Syntax, pieces: readonly Piece[]): Piece {
  const [first] = pieces;
  if (syntax.kind === "sum") return joinSum(pieces);
  if (syntax.kind === "power") return [`${operand(first, ATOM)}^${syntax.exponent}`, PRODUCT];
  if (syntax.kind === "negative") return [`−${operand(first, PRODUCT)}`, SUM];
  if (syntax.kind === "reciprocal") return [`1/${operand(first, ATOM)}`, PRODUCT];
  const factors = pieces.map((piece, i) =>
    i > 0 && operandsOf(syntax)?.[i].kind === "reciprocal"
      ? piece[0].slice(1)
      : (i > 0 ? " · " : "") + operand(piece, PRODUCT),
  );
  return [factors.join(""), PRODUCT];
}

/** The value of an expression that `isPlainNumber` allows. */
export function plainValue(binding: Binding, syntax: Syntax): Coefficient {
  if (syntax.kind === "number") return syntax.value;
  if (syntax.kind === "shape" && syntax.asNumber) return plainValue(binding, syntax.asNumber);
  if (syntax.kind === "bound") return binding.inside(syntax, plainValue);
  const operands = operandsOf(syntax);
  if (operands)
    return calculate(
      syntax,
      operands.map((each) => plainValue(binding, each)),
    );
  return at(syntax, () => checkedOperation(syntax)?.constant?.(syntax, binding)) as Coefficient;
}

export function asCoefficient(number: Writable): Coefficient {
  if (!isCharacterPolynomial(number)) return number;
  throw new InputError("A polynomial in the numbers of cycles is a character, and no number.");
}

/** The same work, done at most once. */
function once(later: Later<Writable>): Later<Writable> {
  let known: Writable | undefined;
  return {
    ...later,
    *steps() {
      known ??= yield* later.steps();
      return known;
    },
  };
}

export function numberOf(binding: Binding, syntax: Syntax): Later<Writable> {
  if (syntax.kind === "number" || (syntax.kind === "shape" && syntax.asNumber?.kind === "number")) {
    const value = plainValue(binding, syntax);
    return quickly([writeValue(value), ATOM], () => value);
  }
  if (syntax.kind === "shape" && syntax.asNumber) return binding.number(syntax.asNumber);
  if (syntax.kind === "bound") return binding.inside(syntax, (inner, of) => inner.number(of));
  if (syntax.kind === "within" && kindOf(syntax) === "number") return binding.within(syntax).number(syntax.of);
  if (syntax.kind === "reciprocal" && kindOf(syntax) !== "number")
    throw new InputError("Only a number, such as a rational, can stand after “/”.", syntax.span);
  const parts = operandsOf(syntax)?.map((each) => binding.number(each));
  if (parts) {
    const [group, other] = new Map(
      parts.flatMap((part) => (part.group ? [[part.group.name, part.group] as const] : [])),
    ).values();
    // With no group n is a variable, so no group may then stand over the whole.
    const apart = other || parts.some((part) => !part.group && /\bn\b/.test(part.reading[0]));
    const placed = (part: Later<Writable>): Piece =>
      apart && part.group ? [`(${part.reading[0]} in ${part.group.name})`, ATOM] : part.reading;
    return {
      reading: write(syntax, parts.map(placed)),
      group: apart ? undefined : group,
      notes: [...new Set(parts.flatMap((part) => part.notes ?? []))],
      seconds: parts.reduce((total, part) => total + part.seconds, 0),
      *steps() {
        const numbers: Coefficient[] = [];
        for (const part of parts) numbers.push(asCoefficient(yield* part.steps()));
        return metered(binding.budget, () => calculate(syntax, numbers));
      },
    };
  }
  if (isPlainNumber(syntax)) {
    const value = plainValue(binding, syntax);
    const text = writeValue(value);
    return quickly([text, /^\w+(?:\(-?\d+\))?$/.test(text) ? ATOM : SUM], () => value);
  }
  const later = kindOf(syntax) === "number" && at(syntax, () => checkedOperation(syntax)?.number?.(syntax, binding));
  if (later) return once(later);
  throw wrongKind(syntax, "number");
}
