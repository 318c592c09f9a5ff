/** Many lines of text in one buffer, which moves between threads without being copied. */
export interface Packed {
  /** UTF-8, with a line feed after each. */
  readonly bytes: Uint8Array;
  /** Where each one's line feed is. */
  readonly ends: Uint32Array;
}

const LINE_FEED = 10;
const decoder = new TextDecoder();

export function pack(texts: readonly string[]): Packed {
  const bytes = new TextEncoder().encode(`${texts.join("\n")}\n`);
  const ends = new Uint32Array(texts.length);
  // A line has at least as many bytes as characters.
  for (let i = 0, end = -1; i < ends.length; i++) ends[i] = end = bytes.indexOf(LINE_FEED, end + 1 + texts[i].length);
  return { bytes, ends };
}

export function unpack({ bytes, ends }: Packed, index: number): string {
  return decoder.decode(bytes.subarray(index === 0 ? 0 : ends[index - 1] + 1, ends[index]));
}
