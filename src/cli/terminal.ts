import { fstatSync, readFileSync, writeSync } from "node:fs";
import { InputError } from "../core/errors.ts";
import type { Fault, Progress } from "../worker/protocol.ts";

/** Work shorter than this shows no progress. */
const QUIET_SECONDS = 0.3;
/** How much of the typed text is shown on each side of a fault. */
const CONTEXT = 35;

const [STDOUT, STDERR] = [1, 2];

let onTerminal: boolean | undefined;
let progressShown = false;
/** The descriptors that are written through Node's streams. */
const streamed = new Set<number>(process.platform === "win32" ? [STDOUT, STDERR] : []);

function onWriteError(error: NodeJS.ErrnoException): never {
  // A closed pipe means that the reader has all that it wants.
  if (error.code !== "EPIPE") process.stderr.write(`rimhook: The output could not be written: ${error.message}\n`);
  process.exit(error.code === "EPIPE" ? 0 : 1);
}

/**
 * Resolves once the text has been taken. Loading Node's streams is a tenth of a short command, so they are
 * used only for a Windows console, and once a descriptor would block.
 */
async function write(descriptor: number, text: string): Promise<void> {
  let bytes = Buffer.from(text);
  try {
    while (bytes.length > 0 && !streamed.has(descriptor)) bytes = bytes.subarray(writeSync(descriptor, bytes));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EAGAIN") onWriteError(error as NodeJS.ErrnoException);
    streamed.add(descriptor);
  }
  if (bytes.length === 0) return;
  const stream = descriptor === STDOUT ? process.stdout : process.stderr;
  await new Promise<void>((resolve) => stream.write(bytes, (error) => (error ? onWriteError(error) : resolve())));
}

export function showProgress({ stage, fraction }: Progress): void {
  if (process.uptime() < QUIET_SECONDS) return;
  onTerminal ??= fstatSync(STDERR).isCharacterDevice() && process.stderr.isTTY === true;
  if (!onTerminal) return;
  void write(STDERR, `\r\x1b[K${stage}…${fraction === undefined ? "" : ` ${Math.floor(100 * fraction)}%`}`);
  progressShown = true;
}

export function clearProgress(): void {
  if (progressShown) void write(STDERR, "\r\x1b[K");
  progressShown = false;
}

/** Writes a line to standard error. Control characters in it, which may have been typed, are not passed on. */
export function note(line: string): void {
  clearProgress();
  void write(STDERR, `${line.replace(/\p{Cc}/gu, " ")}\n`);
}

/** Resolves once the text has been taken, so that a slow reader holds the job back. */
export function output(text: string): Promise<void> {
  if (progressShown && process.stdout.isTTY) clearProgress();
  return write(STDOUT, text);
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
