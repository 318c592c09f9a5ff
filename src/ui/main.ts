import type { Jobs } from "../views/index.ts";
import { type LaneName, lanes } from "./jobs/lanes.ts";
import "./styles/index.css";
import "./offline/unstarted.css";

/** Puts the one known cause in the place of the list in index.html. */
function sayWhy(cause: "files" | "origin" | "browser"): void {
  const text = document.getElementById("unstarted");
  text?.classList.add("failed");
  text?.setAttribute("role", "alert");
  text?.querySelector("p")?.replaceChildren("Rimhook could not be loaded.");
  for (const item of text?.querySelectorAll(`li:not([data-cause=${cause}])`) ?? []) item.remove();
}

/** Starts a worker on fetching some jobs. If it cannot start, the first real job says so. */
function prepare(lane: LaneName, jobs: readonly (keyof Jobs)[]): void {
  lanes[lane].run("prepare", jobs).catch(() => undefined);
}

function start(): void {
  // The workers start first, so that they load while React does.
  const asks = /[#&](expr|pick)=/.test(location.hash);
  prepare("quick", asks ? ["survey", "factors", "weights"] : ["survey"]);
  // The answer's file imports the survey's, which would otherwise be asked for only after it.
  if (asks) prepare("result", ["survey", "answer"]);
  // Every grid is measured again when a font arrives, so they all come before the first is drawn.
  for (const face of document.fonts) face.load().catch(() => undefined);
  import("./start.tsx").catch((error: unknown) => {
    sayWhy("files");
    console.error(error);
  });
}

if (!("toSorted" in Array.prototype && "adoptedStyleSheets" in Document.prototype)) sayWhy("browser");
// A page with no origin may not start a worker from a file.
else if (self.origin === "null" && import.meta.env.MODE !== "one-file") sayWhy("origin");
else start();
