import { expect, test } from "vitest";
import { InputError } from "../../src/core/errors.ts";
import { JobCache } from "../../src/ui/jobs/cache.ts";
import { Cancelled, Crash } from "../../src/worker/protocol.ts";

const settled = () => new Promise((resolve) => setTimeout(resolve));

/** A cache whose jobs end when the test says. `runs` lists them. */
function open(mostBytes = 1e6) {
  const [cache, runs] = [new JobCache(mostBytes), []];
  const start = (options) =>
    new Promise((resolve, reject) => {
      runs.push({ ...options, resolve, reject });
      options.signal.addEventListener("abort", () => reject(new Cancelled()));
    });
  const ask = (key) => cache.ask(key, start, () => undefined);
  return { cache, runs, ask };
}

test("askers share one run, which stops when the last leaves", async () => {
  const { cache, runs, ask } = open();
  const [first, second] = [ask("a"), ask("a")];
  first();
  await settled();
  expect(runs.map((run) => run.signal.aborted)).toEqual([false]);
  second();
  const third = ask("a");
  await settled();
  expect(runs.map((run) => run.signal.aborted)).toEqual([false]);
  third();
  await settled();
  expect([runs[0].signal.aborted, cache.outcome("a")]).toEqual([true, undefined]);
});

test("an answer and a fault in the question are kept, and a crash is not", async () => {
  const { cache, runs, ask } = open();
  const leaves = ["answer", "fault", "crash"].map(ask);
  runs[0].onPart("part");
  runs[0].resolve(7);
  runs[1].reject(new InputError("no"));
  runs[2].reject(new Crash("died"));
  await settled();
  for (const leave of leaves) leave();
  await settled();
  ["answer", "fault", "crash"].forEach(ask);
  expect(runs.length).toBe(4);
  expect(cache.outcome("answer")).toMatchObject({ phase: "done", parts: ["part"], output: 7 });
  expect([cache.outcome("fault").fault.message, cache.outcome("crash").phase]).toEqual(["no", "running"]);
});

test("a cancelled job keeps its parts until it is started again", async () => {
  const { cache, runs, ask } = open();
  ask("a");
  runs[0].onPart(1);
  cache.cancel("a");
  await settled();
  expect(cache.outcome("a")).toMatchObject({ phase: "cancelled", parts: [1] });
  cache.retry("a");
  cache.retry("a");
  expect([runs.length, cache.outcome("a")]).toEqual([2, { phase: "running", parts: [] }]);
});

test("a cancelled job stays so when it is left and asked again, and can then be started", async () => {
  const { cache, runs, ask } = open();
  const leave = ask("a");
  cache.cancel("a");
  leave();
  await settled();
  const leaveAgain = ask("a");
  expect([runs.length, cache.outcome("a").phase]).toEqual([1, "cancelled"]);
  cache.retry("a");
  expect([runs.length, cache.outcome("a").phase]).toEqual([2, "running"]);
  leaveAgain();
  await settled();
  expect([runs[1].signal.aborted, cache.outcome("a")]).toEqual([true, undefined]);
});

test("adopted parts are not computed, and never displace a job that is running", () => {
  const { cache, runs, ask } = open();
  cache.adopt("a", [7]);
  ask("a");
  ask("b");
  cache.adopt("b", [8]);
  expect([runs.length, cache.outcome("a").parts, cache.outcome("b").phase]).toEqual([1, [7], "running"]);
});

test("past the bound, what was left longest ago goes, and never what is still asked for", async () => {
  const { cache, runs, ask } = open(350_000);
  const finish = async (key) => {
    const leave = ask(key);
    runs.at(-1).resolve({ bytes: new Uint8Array(100_000) });
    await settled();
    return leave;
  };
  await finish("held");
  (await finish("a"))();
  (await finish("b"))();
  ask("a")();
  await finish("c");
  expect(["held", "a", "b", "c"].filter((key) => cache.outcome(key))).toEqual(["held", "a", "c"]);
});
