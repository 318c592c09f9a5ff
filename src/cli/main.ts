import { availableParallelism } from "node:os";
import { join } from "node:path";
import { version } from "../../package.json";
import { type Printed, type PrintRequest, print } from "../views/print.ts";
import { Pool } from "../worker/pool.ts";
import { toFault } from "../worker/protocol.ts";
import { readInvocation } from "./arguments.ts";
import { limitMemory } from "./heap.ts";
import { showPart, spawnThread } from "./running.ts";
import { clearProgress, note, output, readStandardInput, showFault, showProgress } from "./terminal.ts";

/* This is built as CommonJS, which Node starts sooner than a module, with thread.cjs beside it and the page in ../page. */

async function printAnswer(question: PrintRequest): Promise<void> {
  const pool = new Pool(spawnThread, availableParallelism());
  let answered = false;
  const send = (part: Printed): Promise<void> => {
    answered ||= typeof part !== "string" && part.reading !== "";
    return showPart(part, question);
  };
  const args = question.args.map((arg) => (arg === "-" ? readStandardInput() : arg));
  try {
    await print({ ...question, args }, { pool, report: showProgress, pause: () => new Promise(setImmediate), send });
    if (!answered) note("Nothing was asked. A line that binds a name has no answer of its own.");
  } finally {
    pool.stop();
    clearProgress();
  }
}

async function main(): Promise<void> {
  limitMemory();
  const invocation = readInvocation(process.argv.slice(2));
  if (invocation.action === "print") return printAnswer(invocation.question);
  if (invocation.action === "prompt") {
    if (!(require("node:tty") as typeof import("node:tty")).isatty(0))
      return printAnswer({ ...invocation.question, args: ["-"] });
    return (await import("./prompt.ts")).prompt(invocation.question);
  }
  if (invocation.action === "help") return output((await import("./help.ts")).helpText(invocation.topic));
  if (invocation.action === "version") return output(`${version}\n`);
  const { servePage } = await import("./server.ts");
  const served = await servePage(join(__dirname, "..", "page"), invocation.port);
  if (served.note) note(served.note);
  await output(`Rimhook is at ${served.url}\n`);
}

main().catch((error: unknown) => {
  const fault = toFault(error);
  showFault(fault);
  process.exitCode = fault.kind === "input" || fault.kind === "limit" ? 2 : 1;
});
