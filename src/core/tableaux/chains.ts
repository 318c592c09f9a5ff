import { invariant } from "../errors.ts";
import { type Partition, size } from "../partitions/partition.ts";
import type { Budget } from "../work/limits.ts";
import type { SignedCount, Tableau } from "./fillings.ts";

/** A shape part of the way through a filling, with whatever else decides how the filling may go on. */
export interface Stage {
  readonly shape: Partition;
  /** Identifies the stage. */
  readonly key: string;
}

/** Adding one piece, whose sign is (−1)^height. */
export type Growth<Own extends Stage> = (stage: Own, piece: number) => Iterable<readonly [next: Own, height: number]>;

/** The fillings that a rule grows from a first stage, a piece at a time. They are counted without being listed. */
export class Chains<Own extends Stage> {
  private readonly first: Own;
  private readonly grow: Growth<Own>;
  private readonly budget: Budget;
  /** By number of pieces added: the tally of the ways to finish each stage met. The budget bounds them. */
  private readonly tallies: Map<string, SignedCount>[];

  constructor(first: Own, pieces: number, grow: Growth<Own>, budget: Budget) {
    this.first = first;
    this.grow = grow;
    this.budget = budget;
    this.tallies = Array.from({ length: pieces }, () => new Map());
  }

  tally(stage: Own = this.first, piece: number = 0): SignedCount {
    if (piece === this.tallies.length) return { count: 1n, value: 1n };
    const known = this.tallies[piece].get(stage.key);
    if (known) return known;
    let [count, value] = [0n, 0n];
    for (const [next, height] of this.grow(stage, piece)) {
      this.budget.spend(100 + 8 * next.shape.length);
      const part = this.tally(next, piece + 1);
      count += part.count;
      value += height % 2 === 0 ? part.value : -part.value;
    }
    this.tallies[piece].set(stage.key, { count, value });
    return { count, value };
  }

  /** The filling with this index, from 0. The boxes of the first stage hold 0. */
  tableau(index: bigint): Tableau {
    invariant(index >= 0n && index < this.tally().count, "a tableau's index is in range");
    const rows = this.first.shape.map((length) => new Array<number>(length).fill(0));
    const heights: number[] = [];
    let [stage, skip] = [this.first, index];
    for (let piece = 0; piece < this.tallies.length; piece++) {
      for (const [next, height] of this.grow(stage, piece)) {
        const { count } = this.tally(next, piece + 1);
        if (skip >= count) {
          skip -= count;
          continue;
        }
        for (const [i, length] of next.shape.entries()) {
          rows[i] ??= [];
          while (rows[i].length < length) rows[i].push(piece + 1);
        }
        heights.push(height);
        stage = next;
        break;
      }
    }
    return { rows, heights, sign: size(heights) % 2 === 0 ? 1 : -1 };
  }
}
