import type { ClassFunction } from "../core/class-functions/build.ts";
import type { Decomposition, Nature } from "../core/class-functions/decomposition.ts";
import type { Warning } from "../core/errors.ts";
import type { Group, Label } from "../core/groups/group.ts";
import type { Table } from "../core/groups/table.ts";
import type { Rational } from "../core/numbers/rational.ts";
import type { Cyclotomic } from "../core/numbers/value.ts";
import type { Partition } from "../core/partitions/partition.ts";
import type { TableKind } from "../core/sn-table/rules.ts";
import type { Stats } from "../core/sn-table/stats.ts";
import type { Basis } from "../core/symmetric-functions/bases.ts";
import type { Fillings } from "../core/tableaux/fillings.ts";
import type { Steps } from "../core/work/steps.ts";
import type { ItemType, Value } from "../language/tree/value.ts";
import type { Display } from "../language/write/display.ts";
import type { RankedTerms } from "../language/write/ranked-terms.ts";
import type { Coefficient } from "../language/write/values.ts";

interface Read {
  /** How the question was read, to be shown back. */
  readonly reading: string;
  /** For a line of the language: the expression alone, to stand on the left of "=". */
  readonly subject?: string;
  /** The same as a tree, for a format to set in its own way. */
  readonly display?: Display;
  /** The number that was put for q, if one was. */
  readonly q?: Rational;
  /** What else the user should know of the answer. */
  readonly notes: readonly string[];
  /** Other readings of what was typed. */
  readonly warnings?: readonly Warning[];
}

/** A number with a label in full form. */
export interface Entry<Number extends Coefficient = Cyclotomic> {
  readonly label: string;
  readonly value: Number;
}

/** A list that may have millions of entries, which are made afresh each time that it is walked. */
export interface Entries<Number extends Coefficient = Cyclotomic> extends Iterable<Entry<Number>> {
  readonly length: number;
  /** A quicker way to write the whole list, which a large decomposition in S_n has. */
  readonly ranked?: RankedTerms;
}

export interface TableAnswer extends Read {
  readonly kind: "table";
  readonly table: Table;
}

export interface ValueAnswer extends Read {
  readonly kind: "value";
  readonly group: Group;
  readonly label: string;
  readonly value: Cyclotomic;
}

export interface RowAnswer extends Read {
  readonly kind: "row";
  readonly group: Group;
  readonly entries: readonly Entry[];
}

export interface ColumnAnswer extends Read {
  readonly kind: "column";
  readonly group: Group;
  readonly table: Table;
  readonly conjugacyClass: Label;
  readonly entries: readonly Entry[];
}

export interface DecompositionAnswer extends Read {
  readonly kind: "decomposition";
  readonly group: Group;
  /** A number, or for all large n a polynomial in n as text. */
  readonly dimension: Coefficient | string;
  readonly nature: Nature;
  readonly stableFrom?: number;
  readonly character: ClassFunction;
  /** The character as the tensor product that it was asked as. Any other is its own one factor. */
  readonly factors: readonly ShownFactor<ClassFunction>[];
  /** Left out if the coefficients have variables. */
  readonly solved?: Decomposition;
  /** The multiplicities that are not 0. */
  readonly entries: Entries<Coefficient>;
}

export interface ExpansionAnswer extends Read {
  readonly kind: "expansion";
  readonly basis: Basis;
  readonly entries: Entries<Coefficient>;
  /** For a lone Schur function, the indices k of the h_k in its Jacobi–Trudi determinant. */
  readonly determinant?: readonly (readonly number[])[];
  /** Given if the Schur functions stand for irreducible modules. */
  readonly module?: ModuleFacts;
}

/** What is said of a module of GL(d) or SU(d), beside its multiplicities. */
export interface ModuleFacts {
  readonly group: string;
  readonly dimension: Coefficient;
  /** For each entry in turn: the dimension and the Dynkin labels of its irreducible. */
  readonly terms: readonly { readonly dimension: Coefficient; readonly weight: readonly number[] }[];
  /** The module as the tensor product that it was asked as. Any other is its own one factor. */
  readonly factors: readonly ModuleFactor[];
}

