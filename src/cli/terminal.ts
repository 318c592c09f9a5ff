import { fstatSync, readSync, writeSync } from "node:fs";
import { applyFix, type Fix, InputError, LimitError, type Span, type Warning } from "../core/errors.ts";
import { LIMITS } from "../core/work/limits.ts";
import { splitLines } from "../language/parse/lines.ts";
import type { Fault, Progress } from "../worker/protocol.ts";
import { Pace } from "../worker/time-left.ts";

/** Work shorter than this shows no progress. */
const QUIET_SECONDS = 0.3;
/** How much of the typed text is shown on each side of a fault. */
const CONTEXT = 35;
/** The longest mended text that is offered whole. */
const LONGEST_OFFER = 300;
/** Standard input is read this many bytes at a time. If it has none yet and will not block, it is asked again after a pause. */
const [BLOCK_BYTES, PAUSE_MILLISECONDS] = [2 ** 16, 5];

const [STDIN, STDOUT, STDERR] = [0, 1, 2];

let onTerminal: boolean | undefined;
let progressShown = false;
const pace = new Pace();
/** The descriptors that are written through Node's streams. */
const streamed = new Set<number>(process.platform === "win32" ? [STDOUT, STDERR] : []);

function onWriteError(descriptor: number, error: NodeJS.ErrnoException): void {
  // Remarks that nobody can read are no reason to withhold the answer.
  if (descriptor === STDERR) return;
  // A closed pipe means that the reader has all that it wants. Windows calls that EOF.
  const isClosed = error.code === "EPIPE" || error.code === "EOF";
  if (!isClosed) note(`rimhook: The output could not be written: ${error.message}`);
  process.exit(isClosed ? 0 : 1);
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
    if ((error as NodeJS.ErrnoException).code !== "EAGAIN")
      return onWriteError(descriptor, error as NodeJS.ErrnoException);
    streamed.add(descriptor);
  }
  if (bytes.length === 0) return;
  const stream = descriptor === STDOUT ? process.stdout : process.stderr;
  // An error reaches the callback too, but one with no listener would end the process.
  if (stream.listenerCount("error") === 0) stream.on("error", () => undefined);
  const error = await new Promise<Error | null | undefined>((resolve) => stream.write(bytes, resolve));
  if (error) onWriteError(descriptor, error);
}

export function showProgress({ stage, fraction }: Progress): void {
  if (process.uptime() < QUIET_SECONDS) return;
  onTerminal ??= fstatSync(STDERR).isCharacterDevice() && process.stderr.isTTY === true;
  if (!onTerminal) return;
  const done = fraction === undefined ? "" : ` ${Math.floor(100 * fraction)}%`;
  const left = pace.timeLeft({ stage, fraction });
  void write(STDERR, `\r\x1b[K${stage}…${done}${left ? `, ${left}` : ""}`);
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

function showPlace(source: string, span: Span): void {
  const [from, to] = [Math.max(0, span.start - CONTEXT), Math.min(span.end, span.start + CONTEXT)];
  const lead = from > 0 ? "  …" : "  ";
  note(lead + source.slice(from, to + CONTEXT) + (to + CONTEXT < source.length ? "…" : ""));
  note(" ".repeat(lead.length + span.start - from) + "^".repeat(Math.max(1, to - span.start)));
}

/** The same text on one line. */
function oneLine(text: string): string {
  if (!/[\r\n]/.test(text)) return text.trim();
  const lines = splitLines(text).map(({ span }) => text.slice(span.start, span.end));
  return lines.map((line) => line.replace(/#.*|\\\r?\n/g, "").replace(/\s*[\r\n]\s*/g, " ")).join("; ");
}

/** Each mended text, ready to be typed. Of one too long for that, only the change. */
function showMends(source: string, mends: readonly Fix[]): void {
  for (const mend of mends) {
    const { start, end } = mend.span;
    if (source.length - (end - start) + mend.text.length <= LONGEST_OFFER)
      note(`  try: ${oneLine(applyFix(source, mend))}`);
    else if (start < end && mend.text !== "" && end - start + mend.text.length <= LONGEST_OFFER)
      note(`  In the place of ${source.slice(start, end)} you could write ${mend.text}`);
  }
}

/** The cause, the place in what was typed, and what could be typed instead. */
export function showFault({ message, source, span, mends }: Fault): void {
  note(`rimhook: ${message}`);
  if (!source) return;
  if (span) showPlace(source, span);
  showMends(source, mends);
}

/** The reading that was taken, the place in what was typed, and how to ask for the others. */
export function showWarning({ message, source, span, mends }: Warning): void {
  note(`warning: ${message}`);
  showPlace(source, span);
  showMends(source, mends);
}

/** Reads at least `least` bytes of standard input into `block`, or all that is left, and says how many it read. */
function readBlock(block: Buffer, least: number): number {
  let filled = 0;
  while (filled < least) {
    try {
      const count = readSync(STDIN, block, filled, block.length - filled, null);
      if (count === 0) break;
      filled += count;
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      // This is how a pipe ends on Windows.
      if (code === "EOF") break;
      if (code !== "EAGAIN") throw new InputError(`Standard input could not be read: ${message}`);
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, PAUSE_MILLISECONDS);
    }
  }
  return filled;
}

/** Standard input as text: UTF-8, or UTF-16 where a byte-order mark says so. It is refused as soon as it is too long. */
export function readStandardInput(): string {
  const block = Buffer.alloc(BLOCK_BYTES);
  let count = readBlock(block, 2);
  const decoder = new TextDecoder({ fffe: "utf-16le", feff: "utf-16be" }[block.toString("hex", 0, 2)] ?? "utf-8");
  for (let text = ""; ; count = readBlock(block, 1)) {
    const piece = decoder.decode(block.subarray(0, count), { stream: count > 0 });
    if (/[\0\ufffd]/.test(piece)) throw new InputError("Standard input is not UTF-8 text. Save the file as UTF-8.");
    text += piece;
    if (text.length > LIMITS.expressionLength)
      throw new LimitError(`Standard input is too long: the limit is ${LIMITS.expressionLength / 2 ** 20} MB.`);
    if (count === 0) return text;
  }
}
