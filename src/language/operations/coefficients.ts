import {
  estimateInnerProduct,
  estimateKronecker,
  innerProduct,
  kostkaNumber,
  kroneckerCoefficient,
  lrCoefficient,
} from "../../core/class-functions/coefficients.ts";
import { InputError } from "../../core/errors.ts";
import { fraction } from "../../core/numbers/rational.ts";
import { centralizerOrder } from "../../core/partitions/cycle-types.ts";
import { type Partition, size } from "../../core/partitions/partition.ts";
import { BASES, type Basis } from "../../core/symmetric-functions/bases.ts";
import { type SymmetricExpression, symmetricExpression } from "../../core/symmetric-functions/expression.ts";
import type { Steps } from "../../core/work/steps.ts";
import { partsOfSize } from "../parse/partition.ts";
import { type CallSyntax, isPlain, type Syntax, unbound } from "../parse/syntax.ts";
import { constantTerm, functionOrShape } from "../terms/functions.ts";
import { notesOn, stableNote } from "../terms/notes.ts";
import type { Operation } from "../terms/operation.ts";
import { FIRM, type Scope } from "../terms/scope.ts";
import type { Later } from "../terms/term.ts";
import { ATOM, writeCharacter } from "../write/character.ts";
import { writeFormula } from "../write/formula.ts";
import { compactParts } from "../write/labels.ts";
import type { Writable } from "../write/values.ts";
import { classCoefficient } from "./representations/class-coefficient.ts";

/** The routes to lr and kostka work under a budget, and this is what the usual one takes. */
const USUAL_SECONDS = 0.1;

function hallProduct({ args, span }: CallSyntax, scope: Scope): SymmetricExpression {
  return symmetricExpression({ kind: "scalar", parts: args.map((each) => functionOrShape(each, scope)) }, span);
}

function ofCharacters(args: readonly Syntax[], scope: Scope): Later<Writable> {
  const { characters, group, stable } = scope.settle(args);
  return {
    reading: [`⟨${characters.map((each) => writeCharacter(each, !!stable)).join(", ")}⟩`, ATOM],
    group: stable ? undefined : group,
    notes: [...characters.flatMap(notesOn), ...(stable ? [stableNote(stable.from)] : [])],
    seconds: estimateInnerProduct(characters[0], characters[1]),
    steps: () => innerProduct(characters[0], characters[1]),
  };
}

function hasKind({ args }: CallSyntax, scope: Scope, kind: "function" | "character"): boolean {
  return args.some((each) => scope.kindOf(each) === kind);
}

const scalar: Operation = {
  name: "scalar",
  spellings: ["inner", "ScalarProduct", "InnerProduct", "inner_product", "scalar_product", "multiplicity"],
  signatures: ["scalar(A, B)", "<A, B>"],
  arity: [2, 2],
  help: "the inner product of two characters, or of two symmetric functions",
  examples: [
    ["<std^2, std> in S5", "1"],
    ["scalar(h[2,1], s[2,1])", "1"],
  ],
  gives: "number",
  number(call, scope) {
    if (!hasKind(call, scope, "function") && hasKind(call, scope, "character")) return ofCharacters(call.args, scope);
    const formula = hallProduct(call, scope);
    return constantTerm(formula, [writeFormula(formula), ATOM]);
  },
  formula: (call, scope) => hallProduct(call, scope),
};

/** The function whose inner product with f is the coefficient of b_λ in f. */
function dualOf(basis: Basis, shape: Partition, { span }: Syntax): SymmetricExpression {
  const element = (dual: Basis): SymmetricExpression =>
    symmetricExpression({ kind: "basis", basis: dual, shape, inner: [] }, span);
  if (basis === "e") return symmetricExpression({ kind: "omega", parts: [element("m")] }, span);
  if (basis !== "p") return element(({ s: "s", m: "h", h: "m" } as const)[basis]);
  const scale = symmetricExpression({ kind: "constant", value: fraction(1n, centralizerOrder(shape)) });
  return symmetricExpression({ kind: "product", parts: [scale, element("p")] }, span);
}

/** The basis that Sage would hold the function in: that of its first term. */
function heldIn(formula: SymmetricExpression, syntax: Syntax): Basis {
  const written = unbound(syntax);
  const named = written.kind === "call" && BASES.find((each) => each === written.name);
  if (named) return named;
  const first = (part: SymmetricExpression): string | undefined =>
    part.kind === "basis" ? part.basis : "parts" in part ? part.parts.map(first).find(Boolean) : undefined;
  return BASES.find((each) => each === first(formula)) ?? "s";
}

