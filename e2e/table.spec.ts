import { expect } from "@playwright/test";
import { button, clipboard, expectResult, LONG_JOB, pickRow, rowsOf, table, test, type } from "./site.ts";

const expression = (page) => page.getByLabel("Expression", { exact: true });
const cellAt = (page, row, column) =>
  table(page).locator(`[aria-rowindex="${row + 1}"] [aria-colindex="${column + 1}"]`);
const scrollToEnd = (page) => table(page).evaluate((grid) => grid.scrollTo(grid.scrollWidth, grid.scrollHeight));
const firstRow = async (page) => Number(await table(page).locator(".grid-row").first().getAttribute("aria-rowindex"));

test("S_30 from end to end: the last cell, two permutation rows, a power, and the link", async ({ page, site }) => {
  await site.open();
  await type(page, "n", "30");
  await expect(table(page)).toHaveAttribute("aria-rowcount", "5605");
  await scrollToEnd(page);
  await expect(cellAt(page, 5604, 5604)).toHaveText("−1");
  await page.getByLabel("Permutation", { exact: true }).check();
  await expect(cellAt(page, 5604, 5604)).toHaveText("0");
  await table(page).evaluate((grid) => grid.scrollTo(0, 0));
  await pickRow(page, 1);
  await pickRow(page, 2);
  await expect(expression(page)).toHaveValue("M[30]*M[29,1]");
  await page.getByLabel("Powers").selectOption("2");
  // Λ² of the points is [29,1] + [28,1,1].
  await expectResult(page, "[29,1] 29 1 1");
  await page.reload();
  await expectResult(page, "[28,12] 406 0 1");
  await expect(table(page).locator('[aria-selected="true"]')).toHaveCount(2);
  await page.goBack();
  await page.goBack();
  await expect(expression(page)).toHaveValue("M[30]");
});

test("S_60: the last cell is reachable, and a wheel or a key still moves one row", async ({ page, site }) => {
  await site.open("#group=S60");
  await expect(page.getByTestId("cell")).toContainText("= 1");
  await scrollToEnd(page);
  await expect(cellAt(page, 966467, 966467)).toBeInViewport({ ratio: 0.9 });
  await expect(cellAt(page, 966467, 966467)).toHaveText("−1");
  await page.keyboard.press("g");
  await type(page, "Row", "12 10 9 7 6 5 4 3 2 1 1");
  await expect(page.getByTestId("cell")).toContainText(/= \d{40}$/);
  await expect(table(page)).toBeFocused();
  const before = await firstRow(page);
  await table(page).hover();
  await page.mouse.wheel(0, 28);
  await expect.poll(() => firstRow(page)).toBe(before + 1);
  await page.keyboard.press("ArrowDown");
  await expect(page.getByTestId("cell")).toContainText("S[12,10,9,7,6,5,4,3,14]");
});

test("a heavy link asks first; the table works during the job, which can be cancelled", async ({ page, site }) => {
  await site.open(LONG_JOB);
  await expect(page.getByText("This link asks for a long calculation")).toBeVisible();
  await button(page, "Compute").click();
  await expect(page.getByRole("progressbar")).toBeVisible();
  await table(page).press("Control+End");
  await expect(page.getByTestId("cell")).toContainText("= −1");
  await button(page, "Cancel").click();
  await expect(page.getByText("Cancelled.")).toBeVisible();
  await expect(page.getByRole("progressbar")).toHaveCount(0);
  await expect(expression(page)).toHaveValue("S[11,9,7,6,5,4,3,2,2,1]^2");
});

