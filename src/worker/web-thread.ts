import type { Reply, Spawn, Thread } from "./protocol.ts";

/** A worker's first message: the name of a lock that it holds for as long as it lives. */
export interface Greeting {
  readonly type: "greeting";
  readonly lock: string;
}

/** Threads that are Web Workers. A worker that is killed sends no event, so its lock is watched too. */
export function webThreads(create: () => Worker): Spawn {
  return (onReply, onDeath): Thread => {
    const worker = create();
    const died = (): void => onDeath("The calculator's worker stopped, perhaps for lack of memory.");
    worker.onmessage = ({ data }: MessageEvent<Reply | Greeting>): void => {
      if (data.type === "greeting") navigator.locks.request(data.lock, died).catch(() => undefined);
      else onReply(data);
    };
    worker.onmessageerror = died;
    worker.onerror = (event): void => {
      event.preventDefault();
      if (event.message) died();
      else onDeath("The calculator's worker could not be loaded. Check the connection.");
    };
    return { post: (request, transfer) => worker.postMessage(request, transfer), terminate: () => worker.terminate() };
  };
}

/** About how much memory the device has. Only some browsers tell, and only to a secure page. */
export function deviceGigabytes(): number | undefined {
  return (navigator as { deviceMemory?: number }).deviceMemory;
}
