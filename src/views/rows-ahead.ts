import { runSynchronously, type Steps } from "../core/work/steps.ts";
import type { Cell, RowBatch, TabulationAnswer } from "../questions/answer.ts";
import type { Context } from "../worker/context.ts";
import { drive } from "../worker/drive.ts";

/** The first rows are gathered up to this many, or for this many milliseconds, so that a format can fit its columns to them. */
const [FIRST_ROWS, FIRST_MILLISECONDS] = [1000, 500];

/**
 * Finds the rows of a table just ahead of the format that writes them. A format takes its rows without waiting, so this is
 * what lets them be found with progress, cancelling and helper threads.
 */
export class RowsAhead {
  /** The same table, with the rows that are found here. */
  readonly answer: TabulationAnswer;
  /** Whether the format has taken the last row. */
  isOver = false;
  private readonly nextBatch: () => Steps<RowBatch | undefined>;
  private rows: (readonly Cell[])[] = [];
  private taken = 0;
  private end: { readonly error?: unknown } | undefined;

  constructor(table: TabulationAnswer) {
    this.nextBatch = table.open();
    let isFirst = true;
    const rows = (): Iterator<readonly Cell[]> => {
      const iterator = isFirst ? this.take() : table.rows[Symbol.iterator]();
      isFirst = false;
      return iterator;
    };
    this.answer = { ...table, rows: { [Symbol.iterator]: rows }, isWaiting: () => this.isWaiting };
  }

  /** Whether the next row has yet to be found. */
  get isWaiting(): boolean {
    return this.taken === this.rows.length && !this.end;
  }

  /** Finds at least one more row, or the end. */
  async fill(context: Context): Promise<void> {
    const until = performance.now() + (this.rows.length === 0 ? FIRST_MILLISECONDS : 0);
    while (this.isWaiting || (!this.end && this.rows.length < FIRST_ROWS && performance.now() < until))
      await drive(this.gather(), context);
  }

  private *gather(): Steps<void> {
    try {
      const batch = yield* this.nextBatch();
      if (!batch) this.end = {};
      if (!batch?.rows.length) return;
      [this.rows, this.taken] = [this.rows.slice(this.taken).concat(batch.rows), 0];
    } catch (error) {
      this.end = { error };
    }
  }

  private *take(): Generator<readonly Cell[]> {
    while (this.taken < this.rows.length || !this.end) {
      if (this.isWaiting) runSynchronously(this.gather());
      else yield this.rows[this.taken++];
    }
    if (this.end.error) throw this.end.error;
    this.isOver = true;
  }
}
