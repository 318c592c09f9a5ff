import { invariant } from "../errors.ts";
import { borderStrips, horizontalStrips } from "../partitions/border-strips.ts";
import { degree, keyOf, multinomial, size, sorted } from "../partitions/partition.ts";
import { Budget } from "../work/limits.ts";

/**
 * Ways to fill a diagram with pieces 1, 2, … of given sizes, each piece added to those before it:
 * - "strips": border strips, each with its sign. The signs sum to χ^λ(content).
 * - "semistandard": pieces with no two boxes in a column. Their number is the Kostka number.
 * - "dealings": pieces that each lie within one row. Their number is M^λ(content).
 */
export type FillingKind = "strips" | "semistandard" | "dealings";

/** Row lengths. They decrease, except while cycles are being dealt into rows. */
export type RowLengths = readonly number[];

/** Taking the last piece out of a diagram. */
export interface Removal {
  readonly rest: RowLengths;
  /** The piece has sign (−1)^height. Only border strips have a height other than 0. */
  readonly height: number;
}

/** The fillings of some diagram: how many there are, and the sum of their signs. */
export interface SignedCount {
  readonly count: bigint;
  readonly value: bigint;
}

export interface Tableau {
  /** The number of the piece that holds each box, from 1. */
  readonly rows: number[][];
  /** The height of each piece, in order. */
  readonly heights: number[];
  readonly sign: 1 | -1;
}

function* removals(kind: FillingKind, rows: RowLengths, k: number): Generator<Removal> {
  if (kind === "strips") for (const { shape, height } of borderStrips(rows, k)) yield { rest: shape, height };
  else if (kind === "semistandard") for (const rest of horizontalStrips(rows, k)) yield { rest, height: 0 };
  else
    for (const [row, length] of rows.entries()) if (length >= k) yield { rest: rows.with(row, length - k), height: 0 };
}

/** The fillings of one kind with one content. They are counted without being listed, and any one is found by its index. */
export class Fillings {
  readonly kind: FillingKind;
  private readonly content: readonly number[];
  /** How many pieces at the start of the content are single boxes. */
  private readonly leadingOnes: number;
  /** By number of pieces left: the tallies of the diagrams met, each computed once. The budget bounds them. */
  private readonly tallies: Map<string, SignedCount>[];
  private readonly budget = new Budget("Putting the 1s first and the longest pieces last takes least.");

  constructor(kind: FillingKind, content: readonly number[]) {
    this.kind = kind;
    this.content = content;
    this.leadingOnes = [...content, 0].findIndex((part) => part !== 1);
    this.tallies = [...content, 0].map(() => new Map());
  }

  /** The ways to take piece number `pieces` out of a diagram that the first `pieces` pieces fill. */
  removals(rows: RowLengths, pieces: number): Iterable<Removal> {
    return pieces === 0 ? [] : removals(this.kind, rows, this.content[pieces - 1]);
  }

  /** The fillings of the diagram by the first `pieces` pieces, whose sizes must sum to its size. */
  tally(rows: RowLengths, pieces: number = this.content.length): SignedCount {
    const shape = this.kind === "dealings" ? sorted(rows) : rows;
    const known = this.tallies[pieces].get(keyOf(shape));
    if (known) return known;
    let [count, value] = [0n, 0n];
    if (pieces <= this.leadingOnes) {
      this.budget.spend(pieces * (2 + pieces / 200));
      count = value = this.kind === "dealings" ? multinomial(shape) : degree(shape);
    } else {
      for (const { rest, height } of this.removals(shape, pieces)) {
        this.budget.spend(100 + 4 * shape.length);
        const part = this.tally(rest, pieces - 1);
        count += part.count;
        value += height % 2 === 0 ? part.value : -part.value;
      }
    }
    const tally = { count, value };
    this.tallies[pieces].set(keyOf(shape), tally);
    return tally;
  }

  /** The filling with this index, from 0, in the order in which the recursion meets them. */
  tableau(shape: RowLengths, index: bigint): Tableau {
    invariant(index >= 0n && index < this.tally(shape).count, "a tableau's index is in range");
    const rows = shape.map((length) => new Array<number>(length));
    const heights: number[] = [];
    let [current, skip] = [shape, index];
    for (let piece = this.content.length; piece > 0; piece--) {
      for (const { rest, height } of this.removals(current, piece)) {
        const { count } = this.tally(rest, piece - 1);
        if (skip >= count) {
          skip -= count;
          continue;
        }
        for (const [row, length] of current.entries()) rows[row].fill(piece, rest[row] ?? 0, length);
        heights.unshift(height);
        current = rest;
        break;
      }
    }
    return { rows, heights, sign: size(heights) % 2 === 0 ? 1 : -1 };
  }

  /** Up to `most` fillings, from the one with index `first`. */
  page(shape: RowLengths, first: bigint, most: number): Tableau[] {
    const tableaux: Tableau[] = [];
    for (let index = first; index < this.tally(shape).count && tableaux.length < most; index++)
      tableaux.push(this.tableau(shape, index));
    return tableaux;
  }
}
