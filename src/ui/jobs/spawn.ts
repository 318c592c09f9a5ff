import type { Spawn } from "../../worker/protocol.ts";
import { webThreads } from "../../worker/web-thread.ts";

export const spawn: Spawn = webThreads(
  () => new Worker(new URL("../../views/web-worker.ts", import.meta.url), { type: "module" }),
);
