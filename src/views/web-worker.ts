import { fitToDevice } from "../core/work/memory.ts";
import { Pool } from "../worker/pool.ts";
import type { Request } from "../worker/protocol.ts";
import { serve } from "../worker/serve.ts";
import { deviceGigabytes, type Greeting, webThreads } from "../worker/web-thread.ts";
import { JOBS } from "./index.ts";

// The program of every Web Worker. Its helpers run the same program, and end when it does.

/** In the one-file page, the build wraps all of this program in a function of this name. */
declare function wholeProgram(): void;

/** From a disk, a worker may start neither a module nor another worker from the address that it came from. */
function startHelper(): Worker {
  return import.meta.env.MODE === "one-file"
    ? new Worker(URL.createObjectURL(new Blob([`(${wholeProgram})()`], { type: "text/javascript" })))
    : new Worker(self.location.href, { type: "module" });
}

fitToDevice(deviceGigabytes());

const pool = new Pool(webThreads(startHelper), navigator.hardwareConcurrency || 1);
const handle = serve(JOBS, (reply, transfer) => self.postMessage(reply, { transfer }), pool);
self.onmessage = (event: MessageEvent<Request>): void => handle(event.data);

// Locks need a secure context and permission to store. Without them the worker runs just the same.
const greeting: Greeting = { type: "greeting", lock: `rimhook worker ${Math.random()}` };
navigator.locks?.request(greeting.lock, () => new Promise(() => self.postMessage(greeting))).catch(() => undefined);
