import { cycleCount } from "../../../core/class-functions/build.ts";
import { estimatePolynomial, polynomialOf } from "../../../core/class-functions/character-polynomial.ts";
import { InputError } from "../../../core/errors.ts";
import { size } from "../../../core/partitions/partition.ts";
import { LIMITS } from "../../../core/work/limits.ts";
import { type CallSyntax, isPlain, unbound } from "../../parse/syntax.ts";
import type { Operation } from "../../terms/operation.ts";
import { groupFor, type Scope } from "../../terms/scope.ts";
import { ATOM, writeCharacter } from "../../write/character.ts";

function lengthOf({ args }: CallSyntax, scope: Scope): number {
  return scope.integer(args[0], "The length of a cycle", 1, LIMITS.symmetric.value);
}

export const cycles: Operation = {
  name: "cycles",
  signatures: ["cycles(k)"],
  arity: [1, 1],
  help: "the number of k-cycles, in S_n or A_n, or with no group for all large n",
  examples: [["cycles(1)*(cycles(1)-3)/2 + cycles(2)", "S[n-2,2]"]],
  gives: "character",
  asksStable: () => true,
  degree: (call, _, scope) => lengthOf(call, scope),
  character(call, scope, expected) {
    const group = groupFor(scope, expected, call.span);
    if (!group.family.labelledByPartitions)
      throw new InputError(`cycles belongs to S_n and A_n, which permute n points, but the group is ${group.name}.`);
    return cycleCount(group, lengthOf(call, scope));
  },
};

/** Some books index a character polynomial by the whole shape, and others by the rows after the first. */
function checkPadded({ args: [of] }: CallSyntax, scope: Scope): void {
  const written = unbound(of);
  if (written.kind !== "shape" || !isPlain(written) || written.asNumber || written.sign) return;
  const [shape, letter] = [scope.shape({ ...written, prefix: "" }), written.prefix === "M" ? "M" : "S"];
  const padded = [shape.slice(1), shape].map(
    (tail) => `${letter}[${tail.length > 0 ? `n-${size(tail)},${tail}` : "n"}]`,
  );
  throw new InputError(
    `A character polynomial is for all large n, so the first row must grow: ${padded.join(" or ")}.`,
    of.span,
    padded.map((text) => ({ span: of.span, text })),
  );
}

export const polynomial: Operation = {
  name: "polynomial",
  spellings: ["character_polynomial", "CharacterPolynomial"],
  signatures: ["polynomial(A)"],
  arity: [1, 1],
  help: "a character for all large n, as a polynomial in the numbers of cycles",
  examples: [["polynomial([n-2,2])", "1/2*cycles(1)^2+cycles(2)-3/2*cycles(1)"]],
  gives: "character",
  asksStable: () => true,
  degree: ({ args }, degreeOf) => degreeOf(args[0]),
  character(call, scope, expected) {
    checkPadded(call, scope);
    return scope.character(call.args[0], expected);
  },
  number(call, scope) {
    checkPadded(call, scope);
    const { characters, stable } = scope.stabilize(call.args);
    return {
      reading: [`polynomial(${writeCharacter(characters[0], true)})`, ATOM],
      seconds: estimatePolynomial(characters[0], stable.degree),
      steps: () => polynomialOf(characters[0]),
    };
  },
};
