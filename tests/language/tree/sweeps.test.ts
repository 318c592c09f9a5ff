import fc from "fast-check";
import { afterEach, describe, expect, test, vi } from "vitest";
import { readInvocation } from "../../../src/cli/arguments.ts";
import { InputError, LimitError } from "../../../src/core/errors.ts";
import { evaluate, partitions } from "../../../src/library/index.ts";
import { readSweep } from "../../../src/questions/lines.ts";
import { print } from "../../../src/views/print.ts";
import { sweep } from "../../../src/views/sweep.ts";
import { drive } from "../../../src/worker/drive.ts";
import { Pool } from "../../../src/worker/pool.ts";
import { Cancelled } from "../../../src/worker/protocol.ts";
import { fakeThreads } from "../../support/threads.ts";

/* Loops, with their batches, columns, symmetries and threads, against the same questions asked one at a time. */

afterEach(() => vi.restoreAllMocks());

const answers = new Map();
function alone(text) {
  if (!answers.has(text)) answers.set(text, evaluate(text).results[0].value);
  return answers.get(text);
}

/** A clock that gains this many milliseconds each time that it is read, so that short loops are shared. */
function hurry(step) {
  let now = 0;
  vi.spyOn(performance, "now").mockImplementation(() => (now += step));
}

/** Helpers on this thread. The first runs the real job, which keeps one loop for a thread. `parts` counts what they made. */
function helpers(count) {
  const [made, tally] = [[], { parts: 0 }];
  const spawn = (...handlers) => {
    const kept = {};
    const own = ({ origin, from, to }, context) => {
      kept.partOf ??= readSweep(origin);
      return drive(kept.partOf(from, to), context);
    };
    const job = made.length === 0 ? sweep : own;
    const counted = (...args) => job(...args).finally(() => tally.parts++);
    return fakeThreads({ sweep: counted }, made)(...handlers);
  };
  return { pool: new Pool(spawn, count + 1), made, tally };
}

/** What `rimhook eval` prints, with any error. */
async function printed(words, pool = new Pool(), heard = () => undefined) {
  let output = "";
  const send = async (part) => {
    if (typeof part === "string") output += part;
    heard({ output });
  };
  const context = { pool, report: heard, pause: () => new Promise(setImmediate), send };
  const error = await print(readInvocation(["eval", ...words]).question, context).catch((thrown) => thrown);
  pool.stop();
  return { output, error };
}

async function resultOf(text, pool, ...options) {
  const { output, error } = await printed([text, "--format=json", ...options], pool);
  if (error && !(error instanceof InputError)) throw error;
  if (error)
    return { refusedAt: error.message.match(/\[[\d,²³⁴⁵⁶]*\]/g)?.map((shape) => alone(`dim(${shape})`) + shape[1]) };
  const { value, at, rows } = JSON.parse(output).results[0];
  return rows ? { rows } : { value, at };
}

/** The questions that a row may ask, of the shapes that stand for x, y and z. */
const QUESTIONS = [
  "g(x, y, z)",
  "g(x, y, z)",
  "g(x, y', z)",
  "<x*y, z>",
  "<z, x*y>",
  "<x^2, y + std>",
  "<x^3, y>",
  "value(x, y)",
  "value(x*x, y)",
  "dim(x)",
  "length(x)",
  "part(x', 2)",
  "size(x)",
  "classsize(x)",
  "K(x, y)",
  "count(constituents(x*y))",
  "max(multiplicities(x*y))",
  "sum(k^2 for k in multiplicities(x*y) if k > 1)",
  "sum(hooks(x))",
  "coefficient(C[x]^2, C[y])",
  "coefficient(s[x], m[y])",
  "scalar(h[x], s[y])",
];

class Refusal extends Error {}

const OPERATORS = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  mod(a, b) {
    if (b === 0n) throw new Refusal();
    return ((a % b) + (b < 0n ? -b : b)) % b;
  },
};
const COMPARISONS = { "==": (a, b) => a === b, "!=": (a, b) => a !== b, "<": (a, b) => a < b, ">=": (a, b) => a >= b };

