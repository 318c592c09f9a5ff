import { readFileSync } from "node:fs";
import { InputError } from "../core/errors.ts";
import type { Fault, Progress } from "../worker/protocol.ts";

/** Work shorter than this shows no progress. */
const QUIET_MILLISECONDS = 200;
/** How much of the typed text is shown on each side of a fault. */
const CONTEXT = 35;

let progressShown = false;

export function showProgress({ stage, fraction }: Progress): void {
  if (!process.stderr.isTTY || performance.now() < QUIET_MILLISECONDS) return;
  process.stderr.write(`\r\x1b[K${stage}…${fraction === undefined ? "" : ` ${Math.floor(100 * fraction)}%`}`);
  progressShown = true;
}

export function clearProgress(): void {
  if (progressShown) process.stderr.write("\r\x1b[K");
  progressShown = false;
}

/** Writes a line to standard error. Control characters in it, which may have been typed, are not passed on. */
export function note(line: string): void {
  clearProgress();
  process.stderr.write(`${line.replace(/\p{Cc}/gu, " ")}\n`);
}

/** Resolves once the text has been taken, so that a slow reader holds the job back. */
export function output(text: string): Promise<void> {
  if (process.stdout.isTTY) clearProgress();
  return new Promise((resolve) => process.stdout.write(text, () => resolve()));
}

/** The cause, the place in what was typed, and what could be typed instead. */
export function showFault({ message, source, span, mends }: Fault): void {
  note(`rimhook: ${message}`);
  if (!source || !span) return;
  const [from, to] = [Math.max(0, span.start - CONTEXT), Math.min(span.end, span.start + CONTEXT)];
  const lead = from > 0 ? "  …" : "  ";
  note(lead + source.slice(from, to + CONTEXT) + (to + CONTEXT < source.length ? "…" : ""));
  note(" ".repeat(lead.length + span.start - from) + "^".repeat(Math.max(1, to - span.start)));
  if (source.length > 2 * CONTEXT) return;
  for (const mend of mends)
    note(`  try: ${source.slice(0, mend.span.start)}${mend.text}${source.slice(mend.span.end)}`);
}

/** Standard input as text: UTF-8, or UTF-16 where a byte-order mark says so. */
export function readStandardInput(): string {
  const bytes = readFileSync(0);
  const encoding = { fffe: "utf-16le", feff: "utf-16be" }[bytes.toString("hex", 0, 2)] ?? "utf-8";
  const text = new TextDecoder(encoding).decode(bytes);
  if (/[\0\ufffd]/.test(text)) throw new InputError("Standard input is not UTF-8 text. Save the file as UTF-8.");
  return text;
}
