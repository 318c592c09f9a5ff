import { runSynchronously } from "../../src/core/work/steps.ts";
import { decompose, expand, formatValue, InputError } from "../../src/library/index.ts";
import { askDecomposition } from "../../src/questions/decomposition.ts";

/** The whole answer, as a format takes it. */
export const decomposed = (text, group?) => runSynchronously(askDecomposition(text, group));

/** A decomposition as { label: multiplicity }, in text. */
export const parts = (text, group?) =>
  Object.fromEntries(decompose(text, { group }).terms.map((term) => [term.label, formatValue(term.multiplicity)]));

export const terms = (text, options?) =>
  Object.fromEntries(expand(text, options).terms.map((term) => [term.label, formatValue(term.coefficient)]));

/** The InputError that `run` must throw. */
export function refusal(run) {
  try {
    run();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
  throw new Error("It was not refused.");
}
