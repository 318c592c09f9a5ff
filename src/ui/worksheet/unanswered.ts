import { useEffect } from "react";
import { create } from "zustand";
import type { LineQuestion } from "../../views/worksheet.ts";
import { useOffer } from "../state/exporting.ts";

/** The lines, from 0, that are at fault, were cancelled or wait for Compute. An export of the sheet goes without them. */
const useUnanswered = create<{ readonly lines: readonly number[] }>(() => ({ lines: [] }));

/** Counts a line among them for as long as it is `unanswered`. */
export function useCountUnanswered(line: number, unanswered: boolean): void {
  useEffect(() => {
    if (!unanswered) return;
    useUnanswered.setState(({ lines }) => ({ lines: [...lines, line] }));
    return () => useUnanswered.setState(({ lines }) => ({ lines: lines.filter((each) => each !== line) }));
  }, [line, unanswered]);
}

/** Offers the sheet to Export, by the question of each line that has one. */
export function useOfferSheet(questions: readonly (LineQuestion | undefined)[]): void {
  const unanswered = useUnanswered((state) => state.lines);
  const lines = questions.flatMap((question, i) => (unanswered.includes(i) ? [] : (question ?? [])));
  const leftOut = [...new Set(unanswered)].sort((a, b) => a - b).map((i) => String(i + 1));
  const numbers = new Intl.ListFormat("en-GB").format(leftOut);
  const which = leftOut.length > 1 ? `Lines ${numbers} are` : `Line ${numbers} is`;
  useOffer(
    {
      title: "The questions and their answers",
      file: "worksheet",
      question: { command: "eval", args: [lines.map(({ text }) => text).join("\n")], lines, headed: true },
      lacks: leftOut.length > 0 ? `${which} left out, until mended or computed.` : undefined,
    },
    true,
  );
}
