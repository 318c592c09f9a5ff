import { DEFAULT_VIEW, type View } from "./view.ts";

/* A worksheet as text, which is how a link and the browser's storage hold it. docs/worksheet.md gives the format. */

export interface SheetLine {
  readonly text: string;
  /** The d of "rows at most d", which sheets once had. It is read, and the worksheet makes a line of it. */
  readonly rows?: number;
  /** Whether it is one of the two that are compared. */
  readonly compared?: boolean;
}

export interface Worksheet<Line extends SheetLine = SheetLine> {
  readonly lines: readonly Line[];
  /** The value of q in every line, or "" to leave it a letter. */
  readonly q: string;
}

const VERSION = "1";
const MOST_ROWS = 1000;

export function writeSheet({ lines, q }: Worksheet): string {
  const settings = lines.flatMap(({ compared }, i) => (compared ? [`compare:${i + 1}`] : []));
  const head = [VERSION, ...settings, ...(q === "" ? [] : [`q:${q.replaceAll("\n", " ")}`])].join(";");
  return [head, ...lines.map(({ text }) => text.replace(/^\t/, " ").replaceAll("\n", "\n\t"))].join("\n");
}

/** Whatever is wrong with the text, none of it is dropped: what does not read is kept as a line. */
export function readSheet(written: string): Worksheet & { readonly problem?: string } {
  const [head, ...texts] = written.split(/\r?\n(?!\t)/).map((text) => text.replaceAll("\n\t", "\n"));
  const [, version, settings = "", q = ""] = /^(\d+)((?:;rows:\d+:\d+|;compare:\d+)*)(?:;q:(.*))?$/s.exec(head) ?? [];
  if (version !== VERSION) {
    const newer = Number.parseInt(head, 10) > Number(VERSION) && texts.length > 0;
    const cause = newer ? "was written by a newer version of Rimhook" : "does not begin as a sheet should";
    const problem = `This sheet ${cause}. All of its text is shown as lines, which may not mean what they did.`;
    return { lines: [head, ...texts].map((text) => ({ text })), q: "", problem };
  }
  const lines: SheetLine[] = texts.map((text) => ({ text }));
  let compared = 0;
  for (const [, key, line, rows] of settings.matchAll(/(\w+):(\d+):?(\d*)/g)) {
    const i = Number(line) - 1;
    if (!lines[i]) continue;
    if (key === "compare" && compared++ < 2) lines[i] = { ...lines[i], compared: true };
    if (Number(rows) >= 1 && Number(rows) <= MOST_ROWS) lines[i] = { ...lines[i], rows: Number(rows) };
  }
  return { lines, q };
}

/** The sheet that a view holds, if any. A link to the symmetric functions view holds a sheet of one line. */
export function writtenSheet({ view, sheet, fn, basis, q }: View): string | undefined {
  if (sheet !== "") return sheet;
  if (view !== "functions" && fn === DEFAULT_VIEW.fn && basis === DEFAULT_VIEW.basis && q === "") return undefined;
  const text = fn.trim() === "" ? "" : `${fn.replace(/\s+/g, " ").trim()} in ${basis}`;
  return writeSheet({ lines: [{ text }], q: q.trim() });
}
