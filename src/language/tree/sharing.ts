import { InputError } from "../../core/errors.ts";
import { borrowHelpers, type Helpers, isProgress, type Progress, type Steps } from "../../core/work/steps.ts";
import type { Sweep } from "./expr.ts";
import { Rows } from "./rows.ts";
import { BETWEEN_ROWS, type Evaluator, type Sink, walk } from "./walk.ts";

/*
 * A long loop is cut into pieces, each some values of its outermost variable. A helper thread reads the same text and
 * makes a part from a piece. The parts are merged in order, so the answer does not depend on who made them. This thread
 * never waits: with nothing else to do it works on a piece that a helper has, and the first to finish counts. A piece that
 * gives no part, as one with an error does, is done here in its turn.
 */

/** What a helper is asked. `origin` says which loop of which text it is. */
export interface PieceRequest<Origin = unknown> {
  readonly origin: Origin;
  readonly from: number;
  readonly to: number;
}

export interface PieceResult {
  readonly part: unknown;
  /** Its size beside that which a piece should have. */
  readonly load: number;
  /** Its part of the whole loop. */
  readonly fraction: number;
}

interface Piece {
  readonly from: number;
  readonly to: number;
  /** With null, it gave no part. */
  result?: PieceResult | null;
}

/** A piece should take about so long, and hold about so many rows. It is given up if it comes to hold many times that. */
const [PIECE_MILLISECONDS, PIECE_ROWS, MOST_ROWS] = [80, 4096, 65_536];
/** Pieces that are cut and not yet merged, for each thread. */
const PIECES_AHEAD = 6;
/** A helper takes about this long to start, so a loop is shared only if it has run so long and has twice that left. */
const START_MILLISECONDS = 150;
/** A helper would repeat what came before the first row. Work as long as this has its own threads, and needs much memory. */
const MOST_SETUP_MILLISECONDS = 3000;
/** Sending a row from a helper takes about a third of this. */
const LEAST_ROW_MILLISECONDS = 0.02;

/** Runs the steps, with each report of progress given to `instead`. It gives them up, with nothing, if that returns false. */
function* watched<Result>(
  steps: Steps<Result>,
  instead: (progress: Progress) => Steps<boolean>,
): Steps<Result | undefined> {
  for (let next = steps.next(); ; ) {
    if (next.done) return next.value;
    if (!isProgress(next.value)) next = steps.next(yield next.value);
    else if (yield* instead(next.value)) next = steps.next();
    else return undefined;
  }
}

