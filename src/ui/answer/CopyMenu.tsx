import type { ReactNode } from "react";
import type { PrintRequest } from "../../views/print.ts";
import type { Shown } from "../../views/shown.ts";
import { copy } from "../common/copy.ts";
import { type ExportFormat, openExport } from "../state/exporting.ts";
import { type Item, Menu } from "./Menu.tsx";

/** The question that gives an answer again, for exporting it. */
export type ExportedQuestion = Omit<PrintRequest, "format">;

/** Copies an answer, or opens its export for a picture, another format, or a text that is long. */
export function CopyMenu({ shown, question }: { shown: Shown; question?: ExportedQuestion }): ReactNode {
  const { copies } = shown;
  const exported = (title: string, format?: ExportFormat): Item[] =>
    question ? [{ title, run: () => openExport(question, format) }] : [];
  const texts = copies
    ? [
        { title: "Text", run: () => copy(copies.text, "Text") },
        { title: "LaTeX", run: () => copy(copies.latex, "LaTeX") },
      ]
    : [...exported("Text…", "text"), ...exported("LaTeX…", "latex-fragment")];
  const short = !("equation" in shown) || shown.equation.more === undefined;
  const pictures = copies && short ? [...exported("SVG…", "svg"), ...exported("PNG…", "png")] : [];
  const items = [...texts, ...pictures, ...exported("Other formats…")];
  return items.length > 0 && <Menu title="Copy" items={items} />;
}
