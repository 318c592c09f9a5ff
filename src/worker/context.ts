import type { Pool } from "./pool.ts";
import type { Progress } from "./protocol.ts";

/** What a job has from the thread that runs it. `Part` is what it sends before it is done. */
export interface Context<Part = never> {
  readonly pool: Pool;
  report(progress: Progress): void;
  /** Lets waiting messages in, and throws `Cancelled` if the job is no longer wanted. */
  pause(): Promise<void>;
  /** Resolves once the receiver is ready for more. */
  send(part: Part): Promise<void>;
}
