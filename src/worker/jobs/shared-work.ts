import { inBatches, residues } from "../../core/arithmetic/modular.ts";
import { decompositionPrimes, finishDecomposition } from "../../core/characters/decomposition.ts";
import type { TableKind } from "../../core/characters/rules.ts";
import { statsPieces } from "../../core/characters/stats.ts";
import type { Character } from "../../core/class-functions/character.ts";
import { isVirtualCharacter, transformSteps } from "../../core/class-functions/estimate.ts";
import type { Evaluation } from "../../core/class-functions/evaluate.ts";
import { asVirtualCharacter, multiplicitiesOf, unscaled } from "../../core/groups/class-functions.ts";
import type { Group } from "../../core/groups/group.ts";
import { integerValues, symmetric } from "../../core/groups/symmetric.ts";
import { size } from "../../core/partitions/partition.ts";
import type { StatsAnswer } from "../../questions/answer.ts";
import { type Solved, solveIfLinear } from "../../questions/decomposition.ts";
import { answerStats, checkStats } from "../../questions/stats.ts";
import type { Context } from "../context.ts";

/** Below these, starting a helper and building its operators takes longer than the work that it would save. */
const SHARED_FROM_BATCHES = 8;
const SHARED_TRANSFORM_STEPS = 2e8;
const SHARED_TABLE_FROM_N = 31;

/** Decomposes a character, with the passes for S_n shared out among the pool. `name` is for the progress. */
export async function solve(
  character: Character,
  evaluation: Evaluation,
  name: string,
  context: Context,
): Promise<Solved> {
  const linear = solveIfLinear(character);
  if (linear) return linear;
  const { group } = character;
  const n = group.parameter;

  context.report({ stage: `Finding the values of ${name}` });
  const values = evaluation.values(character);
  const stage = `Decomposing ${name}`;
  context.report({ stage, fraction: 0 });
  await context.pause();
  const known = isVirtualCharacter(character);
  const scaled = group.family === symmetric && asVirtualCharacter(group, values, known);
  if (!scaled) return { multiplicities: multiplicitiesOf(group, values, known), dimension: values[0] };
  const integers = integerValues(scaled.values);
  const primes = decompositionPrimes(n, integers);
  const batches = inBatches(primes);
  const passes = await context.pool.share(
    "pass",
    batches.length,
    (i) => ({ n, values: residues(integers, batches[i]), primes: batches[i] }),
    {
      worthwhile:
        batches.length >= SHARED_FROM_BATCHES && batches.length * transformSteps(group) > SHARED_TRANSFORM_STEPS,
      after(done) {
        context.report({ stage, fraction: done.length / batches.length });
        return context.pause();
      },
    },
  );
  return {
    multiplicities: unscaled(finishDecomposition(n, integers[0], primes, passes).reverse(), scaled.scale),
    dimension: values[0],
  };
}

/** Visits every entry of a table of S_n, with its columns shared out among the pool. */
export async function count(group: Group, kind: TableKind, context: Context): Promise<StatsAnswer> {
  checkStats(group);
  const n = group.parameter;
  const pieces = statsPieces(n);
  const stage = "Visiting every entry";
  context.report({ stage, fraction: 0 });
  const counts = await context.pool.share(
    "count",
    pieces.length,
    (i) => ({ n, kind, fixedPoints: pieces[i].fixedPoints }),
    {
      worthwhile: n >= SHARED_TABLE_FROM_N - (kind === "permutation" ? 2 : 0),
      after(done) {
        context.report({ stage, fraction: size(done.map((i) => pieces[i].share)) });
        return context.pause();
      },
    },
  );
  return answerStats(group, kind, counts);
}
