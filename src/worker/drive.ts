import { isProgress, type Share, type Steps } from "../core/work/steps.ts";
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
    if (isProgress(step)) context.report(step);
    if (step === "helpers") next = steps.next(context.pool.lend());
    else next = steps.next(await (isProgress(step) ? context.pause() : shared(step, context)));
  }
  return next.value;
}
