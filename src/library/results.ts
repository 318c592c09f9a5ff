import type { Nature } from "../core/class-functions/decomposition.ts";
import { alternativesOf, InputError } from "../core/errors.ts";
import { isCyclotomic } from "../core/numbers/coefficient.ts";
import type { Cyclotomic } from "../core/numbers/value.ts";
import type { Basis } from "../core/symmetric-functions/bases.ts";
import type { ClassesAnswer, DecompositionAnswer, ExpansionAnswer } from "../questions/answer.ts";
import { asCoefficient, type Coefficient, isUnivariate } from "./polynomials.ts";

/* The answers that `decompose` and `expand` share with `evaluate`, as plain data. */

export interface Alternatives {
  /** Where the text has other readings: the whole text that asks for each. */
  readonly alternatives?: readonly string[];
}

export interface Decomposition extends Alternatives {
  /** "Sn" for an answer that holds for all large n. */
  readonly group: string;
  /** A number; or for all large n, a polynomial in n as text. */
  readonly dimension: Cyclotomic | string;
  /** Those that are not 0. */
  readonly terms: readonly { readonly label: string; readonly multiplicity: Cyclotomic }[];
  /** For all large n: an n from which the answer holds. */
  readonly stableFrom?: number;
}

/** A decomposition as Rimhook gives it. */
export interface Decomposed extends Decomposition {
  /** Whether the multiplicities are all whole and not negative; all whole; or not all whole. */
  readonly nature: Nature;
}

export interface Expansion extends Alternatives {
  readonly basis: Basis;
  readonly terms: readonly { readonly label: string; readonly coefficient: Coefficient }[];
}

export function alternativesIn({ warnings }: Pick<ExpansionAnswer, "warnings">): Alternatives {
  const alternatives = alternativesOf(warnings);
  return alternatives ? { alternatives } : {};
}

/** Whether the answer has the shape that `decompose` or `expand` gives, or is a sum of classes with numbers alone. */
export function isPlain(answer: DecompositionAnswer | ExpansionAnswer | ClassesAnswer): boolean {
  if (answer.kind === "decomposition") return answer.solved !== undefined;
  for (const { value } of answer.entries)
    if (!(answer.kind === "classes" ? isCyclotomic : isUnivariate)(value)) return false;
  return true;
}

function hasVariables(what: string, { reading }: { readonly reading: string }): InputError {
  const error = new InputError(`This has ${what} in its coefficients. Ask evaluate for it.`, {
    start: 0,
    end: reading.length,
  });
  return Object.assign(error, { source: reading });
}

export function asDecomposition(answer: DecompositionAnswer): Decomposed {
  if (!isPlain(answer)) throw hasVariables("variables", answer);
  const terms = Array.from(answer.entries, ({ label, value }) => ({ label, multiplicity: value as Cyclotomic }));
  const [{ stableFrom, nature }, dimension] = [answer, answer.dimension as Cyclotomic | string];
  const rest = { dimension, nature, terms, ...alternativesIn(answer) };
  return stableFrom === undefined ? { group: answer.group.name, ...rest } : { group: "Sn", ...rest, stableFrom };
}

export function asExpansion(answer: ExpansionAnswer): Expansion {
  const terms = Array.from(answer.entries, ({ label, value }) => {
    if (!isUnivariate(value)) throw hasVariables("more than polynomials in one of q, n and d", answer);
    return { label, coefficient: asCoefficient(value) };
  });
  return { basis: answer.basis, terms, ...alternativesIn(answer) };
}
