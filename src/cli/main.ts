import { availableParallelism } from "node:os";
import { join } from "node:path";
import { version } from "../../package.json";
import { caption } from "../formats/format.ts";
import { type Printed, print, type Question } from "../worker/jobs/print.ts";
import { Pool } from "../worker/pool.ts";
import { type Spawn, toFault } from "../worker/protocol.ts";
import { readInvocation } from "./arguments.ts";
import { helpText } from "./help.ts";
import { clearProgress, note, output, readStandardInput, showFault, showProgress, showWarning } from "./terminal.ts";

/* This is built as CommonJS, which Node starts sooner than a module, with thread.cjs beside it and the page in ../page. */

const spawnHelper: Spawn = (onReply, onDeath) => {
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

async function printAnswer(question: Question): Promise<void> {
  const pool = new Pool(spawnHelper, availableParallelism());
  const send = async (part: Printed): Promise<void> => {
    if (typeof part === "string") return output(part);
    if (part.reading && question.command !== "table" && question.command !== "stats")
      note(`Read as ${caption(part.reading)}.`);
    part.warnings.forEach(showWarning);
    for (const line of part.notes) note(line);
  };
  const args = question.args.map((arg) => (arg === "-" ? readStandardInput() : arg));
  try {
    await print({ ...question, args }, { pool, report: showProgress, pause: () => new Promise(setImmediate), send });
  } finally {
    pool.stop();
    clearProgress();
  }
}

async function main(): Promise<void> {
  const invocation = readInvocation(process.argv.slice(2));
  if (invocation.action === "print") return printAnswer(invocation.question);
  if (invocation.action !== "serve") return output(invocation.action === "help" ? helpText() : `${version}\n`);
  const { servePage } = await import("./server.ts");
  await output(`Rimhook is at ${await servePage(join(__dirname, "..", "page"), invocation.port)}\n`);
}

main().catch((error: unknown) => {
  const fault = toFault(error);
  showFault(fault);
  process.exitCode = fault.kind === "input" || fault.kind === "limit" ? 2 : 1;
});
