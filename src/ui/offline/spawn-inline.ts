import type { Spawn } from "../../worker/protocol.ts";
import { webThreads } from "../../worker/web-thread.ts";

/* In the one-file page, the build puts this in the place of jobs/spawn.ts. */

const program = document.getElementById("worker")?.textContent ?? "";
const url = URL.createObjectURL(new Blob([program], { type: "text/javascript" }));

export const spawn: Spawn = webThreads(() => new Worker(url));
