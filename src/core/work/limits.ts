import { LimitError } from "../errors.ts";

/** What a job needs of a group: one value, something for every class, or every entry of the table. */
export type Reach = "value" | "row" | "table";

/** Every limit. `docs/command-line.md` states them for users. */
export const LIMITS = {
  /** The largest parameter of each family, by reach. */
  symmetric: { value: 1000, row: 60, table: 40, decomposition: 66 },
  alternating: { value: 1000, row: 30, table: 30 },
  cyclic: { value: 1e6, row: 1000, table: 1000 },
  generalLinear: { value: 1e6, row: 64, table: 64 },
  /** The k of sym, ext and ^. */
  power: 100,
  /** Boxes in the shape of a Schur functor. */
  schurFunctor: 30,
  /** The k of adams, and the n of E(n) and Sqrt(n). */
  smallInteger: 1e12,
  /** The order of a root of unity that arithmetic may reach, so that two exponents add exactly as doubles. */
  rootOrder: 2 ** 50,
  /** The degree of a symmetric function, and its degree in q. */
  degree: 40,
  degreeInQ: 1000,
  /** An expression's length in characters, and how deep it nests. */
  expressionLength: 2 ** 26,
  nesting: 100,
  /** Bits in one number, and in all the numbers of one result. */
  numberBits: 2 ** 17,
  resultBits: 2 ** 29,
  /** The estimated time and memory of one job. */
  seconds: 120,
  megabytes: 2000,
  /** Steps of work whose length cannot be foreseen, such as one value at large n. A step takes about 10 ns. */
  steps: 4e8,
  /** The same for one expression in symmetric functions. */
  expansionSteps: 2e9,
  /** Bytes of an export that the page may hold in memory: as a download, and on the clipboard. */
  downloadBytes: 3e8,
  clipboardBytes: 2e7,
} as const;

/** Counts work whose length cannot be foreseen, and stops it at a limit. */
export class Budget {
  private left: number;
  private readonly advice: string;

  /** `advice` says what would work instead. */
  constructor(advice: string, steps: number = LIMITS.steps) {
    this.advice = advice;
    this.left = steps;
  }

  /** For work that is known to be feasible. */
  static unlimited(): Budget {
    return new Budget("", Number.POSITIVE_INFINITY);
  }

  spend(steps: number): void {
    this.left -= steps;
    if (this.left < 0) throw new LimitError(`This is too large: it is past the limit on work. ${this.advice}`);
  }
}

/** Refuses a number of more than the allowed bits. */
export function checkNumberBits(bits: number): void {
  if (bits <= LIMITS.numberBits) return;
  const digits = Math.floor(LIMITS.numberBits * Math.log10(2)).toLocaleString("en");
  throw new LimitError(`The numbers would be too large: the limit is ${digits} digits each. Try a lower power.`);
}
