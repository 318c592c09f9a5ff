/** Many lines of text in one buffer, which moves between threads without being copied. */
export interface Packed {
  /** UTF-8, with a line feed after each. */
  readonly bytes: Uint8Array;
  /** Where each one's line feed is. */
  readonly ends: Uint32Array;
}

const LINE_FEED = 10;
const decoder = new TextDecoder();

/** How many lines are held as strings before they are encoded. */
const BATCH = 4096;

/** Packs lines as they come, so that a million of them never exist as strings at once. */
export class Packer {
  count = 0;
  private waiting: string[] = [];
  private readonly encoded: Uint8Array[] = [];

  add(text: string): void {
    this.count++;
    if (this.waiting.push(text) === BATCH) this.encode();
  }

  private encode(): void {
    if (this.waiting.length > 0) this.encoded.push(new TextEncoder().encode(`${this.waiting.join("\n")}\n`));
    this.waiting = [];
  }

  finish(): Packed {
    this.encode();
    const bytes = new Uint8Array(this.encoded.reduce((total, batch) => total + batch.length, 0));
    let length = 0;
    for (const batch of this.encoded.splice(0)) {
      bytes.set(batch, length);
      length += batch.length;
    }
    const ends = new Uint32Array(this.count);
    for (let i = 0, end = -1; i < ends.length; i++) ends[i] = end = bytes.indexOf(LINE_FEED, end + 1);
    return { bytes, ends };
  }
}

export function pack(texts: Iterable<string>): Packed {
  const packer = new Packer();
  for (const text of texts) packer.add(text);
  return packer.finish();
}

export function unpack({ bytes, ends }: Packed, index: number): string {
  return decoder.decode(bytes.subarray(index === 0 ? 0 : ends[index - 1] + 1, ends[index]));
}

/** Every line. In a browser this is many times quicker than decoding them one by one. */
export function unpackAll({ bytes }: Packed): string[] {
  return decoder.decode(bytes).split("\n").slice(0, -1);
}

/** How many lines there are in several buffers. */
export function countOf(segments: readonly Packed[]): number {
  return segments.reduce((total, { ends }) => total + ends.length, 0);
}

/** A line of several buffers, counted as if they were one. */
export function unpackFrom(segments: readonly Packed[], index: number): string {
  let [segment, within] = [0, index];
  while (within >= segments[segment].ends.length) within -= segments[segment++].ends.length;
  return unpack(segments[segment], within);
}

/** A line of a column of numbers, which has 0 in every row past its end. */
export function numberAt(numbers: Packed, row: number): string {
  return row < numbers.ends.length ? unpack(numbers, row) : "0";
}
