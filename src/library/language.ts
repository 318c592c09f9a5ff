import { isCharacterPolynomial } from "../core/class-functions/character-polynomial.ts";
import { InputError } from "../core/errors.ts";
import { isCyclotomic, variablesOf } from "../core/numbers/coefficient.ts";
import type { Cyclotomic } from "../core/numbers/value.ts";
import type { Basis } from "../core/symmetric-functions/bases.ts";
import { BASES } from "../core/symmetric-functions/bases.ts";
import { runSynchronously } from "../core/work/steps.ts";
import { groupName, isSum } from "../formats/format.ts";
import { operationNamed } from "../language/infer/vocabulary.ts";
import type { Operation } from "../language/tree/operation.ts";
import type { LineAnswer } from "../questions/answer.ts";
import { askLines } from "../questions/lines.ts";
import { alternativesIn, asDecomposition, asExpansion, isPlain } from "./answers.ts";
import type { GroupOptions, TableOptions } from "./characters.ts";
import type { ExpansionOptions } from "./combinatorics.ts";
import {
  asNumber,
  asRationalFunction,
  type CharacterPolynomial,
  type Coefficient,
  isUnivariate,
  type RationalFunction,
} from "./polynomials.ts";
import type { Alternatives, Decomposed, Expansion } from "./results.ts";
import { asChoice, asPartition, asText, groupAmong, numberOfCall, type Written } from "./written.ts";

export type EvaluationOptions = ExpansionOptions & Pick<TableOptions, "order">;

interface Reached {
  /** The variables where a max or a min is first reached, where an any is true, or where an all is false. */
  readonly at?: Readonly<Record<string, string>>;
}

/** The answer to one line. */
export type Result = Alternatives &
  (
    | ({ readonly kind: "number"; readonly value: Coefficient | CharacterPolynomial } & Reached)
    | ({ readonly kind: "character" } & Decomposed)
    | ({ readonly kind: "function" } & Expansion)
    | {
        readonly kind: "classes";
        readonly group: string;
        readonly terms: readonly { readonly label: string; readonly coefficient: Cyclotomic }[];
      }
    /** A number with variables that the kind "number" has no shape for. */
    | ({ readonly kind: "rational function"; readonly value: RationalFunction } & Reached)
    /** The same for a sum. It has a basis if it is a function, and otherwise a group. */
    | {
        readonly kind: "graded";
        readonly of: "character" | "function" | "classes";
        readonly group?: string;
        readonly basis?: Basis;
        readonly terms: readonly { readonly label: string; readonly coefficient: Cyclotomic | RationalFunction }[];
      }
    | {
        readonly kind: "module";
        readonly group: string;
        readonly dimension: Cyclotomic | RationalFunction;
        readonly terms: readonly {
          readonly label: string;
          readonly multiplicity: Cyclotomic | RationalFunction;
          readonly dimension: Cyclotomic | RationalFunction;
          readonly weight: readonly number[];
        }[];
      }
    | ({ readonly kind: "truth"; readonly value: boolean } & Reached)
    | ({ readonly kind: "decimal"; readonly value: string } & Reached)
    /** Each cell is in machine spelling, such as "[2,2,1]". */
    | { readonly kind: "table"; readonly columns: readonly string[]; readonly rows: readonly (readonly string[])[] }
    | { readonly kind: "partitions"; readonly labels: readonly string[] }
    | {
        readonly kind: "matrix";
        readonly basis: readonly (readonly (readonly number[])[])[];
        readonly rows: readonly (readonly Cyclotomic[])[];
      }
  );

