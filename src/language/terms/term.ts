import type { ClassSum } from "../../core/class-algebra/class-sum.ts";
import type { ClassFunction } from "../../core/class-functions/character.ts";
import type { Group } from "../../core/groups/group.ts";
import type { Cyclotomic } from "../../core/numbers/value.ts";
import type { Partition } from "../../core/partitions/partition.ts";
import type { Basis } from "../../core/symmetric-functions/bases.ts";
import type { SymmetricExpression } from "../../core/symmetric-functions/expression.ts";
import type { Steps } from "../../core/work/steps.ts";
import type { Piece } from "../write/character.ts";
import type { Writable } from "../write/values.ts";

/** Something that has been read and found to be within the limits, and is computed only when it is wanted. */
export interface Later<Result> {
  /** How it was read. It is valid input, in `group`. */
  readonly reading: Piece;
  readonly group?: Group;
  readonly notes?: readonly string[];
  /** The estimated cost. */
  readonly seconds: number;
  steps(): Steps<Result>;
}

export interface Matrix {
  /** Standard tableaux, each a list of rows. A matrix that was given by its entries has none. */
  readonly basis: readonly (readonly (readonly number[])[])[];
  readonly rows: readonly (readonly Cyclotomic[])[];
}

/** Characters that stand for every n from some point on. */
export interface Stable {
  readonly from: number;
  /** A bound on their degree as polynomials in the numbers of cycles. */
  readonly degree: number;
  /** The same characters in S_n, for any n ≥ `from`. */
  at(n: number): readonly ClassFunction[];
}

export interface ReadCharacter {
  readonly character: ClassFunction;
  /** Set when the text stands for every large n. The character is then the one of S_n for this n. */
  readonly stableFrom?: number;
  readonly stable?: Stable;
}

/** What a line stands for. */
export type Term =
  | { readonly kind: "number"; readonly later: Later<Writable> }
  | ({ readonly kind: "character" } & ReadCharacter)
  | { readonly kind: "function"; readonly formula: SymmetricExpression; readonly basis?: Basis }
  | { readonly kind: "classes"; readonly sum: ClassSum }
  | { readonly kind: "partitions"; readonly later: Later<readonly Partition[]> }
  | { readonly kind: "matrix"; readonly later: Later<Matrix> };

/** Work that is too short to have steps of its own. */
export function quickly<Result>(reading: Piece, compute: () => Result, group?: Group): Later<Result> {
  return {
    reading,
    group,
    seconds: 0,
    *steps() {
      yield { stage: "Computing" };
      return compute();
    },
  };
}
