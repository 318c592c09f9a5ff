import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";

/* The prompt's history is a text file with the oldest line first. Where it cannot be kept, the prompt does without. */

function historyFile(): string {
  return join(
    process.env.XDG_STATE_HOME || process.env.LOCALAPPDATA || join(homedir(), ".local", "state"),
    "rimhook",
    "history",
  );
}

/** The newest line first. */
export function loadHistory(): string[] {
  try {
    return readFileSync(historyFile(), "utf8").split("\n").filter(Boolean).reverse();
  } catch {
    return [];
  }
}

export function saveHistory(newestFirst: readonly string[]): void {
  try {
    mkdirSync(dirname(historyFile()), { recursive: true });
    writeFileSync(historyFile(), `${newestFirst.toReversed().join("\n")}\n`, { mode: 0o600 });
  } catch {
    // The lines are still there until the prompt ends.
  }
}