function asResult(answer: LineAnswer): Result {
  const at = "at" in answer && answer.at && Object.fromEntries(answer.at.map(({ name, text }) => [name, text]));
  const others = { ...alternativesIn(answer), ...(at && { at }) };
  if (answer.kind === "expansion" && answer.module) {
    const { group, dimension, terms: facts } = answer.module;
    const terms = Array.from(answer.entries, ({ label, value }, i) => ({
      label,
      multiplicity: asRationalFunction(value),
      dimension: asRationalFunction(facts[i].dimension),
      weight: facts[i].weight,
    }));
    return { kind: "module", group, dimension: asRationalFunction(dimension), terms, ...others };
  }
  if (isSum(answer) && !isPlain(answer)) {
    const terms = Array.from(answer.entries, ({ label, value }) => ({ label, coefficient: asRationalFunction(value) }));
    if (answer.kind === "expansion") return { kind: "graded", of: "function", basis: answer.basis, terms, ...others };
    return {
      kind: "graded",
      of: answer.kind === "classes" ? "classes" : "character",
      group: groupName(answer),
      terms,
      ...others,
    };
  }
  switch (answer.kind) {
    case "decomposition":
      return { kind: "character", ...asDecomposition(answer) };
    case "expansion":
      return { kind: "function", ...asExpansion(answer) };
    case "number":
      if (!isUnivariate(answer.value) && !isCharacterPolynomial(answer.value))
        return { kind: "rational function", value: asRationalFunction(answer.value) as RationalFunction, ...others };
      return { kind: "number", value: asNumber(answer.value), ...others };
    case "truth":
      return { kind: "truth", value: answer.value, ...others };
    case "decimal":
      return { kind: "decimal", value: answer.value, ...others };
    case "tabulation":
      return {
        kind: "table",
        columns: answer.columns.map(({ name }) => name),
        rows: Array.from(answer.rows, (row) => row.map(({ text }) => text)),
        ...others,
      };
    case "classes": {
      const terms = Array.from(answer.entries, ({ label, value }) => ({ label, coefficient: value as Cyclotomic }));
      return { kind: "classes", group: answer.group.name, terms, ...others };
    }
    case "partitions":
      return { kind: "partitions", labels: answer.labels, ...others };
    case "matrix":
      return { kind: "matrix", basis: answer.basis, rows: answer.rows, ...others };
  }
}

/** The answers to some lines of the language: one for each line that binds no name. */
export function evaluate(text: string, options: EvaluationOptions = {}): { readonly results: readonly Result[] } {
  const asking = {
    group: groupAmong(options),
    order: asChoice("order", options.order, ["standard", "gap"]),
    basis: asChoice("The basis", options.basis, BASES),
    q: options.q?.toString(),
  };
  return { results: runSynchronously(askLines(asText(text), asking)).results.map(asResult) };
}

/** An operation on partitions. Arrays go straight to it, and only text is read. */
function count(name: string, args: readonly Written[]): bigint {
  const [shapes, [{ steps }]] = [args.map(asPartition), (operationNamed(name) as Operation).overloads];
  return (
    steps && shapes.every((shape) => shape !== undefined) ? runSynchronously(steps(shapes)) : numberOfCall(name, args)
  ) as bigint;
}

/** ⟨a, b⟩ of two characters of one group, or of two symmetric functions without q. It is conjugate-linear in b. */
export function scalar(a: Written, b: Written, options: GroupOptions = {}): Cyclotomic {
  const value = numberOfCall("scalar", [a, b], groupAmong(options));
  if (isCyclotomic(value)) return value;
  throw new InputError(
    `This inner product is a polynomial in ${variablesOf(value).join(" and ")}, or a quotient. Ask evaluate for it.`,
  );
}

/** g(λ, μ, ν), the multiplicity of χ^λ in χ^μ·χ^ν. */
export function kronecker(lambda: Written, mu: Written, nu: Written): bigint {
  return count("kronecker", [lambda, mu, nu]);
}

/** c^λ_(μν), the coefficient of s_λ in s_μ·s_ν. */
export function lr(lambda: Written, mu: Written, nu: Written): bigint {
  return count("lr", [lambda, mu, nu]);
}

/** K(λ, μ), the number of semistandard tableaux of shape λ and content μ. The content may be in any order. */
export function kostka(lambda: Written, mu: Written): bigint {
  return count("kostka", [lambda, mu]);
}
