import { join } from "node:path";
import { caption } from "../formats/format.ts";
import type { Printed, PrintRequest } from "../views/print.ts";
import type { Spawn } from "../worker/protocol.ts";
import { note, output, showWarning } from "./terminal.ts";

/* What a command and the prompt share: the threads that they start, and how they show an answer. */

export const spawnThread: Spawn = (onReply, onDeath) => {
  // Most commands start no thread, so they do not load this.
  const { Worker } = require("node:worker_threads") as typeof import("node:worker_threads");
  const worker = new Worker(join(__dirname, "thread.cjs"));
  worker
    .on("message", onReply)
    .on("error", (error) => onDeath(error.message))
    .on("exit", () => onDeath("A helper thread stopped."));
  return {
    post: (request, transfer) => worker.postMessage(request, transfer),
    terminate: () => void worker.terminate(),
  };
};

/** The answer goes to standard output, and all that is said about it to standard error. */
export async function showPart(part: Printed, { command }: PrintRequest): Promise<void> {
  if (typeof part === "string") return output(part);
  if (part.reading && command !== "table" && command !== "stats") note(`Read as ${caption(part.reading)}.`);
  part.warnings.forEach(showWarning);
  for (const line of part.notes) note(line);
}
