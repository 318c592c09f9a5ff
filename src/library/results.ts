import type { Nature } from "../core/class-functions/decomposition.ts";
import type { Cyclotomic } from "../core/numbers/value.ts";
import type { Basis } from "../core/symmetric-functions/bases.ts";
import type { Coefficient } from "./polynomials.ts";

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
