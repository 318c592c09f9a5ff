import { useMemo } from "react";
import type { Part } from "../../views/sending.ts";
import type { Shown } from "../../views/shown.ts";
import type { ShownBatch } from "../../views/tabulated.ts";

/** The answers among the parts that a job has sent, each table with the rows that have come. */
export function useAnswers(parts: readonly Part[]): Shown[] {
  return useMemo(() => {
    const answers: Shown[] = [];
    let batches: ShownBatch[] = [];
    for (const part of parts) {
      if (part.kind === "rows") batches.push(part);
      else if (part.kind !== "table") answers.push(part);
      else {
        batches = [...part.batches];
        answers.push({ ...part, batches });
      }
    }
    return answers;
  }, [parts]);
}
