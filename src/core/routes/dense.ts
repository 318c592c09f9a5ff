import { inBatches, residues } from "../arithmetic/modular.ts";
import { decompositionPrimes, finishDecomposition } from "../characters/decomposition.ts";
import type { Character } from "../class-functions/character.ts";
import { isVirtualCharacter, transformSteps } from "../class-functions/estimate.ts";
import type { Evaluation } from "../class-functions/evaluate.ts";
import { asVirtualCharacter, multiplicitiesOf, unscaled } from "../groups/class-functions.ts";
import { integerValues, symmetric } from "../groups/symmetric.ts";
import { type Solved, solvedFrom } from "./solved.ts";
import { type Steps, share } from "./steps.ts";

/** Below these, starting a helper and building its operators takes longer than the work that it would save. */
const SHARED_FROM_BATCHES = 8;
const SHARED_TRANSFORM_STEPS = 2e8;

/** Decomposes a character from its values on every class. `name` is for the progress. */
export function* solveDensely(character: Character, evaluation: Evaluation, name: string): Steps<Solved> {
  const { group } = character;
  const n = group.parameter;
  yield { stage: `Finding the values of ${name}` };
  const values = evaluation.values(character);
  const stage = `Decomposing ${name}`;
  yield { stage, fraction: 0 };

  const known = isVirtualCharacter(character);
  const scaled = group.family === symmetric && asVirtualCharacter(group, values, known);
  if (!scaled) return solvedFrom(group, multiplicitiesOf(group, values, known), values[0]);
  const integers = integerValues(scaled.values);
  const primes = decompositionPrimes(n, integers);
  const batches = inBatches(primes);
  const passes = yield* share({
    stage,
    name: "pass",
    count: batches.length,
    inputOf: (i) => ({ n, values: residues(integers, batches[i]), primes: batches[i] }),
    worthwhile:
      batches.length >= SHARED_FROM_BATCHES && batches.length * transformSteps(group) > SHARED_TRANSFORM_STEPS,
  });
  const multiplicities = finishDecomposition(n, integers[0], primes, passes).reverse();
  return solvedFrom(group, unscaled(multiplicities, scaled.scale), values[0]);
}
