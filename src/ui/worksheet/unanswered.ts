import { useEffect } from "react";
import { create } from "zustand";
import { needsOf } from "./needs.ts";

/** The lines, from 0, that are at fault, were cancelled or wait for Compute. An export of the sheet goes without them. */
export const useUnanswered = create<{ readonly lines: readonly number[] }>(() => ({ lines: [] }));

/** Counts a line among them for as long as it is `unanswered`. */
export function useCountUnanswered(line: number, unanswered: boolean): void {
  useEffect(() => {
    if (!unanswered) return;
    useUnanswered.setState(({ lines }) => ({ lines: [...lines, line] }));
    return () => useUnanswered.setState(({ lines }) => ({ lines: lines.filter((each) => each !== line) }));
  }, [line, unanswered]);
}

/**
 * The lines as one text for `eval`, and the numbers from 1 of those that are left out. A line that takes a name from
 * one of those is left out too, or the name would mean an earlier definition.
 */
export function withoutLines(
  texts: readonly string[],
  unanswered: readonly number[],
): { text: string; leftOut: number[] } {
  const gone = new Set<number>();
  for (const [i, { lines }] of needsOf(texts).entries())
    if (unanswered.includes(i) || lines.some((line) => gone.has(line))) gone.add(i);
  // The ";" keeps a line that begins with a sign from joining the one before.
  return { text: texts.filter((_, i) => !gone.has(i)).join("\n;"), leftOut: [...gone].map((i) => i + 1) };
}
