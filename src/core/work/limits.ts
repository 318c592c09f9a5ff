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
  dihedral: { value: 1e6, row: 1000, table: 1000 },
  hyperoctahedral: { value: 100, row: 25, table: 20 },
  /** The most classes of a direct product, by reach, and its most factors. */
  product: { value: Number.POSITIVE_INFINITY, row: 250_000, table: 40_000 },
  factors: 100,
  /** A group that is given by generators. */
  generated: { order: 1e6, points: 1000, classes: 1000 },
  /** The k of sym, ext and ^. */
  power: 100,
  /** Boxes in the shape of a Schur functor. */
  schurFunctor: 30,
  /** The k of adams, and the n of E(n) and Sqrt(n). */
  smallInteger: 1e12,
  /** The order of a root of unity that arithmetic may reach, so that two exponents add exactly as doubles. */
  rootOrder: 2 ** 50,
  /** A prime that divides the n of Sqrt(n). A product of square roots has no larger one, so it reads back. */
  radicandPrime: 1e12,
  /** √d takes up to |d| roots of unity, so it meets one only while d is this small. */
  expandedRadicand: 2000,
  /** The pairs of terms in one product: about a second's work. */
  pairsOfTerms: 4e6,
  /** The largest degree of a representation whose matrices are built. */
  matrixDegree: 2000,
  /** The most boxes in all the partitions of a block that is listed. */
  boxesInBlock: 1e7,
  /** The most bits in a coefficient of a product of classes, where it is found modulo primes that have roots of unity. */
  bitsByPrimes: 2 ** 13,
  /** The highest degree of a character polynomial, where X_k has degree k. One of degree 40 may have 215,308 terms. */
  characterPolynomialDegree: 40,
  /** The most parts in all the labels of a product of classes at large n. */
  partsInClasses: 2e7,
  /** Sparse sums. */
  sparse: {
    /** The degree of a symmetric function. */
    degree: 1000,
    /** The longest chain of operations in one, each on the result of the last. */
    depth: 1000,
    /** Steps of work for one question. A step takes about 10 ns. */
    steps: 3e9,
    /** Bytes in one table of shapes or of partial fillings. */
    tableBytes: 3e8,
    /** Terms in one answer, and the parts of all their shapes. */
    terms: 3e6,
    parts: 6e7,
    /** The depth of a product or a plethysm that is found from its polynomial, which then has up to a million terms. */
    shapeDepth: 48,
    /** Steps for multiplying out a function that has no route as it stands, before it is refused. */
    expansionSteps: 1e8,
  },
  /** The rows of a Jacobi–Trudi determinant that is shown. */
  degree: 40,
  polynomial: {
    /** In each variable. */
    degree: 10_000,
    variables: 100,
    terms: 5e5,
    /** The order of the roots of unity in a divisor. */
    rootOrder: 200,
    /** The monomials in the coefficients of a character or of a sum of classes, each of which is decomposed apart. */
    multiples: 2000,
  },
  /** An expression's length in characters, and how deep it nests. */
  expressionLength: 2 ** 26,
  nesting: 100,
  /** The longest chain of operations in a class function, each on the result of the last. */
  graphHeight: 1000,
  /** Bytes of rows that a thread keeps between questions. */
  keptBytes: 6e7,
  /** How deep it nests with its names written out. */
  nestingWithNames: 500,
  /** The rows of a table that a `for` gives; those behind one `sum` or `max`; and the items of a list that is held whole. */
  tableRows: 1e7,
  sweptRows: 1e10,
  listItems: 1e6,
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
  left: number;
  private whole: Budget | undefined;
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

  /** A budget of at most these steps, whose spending counts against this one too. */
  part(steps: number): Budget {
    const part = new Budget(this.advice, steps);
    part.whole = this;
    return part;
  }

  spend(steps: number): void {
    this.whole?.spend(steps);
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
