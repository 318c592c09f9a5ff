import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import axe from "axe-core";
import { editor, expectAnswer, line, link } from "./sheet.ts";
import { button, clipboard, rowsOf, test, type } from "./site.ts";

/* The table of a `for`. */

const grid = (page) => page.getByRole("grid", { name: /^Rows/ });
const preview = (page) => page.getByRole("region", { name: "Preview" });
const rowCount = async (page) => Number(await grid(page).getAttribute("aria-rowcount")) - 1;
/** It has a row about every millisecond, for an hour. */
const LONG = "sum(j^2 for j in 1..20000) + k for k in 1..3000000";

async function downloaded(page, name) {
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
  return readFileSync(await download.path());
}

test("a sequence is copied, plotted under the strictest policy, and saved as a picture", async ({ page, site }) => {
  site.headers = { "content-security-policy": "default-src 'self'" };
  await site.open(link(["scalar(perm^k, triv) - 1 in S4 for k in 1..6"]));
  await expect(page.getByTestId("summary")).toHaveText("6 rows.");
  await button(page, "Copy column").click();
  // Set partitions into at most four blocks, less one.
  expect(await clipboard(page)).toBe("0, 1, 4, 14, 50, 186");
  expect(site.served.filter(([name]) => /plot/i.test(name))).toEqual([]);

  await button(page, "Plot").click();
  const picture = page.getByRole("figure").getByRole("img");
  await expect(picture).toHaveAccessibleName(/against k$/);
  const dots = () => picture.evaluate((svg) => svg.innerHTML.match(/a190 190 0 1 0 380/g).length);
  expect(await dots()).toBe(6);
  await page.getByLabel("Logarithmic").check();
  await expect(page.getByRole("figure")).toContainText("1 row is left out: only a positive number has a logarithm.");
  expect(await dots()).toBe(5);
  expect(String(await downloaded(page, "Save as SVG"))).toMatch(/^<svg.*against k<\/title>/s);
  expect((await downloaded(page, "Save as PNG")).toString("latin1", 1, 4)).toBe("PNG");

  await page.evaluate(axe.source);
  expect(
    await page.evaluate(async () => (await axe.run()).violations.map(({ id, nodes }) => [id, nodes[0].html])),
  ).toEqual([]);
});

test("a long table fills, holds up no other line, and keeps its rows on Cancel", async ({ page, site }) => {
  await site.open(link([LONG, "sum(k for k in 1..100)"]));
  await expect(line(page, 1)).toContainText("This line asks for a long calculation");
  await button(page, "Compute").click();
  await expect(line(page, 1)).toContainText(/[\d,]+ rows so far/);
  await expect(line(page, 1)).toContainText(/about \d+ \w+ left/);
  await editor(page, 2).fill("sum(k for k in 1..10)");
  await expectAnswer(page, 2, "=55");
  const before = await rowCount(page);
  await button(line(page, 1), "Cancel").click();
  await expect(line(page, 1)).toContainText("Cancelled.");
  const kept = await rowCount(page);
  expect(kept).toBeGreaterThanOrEqual(before);
  await grid(page).getByRole("columnheader").last().click();
  await expect.poll(async () => (await rowsOf(grid(page)))[1]).toBe(`${kept} ${kept} ${2666866670000 + kept}`);
  await button(page.getByRole("navigation"), "Table").click();
  await page.goBack();
  await expect.poll(() => rowCount(page)).toBe(kept);
});

test("beside the character table, rows of partitions are drawn, searched, sorted and exported", async ({
  page,
  site,
}) => {
  await site.open("#group=S6");
  await type(page, "Expression", "dim(λ) for λ in partitions(7)");
  await expect(page.getByTestId("summary")).toHaveText("15 rows.");
  await expect(grid(page).locator(".thumbnail").first()).toBeVisible();
  await type(page, "Find", "[3,");
  await grid(page).getByRole("columnheader", { name: /dim/ }).click();
  await expect
    .poll(async () => (await rowsOf(grid(page))).slice(1))
    .toEqual(["10 [3,2,12] 35", "8 [32,1] 21", "9 [3,22] 21", "11 [3,14] 15"]);
  await page.emulateMedia({ media: "print" });
  await expect(page.locator(".result-pane .paper")).toContainText(
    /Rows with “\[3,” of dim.* for λ in partitions\(7\).*35/,
  );
  await page.emulateMedia({ media: "screen" });
  await button(page, "Export").click();
  await page.getByLabel("Format").selectOption("csv");
  await expect(preview(page)).toContainText('"[7]",1\n"[6,1]",6');
});

test("an error names its row and leaves those before it, and a counterexample is part of its answer", async ({
  page,
  site,
}) => {
  await site.open(
    link([
      "T = [6/(3-k) for k in 1..5]",
      "6/(3-k) for k in 1..5",
      "all(dim(λ) != 5 or part(λ,1) > 3 for λ in partitions(6))",
    ]),
  );
  await expect(line(page, 2).getByRole("alert")).toContainText("At k = 3");
  await expect.poll(async () => (await rowsOf(grid(line(page, 2)))).slice(1)).toEqual(["1 1 3", "2 2 6"]);
  await expect(line(page, 1).getByRole("alert")).toContainText("At k = 3");
  await expect(line(page, 3).getByTestId("equation")).toContainText("false at λ = [32]");
});

test("a comparison is exported as a table", async ({ page, site }) => {
  await site.open(link(["A = s[2]^2", "s[1,1]^2"], "1;compare:1;compare:2"));
  await expect(page.getByTestId("verdict")).toBeVisible();
  await button(page, "Export").click();
  await page.getByLabel("What").selectOption("The comparison");
  await page.getByLabel("Format").selectOption("csv");
  await expect(preview(page)).toContainText(
    '"s","A","line 2","difference"\n"[4]",1,0,1\n"[3,1]",1,0,1\n"[2,2]",1,1,0\n"[2,1,1]",0,1,-1',
  );
});

test("an empty sheet offers whole examples, and the words of a loop are completed", async ({ page, site }) => {
  await site.open(link([""]));
  await editor(page, 1).click();
  await page.keyboard.type("k^2 fo");
  await page.getByRole("option", { name: /for k in/ }).waitFor();
  await page.keyboard.press("Tab");
  await page.keyboard.type("k in 1..3");
  await expect(page.getByTestId("summary")).toHaveText("3 rows.");
  await button(page, "New sheet").click();
  await button(page, "A conjecture").click();
  await expectAnswer(page, 2, "ρ=S[4,3,2,1]");
  await expect(line(page, 6)).toContainText("false at λ = [5,14]");
  await button(page, "Saved…").click();
  await expect(page.getByRole("dialog").locator("code")).toHaveText(["k^2 for k in 1..3"]);
});
