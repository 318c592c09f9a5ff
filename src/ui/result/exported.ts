import type { ExportedQuestion } from "../answer/CopyMenu.tsx";
import type { Subject } from "../state/exporting.ts";
import type { View } from "../state/view.ts";
import type { Planned } from "./usePlan.ts";

/* The result as it is exported. Each question names the answer on screen, and has the text that would give it again. */

export function lineQuestion({ question: { asked }, plan: { text, lines } }: Planned, line: number): ExportedQuestion {
  const { start, end } = lines[line].span;
  const [after, kept] = [text.slice(0, start), { asked, parts: [line] }];
  return { command: "eval", args: [text.slice(start, end)], after, group: asked.group, prefer: "character", kept };
}

export function resultSubjects({ question: { asked }, plan }: Planned, { order, show }: View): Subject[] {
  const common = { args: [plan.text], group: asked.group, order };
  if (plan.kind !== "character") {
    const kept = { asked, parts: plan.lines.map((_, line) => line) };
    return [
      { title: "The answer", file: "answer", question: { ...common, command: "eval", prefer: "character", kept } },
    ];
  }
  const values = show === "values" && !plan.stable;
  return plan.columns.map(({ name, power }) => ({
    title: `${values ? "The values" : "The decomposition"} of ${name}`,
    file: `${plan.stable ? "Sn" : plan.group}-${values ? "values" : "decomposition"}`,
    question: values
      ? { ...common, command: "row", power }
      : { ...common, command: "decompose", power, kept: { asked, parts: [power ?? 0] } },
  }));
}
