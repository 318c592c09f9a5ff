import type { Interface } from "node:readline";
import { OPERATIONS } from "../language/operations/table.ts";
import { isUnfinished, splitLines } from "../language/parse/lines.ts";
import type { PrintRequest, print } from "../views/print.ts";
import { Lane } from "../worker/lane.ts";
import { Cancelled, toFault } from "../worker/protocol.ts";
import { operationsText, operationText } from "./help.ts";
import { loadHistory, saveHistory } from "./history.ts";
import { showPart, spawnThread } from "./running.ts";
import { clearProgress, note, output, showFault, showProgress } from "./terminal.ts";

const HISTORY_LINES = 1000;

/** The words that could finish the last one of the line, and that word. */
export function completions(line: string, bound: Iterable<string>): [string[], string] {
  const word = /[a-zA-Z]\w*$|$/.exec(line.slice(-100))?.[0] ?? "";
  const asking = /^\s*(?:help|\?)\s/.test(line);
  const operations = OPERATIONS.map(
    ({ name, takes }) =>
      name +
      (asking || takes === "nothing"
        ? ""
        : takes === "index"
          ? "."
          : takes === "shape" || takes === "class"
            ? "["
            : "("),
  );
  return [[...new Set([...bound, ...operations])].filter((each) => each.startsWith(word)).sort(), word];
}

/** A conversation in the one language. Lines run on a thread of their own, so that Ctrl+C stops one and keeps the names. */
class Prompt {
  private readonly asking: PrintRequest;
  private readonly lane = new Lane<{ print: typeof print }>(spawnThread);
  private readonly terminal: Interface;
  private readonly names = new Set<string>();
  /** The lines that have bound names. */
  private after = "";
  /** The start of a line that goes on. */
  private held = "";
  private running: AbortController | undefined;

  constructor(asking: PrintRequest) {
    const { createInterface } = require("node:readline") as typeof import("node:readline");
    this.asking = asking;
    this.terminal = createInterface({
      input: process.stdin,
      output: process.stderr,
      history: loadHistory(),
      historySize: HISTORY_LINES,
      completer: (line: string) => completions(line, this.names),
    });
    this.terminal.on("history", saveHistory).on("SIGINT", () => this.interrupt());
    // After Ctrl+Z and fg, readline leaves its input paused.
    this.terminal.on("SIGCONT", () => this.terminal.resume());
  }

  private show(): void {
    this.terminal.setPrompt(this.held ? "… " : "> ");
    this.terminal.prompt();
  }

  private interrupt(): void {
    if (this.running) {
      this.running.abort();
      return;
    }
    const wasEmpty = this.terminal.line === "" && this.held === "";
    this.held = "";
    for (const name of ["e", "u"]) this.terminal.write("", { ctrl: true, name });
    if (wasEmpty) note(" To leave, type exit or press Ctrl+D.");
    this.show();
  }

  private async answer(text: string): Promise<void> {
    const [, asks, topic] = /^\s*(help|\?)\s*(\w*)\s*$/.exec(text) ?? [];
    if (asks) return output(topic ? operationText(topic) : operationsText());
    this.running = new AbortController();
    const question = { ...this.asking, args: [text], after: this.after };
    await this.lane.run("print", question, {
      signal: this.running.signal,
      onProgress: showProgress,
      onPart: (part) => showPart(part, question),
    });
    const bound = splitLines(text, this.names).flatMap(({ name }) => name ?? []);
    for (const name of bound) this.names.add(name);
    if (bound.length > 0) this.after += `${text}\n;`;
  }

  async run(): Promise<void> {
    note("Rimhook. Try <std^2, std> in S5. Type help for the operations, Tab to complete, and exit to leave.");
    this.lane.warmUp();
    let closed = false;
    this.terminal.on("close", () => {
      closed = true;
    });
    this.show();
    for await (const line of this.terminal) {
      if (/^\s*(?:exit|quit)(?:\(\))?;?\s*$/.test(line)) break;
      const text = this.held + line;
      this.held = "";
      try {
        // An empty line ends one that goes on, and so shows what it lacks.
        if (line.trim() !== "" && isUnfinished(text)) this.held = `${text}\n`;
        else if (text.trim() !== "") await this.answer(text);
      } catch (error) {
        if (error instanceof Cancelled) note("Stopped.");
        else showFault(toFault(error));
      }
      this.running = undefined;
      clearProgress();
      if (!closed) this.show();
    }
    this.terminal.close();
    this.lane.stop();
  }
}

/** Answers lines from the terminal until it closes, with the options of `asking`. */
export function prompt(asking: PrintRequest): Promise<void> {
  return new Prompt(asking).run();
}
