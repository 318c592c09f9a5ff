import type { ReferenceEntry } from "../../views/reference.ts";

function spelt(operations: readonly ReferenceEntry[], word: string): ReferenceEntry | undefined {
  const by = (fold: (text: string) => string): ReferenceEntry | undefined =>
    operations.find(({ name, spellings = [] }) => [name, ...spellings].some((each) => fold(each) === fold(word)));
  // The case of a single letter matters, as in s and S.
  return by(String) ?? (word.length > 1 ? by((text) => text.toLowerCase()) : undefined);
}

/** The operation whose name the caret is in, or else the innermost in whose round brackets it is. */
export function operationAt(
  operations: readonly ReferenceEntry[],
  text: string,
  at: number,
): ReferenceEntry | undefined {
  const before = text.slice(Math.max(0, at - 2000), at);
  const wordTo = (end: number): string => /[a-z]*$/i.exec(before.slice(Math.max(0, end - 40), end))?.[0] ?? "";
  const words = [wordTo(before.length) + /^[a-z]*/i.exec(text.slice(at, at + 40))?.[0]];
  for (let [i, depth] = [before.length - 1, 0]; i >= 0; i--) {
    if (before[i] === ")") depth++;
    else if (before[i] === "(" && depth > 0) depth--;
    else if (before[i] === "(") words.push(wordTo(i));
  }
  return words.flatMap((word, i) => (word.length > (i === 0 ? 1 : 0) && spelt(operations, word)) || [])[0];
}
