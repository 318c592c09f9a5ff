import { parentPort } from "node:worker_threads";
import { PIECES } from "../core/routes/pieces.ts";
import { Pool } from "../worker/pool.ts";
import { serve } from "../worker/serve.ts";

// The program of a helper thread. It does pieces, and has no helpers of its own.
parentPort?.on(
  "message",
  serve(PIECES, (reply, transfer) => parentPort?.postMessage(reply, transfer), new Pool()),
);
