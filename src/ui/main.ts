import { lanes } from "./jobs/lanes.ts";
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

function start(): void {
  // The workers start first, so that they load while React does.
  lanes.quick.warmUp();
  if (/[#&](expr|pick)=/.test(location.hash)) lanes.result.warmUp();
  import("./start.tsx").catch((error: unknown) => {
    sayWhy("files");
    console.error(error);
  });
}

if (!("toSorted" in Array.prototype && "adoptedStyleSheets" in Document.prototype)) sayWhy("browser");
// A page with no origin may not start a worker from a file.
else if (self.origin === "null" && import.meta.env.MODE !== "one-file") sayWhy("origin");
else start();