/** Numbers and truths in these variables, each as its text and its value at a row. */
function expressions(names) {
  const name = fc.constantFrom(...names);
  const picks = fc.oneof(
    fc.tuple(name, name, name),
    fc.shuffledSubarray([...names, ...names, ...names].slice(0, 3), { minLength: 3 }),
  );
  const question = fc.tuple(fc.constantFrom(...QUESTIONS), picks).map(([form, picked]) => {
    const written = (write) => form.replace(/\b[xyz]\b/g, (letter) => write(picked["xyz".indexOf(letter)]));
    return {
      text: form[0] === "<" ? `abs(${written(String)})` : written(String),
      at: (row) => alone(written((each) => row[each]).replaceAll(/\[(\[.*?\])\]/g, "$1")),
    };
  });
  const constant = fc
    .constantFrom(0n, 1n, 2n, 5n, 2n ** 51n)
    .map((value) => ({ text: String(value), at: () => value }));
  const joined = (table, left, right) =>
    fc.tuple(fc.constantFrom(...Object.keys(table)), left, right).map(([sign, a, b]) => ({
      text: sign === "mod" ? `mod(${a.text}, ${b.text})` : `(${a.text} ${sign} ${b.text})`,
      at: (row) => table[sign](a.at(row), b.at(row)),
    }));
  const power = fc
    .tuple(question, fc.constantFrom(2n, 14n, 33n))
    .map(([a, k]) => ({ text: `(${a.text})^${k}`, at: (row) => a.at(row) ** k }));
  const term = fc.oneof(question, question, power, constant);
  const number = fc.oneof(question, joined(OPERATORS, question, term), joined(OPERATORS, term, question));
  const comparison = joined(COMPARISONS, number, fc.oneof(constant, term));
  const both = fc.tuple(fc.constantFrom("and", "or", "and not"), comparison, comparison).map(([word, a, b]) => ({
    text: `(${a.text} ${word} ${b.text})`,
    at: (row) => (word === "or" ? a.at(row) || b.at(row) : a.at(row) && b.at(row) === (word === "and")),
  }));
  return { number, truth: fc.oneof(comparison, comparison, both) };
}

const SHAPES = Array.from(partitions(6), (shape) => `[${shape}]`).reverse();

const loops = fc
  .tuple(fc.constantFrom("abc", "abc", "ab", "a"), fc.constantFrom("sum", "max", "min", "count", "any", "all", ""))
  .chain(([letters, reducer]) => {
    const { number, truth } = expressions([...letters]);
    const [body, condition] = [reducer === "any" || reducer === "all" ? truth : number, fc.option(truth, { freq: 2 })];
    return fc.record({ names: fc.constant([...letters]), reducer: fc.constant(reducer), body, condition });
  });

function textOf({ names, reducer, body, condition }) {
  const loop = `${body.text} for ${names} in partitions(6)${condition ? ` if ${condition.text}` : ""}`;
  return reducer ? `${reducer}(${loop})` : loop;
}

function oneAtATime({ names, reducer, body, condition }) {
  const rows = names.reduce(
    (all, name) => all.flatMap((row) => SHAPES.map((shape) => ({ ...row, [name]: shape }))),
    [{}],
  );
  const found = [];
  for (const row of rows) {
    try {
      if (condition?.at(row) ?? true) found.push([row, body.at(row)]);
    } catch (error) {
      if (error instanceof Refusal)
        return { refusedAt: Object.values(row).map((shape) => alone(`dim(${shape})`) + shape[1]) };
      throw error;
    }
    if (found.length > 0 && found.at(-1)[1] === { any: true, all: false }[reducer])
      return { value: reducer === "any", at: row };
  }
  if (reducer === "") return { rows: found.map(([row, value]) => [...Object.values(row), String(value)]) };
  if (reducer === "any" || reducer === "all") return { value: reducer === "all" };
  if (reducer === "count") return { value: String(found.length) };
  if (reducer === "sum") return { value: String(found.reduce((total, [, value]) => total + value, 0n)) };
  if (found.length === 0) return { refusedAt: undefined };
  const [at, value] = found.reduce((best, next) =>
    (reducer === "max" ? next[1] > best[1] : next[1] < best[1]) ? next : best,
  );
  return { value: String(value), at };
}