const coefficient: Operation = {
  name: "coefficient",
  spellings: ["coeff"],
  signatures: ["coefficient(f, s[2,1])"],
  arity: [2, 2],
  help: "one coefficient of a function in any basis or of a product of classes, or one multiplicity in a character",
  examples: [["coefficient(s[2,1], m[1,1,1])", "2"]],
  gives: "number",
  number(call, scope) {
    if (scope.kindOf(call.args[0]) === "classes") return classCoefficient(call, scope);
    if (!hasKind(call, scope, "function")) return ofCharacters(call.args, scope);
    const [of, wanted] = call.args;
    const [formula, element] = [scope.formula(of), functionOrShape(wanted, scope)];
    const named =
      element.kind === "basis" && element.inner.length === 0 && BASES.find((each) => each === element.basis);
    if (!named) throw new InputError("Expected one member of a basis, such as s[2,1].", wanted.span);
    const bare = scope.kindOf(wanted) !== "function";
    const basis = bare ? heldIn(formula, of) : named;
    if (bare && basis !== "s") {
      const message = `This is the coefficient of ${basis}${compactParts(element.shape)}, in the basis that the function is written in.`;
      const text = `coefficient(${scope.source.slice(of.span.start, of.span.end)}, s[${element.shape}])`;
      scope.warn(message, wanted.span, [{ span: call.span, text }]);
    }
    const product = symmetricExpression(
      { kind: "scalar", parts: [formula, dualOf(basis, element.shape, wanted)] },
      call.span,
    );
    return constantTerm(product, [
      `coefficient(${writeFormula(formula)}, ${basis}${compactParts(element.shape)})`,
      ATOM,
    ]);
  },
};

function counted(name: string, lists: readonly (readonly number[])[], steps: () => Steps<bigint>): Later<Writable> {
  return { reading: [`${name}(${lists.map(compactParts).join(", ")})`, ATOM], seconds: USUAL_SECONDS, steps };
}

/** Partitions of one size. One that is written with commas settles how the digits of the others read. */
function sizeAmong(args: readonly Syntax[], scope: Scope): number | undefined {
  return args.map((each) => scope.choosing(undefined).claim(each)).find((claim) => claim?.doubt === FIRM)?.n;
}

function checkOneSize(lists: readonly (readonly number[])[], { name, args }: CallSyntax): void {
  const odd = lists.findIndex((list) => size(list) !== size(lists[0]));
  if (odd < 0) return;
  const sizes = [lists[0], lists[odd]].map((list) => `${compactParts(list)} has size ${size(list)}`);
  throw new InputError(`${name} takes partitions of one size, but ${sizes.join(" and ")}.`, args[odd].span);
}

const kronecker: Operation = {
  name: "kronecker",
  spellings: ["g"],
  free: ["g"],
  signatures: ["kronecker(λ, μ, ν)", "g(λ, μ, ν)"],
  arity: [3, 3],
  help: "the Kronecker coefficient: the multiplicity of S[λ] in S[μ] ⊗ S[ν]",
  examples: [["g([3,2,1], [3,2,1], [3,2,1])", "5"]],
  gives: "number",
  number(call, scope) {
    const { args, span } = call;
    const padded = args.map(unbound).some((each) => each.kind === "shape" && each.outer.padding !== undefined);
    if (padded) {
      const joints = [{ span, written: "*" }];
      return ofCharacters([{ kind: "product", factors: args.slice(1), joints, span }, args[0]], scope);
    }
    const n = sizeAmong(args, scope);
    const [lambda, mu, nu] = args.map((each) => scope.shape(each, n));
    checkOneSize([lambda, mu, nu], call);
    const later = counted("kronecker", [lambda, mu, nu], () => kroneckerCoefficient(lambda, mu, nu));
    return { ...later, seconds: estimateKronecker(lambda, mu, nu) };
  },
};

const lr: Operation = {
  name: "lr",
  spellings: ["lrcoef"],
  signatures: ["lr(λ, μ, ν)"],
  arity: [3, 3],
  help: "the Littlewood–Richardson coefficient: that of s[λ] in s[μ]·s[ν]",
  examples: [["lr([3,2,1], [2,1], [2,1])", "2"]],
  gives: "number",
  number({ args, span }, scope) {
    const [lambda, mu, nu] = args.map((each) => scope.shape(each));
    if (size(nu) === size(lambda) + size(mu) && size(nu) !== size(lambda)) {
      const mends = [{ span, text: `lr([${nu}], [${lambda}], [${mu}])` }];
      scope.warn("This is 0, because lr takes the large partition first.", span, mends);
    }
    const later = counted("lr", [lambda, mu, nu], () => lrCoefficient(lambda, mu, nu));
    const sizes = `${size(lambda)} is not ${size(mu)} + ${size(nu)}`;
    return size(lambda) === size(mu) + size(nu) ? later : { ...later, notes: [`The sizes do not match: ${sizes}.`] };
  },
};

const kostka: Operation = {
  name: "kostka",
  spellings: ["K"],
  free: ["K"],
  signatures: ["kostka(λ, μ)", "K(λ, μ)"],
  arity: [2, 2],
  help: "the number of semistandard tableaux of shape λ and content μ",
  examples: [["K([3,2], [2,2,1])", "2"]],
  gives: "number",
  number(call, scope) {
    const [first, second] = call.args;
    const shape = scope.shape(first, sizeAmong(call.args, scope));
    const written = unbound(second);
    const content =
      written.kind === "shape" && isPlain(written)
        ? partsOfSize(written.outer, size(shape))
        : scope.shape(second, size(shape));
    checkOneSize([shape, content], call);
    return counted("kostka", [shape, content], () => kostkaNumber(shape, content));
  },
};

export const COEFFICIENTS = [scalar, coefficient, kronecker, lr, kostka];
