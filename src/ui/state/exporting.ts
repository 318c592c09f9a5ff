import { create } from "zustand";
import type { FormatName } from "../../formats/formats.ts";
import type { Question } from "../../views/print.ts";
import { openDialog, useStore } from "./store.ts";

/** What the page can export as: any format, or a picture drawn from the SVG. */
export type ExportFormat = FormatName | "png";

interface Asked {
  readonly question?: Omit<Question, "format">;
  readonly format?: ExportFormat;
}

/** What the export dialog was opened on, if not on the view as a whole. It is forgotten when the dialog closes. */
export const useExportAsked = create<Asked>(() => ({}));

export function openExport(question: Omit<Question, "format">, format?: ExportFormat): void {
  useExportAsked.setState({ question, format });
  openDialog("export");
}

useStore.subscribe((state, before) => {
  if (before.dialog === "export" && state.dialog !== "export") useExportAsked.setState({}, true);
});
