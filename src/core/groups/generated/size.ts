import { LimitError } from "../../errors.ts";
import { factorial, isPrime } from "../../numbers/integers.ts";
import { isOdd } from "../../partitions/cycle-types.ts";
import { Budget, LIMITS } from "../../work/limits.ts";
import { cycleTypeOf, type Permutation, quoted } from "../permutation.ts";
import { StabilizerChain } from "./chain.ts";

/* The limits on a group that is given by generators. */

/** The refusal of a group that works under another name. */
export class NamedInstead extends LimitError {
  readonly instead: string;

  constructor(message: string, instead: string) {
    super(message);
    this.instead = instead;
  }
}

/** The steps that a refusal may spend on the order, and the elements that it tries for Jordan's theorem. */
const [STEPS_FOR_ORDER, JORDAN_TRIALS] = [3e7, 300];

function orderText(order: bigint): string {
  const digits = String(order).length;
  return digits <= 30 ? order.toLocaleString("en") : `a number of ${digits.toLocaleString("en")} digits`;
}

function tooLarge(name: string, order: bigint | undefined): string {
  const limit = `the limit of ${LIMITS.generated.order.toLocaleString("en")} for a group from generators`;
  return `${quoted(name)} is too large: its order is ${order ? `${orderText(order)}, which is ` : ""}past ${limit}.`;
}

export function checkPoints(name: string, points: number): void {
  const most = LIMITS.generated.points;
  if (points > most)
    throw new LimitError(
      `${quoted(name)} is too large: it permutes ${points.toLocaleString("en")} points, and the limit is ${most}.`,
    );
}

/** Refuses a group whose order is known from a formula, before any generator is made. */
export function checkOrder(name: string, order: bigint, advice: string = ""): void {
  if (order > LIMITS.generated.order) throw new LimitError(`${tooLarge(name, order)} ${advice}`.trim());
}

export function tooManyClasses(name: string, order: bigint): LimitError {
  return new LimitError(
    `${quoted(name)}, of order ${orderText(order)}, is too large: the limit for a group from generators is ${LIMITS.generated.classes} classes.`,
  );
}

/**
 * The m of the points that are moved, if the group is shown to hold every even permutation of them. By Jordan, a
 * transitive group does if some element has a cycle of prime length p with m/2 < p < m − 2.
 */
function alternatingDegree(generators: readonly Permutation[]): number | undefined {
  const moved = generators[0].flatMap((_, point) => (generators.some((each) => each[point] !== point) ? [point] : []));
  const orbit = new Set([moved[0]]);
  for (const point of orbit) for (const generator of generators) orbit.add(generator[point]);
  const m = moved.length;
  if (orbit.size < m) return undefined;
  // Products of earlier products mix quickly. The choices come from Lehmer's sequence, so every run is the same.
  const pool = [...generators, ...generators, ...generators];
  let state = 1;
  const choice = (): number => {
    state = (state * 48271) % 2147483647;
    return state % pool.length;
  };
  for (let trial = 0; trial < JORDAN_TRIALS + 10 * pool.length; trial++) {
    const [i, j] = [choice(), choice()];
    if (i === j) continue;
    pool[i] = pool[i].map((image) => pool[j][image]);
    if (trial < 10 * pool.length) continue;
    const [longest] = cycleTypeOf(pool[i]);
    if (2 * longest > m && longest < m - 2 && isPrime(longest)) return m;
  }
  return undefined;
}

function orderIfQuick(generators: readonly Permutation[], points: number): bigint | undefined {
  const chain = new StabilizerChain(points, new Budget("", STEPS_FOR_ORDER));
  try {
    chain.generate(generators);
    return chain.order;
  } catch (error) {
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}

/** The chain of the group that these generate. One past the limit is refused with its order, or its name as S_n or A_n. */
export function chainWithinLimit(name: string, generators: readonly Permutation[], points: number): StabilizerChain {
  const chain = new StabilizerChain(points);
  if (chain.generate(generators, LIMITS.generated.order)) return chain;
  const m = alternatingDegree(generators);
  if (m === undefined) throw new LimitError(tooLarge(name, orderIfQuick(generators, points)));
  const odd = generators.some((generator) => isOdd(cycleTypeOf(generator)));
  const instead = `${odd ? "S" : "A"}${m}`;
  const message = tooLarge(name, factorial(m) / (odd ? 1n : 2n));
  throw new NamedInstead(`${message} It is ${instead} on the points that it moves, which works by that name.`, instead);
}
