import type { PieceRequest, PieceResult } from "../language/tree/sharing.ts";
import { type Asking, readSweep } from "../questions/lines.ts";
import type { Origin } from "../questions/sweeps.ts";
import type { Context } from "../worker/context.ts";
import { drive } from "../worker/drive.ts";
import { Pool } from "../worker/pool.ts";

/** The loop that this thread last helped with. Its nodes keep their values from piece to piece. */
let last: { readonly key: string; readonly partOf: ReturnType<typeof readSweep> } | undefined;

/** A helper's job: one piece of a loop. It has no helpers of its own. */
export function sweep(
  { origin, from, to }: PieceRequest<Origin<Asking>>,
  context: Context,
): Promise<PieceResult | null> {
  const key = JSON.stringify(origin);
  if (last?.key !== key) last = { key, partOf: readSweep(origin) };
  return drive(last.partOf(from, to), { ...context, pool: new Pool(), report: () => undefined });
}