test("by keyboard alone: select, take again, sort, and explain", async ({ page, site }) => {
  await site.open("#group=S3&powers=1");
  await expect(page.getByTestId("cell")).toContainText("= 1");
  await page.keyboard.press("]");
  await expect(table(page)).toHaveAttribute("aria-rowcount", "6");
  await page.keyboard.press("t");
  await expect(table(page)).toBeFocused();
  for (const key of ["ArrowDown", "Space"]) await page.keyboard.press(key);
  await expect(expression(page)).toHaveValue("S[3,1]");
  for (const key of ["+", "+"]) await page.keyboard.press(key);
  await expectResult(page, "[3,1] 3 4");
  const result = page.getByRole("grid", { name: "Multiplicities" });
  await result.press("Enter");
  await expect.poll(async () => (await rowsOf(result))[1]).toBe("[3,1] 3 4");
  await table(page).press("End");
  await page.keyboard.press("Enter");
  await expect(page.getByTestId("total")).toHaveText("S[3,1] at [4] = −1");
});

test("the result can be searched and shown as values, and the table counted", async ({ page, site }) => {
  await site.open("#group=S9&expr=reg&powers=1");
  await type(page, "Find", "4,3");
  await expect
    .poll(() => rowsOf(page.getByRole("grid", { name: "Multiplicities" })))
    .toEqual([expect.stringMatching(/^2 found/), "[4,3,2] 168 168", "[4,3,12] 216 216"]);
  await type(page, "Find", "");
  await page.getByLabel("Values", { exact: true }).check();
  await expectResult(page, "[19] 1 362880");
  await button(page, "Counts").click();
  await expect(page.getByRole("dialog")).toContainText("Zeros307");
});

test("a large table is counted by a pool of workers", async ({ page, site }) => {
  site.alter = (name, bytes) => {
    if (!name.includes("web-worker")) return bytes;
    // Each worker claims two cores, and says when a helper of its own finishes a piece.
    return `Object.defineProperty(navigator, "hardwareConcurrency", { value: 2 });
      self.Worker = class extends Worker {
        constructor(...args) {
          super(...args);
          this.addEventListener("message", ({ data }) => data.type === "done" && new BroadcastChannel("pool").postMessage(1));
        }
      };${bytes}`;
  };
  await site.open("#group=S33");
  await page.evaluate(() => {
    window.pool = new BroadcastChannel("pool");
    window.pool.onmessage = () => {
      window.helped = true;
    };
  });
  await button(page, "Counts").click();
  // OEIS A006907.
  await expect(page.getByRole("dialog")).toContainText("Zeros38,054,619");
  expect(await page.evaluate(() => window.helped)).toBe(true);
});

test("the overview is drawn, and jumps on a click", async ({ page, site }) => {
  await site.open("#group=S20");
  const canvas = page.locator("canvas");
  await expect
    .poll(() =>
      canvas.evaluate((each) => new Set(each.getContext("2d").getImageData(0, 0, each.width, each.height).data).size),
    )
    .toBeGreaterThan(20);
  await canvas.click({ position: { x: 48, y: 72 } });
  await expect.poll(async () => Math.round((await firstRow(page)) / 62.7)).toBe(7);
});

test("products decompose in GL(2,5) and in A_5", async ({ page, site }) => {
  await site.open("#group=S5&powers=1");
  await page.getByLabel("Family").selectOption("GL");
  await expect(table(page)).toHaveAttribute("aria-rowcount", "25");
  await pickRow(page, 5);
  await pickRow(page, 15);
  await expectResult(page, "[3,[1,4]] 6 1");
  await expect(page.getByTestId("dimension")).toContainText("dimension 20");
  await page.getByLabel("Family").selectOption("A");
  await expect(table(page)).toHaveAttribute("aria-rowcount", "6");
  await pickRow(page, 4);
  await pickRow(page, 5);
  await expectResult(page, "[3,2] 5 1");
  await table(page).press("End");
  await expect(page.getByTestId("cell")).toContainText("(1−√5)/2");
  await button(page, "Copy value").click();
  expect(await clipboard(page)).toBe("(1-Sqrt(5))/2");
  await button(page, "Details").click();
  await expect(page.getByRole("dialog")).toContainText("−0.618034");
});