/** What a new sink makes of one piece. */
export function* makePart(
  rows: Rows,
  { from, to }: Piece,
  sink: Sink,
  evaluator: Evaluator,
): Steps<PieceResult | null> {
  const start = performance.now();
  try {
    rows.restrict(from, to);
    const stopped = yield* watched(walk(rows, sink, evaluator), function* (progress) {
      yield progress;
      return sink.held <= MOST_ROWS;
    });
    const part = stopped === undefined ? undefined : sink.part();
    const load = Math.max((performance.now() - start) / PIECE_MILLISECONDS, sink.held / PIECE_ROWS);
    return part === undefined ? null : { part, load, fraction: rows.fraction };
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}

/** One run of a loop, on this thread and on any that it can borrow. */
export class SharedLoop {
  private readonly sweep: Sweep;
  private readonly rows: Rows;
  private readonly sink: Sink;
  private readonly newSink: (() => Sink) | undefined;
  private readonly evaluator: Evaluator;
  private readonly began = performance.now();
  /** When the loop first came to pause between its rows, and how far it was. */
  private first: { readonly time: number; readonly fraction: number } | undefined;
  private mayBorrow: boolean;
  private helpers: Helpers | undefined;
  /** For each helper, how many pieces it has in hand. */
  private busy: number[] = [];
  private readonly pieces: Piece[] = [];
  /** The place at which the next piece begins, and its length. */
  private next = 0;
  private length = 1;
  /** The part of the loop that is done, apart from the rows in hand, and the most that has been reported. */
  private done = 0;
  private reported = 0;
  private isInHand = false;

  /** Without `newSink`, which makes the sink of a piece, the loop is not shared. */
  constructor(sweep: Sweep, sink: Sink, newSink: (() => Sink) | undefined, evaluator: Evaluator) {
    this.sweep = sweep;
    this.rows = new Rows(sweep, evaluator.now);
    this.sink = sink;
    this.newSink = newSink;
    this.evaluator = evaluator;
    this.mayBorrow = sweep.origin !== undefined && newSink !== undefined;
  }

  /** Gives the sink every row, in order. */
  *run(): Steps<void> {
    try {
      let stopped = yield* this.watch(walk(this.rows, this.sink, this.evaluator));
      this.done += this.rows.fraction;
      while (this.helpers && !stopped && (this.pieces.length > 0 || this.next < this.count))
        stopped = yield* this.turn();
    } finally {
      this.dismiss();
    }
  }

  private get count(): number {
    return this.rows.outer?.count ?? 0;
  }

  /** Merges the first piece, or works on one. It says whether the sink has stopped. */
  private *turn(): Steps<boolean | undefined> {
    const { pieces, rows, evaluator } = this;
    const [head] = pieces;
    if (head?.result) {
      pieces.shift();
      const stopped = this.sink.merge(head.result.part) === "stop";
      this.feed();
      yield this.progress(BETWEEN_ROWS);
      return stopped;
    }
    if (head?.result === null) {
      this.dismiss();
      for (const { result } of pieces) this.done -= result?.fraction ?? 0;
      rows.restrict(head.from, this.count);
      return yield* this.watch(walk(rows, this.sink, evaluator));
    }
    const piece = this.cut() ?? (pieces.findLast(({ result }) => result === undefined) as Piece);
    const steps = makePart(rows, piece, (this.newSink as () => Sink)(), evaluator);
    this.finish(piece, yield* this.watch(steps, () => piece.result === undefined));
    return false;
  }

  private cut(): Piece | undefined {
    const threads = this.busy.length + 1;
    const isWanted = this.pieces.length < PIECES_AHEAD * threads && this.pieces.every(({ result }) => result !== null);
    if (!this.helpers || this.next >= this.count || !isWanted) return undefined;
    // The last pieces are shorter, so that the threads finish together.
    const length = Math.ceil(Math.min(this.length, (this.count - this.next) / (2 * threads)));
    this.pieces.push({ from: this.next, to: this.next + length });
    this.next += length;
    return this.pieces.at(-1);
  }

  private finish(piece: Piece, result: PieceResult | null | undefined): void {
    if (piece.result !== undefined || result === undefined) return;
    piece.result = result;
    if (!result) return;
    this.done += result.fraction;
    this.length = Math.min(2 * this.length, (piece.to - piece.from) / result.load) || 1;
  }

  /** Gives each helper two pieces, so that it has the second while its part of the first is on its way. */
  private feed(): void {
    for (const [i, held] of this.busy.entries()) {
      for (let piece = held < 2 && this.cut(); piece; piece = this.busy[i] < 2 && this.cut()) {
        const [given, request] = [piece, { origin: this.sweep.origin, from: piece.from, to: piece.to }];
        this.busy[i]++;
        void this.helpers
          ?.run(i, "sweep", request)
          .catch(() => null)
          .then((result) => {
            this.busy[i]--;
            this.finish(given, result as PieceResult | null);
            this.feed();
          });
      }
    }
  }

  private dismiss(): void {
    this.helpers?.dismiss();
    this.helpers = undefined;
  }

  /** Runs steps of the rows in hand, with the progress of the whole loop in the place of their own. */
  private *watch<Result>(steps: Steps<Result>, isWanted: () => boolean = () => true): Steps<Result | undefined> {
    this.isInHand = true;
    const result = yield* watched(steps, (progress) => this.report(progress, isWanted));
    this.isInHand = false;
    return result;
  }

  private *report(progress: Progress, isWanted: () => boolean): Steps<boolean> {
    if (this.isWorthSharing()) yield* this.borrow();
    yield this.progress(progress);
    return isWanted();
  }

  /** Until a row is done, the progress of its long part says more than that of the loop. */
  private progress(within: Progress): Progress {
    const time = performance.now();
    const fraction = Math.min(1, Math.max(this.reported, this.done + (this.isInHand ? this.rows.fraction : 0)));
    this.reported = fraction;
    if (within === BETWEEN_ROWS) this.first ??= { time, fraction };
    return this.first ? { ...BETWEEN_ROWS, fraction } : within;
  }

  private isWorthSharing(): boolean {
    const { first, rows, began } = this;
    if (!this.mayBorrow || !first || !rows.outer || rows.outer.place + 1 >= this.count) return false;
    const [spent, setup] = [performance.now() - first.time, first.time - began];
    return (
      spent > START_MILLISECONDS &&
      setup < MOST_SETUP_MILLISECONDS &&
      spent > LEAST_ROW_MILLISECONDS * this.sink.held &&
      (spent * (1 - rows.fraction)) / (rows.fraction - first.fraction) > 2 * (START_MILLISECONDS + setup)
    );
  }

  /** The value in hand is finished here, and those after it are cut into pieces. */
  private *borrow(): Steps<void> {
    const { outer } = this.rows;
    this.mayBorrow = false;
    this.helpers = yield* borrowHelpers();
    if (!this.helpers || !outer) return;
    this.next = outer.end = outer.place + 1;
    this.length = Math.max(1, (outer.end * PIECE_MILLISECONDS) / (performance.now() - this.began) / 4);
    this.busy = new Array<number>(this.helpers.count).fill(0);
    this.feed();
  }
}
