import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

/* Runs the built command line, and GAP, for the scripts and the benchmark. */

export const RIMHOOK = resolve("dist/cli/rimhook.cjs");
const OUTPUT = { encoding: "utf8", maxBuffer: 2 ** 29, stdio: ["ignore", "pipe", "pipe"] } satisfies Parameters<
  typeof execFileSync
>[2];

export function scratchFolder(): string {
  return mkdtempSync(join(tmpdir(), "rimhook-"));
}

export function rimhook(...args: string[]): string {
  return execFileSync(process.execPath, [RIMHOOK, ...args], OUTPUT);
}

/** The arguments with which GAP runs a script, prints without breaking lines, and fails on any error. */
export function gapArguments(script: string, folder: string): string[] {
  const file = join(folder, "script.g");
  writeFileSync(file, `SetPrintFormattingStatus("*stdout*", false);;\n${script}\nQUIT;\n`);
  return ["-q", "-b", "-o", "16g", "--quitonbreak", file];
}

export function gap(script: string, folder: string): string {
  return execFileSync("gap", gapArguments(script, folder), OUTPUT);
}

/** Serves the page of a built checkout on a free port. */
export async function servePage(checkout: string = "."): Promise<{ url: string; stop: () => void }> {
  const server = spawn(process.execPath, [resolve(checkout, "dist/cli/rimhook.cjs"), "serve", "--port", "0"], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  const [line] = await once(server.stdout, "data");
  return { url: String(line).replace(/.* /, "").trim(), stop: () => server.kill() };
}
