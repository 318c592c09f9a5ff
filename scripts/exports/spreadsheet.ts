import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { exported } from "./exported.ts";

/* LibreOffice opens each CSV with its own defaults. Every integer must be that number, and all else the same text. */

const COMMANDS = [
  ["table S7", "csv-sizes"],
  ["table A5", "csv"],
  ["table GL(2,5)", "csv"],
  ["table B2xC3", "csv"],
  ["decompose values(1,-1,0)", "csv"],
  ["expand qp[3]/2-s[3]", "csv"],
  ["eval matrix([3,2],(1,2,3,4,5),orthogonal)", "csv"],
];

/** A number as itself, and any other cell as its text. */
type Cell = number | string;

function writtenCells(csv: string): Cell[] {
  return Array.from(
    csv.matchAll(/"([^"]*)"|[^,\n]+/g),
    ([bare, quoted]) => quoted ?? (/^-?\d+$/.test(bare) ? Number(bare) : bare),
  );
}

/** A date or a formula comes out as its markup, which equals no cell. */
function openedCells(document: string): Cell[] {
  const cells = document.matchAll(/<table:table-cell ([^>]*value-type[^>]*)>\s*<text:p>(.*?)<\/text:p>/g);
  return [...cells].flatMap(([whole, attributes, text]) => {
    const [, repeats = "1"] = /columns-repeated="(\d+)"/.exec(attributes) ?? [];
    const [, number] = /value-type="float" office:value="(.*?)"/.exec(attributes) ?? [];
    const plain = !attributes.includes("formula") && (number !== undefined || attributes.includes('"string"'));
    return new Array<Cell>(Number(repeats)).fill(!plain ? whole : number === undefined ? text : Number(number));
  });
}

export function checkSpreadsheet(folder: string): void {
  const texts = COMMANDS.map(([command, format]) => exported(command, format));
  const files = texts.map((_, i) => `export${i}.csv`);
  for (const [i, file] of files.entries()) writeFileSync(join(folder, file), texts[i]);
  const profile = `-env:UserInstallation=${pathToFileURL(join(folder, "profile"))}`;
  execFileSync("soffice", [profile, "--headless", "--convert-to", "fods", ...files], { cwd: folder, stdio: "pipe" });
  for (const [i, [command]] of COMMANDS.entries()) {
    assert.deepEqual(
      openedCells(readFileSync(join(folder, `export${i}.fods`), "utf8")),
      writtenCells(texts[i]),
      command,
    );
    console.log(`LibreOffice reads ${command}`);
  }
}