describe("a loop has the answer, the order and the place of its rows asked one at a time", () => {
  test("on one thread", async () => {
    const holds = async (loop) => {
      expect(await resultOf(textOf(loop)), textOf(loop)).toEqual(oneAtATime(loop));
    };
    await fc.assert(fc.asyncProperty(loops, holds), { seed: 20, numRuns: 200, endOnFailure: true });
  });

  test("with one helper or three", async () => {
    let parts = 0;
    const holds = async (loop, count) => {
      const [expected, { pool, tally }] = [oneAtATime(loop), helpers(count)];
      hurry(loop.names.length === 1 ? 16 : 2);
      expect(await resultOf(textOf(loop), pool), textOf(loop)).toEqual(expected);
      vi.restoreAllMocks();
      parts += tally.parts;
    };
    await fc.assert(fc.asyncProperty(loops, fc.constantFrom(1, 3), holds), {
      seed: 21,
      numRuns: 25,
      endOnFailure: true,
    });
    expect(parts).toBeGreaterThan(25);
  });

  test.each([
    ["g([20,8,4], [17,15], x)", "partitions(32, 3)"],
    ["<[29,2,1]^2, x>", "partitions(32, 3)"],
    ["value(x, [5,4^3,2^7,1])", "partitions(32, 2)"],
    ["lr(x, [3,2,1], [2,1])", "partitions(9)"],
    ["lr([5,3,2,1], x, [3,1])", "partitions(7)"],
    ["lr([5,3,2,1], [3,1], x)", "partitions(7)"],
    ["coefficient(qp[3]*s[2,1], e[x])", "partitions(6)"],
    ["<x, [3,1,1] + E(3)*[3,2]>", "partitions(5)"],
    ["<[3,1,1] + E(3)*[3,2], x>", "partitions(5)"],
    ["<x^2, [3,1,1]> in A5", "partitions(5)"],
    ["<x, [3,1,1]*[4,1]> in A5", "partitions(5)"],
  ])("%s for x in %s", (body, range) => {
    const { labels } = evaluate(range).results[0];
    const single = labels.map((label) => evaluate(body.replace(/\[x\]|\bx\b/, label)).results[0].value);
    // With a quick clock, every batch soon repays.
    hurry(500);
    const { rows } = evaluate(`${body} for x in ${range}`).results[0];
    expect(rows.map(([, text]) => evaluate(text).results[0].value)).toEqual(single);
  });

  test.each(["A5", "GL(2,3)", "C5xS3"])("the table of %s, by rows and by columns", (group) => {
    for (const clauses of [
      `x in irreducibles(${group}) for c in classes(${group})`,
      `c in classes(${group}) for x in irreducibles(${group})`,
    ]) {
      const { rows, columns } = evaluate(`value(x, c) for ${clauses}`).results[0];
      const [x, c] = [columns.indexOf("x"), columns.indexOf("c")];
      for (const row of rows.filter((_, i) => i % 3 === 0))
        expect(alone(`value(${row[x]}, ${row[c]}) == ${row[2]} in ${group}`), String(row)).toBe(true);
    }
  });
});

// The square of 94,906,265 is just below 2^53, and that of the next number just above.
test.each([
  ["a*b", 94_906_255n, (a, b) => a * b],
  ["-a*b + 1", 94_906_255n, (a, b) => -a * b + 1n],
  ["b^2 - a^2", 94_906_250n, (a, b) => b * b - a * a],
  ["b^2 - a^2", 94_906_255n, (a, b) => b * b - a * a],
  ["a + b", 2n ** 52n - 9n, (a, b) => a + b],
  ["b - a + b", 2n ** 53n - 20n, (a, b) => b - a + b],
  ["mod(b*(-1), a - 2^53)", 2n ** 53n - 20n, (a, b) => OPERATORS.mod(-b, a - 2n ** 53n)],
  ["b - a", 2n ** 53n - 9n, (a, b) => b - a],
])("the sum of %s from %i on is exact on both sides of 2^53", (body, first, at) => {
  const numbers = Array.from({ length: 16 }, (_, i) => first + BigInt(i));
  const total = numbers.flatMap((a) => numbers.map((b) => at(a, b))).reduce((x, y) => x + y);
  expect(alone(`sum(${body} for a, b in ${first}..${first + 15n})`)).toBe(total);
});