export interface ModuleFactor {
  readonly display: Display;
  /** Given if it was written as one irreducible. */
  readonly shape?: Partition;
  readonly dimension: Coefficient;
}

export interface StatsAnswer extends Read {
  readonly kind: "stats";
  readonly group: Group;
  readonly stats: Stats;
}

export interface ExplanationAnswer extends Read {
  readonly kind: "explanation";
  readonly table: TableKind;
  readonly shape: Partition;
  readonly content: readonly number[];
  readonly fillings: Fillings;
}

export interface DistinctionAnswer extends Read {
  readonly kind: "distinction";
  readonly shapes: readonly [Partition, Partition];
  readonly cycleType: Partition;
  readonly values: readonly [bigint, bigint];
}

/** A factor of a product, with its exponent. `display` is that of the factor itself. */
export interface ShownFactor<Factor> {
  readonly factor: Factor;
  readonly exponent: number;
  readonly display: Display;
}

/** A value in a table, or that of a variable. */
export interface Cell {
  /** In machine spelling, such as [2,2,1]. It reads back as the value. */ readonly text: string;
  readonly value: Value;
}

interface Reached extends Read {
  /** The one group that the line is about, if there is one. */ readonly group?: Group;
  /** Where a max or a min is first reached; the witness of an any; or the first counterexample to an all. */
  readonly at?: readonly (Cell & { readonly name: string; readonly type: ItemType })[];
}

export interface TruthAnswer extends Reached {
  readonly kind: "truth";
  readonly value: boolean;
}

export interface DecimalAnswer extends Reached {
  readonly kind: "decimal";
  readonly value: string;
}

export interface RowBatch {
  readonly rows: readonly (readonly Cell[])[];
  /** About how much of the table is done with these, from 0 to 1. */
  readonly fraction: number;
}

/** The table of a `for`, or of a list. Its rows are computed as they are taken, afresh each time, and none is kept. */
export interface TabulationAnswer extends Read {
  readonly kind: "tabulation";
  readonly columns: readonly {
    readonly name: string;
    readonly display: Display;
    readonly type: ItemType;
    readonly isVariable: boolean;
  }[];
  /** Gives a function for the next rows, which gives nothing at the end. The error of a row comes after the rows before it. */
  open(): () => Steps<RowBatch | undefined>;
  /** The same rows, found on this thread at one go. */
  readonly rows: Iterable<readonly Cell[]>;
  /** Where `rows` are found ahead of their reader: whether the next has yet to be found. */
  isWaiting?(): boolean;
}

export interface NumberAnswer extends Reached {
  readonly kind: "number";
  readonly value: Coefficient;
}

/** A sum of class sums. */
export interface ClassesAnswer extends Read {
  readonly kind: "classes";
  readonly group: Group;
  readonly entries: Entries<Coefficient>;
}

export interface PartitionsAnswer extends Read {
  readonly kind: "partitions";
  readonly labels: readonly string[];
}

export interface MatrixAnswer extends Read {
  readonly kind: "matrix";
  /** Standard tableaux, each a list of rows. */
  readonly basis: readonly (readonly (readonly number[])[])[];
  readonly rows: readonly (readonly Cyclotomic[])[];
}

/** The answer to one line of the language. */
export type LineAnswer =
  | NumberAnswer
  | TruthAnswer
  | DecimalAnswer
  | TabulationAnswer
  | DecompositionAnswer
  | ExpansionAnswer
  | ClassesAnswer
  | PartitionsAnswer
  | MatrixAnswer;

/** The answers to the lines that bind no name. */
export interface ResultsAnswer {
  readonly kind: "results";
  readonly results: readonly LineAnswer[];
}

/** The answers that are a list of labelled numbers. */
export type ListAnswer = RowAnswer | ColumnAnswer | DecompositionAnswer | ExpansionAnswer;
/** The answers that are a few named numbers. */
export type RecordAnswer = ValueAnswer | StatsAnswer | ExplanationAnswer | DistinctionAnswer;
export type Answer = TableAnswer | ListAnswer | RecordAnswer | NumberAnswer | ResultsAnswer;
