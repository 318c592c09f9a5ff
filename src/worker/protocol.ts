import { type Fix, InputError, LimitError, type Span } from "../core/errors.ts";
import type { Progress } from "../core/work/steps.ts";

export type { Progress };

/** An error in a form that crosses between threads and can be shown. */
export interface Fault {
  /** Bad input; input past a limit; a thread that died; or a defect. */
  readonly kind: "input" | "limit" | "crash" | "defect";
  readonly message: string;
  readonly source?: string;
  readonly span?: Span;
  readonly mends: readonly Fix[];
}

export type Request =
  | { readonly type: "run"; readonly id: number; readonly job: string; readonly input: unknown }
  /** "taken" says that a part has been dealt with, so the next may come. */
  | { readonly type: "cancel" | "taken"; readonly id: number };

export type Reply = { readonly id: number } & (
  | { readonly type: "progress"; readonly progress: Progress }
  | { readonly type: "part"; readonly part: unknown }
  | { readonly type: "done"; readonly output: unknown }
  | { readonly type: "failed"; readonly fault: Fault }
);

/** A Web Worker or a Node worker thread, seen from the side that started it. */
export interface Thread {
  post(request: Request, transfer: ArrayBuffer[]): void;
  terminate(): void;
}

export type Spawn = (onReply: (reply: Reply) => void, onDeath: (cause: string) => void) => Thread;

/** A job that was cancelled or replaced. */
export class Cancelled extends Error {}

/** A thread that died, or never started. */
export class Crash extends Error {}

export function toFault(error: unknown): Fault {
  if (error instanceof InputError) {
    const { message, source, span, mends } = error;
    return { kind: error instanceof LimitError ? "limit" : "input", message, source, span, mends };
  }
  const message = error instanceof Error ? error.message : String(error);
  const outOfMemory = error instanceof RangeError && /alloc|memory|length|too big/i.test(message);
  if (outOfMemory) return { kind: "crash", message: "The calculation ran out of memory.", mends: [] };
  return { kind: error instanceof Crash ? "crash" : "defect", message, mends: [] };
}

export function fromFault({ kind, message, source, span, mends }: Fault): Error {
  if (kind === "crash") return new Crash(message);
  if (kind === "defect") return new Error(message);
  return Object.assign(new (kind === "limit" ? LimitError : InputError)(message, span, mends), { source });
}

/** The buffers of the typed arrays in a message, outside its lists, which can be moved rather than copied. */
export function buffersOf(message: unknown): ArrayBuffer[] {
  if (ArrayBuffer.isView(message)) return message.buffer instanceof ArrayBuffer ? [message.buffer] : [];
  return typeof message !== "object" || message === null || Array.isArray(message)
    ? []
    : Object.values(message).flatMap(buffersOf);
}
