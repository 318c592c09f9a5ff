import { compactLabel } from "../../language/write/labels.ts";
import { writePicks } from "../../views/picks.ts";
import type { CellDetails } from "../../views/table.ts";
import { useJob } from "../jobs/useJob.ts";
import { resultSubjects } from "../result/exported.ts";
import { usePlan } from "../result/usePlan.ts";
import { type Subject, useExportAsked, useOffered } from "../state/exporting.ts";
import { useStore } from "../state/store.ts";
import type { ChosenGroup, View } from "../state/view.ts";
import { useTableName } from "../table/useTableName.ts";

const NOTHING: Subject = { title: "Nothing yet", file: "answer", question: { command: "eval", args: [""] } };

function tableSubjects(view: View, { forms }: ChosenGroup, cell: CellDetails | undefined): Subject[] {
  const { group, table: kind, order } = view;
  const table: Subject = {
    title: "The whole table",
    file: `${group}-${kind}`,
    question: { command: "table", args: [group], kind, order },
  };
  if (!cell) return [table];
  return [
    table,
    {
      title: `The row ${compactLabel(cell.character, forms.characters)}`,
      file: `${group}-row`,
      question: { command: "row", args: [writePicks([{ of: kind, label: cell.character, times: 1 }])], group },
    },
    {
      title: `The column ${compactLabel(cell.conjugacyClass, forms.classes)}`,
      file: `${group}-column`,
      question: { command: "column", args: [cell.conjugacyClass], group, kind, order },
    },
  ];
}

/** What there is to export, the likeliest first. Until it is `ready`, the first may yet change. */
export function useSubjects(): { subjects: Subject[]; ready: boolean } {
  const [view, group, name] = [useStore((state) => state.view), useStore((state) => state.group), useTableName()];
  const [question, { planned, job }] = [useExportAsked((asked) => asked.question), usePlan()];
  const inTable = view.view === "table";
  const focus = { name, row: view.row - 1, column: view.column - 1 };
  const cell = useJob("quick", "details", inTable && group.browsable ? focus : undefined).output;
  const offered = useOffered((state) => state.offers);
  if (question) return { subjects: [{ title: "This answer", file: "answer", question }], ready: true };
  if (!inTable) return { subjects: offered.length > 0 ? offered : [NOTHING], ready: true };
  const results = planned ? resultSubjects(planned, view) : [];
  // With nothing else to export, a table that is too large says so.
  const subjects =
    group.browsable || results.length === 0 ? [...results, ...tableSubjects(view, group, cell)] : results;
  return { subjects, ready: job.phase !== "running" };
}
