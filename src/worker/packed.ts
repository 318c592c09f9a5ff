/** Many texts in one string, which crosses between threads far faster than an array of them. */
export interface Packed {
  readonly text: string;
  /** Where each one ends. */
  readonly ends: Uint32Array;
}

export function pack(texts: readonly string[]): Packed {
  let end = 0;
  const ends = Uint32Array.from(texts, (text) => {
    end += text.length;
    return end;
  });
  return { text: texts.join(""), ends };
}

export function unpack({ text, ends }: Packed, index: number): string {
  return text.slice(index === 0 ? 0 : ends[index - 1], ends[index]);
}
