import { InputError } from "../core/errors.ts";
import type { Statement } from "../language/lines.ts";
import { type Expr, type Shard, type Sweep, unnamed, walk } from "../language/tree/expr.ts";

/* The loops of a text that can be divided: among threads, and with --shard among processes. */

/** What another thread needs to find a loop: the text, how it was asked, and the loop's index among `sweepsIn` it. */
export interface Origin<Asking> {
  readonly text: string;
  readonly asking: Asking;
  readonly index: number;
}

/** The loops that lie within no other, or use none of its variables. */
export function sweepsIn(statements: readonly Statement[]): Sweep[] {
  const sweeps = new Set<Sweep>();
  const seen = new Set<Expr>();
  for (const { term, name } of statements) {
    if (!term || name) continue;
    walk(
      term.expr,
      (part) => {
        if (part.kind === "sweep" && part.variables.length === 0) sweeps.add(part);
        return part.isDeferred;
      },
      seen,
    );
  }
  return [...sweeps];
}

/** Reads i/N, where i runs from 1 to N. */
export function readShard(text: string): Shard {
  const [, i, count] = (/^(\d{1,9})\/(\d{1,9})$/.exec(text.trim()) ?? []).map(Number);
  if (i >= 1 && i <= count) return { index: i - 1, count };
  throw new InputError(`--shard takes i/N with i from 1 to N, such as 3/8, and not “${text}”.`);
}

/**
 * The loop of a line with only the shard's values of its outermost variable. The shards' answers must combine to the whole
 * answer, so the line must be a loop and no more. A name's own loop is left whole for the lines that use it.
 */
export function sharded(expr: Expr, shard: Shard): Sweep {
  const loop = unnamed(expr);
  if (loop.kind === "sweep") return { ...loop, shard, kept: undefined, keptAt: -1 };
  throw new InputError("--shard divides a table, or a sum or the like that is a whole line, and this line is neither.");
}
