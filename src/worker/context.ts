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

/** Resolves after the messages that are waiting have been handled. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = (): void => {
      port1.close();
      resolve();
    };
    port2.postMessage(undefined);
  });
}