test("looking is not editing: a click on a value, a change of n and Esc all leave the expression alone", async ({
  page,
  site,
}) => {
  await site.open("#group=S4");
  await expression(page).fill("[3,1] * std");
  await cellAt(page, 3, 4).click();
  await expect(page.getByTestId("cell")).toHaveText("S[22] at [3,1] = −1");
  await expect(expression(page)).toHaveValue("[3,1] * std");

  const ids = await page.getByRole("gridcell").evaluateAll((cells) => cells.map((cell) => cell.id));
  expect(new Set(ids.filter(Boolean)).size).toBe(ids.length);
  await expect(table(page)).toHaveAttribute("aria-activedescendant", await cellAt(page, 3, 4).getAttribute("id"));

  await button(page, "Explain").first().click();
  await expect(page.getByTestId("total")).toHaveText(/^S\[22\] at .* = −1$/);
  await type(page, "Shape", "[3,1]");
  await button(page, "Table").click();
  await button(page, "Explain").first().click();
  await expect(page.getByTestId("total")).toHaveText(/^S\[3,1\] at .* = 0$/);

  await button(page, "Table").click();
  await button(page, "Larger n").click();
  await expression(page).press("Escape");
  await expect(table(page)).toBeFocused();
  await expect(expression(page)).toHaveValue("[3,1] * std");
});

test("rows multiply in a product, Dih_n and B_n, and their links open", async ({ page, site }) => {
  // Each row's degree, and its multiplicity in the product and in its exterior and symmetric squares, as in GAP.
  for (const [group, rows, typed, result] of [
    ["S2xS3", [2, 5], "[2]x[2,1]*[1,1]x[2,1]", "[2]×[2,1] 2 0 2 3"],
    ["Dih5", [3, 4], "X.3*X.4", "χ4 2 1 1 2"],
    ["B2", [2, 3], "[[1,1],[]]*[[1],[1]]", "[[1],[1]] 2 1 0 0"],
  ]) {
    await site.open(`#group=${group}`);
    await expect(table(page)).toHaveAccessibleName(new RegExp(group));
    for (const row of rows) await pickRow(page, row);
    await expect(expression(page)).toHaveValue(typed);
    await page.getByLabel("Powers").selectOption("2");
    await expectResult(page, result);
  }
  await page.reload();
  await expect(table(page).getByRole("row", { selected: true }).locator(".thumbnail path")).toHaveCount(4);
});

test("column heads multiply classes, and rows are marked by their blocks", async ({ page, site }) => {
  await site.open("#group=S4");
  await cellAt(page, 0, 2).click();
  await cellAt(page, 0, 2).click({ modifiers: ["Shift"] });
  await expect(expression(page)).toHaveValue("C[2,1,1]^2");
  await expect(page.getByTestId("equation")).toContainText(/6\s*C\[14\].*2\s*C\[22\].*3\s*C\[3,1\]/);
  await button(page, "Details").click();
  await page.getByLabel("Blocks").selectOption("3-blocks");
  await page.keyboard.press("Escape");
  await expect(table(page).locator(".row-name .aside")).toHaveText([
    "core [1]",
    "defect 0",
    "core [1]",
    "defect 0",
    "core [1]",
  ]);
});

test("S_1000 has a short answer and no table", async ({ page, site }) => {
  await site.open("#group=S1000&expr=std^2&powers=1");
  await expect(page.getByTestId("equation")).toContainText("S[998,2]");
  await expect(table(page)).toHaveCount(0);
});

test("one-key shortcuts can be turned off, and stay off", async ({ page, site }) => {
  await site.open();
  await table(page).press("?");
  await page.getByLabel("One-key shortcuts").uncheck();
  await page.reload();
  await table(page).press("]");
  await table(page).press("ArrowDown");
  await expect(page.getByTestId("cell")).toHaveText("S[5,1] at [16] = 5");
});
