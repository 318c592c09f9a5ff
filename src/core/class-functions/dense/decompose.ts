import { asVirtualCharacter, multiplicitiesOf, unscaled } from "../../groups/class-functions.ts";
import { integerValues, symmetric } from "../../groups/symmetric/family.ts";
import { range } from "../../numbers/integers.ts";
import { addBatch, inBatches, LANES, type MixedRadix, PRIME_BITS, primesFor, residues } from "../../numbers/modular.ts";
import { divide } from "../../numbers/value.ts";
import { countPartitions } from "../../partitions/ranking.ts";
import { decompositionPrimes, finishDecomposition } from "../../sn-table/decomposition.ts";
import { boundsOf } from "../../sn-table/expression.ts";
import { type Pass, PIECES } from "../../sn-table/tasks.ts";
import type { Longest } from "../../sn-table/transform.ts";
import { LIMITS } from "../../work/limits.ts";
import { hasMemory, memoryLimit } from "../../work/memory.ts";
import { JOB_STEPS } from "../../work/meter.ts";
import { type Steps, share } from "../../work/steps.ts";
import { passSteps } from "../costs.ts";
import { type Decomposition, decompositionByRank, decompositionFrom } from "../decomposition.ts";
import { type Estimate, estimate, estimateOf } from "../estimate.ts";
import type { Evaluation } from "../evaluate.ts";
import { hasVirtualNumerator } from "../form.ts";
import type { ClassFunction } from "../graph.ts";
import { expressionOf } from "./expression-of.ts";

/** The memory of a thread that makes passes: 210 MB at n = 60. */
function threadBytes(n: number): number {
  return 2e7 + 200 * countPartitions(n);
}

/**
 * What `solveDensely` is expected to take on one core. It refuses a character that is past a limit. Sums, products and
 * powers of irreducibles stay as residues, so they take less than `estimate` allows for.
 */
export function estimateDensely(character: ClassFunction): Estimate {
  const n = character.group.parameter;
  const expression = n <= LIMITS.symmetric.decomposition && expressionOf(character);
  if (expression) {
    // This refuses numbers that are too large, before any is made.
    estimate(character, "value");
    const { bits, rows, adams } = boundsOf(expression);
    const primes = Math.max(bits, 0) / PRIME_BITS + 1;
    const classes = countPartitions(n);
    const batch = (1 + (adams > 0 ? rows : rows / 2)) * passSteps(n) + 20 * adams * classes;
    const cost = estimateOf(
      Math.ceil(primes / LANES) * batch + classes * (100 + primes * (5 + 0.4 * primes)),
      threadBytes(n) + classes * (100 + 12 * primes + 32 * adams),
    );
    if (cost.steps <= JOB_STEPS && hasMemory(cost.megabytes) && classes * bits <= LIMITS.resultBits) return cost;
  }
  return estimate(character, "decomposition");
}

/** Below this, starting a helper takes longer than the work that it would save. */
const SHARED_FROM_STEPS = 1e7;
/** The share of a job's memory that the vectors of its threads may take together. */
const THREADS_SHARE = 0.6;
/** From this many steps, work is cut into at least four pieces and not two, for more cores and for the progress. */
const FOUR_PIECES_FROM_STEPS = 2e8;

/** The lengths of the longest cycle, dealt out two at a time: the odd lengths alone may be all the work. */
function dealLengths(n: number, hands: number): Longest[] {
  return range(0, hands).map((hand) => range(1, n + 1).filter((k) => ((k + 1) >> 1) % hands === hand));
}

/** The multiplicities by rank. The work is shared out by batch of primes, and if those are few, by classes too. */
function* transform(
  n: number,
  sourceFor: (primes: readonly number[]) => Pass["source"],
  primes: readonly number[],
  dimension: bigint,
  stage: string,
): Steps<MixedRadix> {
  const batches = inBatches(primes);
  const steps = batches.length * passSteps(n);
  const worthwhile = steps >= SHARED_FROM_STEPS;
  const pieces = worthwhile ? (steps < FOUR_PIECES_FROM_STEPS ? 2 : 4) : 1;
  const hands = dealLengths(n, Math.ceil(pieces / batches.length));
  const outputs = yield* share({
    stage,
    task: { name: "pass", run: PIECES.pass },
    count: batches.length * hands.length,
    inputOf(i) {
      const batch = batches[i % batches.length];
      return { n, source: sourceFor(batch), primes: batch, longest: hands[Math.floor(i / batches.length)] };
    },
    helpers: worthwhile ? Math.max(0, Math.floor((1e6 * THREADS_SHARE * memoryLimit()) / threadBytes(n)) - 1) : 0,
  });
  for (let i = batches.length; i < outputs.length; i++)
    addBatch(outputs[i % batches.length], outputs[i], batches[i % batches.length]);
  return finishDecomposition(n, dimension, primes, outputs.slice(0, batches.length));
}

/** Decomposes a character from its values on every class. `name` is for the progress. */
export function* solveDensely(character: ClassFunction, evaluation: Evaluation, name: string): Steps<Decomposition> {
  const { group } = character;
  const n = group.parameter;
  const stage = `Decomposing ${name}`;
  const expression = expressionOf(character);
  if (expression) {
    const { dimension, bits } = boundsOf(expression);
    return decompositionByRank(n, yield* transform(n, () => expression, primesFor(bits), dimension, stage), dimension);
  }

  yield { stage: `Finding the values of ${name}` };
  const given = evaluation.scaled(character);
  const dimension = divide(given.values[0], given.scale);
  yield { stage, fraction: 0 };
  const known = hasVirtualNumerator(character);
  const scaled = group.family === symmetric && asVirtualCharacter(group, given, known);
  if (!scaled) return decompositionFrom(group, multiplicitiesOf(group, given.values, known, given.scale), dimension);
  const integers = integerValues(scaled.values);
  const primes = decompositionPrimes(n, integers);
  const found = yield* transform(n, (batch) => residues(integers, batch), primes, integers[0], stage);
  if (scaled.scale === 1n) return decompositionByRank(n, found, dimension);
  return decompositionFrom(group, unscaled({ ...scaled, values: found.all().reverse() }), dimension);
}
