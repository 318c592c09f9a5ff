import { useEffect } from "react";
import { create } from "zustand";
import type { FormatName } from "../../formats/formats.ts";
import type { PrintRequest } from "../../views/print.ts";
import { openDialog, useStore } from "./store.ts";

/** What the page can export as: any format, or a picture drawn from the SVG. */
export type ExportFormat = FormatName | "png";

/** Something that can be exported: the command that gives it, and a name for its file. */
export interface Subject {
  readonly title: string;
  readonly file: string;
  readonly question: Omit<PrintRequest, "format">;
  /** What the export goes without. */
  readonly lacks?: string;
}

/** What the parts of the view that are on screen offer to Export. */
export const useOffered = create<{ readonly offers: Subject[] }>(() => ({ offers: [] }));

/** Offers something to Export, for as long as it is on screen. The one that is about the whole view goes `first`. */
export function useOffer(subject: Subject | undefined, first: boolean = false): void {
  useEffect(() => {
    if (!subject) return;
    useOffered.setState(({ offers }) => ({ offers: first ? [subject, ...offers] : [...offers, subject] }));
    return () => useOffered.setState(({ offers }) => ({ offers: offers.filter((each) => each !== subject) }));
  }, [JSON.stringify(subject)]);
}

/** The answers to a line of the language, each with its question. */
export function lineSubject(title: string, file: string, text: string): Subject {
  return { title, file, question: { command: "eval", args: [text], lines: [{ text, after: "" }], headed: true } };
}

interface Asked {
  readonly question?: Omit<PrintRequest, "format">;
  readonly format?: ExportFormat;
}

/** What the export dialog was opened on, if not on the view as a whole. It is forgotten when the dialog closes. */
export const useExportAsked = create<Asked>(() => ({}));

export function openExport(question: Omit<PrintRequest, "format">, format?: ExportFormat): void {
  useExportAsked.setState({ question, format });
  openDialog("export");
}

useStore.subscribe((state, before) => {
  if (before.dialog === "export" && state.dialog !== "export") useExportAsked.setState({}, true);
});
