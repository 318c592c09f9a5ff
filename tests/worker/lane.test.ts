import { expect, onTestFinished, test, vi } from "vitest";
import { mergeStats } from "../../src/core/sn-table/stats.ts";
import { PIECES } from "../../src/core/sn-table/tasks.ts";
import { InputError, stats } from "../../src/library/index.ts";
import { Lane } from "../../src/worker/lane.ts";
import { Pool } from "../../src/worker/pool.ts";
import { Cancelled, Crash } from "../../src/worker/protocol.ts";
import { fakeThreads } from "../support/threads.ts";

const JOBS = {
  double: (x) => 2n * x,
  echo: (x) => x,
  stuck: () => new Promise(() => undefined),
  refuse() {
    throw new InputError("no", { start: 1, end: 2 });
  },
  exhaust() {
    throw new RangeError("Array buffer allocation failed");
  },
  async count(_, context) {
    for (let i = 0; ; i++) await context.send(i);
  },
};

function open() {
  const threads = [];
  return { lane: new Lane(fakeThreads(JOBS, threads)), threads, controller: new AbortController() };
}

test("answers and positioned errors cross back", async () => {
  const { lane } = open();
  expect(await lane.run("double", 2n ** 60n)).toBe(2n ** 61n);
  await expect(lane.run("refuse")).rejects.toMatchObject({ name: "InputError", span: { start: 1, end: 2 } });
});

test("a cancelled job delivers nothing more, and its thread is kept", async () => {
  const { lane, threads, controller } = open();
  const parts = [];
  const onPart = (part) => parts.push(part) === 3 && controller.abort();
  await expect(lane.run("count", 0, { signal: controller.signal, onPart })).rejects.toBeInstanceOf(Cancelled);
  expect(await lane.run("double", 1n)).toBe(2n);
  expect([parts, threads.length]).toEqual([[0, 1, 2], 1]);
});

test("a thread stuck in a cancelled job is replaced, and the next job moves over", async () => {
  const { lane, threads, controller } = open();
  const stuck = lane.run("stuck", 0, { signal: controller.signal });
  await new Promise((resolve) => setTimeout(resolve, 50));
  controller.abort();
  await expect(stuck).rejects.toBeInstanceOf(Cancelled);
  expect(await lane.run("double", 4n)).toBe(8n);
  expect(threads.map((thread) => thread.alive)).toEqual([false, true]);
});

test("a bulky input arrives whole and is left with its owner, or is never sent if it is cancelled first", async () => {
  const { lane, threads, controller } = open();
  const ends = new Uint32Array(2 ** 21 + 5).map((_, i) => i).subarray(2);
  const input = { labels: [{ ends }], name: "χ" };
  const cancelled = lane.run("echo", input, { signal: controller.signal });
  controller.abort();
  await expect(cancelled).rejects.toBeInstanceOf(Cancelled);
  const { labels, name } = await lane.run("echo", input);
  expect([name, labels[0].ends.length, labels[0].ends.every((end, i) => end === ends[i])]).toEqual([
    "χ",
    2 ** 21 + 3,
    true,
  ]);
  const sent = threads.flatMap(({ requests }) => requests).filter(({ type }) => type === "run");
  expect(sent.map((request) => request.input.labels[0].ends.buffer === ends.buffer)).toEqual([false]);
});

test("a death fails the job, and the next gets a new thread", async () => {
  const { lane, threads } = open();
  const stuck = lane.run("stuck");
  threads[0].kill();
  await expect(stuck).rejects.toBeInstanceOf(Crash);
  expect(await lane.run("double", 1n)).toBe(2n);
});

test("a thread that runs out of memory is replaced, and the next job moves over", async () => {
  const { lane, threads } = open();
  const [failed, next] = [lane.run("exhaust"), lane.run("double", 1n)];
  await expect(failed).rejects.toBeInstanceOf(Crash);
  expect([await next, threads.map((thread) => thread.alive)]).toEqual([2n, [false, true]]);
});

test.each([false, true])("a pool shares pieces out, and loses none (a helper dies: %s)", async (dies) => {
  const threads = [];
  const pool = new Pool(fakeThreads(PIECES, threads), 3);
  const after = async (done) => dies && done.length === 1 && threads[0].kill();
  const pieces = await pool.share(
    { name: "count", run: PIECES.count },
    13,
    (fixedPoints) => ({ n: 12, kind: "irreducible", fixedPoints }),
    {
      helpers: 3,
      after,
    },
  );
  expect(mergeStats(12, pieces)).toEqual(stats("S12"));
  expect(threads.map((thread) => thread.requests.length > 0)).toEqual([true, true]);
});

test("an idle thread is ended, a busy one is not, and the next job starts another", async () => {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"], shouldAdvanceTime: true });
  onTestFinished(() => vi.useRealTimers());
  const threads = [];
  const lane = new Lane(fakeThreads(JOBS, threads), 60_000);
  await lane.run("double", 1n);
  await lane.run("double", 2n);
  vi.advanceTimersByTime(60_000);
  expect(threads.map((thread) => thread.alive)).toEqual([false]);
  expect(await lane.run("double", 3n)).toBe(6n);
  void lane.run("stuck");
  vi.advanceTimersByTime(120_000);
  expect(threads.map((thread) => thread.alive)).toEqual([false, true]);
});