describe("threads", () => {
  test.each([
    "x, x^2, dim(x) for x in irreducibles(Dih12) for k in 1..9",
    "max(classsize(c)/order(c) + 1/k for c in classes(A8) for k in 1..20)",
    "sum(E(7)^k/k for k in 1..400)",
    "f(k) = 1/k; m = sum(f(k) for k in 1..300); sum(m*k for k in 1..300)",
    "1/(k - 250) for k in 1..300",
  ])("%s is printed as on one", async (text) => {
    const [expected, { pool, made }] = [await printed([text, "--format=json"]), helpers(2)];
    hurry(4);
    expect(await printed([text, "--format=json"], pool)).toEqual(expected);
    expect(made.length).toBeGreaterThan(0);
  });

  test("the pieces of a helper that dies are done without it", async () => {
    const [{ pool, made }, seen] = [helpers(2), []];
    hurry(4);
    const { output } = await printed(["sum(k^2 for k in 1..3000)"], pool, (progress) => {
      if (made[0]?.requests.length > 3) made[0].kill();
      if ("stage" in progress) seen.push(progress);
    });
    expect(output).toBe(`${(3000 * 3001 * 6001) / 6}\n`);
    expect(made[0].alive).toBe(false);
    expect(seen.at(-1).fraction).toBeGreaterThan(0.9);
  });

  test.each([0, 2])("with %i helpers, progress rises evenly through a loop that has symmetries", async (count) => {
    const seen = [];
    hurry(4);
    await printed(["max(g(a, b, c) for a, b, c in partitions(10))"], helpers(count).pool, ({ fraction }) => {
      if (fraction !== undefined) seen.push(fraction);
    });
    expect(seen).toEqual(seen.toSorted((a, b) => a - b));
    expect(seen.at(-1)).toBeGreaterThan(0.95);
    if (count === 0) expect(seen[seen.length >> 2]).toBeGreaterThan(0.25);
  });

  test("a table is printed as it comes, and can be cancelled", async () => {
    const { output, error } = await printed(["k^2 for k in 1..9000000"], new Pool(), (heard) => {
      if (heard.output) throw new Cancelled();
    });
    expect(error).toBeInstanceOf(Cancelled);
    expect(output).toMatch(/^ *k +k²\n +1 +1\n/);
    expect(output.length).toBeLessThan(1e6);
  });
});

describe("--shard", () => {
  const shards = (text, count) =>
    Promise.all(Array.from({ length: count }, (_, i) => resultOf(text, undefined, `--shard=${i + 1}/${count}`)));

  test("takes every Nth value of the outermost variable", async () => {
    const tables = await shards("a*b for a in 1..5 for b in 1..2", 3);
    expect(tables.map(({ rows }) => rows.map((row) => row[2]).join())).toEqual(["1,2,4,8", "2,4,5,10", "3,6"]);
  });

  test("the shards of a sum add up, symmetries or not, and a name's own loop stays whole", async () => {
    const text = "m = count(k for k in 1..7); sum(m*g(a,b,c) for a, b, c in partitions(7))";
    const parts = (await shards(text, 4)).map(({ value }) => BigInt(value));
    expect(parts.reduce((a, b) => a + b)).toBe(alone(text));
    expect(new Set(parts).size).toBe(4);
  });

  test("the limit on rows is that of one shard", async () => {
    const text = "any(k > 1 for k in 1..10^11)";
    expect((await printed([text, "--shard=2/9"])).error).toBeInstanceOf(LimitError);
    expect((await printed([text, "--shard=2/10"])).output).toBe("true\n");
  });

  test.each([
    ["sum(k for k in 1..5)/2", "1/2"],
    ["dim([2,1])", "1/2"],
    ["k for k in 1..5", "0/2"],
    ["k for k in 1..5", "3/2"],
    ["k for k in 1..5", "2"],
  ])("%s with %s is refused", async (text, shard) => {
    expect(await printed([text, "--shard", shard])).toEqual({ output: "", error: expect.any(InputError) });
  });
});
