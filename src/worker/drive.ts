import type { Share, Steps } from "../core/work/steps.ts";
import type { Context } from "./context.ts";

function shared({ stage, task, count, inputOf, fractionOf, helpers }: Share, context: Context): Promise<unknown> {
  context.report({ stage, fraction: 0 });
  return context.pool.share(task, count, inputOf, {
    helpers,
    after(done) {
      context.report({ stage, fraction: done.reduce((total, i) => total + (fractionOf?.(i) ?? 1 / count), 0) });
      return context.pause();
    },
  });
}

/** Runs work as a job: it reports its progress, can be cancelled between steps, and shares its pieces with the pool. */
export async function drive<Result>(steps: Steps<Result>, context: Context): Promise<Result> {
  let next = steps.next();
  while (!next.done) {
    const step = next.value;
    if (!("task" in step)) context.report(step);
    next = steps.next(await ("task" in step ? shared(step, context) : context.pause()));
  }
  return next.value;
}
