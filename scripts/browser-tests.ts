import { spawnSync } from "node:child_process";
import { getBrowser } from "./browser.ts";

// Runs the browser tests on the built page, with a browser that is found or installed first.
const env = { ...process.env, RIMHOOK_BROWSER: getBrowser() };
const { status } = spawnSync(
  process.execPath,
  ["node_modules/@playwright/test/cli.js", "test", ...process.argv.slice(2)],
  { stdio: "inherit", env },
);
process.exit(status ?? 1);
