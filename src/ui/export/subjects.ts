import { compactLabel } from "../../language/write/labels.ts";
import type { Question } from "../../worker/jobs/print.ts";
import type { CellDetails } from "../../worker/jobs/table.ts";
import type { Planned } from "../result/usePlan.ts";
import { rowKey } from "../state/store.ts";
import type { View } from "../state/view.ts";

/** Something that can be exported: the command that gives it, and a name for its file. */
export interface Subject {
  readonly title: string;
  readonly file: string;
  readonly question: Omit<Question, "format">;
}

function resultSubjects({ question, plan }: Planned, view: View): Subject[] {
  const values = view.show === "values" && !plan.stable;
  return plan.columns.map(({ name, power }) => ({
    title: `${values ? "The values" : "The decomposition"} of ${name}`,
    file: `${plan.stable ? "Sn" : plan.group}-${values ? "values" : "decomposition"}`,
    question: {
      command: values ? "row" : "decompose",
      args: [question.expression],
      power,
      group: question.group,
      order: view.order,
    },
  }));
}

function tableSubjects(view: View, cell: CellDetails | undefined): Subject[] {
  const { group, table: kind, order } = view;
  const shown = (label: string): string => compactLabel(label, /^[SA]/.test(group));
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

/** What the view has to export, the likeliest first. */
export function subjectsOf(view: View, planned: Planned | undefined, cell: CellDetails | undefined): Subject[] {
  if (view.view === "table") return [...(planned ? resultSubjects(planned, view) : []), ...tableSubjects(view, cell)];
  if (view.view === "functions") {
    return [
      {
        title: "The expansion",
        file: "expansion",
        question: { command: "expand", args: [view.fn], basis: view.basis, q: view.q.trim() || undefined },
      },
    ];
  }
  const subjects: Subject[] = [
    {
      title: "The working of the rule",
      file: "working",
      question: { command: "explain", args: [view.shape, view.content], kind: view.rule },
    },
    {
      title: "The class that tells two shapes apart",
      file: "class",
      question: { command: "distinguish", args: [view.shape, view.other] },
    },
  ];
  return view.topic === "distinguish" ? subjects.reverse() : subjects;
}
