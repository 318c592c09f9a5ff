import { InputError, LimitError } from "../../core/errors.ts";
import { LIMITS } from "../../core/work/limits.ts";
import { isUnfinished } from "../../language/parse/lines.ts";
import type { SheetLine, Worksheet } from "../state/sheet.ts";
import { pastedLines, statementsOf } from "./statements.ts";

/* A worksheet as a file: its lines as `rimhook eval` runs them, with its settings in comments. docs/worksheet.md has an example. */

/** The comment that holds the value of q is the command that runs the file with it. */
const COMMAND = /^[ \t]*# rimhook eval --q=(.*)(?:\n|$)/m;
const COMPARED = /[ \t]*# \[compare\]\s*$/;

/** Whether the text, on a new line after `before`, would be read as a part of that. */
function runsOn(before: string, text: string): boolean {
  return isUnfinished(before) || pastedLines(`${before}\n${text}`).at(-1) !== text;
}

export function writeFile({ lines, q }: Worksheet): string {
  const written = q.trim() === "" ? [] : [`# rimhook eval --q=${q.replace(/\s/g, "")}`];
  let before = "";
  for (const { text, compared } of lines.slice(0, lines.findLastIndex((line) => line.text !== "") + 1)) {
    const asks = statementsOf(text).length > 0;
    const parted = text[0] === ";" || (asks && runsOn(before, text)) ? `;${text}` : text;
    written.push(`${parted}${compared ? "  # [compare]" : ""}`);
    if (asks) before = text;
  }
  return `${written.join("\n")}\n`;
}

function withSetting(text: string): SheetLine {
  return COMPARED.test(text) ? { text: text.replace(COMPARED, ""), compared: true } : { text };
}

/** Any text is a sheet. */
export function readFile(file: string): Worksheet {
  const text = file.replace(/\r\n?/g, "\n");
  const q = COMMAND.exec(text)?.[1].trim() ?? "";
  const [first, ...rest] = `\n${text.replace(COMMAND, "").replace(/\n$/, "")}`.split("\n;");
  const parts = first === "" ? rest : [first.slice(1), ...rest];
  return { lines: parts.flatMap(pastedLines).map(withSetting), q };
}

/** The text of a file in UTF-8, or in UTF-16 with its mark, as Windows may save it. */
export async function textOf(file: File): Promise<string> {
  if (file.size > LIMITS.expressionLength)
    throw new LimitError(`${file.name} is too large: the limit is ${LIMITS.expressionLength / 2 ** 20} MB.`);
  const bytes = new Uint8Array(await file.arrayBuffer());
  const encoding = { "255,254": "utf-16le", "254,255": "utf-16be" }[bytes.subarray(0, 2).join()] ?? "utf-8";
  const text = new TextDecoder(encoding).decode(bytes);
  if (/[\0\ufffd]/.test(text)) throw new InputError(`${file.name} is not UTF-8 text. Save it as plain text in UTF-8.`);
  if (text.trim() === "") throw new InputError(`${file.name} is empty.`);
  return text;
}
