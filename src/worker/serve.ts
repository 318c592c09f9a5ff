import type { Context } from "./context.ts";
import type { Pool } from "./pool.ts";
import { buffersOf, Cancelled, type Reply, type Request, toFault } from "./protocol.ts";
import { nextTurn } from "./turns.ts";

type Job = (input: never, context: Context<unknown>) => unknown;

/** Progress is reported at most this often. */
const REPORT_MILLISECONDS = 50;

/** The thread's side of a `Lane`: runs the jobs that are asked for, one at a time. Returns the handler for requests. */
export function serve(
  jobs: Readonly<Record<string, Job>>,
  post: (reply: Reply, transfer: ArrayBuffer[]) => void,
  pool: Pool,
): (request: Request) => void {
  const wanted = new Set<number>();
  /** For the job that is running: lets its `send` return. */
  let release: { id: number; resolve: () => void } | undefined;
  let queue = Promise.resolve();

  function contextFor(id: number): Context<unknown> {
    let [reportedAt, reportedStage] = [0, ""];
    const check = (): void => {
      if (!wanted.has(id)) throw new Cancelled();
    };
    return {
      pool,
      report(progress) {
        if (progress.stage === reportedStage && performance.now() - reportedAt < REPORT_MILLISECONDS) return;
        [reportedAt, reportedStage] = [performance.now(), progress.stage];
        post({ type: "progress", id, progress }, []);
      },
      pause: () => nextTurn().then(check),
      async send(part) {
        check();
        await new Promise<void>((resolve) => {
          release = { id, resolve };
          post({ type: "part", id, part }, buffersOf(part));
        });
        check();
      },
    };
  }

  async function run(id: number, job: string, input: unknown): Promise<void> {
    const context = contextFor(id);
    try {
      // A job that waited behind another may have been cancelled since.
      await context.pause();
      const output = await jobs[job](input as never, context);
      post({ type: "done", id, output }, buffersOf(output));
    } catch (error) {
      post({ type: "failed", id, fault: toFault(error) }, []);
    }
    pool.recall();
    wanted.delete(id);
  }

  return (request) => {
    if (request.type === "run") {
      wanted.add(request.id);
      queue = queue.then(() => run(request.id, request.job, request.input));
      return;
    }
    if (request.type === "cancel") wanted.delete(request.id);
    if (release?.id === request.id) release.resolve();
  };
}
