import { availableParallelism } from "node:os";
import { parentPort } from "node:worker_threads";
import { PIECES } from "../core/sn-table/tasks.ts";
import type { Printed, PrintRequest } from "../views/print.ts";
import type { sweep as sweepJob } from "../views/sweep.ts";
import type { Context } from "../worker/context.ts";
import { Pool } from "../worker/pool.ts";
import { serve } from "../worker/serve.ts";
import { limitMemory } from "./heap.ts";
import { spawnThread } from "./running.ts";

/** Loaded only by the thread that answers the prompt. */
async function print(question: PrintRequest, context: Context<Printed>): Promise<void> {
  return (await import("../views/print.ts")).print(question, context);
}

/** Loaded only by a thread that helps with a loop. */
async function sweep(...args: Parameters<typeof sweepJob>): ReturnType<typeof sweepJob> {
  return (await import("../views/sweep.ts")).sweep(...args);
}

limitMemory();

// The program of a thread. It does pieces, or the prompt's lines with helpers of its own.
parentPort?.on(
  "message",
  serve(
    { ...PIECES, sweep, print },
    (reply, transfer) => parentPort?.postMessage(reply, transfer),
    new Pool(spawnThread, availableParallelism()),
  ),
);
