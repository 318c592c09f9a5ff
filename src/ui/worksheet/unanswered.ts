import { useEffect } from "react";
import { create } from "zustand";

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
