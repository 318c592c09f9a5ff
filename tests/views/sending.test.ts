import { expect, test } from "vitest";
import { arrangeRows } from "../../src/views/tabulated.ts";
import { answerLine } from "../../src/views/worksheet.ts";
import { unpackAll } from "../../src/worker/packed.ts";
import { Pool } from "../../src/worker/pool.ts";

const quiet = { pool: new Pool(), report() {}, async pause() {} };

async function tableOf(text) {
  const parts = [];
  await answerLine({ text, after: "" }, { ...quiet, send: async (part) => parts.push(part) });
  const [{ headings }, ...batches] = parts;
  const columns = headings.map((heading, j) => ({ heading, cells: batches.map(({ cells }) => cells[j]) }));
  return {
    columns,
    end: batches.at(-1).end,
    count: columns[0].cells.reduce((total, { ends }) => total + ends.length, 0),
  };
}

test("a table is sorted by value, and searched in every column", async () => {
  const { columns, count, end } = await tableOf("decimal(dim(λ)^4/10^7, 2) for λ in partitions(5)");
  const arranged = async (how) => {
    const rows = await arrangeRows({ count, search: "", among: [], ascending: true, ...how }, quiet);
    return Array.from(rows, (row) => columns[0].cells.flatMap(unpackAll)[row]).join(" ");
  };
  expect(end).toBe("whole");
  expect(await arranged({ by: columns[1] })).toBe("[5] [1,1,1,1,1] [4,1] [2,1,1,1] [3,2] [2,2,1] [3,1,1]");
  expect(await arranged({ search: "1²", among: columns })).toBe("[3,1,1]");
  expect(await arranged({ search: "[2, ", among: columns, by: columns[0] })).toBe("[2,1,1,1] [2,2,1]");
});

test("a table that the page cannot hold is cut, and says so", async () => {
  expect(await tableOf("k for k in 1..1000001")).toMatchObject({ count: 1_000_000, end: "cut" });
});
