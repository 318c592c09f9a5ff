import { pathToFileURL } from "node:url";
import type { Driver } from "./browsers/driver.ts";
import { firefox } from "./browsers/firefox.ts";
import { JOBS, Visit } from "./browsers/jobs.ts";
import { webkit } from "./browsers/webkit.ts";
import { servePage } from "./programs.ts";

// Does the main jobs on the built page, served and from the one file, in the engines that are named, or else in both.

const ENGINES: Record<string, () => Promise<Driver>> = { firefox, webkit };

const named = process.argv.slice(2);
const unknown = named.find((name) => !(name in ENGINES));
if (unknown) throw new Error(`There is no engine named ${unknown}. Choose from ${Object.keys(ENGINES).join(", ")}.`);

const { url, stop } = await servePage();
const pages = { served: url, "one file": pathToFileURL("dist/rimhook.html").href };
try {
  for (const name of named.length > 0 ? named : Object.keys(ENGINES)) {
    const driver = await ENGINES[name]();
    try {
      for (const [how, page] of Object.entries(pages))
        for (const [does, job] of Object.entries(JOBS)) {
          await job(new Visit(driver, page));
          console.log(`${driver.name}, ${how}: ${does}`);
        }
    } finally {
      await driver.close();
    }
  }
} finally {
  stop();
}
