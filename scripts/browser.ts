import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "@playwright/test";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];

/** The first of these programs that is on the PATH. */
export function onPath(...names: string[]): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

function findBrowser(): string | undefined {
  const named = process.env.RIMHOOK_BROWSER;
  if (named && !existsSync(named) && !onPath(named))
    throw new Error(`RIMHOOK_BROWSER names ${named}, which does not exist.`);
  if (named) return existsSync(named) ? named : onPath(named);
  return onPath(...NAMES) ?? [chromium.executablePath()].find(existsSync);
}

function run(command: string, timeout?: number): void {
  spawnSync(command, {
    shell: true,
    stdio: "inherit",
    timeout,
    env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" },
  });
}

/** The path of a Chromium: the one in RIMHOOK_BROWSER, one on the PATH, as root Debian's, or else Playwright's own. */
export function getBrowser(): string {
  if (!findBrowser() && process.getuid?.() === 0 && onPath("apt-get"))
    run("apt-get update -qq && apt-get install -y -qq --no-install-recommends chromium fonts-dejavu-core");
  if (!findBrowser()) run("npx playwright install --no-shell chromium", 180_000);
  const browser = findBrowser();
  if (!browser)
    throw new Error(
      "No browser was found, and none could be installed. Install Chromium, or set RIMHOOK_BROWSER to its path.",
    );
  return browser;
}
