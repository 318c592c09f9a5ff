import { InputError } from "../core/errors.ts";
import type { Partition } from "../core/partitions/partition.ts";
import { partitions as allPartitions } from "../core/partitions/ranking.ts";
import { recoverPartition as recover } from "../core/sn-table/recovery.ts";
import { BASES, type Basis } from "../core/symmetric-functions/bases.ts";
import { LIMITS } from "../core/work/limits.ts";
import { runSynchronously } from "../core/work/steps.ts";
import { askExpansion } from "../questions/expansion.ts";
import { askDistinction, askExplanation } from "../questions/shapes.ts";
import { asExpansion } from "./answers.ts";
import type { GroupOptions } from "./characters.ts";
import type { Expansion } from "./results.ts";
import { asChoice, asText, checkInteger, groupAmong, type Written } from "./written.ts";

export interface Explanation {
  readonly value: bigint;
  /** How many border-strip tableaux there are. */
  readonly tableaux: bigint;
  /** The tableaux, one at a time. Each box holds the number of its strip. */
  list(): Iterable<{ readonly rows: number[][]; readonly sign: 1 | -1 }>;
}

export interface ExpansionOptions extends GroupOptions {
  readonly basis?: Basis;
  /** A rational number to put in the place of q. */
  readonly q?: string | bigint;
}

/** The partitions of n in increasing lexicographic order, one at a time. */
export function partitions(n: number): Iterable<Partition> {
  checkInteger("n", n, 0, LIMITS.symmetric.value);
  return allPartitions(n);
}

/** The Murnaghan–Nakayama rule for a shape, where strip i has content[i] boxes. */
export function explain(shape: Written, content: Written): Explanation {
  const answer = askExplanation(asText(shape), asText(content), "irreducible");
  const { count, value } = answer.fillings.tally(answer.shape);
  return {
    value,
    tableaux: count,
    *list() {
      for (let index = 0n; index < count; index++) {
        const { rows, sign } = answer.fillings.tableau(answer.shape, index);
        yield { rows, sign };
      }
    },
  };
}

/** A cycle type on which two irreducible characters of S_n differ, with their values there. */
export function distinguish(
  first: Written,
  second: Written,
): { readonly cycleType: Partition; readonly values: readonly [bigint, bigint] } {
  const { cycleType, values } = askDistinction(asText(first), asText(second));
  return { cycleType, values };
}

/** The λ ⊢ n whose irreducible character `oracle` gives, from at most n + √n + 1 of its values. */
export function recoverPartition(n: number, oracle: (cycleType: Partition) => bigint): Partition {
  checkInteger("n", n, 0, LIMITS.symmetric.value);
  return recover(n, (cycleType) => {
    const answer = oracle(cycleType);
    if (typeof answer !== "bigint")
      throw new InputError(`The oracle must return a bigint, but it returned ${typeof answer}.`);
    return answer;
  });
}

/** A symmetric function in a basis, by default the Schur functions. */
export function expand(expression: string, options: ExpansionOptions = {}): Expansion {
  const group = groupAmong(options);
  const basis = asChoice("The basis", options.basis, BASES);
  return asExpansion(runSynchronously(askExpansion(asText(expression), { basis, q: options.q?.toString(), group })));
}
