import { compactLabel } from "../../language/write/labels.ts";
import type { DependentField } from "../../views/explain-fields.ts";
import type { Question } from "../../views/print.ts";
import type { CellDetails } from "../../views/table.ts";
import { useDependent } from "../explain/FittedField.tsx";
import { useJob } from "../jobs/useJob.ts";
import { type Planned, usePlan } from "../result/usePlan.ts";
import { useExportAsked } from "../state/exporting.ts";
import { readSheet, writtenSheet } from "../state/sheet.ts";
import { rowKey, useStore } from "../state/store.ts";
import type { ChosenGroup, View } from "../state/view.ts";
import { useTableName } from "../table/useTableName.ts";
import { useUnanswered, withoutLines } from "../worksheet/unanswered.ts";

/** Something that can be exported: the command that gives it, and a name for its file. */
export interface Subject {
  readonly title: string;
  readonly file: string;
  readonly question: Omit<Question, "format">;
  /** What the export goes without. */
  readonly lacks?: string;
}

function resultSubjects({ question, plan }: Planned, view: View): Subject[] {
  const { expression, group } = question;
  if (plan.kind !== "character") {
    const asked = { command: "eval", args: [expression], group, order: view.order, prefer: "character" } as const;
    return [{ title: "The answer", file: "answer", question: asked }];
  }
  const values = view.show === "values" && !plan.stable;
  return plan.columns.map(({ name, power }) => ({
    title: `${values ? "The values" : "The decomposition"} of ${name}`,
    file: `${plan.stable ? "Sn" : plan.group}-${values ? "values" : "decomposition"}`,
    question: {
      command: values ? "row" : "decompose",
      args: [expression],
      power,
      group,
      order: view.order,
    },
  }));
}

function tableSubjects(view: View, { labels }: ChosenGroup, cell: CellDetails | undefined): Subject[] {
  const { group, table: kind, order } = view;
  const shown = (label: string): string => compactLabel(label, labels);
  const table: Subject = {
    title: "The whole table",
    file: `${group}-${kind}`,
    question: { command: "table", args: [group], kind, order },
  };
  if (!cell) return [table];
  return [
    table,
    {
      title: `The row ${shown(cell.character)}`,
      file: `${group}-row`,
      question: { command: "row", args: [rowKey(view, cell.character)], group },
    },
    {
      title: `The column ${shown(cell.conjugacyClass)}`,
      file: `${group}-column`,
      question: { command: "column", args: [cell.conjugacyClass], group, kind, order },
    },
  ];
}

/** What Explain shows, which may be examples in the place of the view's own fields. */
function explainSubjects(view: View, shown: Partial<Record<DependentField, string>>): Subject[] {
  const { shape, rule: kind, topic } = view;
  const { content = "", other = "", word = "" } = shown;
  const subjects: Subject[] = [
    {
      title: "The working of the rule",
      file: "working",
      question: { command: "explain", args: [shape, content], kind },
    },
    {
      title: "The class that tells two shapes apart",
      file: "class",
      question: { command: "distinguish", args: [shape, other] },
    },
    {
      title: "The matrix of the permutation",
      file: "matrix",
      question: { command: "eval", args: [`matrix(${shape}, ${word}, ${view.form})`] },
    },
  ];
  return [...subjects.splice(topic === "matrix" ? 2 : topic === "distinguish" ? 1 : 0, 1), ...subjects];
}

function sheetSubject(view: View, unanswered: readonly number[]): Subject {
  const { lines, q } = readSheet(writtenSheet(view) ?? "");
  const texts = lines.map(({ text }) => text);
  const { text, leftOut } = withoutLines(texts, unanswered);
  const numbers = new Intl.ListFormat("en-GB").format(leftOut.map(String));
  const which = leftOut.length > 1 ? `Lines ${numbers} are` : `Line ${numbers} is`;
  return {
    title: "The answers to the lines that bind no name",
    file: "worksheet",
    question: { command: "eval", args: [text], q: q.trim() || undefined },
    lacks: leftOut.length > 0 ? `${which} left out, until mended or computed.` : undefined,
  };
}

/** What there is to export, the likeliest first. Until it is `ready`, the first may yet change. */
export function useSubjects(): { subjects: Subject[]; ready: boolean } {
  const [view, group, name] = [useStore((state) => state.view), useStore((state) => state.group), useTableName()];
  const [question, { planned, job }] = [useExportAsked((asked) => asked.question), usePlan()];
  const unanswered = useUnanswered((state) => state.lines);
  const inTable = view.view === "table";
  const focus = { name, row: view.row - 1, column: view.column - 1 };
  const cell = useJob("quick", "details", inTable && group.browsable ? focus : undefined).output;
  const fitted = [useDependent("content"), useDependent("other"), useDependent("word")];
  const shown = { content: fitted[0].text, other: fitted[1].text, word: fitted[2].text };
  if (question) return { subjects: [{ title: "This answer", file: "answer", question }], ready: true };
  if (view.view === "explain")
    return { subjects: explainSubjects(view, shown), ready: fitted.every(({ job }) => job.phase !== "running") };
  if (!inTable) return { subjects: [sheetSubject(view, unanswered)], ready: true };
  const results = planned ? resultSubjects(planned, view) : [];
  // With nothing else to export, a table that is too large says so.
  const subjects =
    group.browsable || results.length === 0 ? [...results, ...tableSubjects(view, group, cell)] : results;
  return { subjects, ready: job.phase !== "running" };
}
