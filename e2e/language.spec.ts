import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { button, clipboard, expectResult, test, type } from "./site.ts";

test("typing is read back, and an error is mended with a click", async ({ page, site }) => {
  await site.open("#group=S6");
  await type(page, "Character", "\\wedge^2 S[2,3,1]");
  await expect(page.getByRole("alert").locator("mark")).toHaveText("2,3,1");
  await page.getByRole("button", { name: /^Use / }).click();
  await expect(page.getByTestId("reading")).toHaveText("Λ2(S[3,2,1]) in S6");
  await expect(page.getByTestId("dimension")).toContainText("dimension 120");
  await type(page, "Character", "[3,2]*[4,1]");
  await page.getByRole("button", { name: /^Switch to/ }).click();
  await expectResult(page, "[4,1] 4 1");
});

test("every example runs", async ({ page, site }) => {
  for (const [fragment, answer] of [
    ["", "dimension"],
    ["#view=functions", "expansion"],
  ]) {
    for (let i = 0; i < 6; i++) {
      await page.goto("about:blank");
      await site.open(fragment);
      await page.getByRole("list", { name: "Examples" }).getByRole("button").nth(i).click();
      await expect(page.getByTestId(answer)).toContainText(/\d/);
      await expect(page.getByRole("alert")).toHaveCount(0);
    }
  }
});

test("an answer for all large n says from where it holds", async ({ page, site }) => {
  await site.open("#expr=[n-1,1]^2");
  await page.getByLabel("For all large n").check();
  await expectResult(page, "[n−2,2] 1");
  await expect(page.getByText("This holds for every n ≥ 4.")).toBeVisible();
});

test("a result is copied, and a table downloaded", async ({ page, site }) => {
  await site.open("#group=S4&expr=S[3,1]");
  await expectResult(page, "[3,1] 3 1");
  await button(page, "Export").click();
  await page.getByLabel("What").selectOption("The decomposition of Sym²");
  await button(page, "Copy").click();
  await expect(page.getByText("Export copied.")).toBeVisible();
  expect(await clipboard(page)).toBe("S[4] + S[3,1] + S[2²]\n");
  await button(page, "Export").click();
  await page.getByLabel("What").selectOption("The whole table");
  await page.getByLabel("Format").selectOption("csv");
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, "Download").click()]);
  expect(download.suggestedFilename()).toBe("S4-irreducible.csv");
  expect(readFileSync(await download.path(), "utf8")).toContain('"[3,1]",3,1,-1,0,-1\n');
});

test("a large table shows its size, streams with Cancel, and is refused where it cannot stream", async ({
  page,
  site,
}) => {
  await page.addInitScript(() => {
    window.file = { length: 0, aborted: false };
    const stream = {
      write: async (chunk) => Object.assign(file, { length: file.length + chunk.length }),
      abort: async () => Object.assign(file, { aborted: true }),
    };
    window.showSaveFilePicker = async () => ({ createWritable: async () => stream });
  });
  await site.open("#group=S30");
  await button(page, "Export").click();
  await expect(page.getByRole("dialog")).toContainText(/About \d+ MB/);
  await button(page, "Download").click();
  await expect.poll(() => page.evaluate(() => file.length)).toBeGreaterThan(1e6);
  await button(page, "Cancel").click();
  await expect.poll(() => page.evaluate(() => file.aborted)).toBe(true);
  await button(page, "Close").click();
  await page.evaluate(() => Object.assign(window, { showSaveFilePicker: undefined }));
  await button(page, "Export").click();
  await expect(page.getByRole("dialog")).toContainText("cannot stream");
  await expect(button(page, "Download")).toBeDisabled();
});
