import { Pool } from "../../src/worker/pool.ts";
import { serve } from "../../src/worker/serve.ts";

/** Threads that run on this one, with messages cloned and delayed as between real ones. `made` lists them. */
export function fakeThreads(jobs, made = []) {
  return (onReply, onDeath) => {
    const thread = { alive: true, requests: [], kill: () => onDeath("killed") };
    const later = (deliver) => (message) =>
      setTimeout((copy) => thread.alive && deliver(copy), 0, structuredClone(message));
    const post = later(serve(jobs, later(onReply), new Pool()));
    made.push(thread);
    return {
      post(request) {
        thread.requests.push(request);
        post(request);
      },
      terminate() {
        thread.alive = false;
      },
    };
  };
}
