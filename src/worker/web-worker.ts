import { JOBS } from "./jobs/index.ts";
import { Pool } from "./pool.ts";
import type { Request } from "./protocol.ts";
import { serve } from "./serve.ts";
import { type Greeting, webThreads } from "./web-thread.ts";

// The program of every Web Worker. Its helpers run the same program, and end when it does.
const pool = new Pool(
  webThreads(() => new Worker(self.location.href, { type: "module" })),
  navigator.hardwareConcurrency || 1,
);
const handle = serve(JOBS, (reply, transfer) => self.postMessage(reply, { transfer }), pool);
self.onmessage = (event: MessageEvent<Request>): void => handle(event.data);

// Locks need a secure context and permission to store. Without them the worker runs just the same.
const greeting: Greeting = { type: "greeting", lock: `rimhook worker ${Math.random()}` };
navigator.locks?.request(greeting.lock, () => new Promise(() => self.postMessage(greeting))).catch(() => undefined);
