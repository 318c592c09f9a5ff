import { alternativesOf, InputError } from "../core/errors.ts";
import { isCyclotomic } from "../core/numbers/coefficient.ts";
import type { Cyclotomic } from "../core/numbers/value.ts";
import type { ClassesAnswer, DecompositionAnswer, ExpansionAnswer } from "../questions/answer.ts";
import { asCoefficient, isUnivariate } from "./polynomials.ts";
import type { Alternatives, Decomposed, Expansion } from "./results.ts";

/* Answers in the shapes of results.ts. They are apart so that the package's types need none of ours. */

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
