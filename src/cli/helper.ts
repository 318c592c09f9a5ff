import { parentPort } from "node:worker_threads";
import { PIECES } from "../core/sn-table/tasks.ts";
import type { Printed, Question } from "../views/print.ts";
import type { Context } from "../worker/context.ts";
import { Pool } from "../worker/pool.ts";
import { serve } from "../worker/serve.ts";
import { limitMemory } from "./heap.ts";

/** Loaded only by the thread that answers the prompt. */
async function print(question: Question, context: Context<Printed>): Promise<void> {
  return (await import("../views/print.ts")).print(question, context);
}

limitMemory();

// The program of a thread. It does pieces or the prompt's lines, and has no helpers of its own.
parentPort?.on(
  "message",
  serve({ ...PIECES, print }, (reply, transfer) => parentPort?.postMessage(reply, transfer), new Pool()),
);
