import { nextTurn } from "./turns.ts";

/* Posting a message copies it in one task, which for a million terms would hold up the page. */

/** The bytes that are copied in one turn, which takes a few milliseconds. */
const BYTES_A_TURN = 2 ** 22;

/** The typed arrays in plain data. */
function arraysIn(data: unknown): ArrayBufferView[] {
  if (ArrayBuffer.isView(data)) return [data];
  return typeof data === "object" && data !== null ? Object.values(data).flatMap(arraysIn) : [];
}

export function isBulky(data: unknown): boolean {
  return arraysIn(data).reduce((total, { byteLength }) => total + byteLength, 0) > BYTES_A_TURN;
}

async function copyOf(array: ArrayBufferView): Promise<ArrayBufferView<ArrayBuffer>> {
  const from = new Uint8Array(array.buffer, array.byteOffset, array.byteLength);
  const to = new Uint8Array(from.length);
  for (let start = 0; start < from.length; start += BYTES_A_TURN) {
    await nextTurn();
    to.set(from.subarray(start, start + BYTES_A_TURN), start);
  }
  return new (array.constructor as new (buffer: ArrayBuffer) => ArrayBufferView<ArrayBuffer>)(to.buffer);
}

/** A copy of plain data, made over several turns, with its new buffers, which can be moved to another thread. */
export async function copyInTurns(data: unknown): Promise<[copy: unknown, buffers: ArrayBuffer[]]> {
  const copies = new Map<unknown, ArrayBufferView<ArrayBuffer>>();
  for (const array of new Set(arraysIn(data))) copies.set(array, await copyOf(array));
  function rebuilt(part: unknown): unknown {
    if (typeof part !== "object" || part === null || copies.has(part)) return copies.get(part) ?? part;
    if (Array.isArray(part)) return part.map(rebuilt);
    return Object.fromEntries(Object.entries(part).map(([key, each]) => [key, rebuilt(each)]));
  }
  return [rebuilt(data), Array.from(copies.values(), ({ buffer }) => buffer)];
}
