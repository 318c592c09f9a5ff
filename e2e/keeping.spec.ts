import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import fc from "fast-check";
import { rimhook } from "../scripts/programs.ts";
import { editor, expectAnswer, line, link, texts } from "./sheet.ts";
import { button, test } from "./site.ts";

/* The worksheet loses nothing. */

const tab = (page, name) => button(page.getByRole("navigation"), name).click();
const saved = (page) => page.getByRole("dialog").locator("code");

test("through random typing, tabs, Back, Forward and reloads, the sheet is what was typed", async ({ page, site }) => {
  await site.open(link(["1"]));
  let typed = "1";
  // Where the history stands, and where it ends.
  let [at, last] = [0, 0];
  const steps = ["type", "type", "table", "table", "back", "back", "forward", "reload"];
  for (const [i, step] of fc.sample(fc.constantFrom(...steps), { seed: 19, numRuns: 40, unbiased: true }).entries()) {
    const inSheet = () => page.url().includes("view=worksheet");
    const go = async (name) => {
      await tab(page, name);
      last = ++at;
    };
    if (step === "type") {
      if (!inSheet()) await go("Worksheet");
      await editor(page, 1).press("End");
      await page.keyboard.type(`+${i}`);
      typed += `+${i}`;
      // The next step comes before the address has caught up.
      continue;
    }
    if (step === "table") await go(inSheet() ? "Table" : "Worksheet");
    else if (step === "reload") await page.reload();
    else if (step === "back" && at > 0) await page.goBack().then(() => at--);
    else if (step === "forward" && at < last) await page.goForward().then(() => at++);
    if (inSheet()) await expect(texts(page), `after step ${i}, ${step}`).toHaveText([typed]);
  }
  expect(typed.length).toBeGreaterThan(10);
});

test("a reload in the midst of typing keeps every key, and a link still opens as it was written", async ({
  page,
  site,
}) => {
  await site.open(link(["1"]));
  await editor(page, 1).press("End");
  // The address is never given the time to follow.
  await page.evaluate(() => Object.assign(history, { replaceState: () => undefined }));
  await page.keyboard.type("+2+3");
  await page.reload();
  await expect(texts(page)).toHaveText(["1+2+3"]);
  // WebKit may also forget the state of the history's entry.
  await editor(page, 1).press("End");
  await page.evaluate(() => {
    history.replaceState(null, "");
    Object.assign(history, { replaceState: () => undefined });
  });
  await page.keyboard.type("+4");
  await page.reload();
  await expect(texts(page)).toHaveText(["1+2+3+4"]);
  await site.open(link(["1"]));
  await expect(texts(page)).toHaveText(["1"]);
});

test("with storage denied, the address keeps the sheet in every tab", async ({ page, site }) => {
  await page.addInitScript(() => {
    for (const name of ["localStorage", "sessionStorage"])
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException("Denied", "SecurityError");
        },
      });
  });
  page.on("dialog", (dialog) => dialog.accept());
  await site.open(link(["1"]));
  await editor(page, 1).fill("6*7");
  for (let i = 0; i < 2; i++) {
    await tab(page, "Table");
    // The address follows a minor change after a pause.
    await page.waitForTimeout(500);
    await expect(page).toHaveURL(/#sheet=1%0A6\*7$/);
    await page.reload();
    await tab(page, "Worksheet");
    await expectAnswer(page, 1, "=42");
  }
});

test("a sheet from a link outlasts New sheet, and goes only by a deliberate Delete", async ({ page, site }) => {
  await site.open(link(["6*7"]));
  await button(page, "New sheet").click();
  await page.keyboard.type("1+1");
  await button(page, "Saved…").click();
  await expect(saved(page)).toHaveText(["1+1", "6*7"]);
  await button(page, "Delete").first().dblclick();
  await expect(saved(page)).toHaveCount(2);
  await button(page, "Delete for good").dblclick();
  await expect(saved(page)).toHaveText(["6*7"]);
  await button(page, "Close").click();
  await expect(texts(page)).toHaveText([/^Type here/]);
  await editor(page, 1).fill("5");
  await page.reload();
  await button(page, "Saved…").click();
  await expect(saved(page)).toHaveText(["5", "6*7"]);
});

test("a sheet is saved as a file that eval runs and Open brings back", async ({ page, site }) => {
  const lines = ["V = S[3,2]", "dim(V)", "- dim(V)", "(1+q)^2"];
  await site.open(link(lines, "1;q:2"));
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, "Save as file").click()]);
  const buffer = readFileSync(await download.path());
  expect(rimhook("eval", "--q=2", String(buffer))).toBe("5\n-5\n9\n");
  await button(page, "New sheet").click();
  const open = async (buffer) => {
    const [chooser] = await Promise.all([page.waitForEvent("filechooser"), button(page, "Open…").click()]);
    await chooser.setFiles({ name: "mine.txt", mimeType: "text/plain", buffer });
  };
  await open(buffer);
  await expect(texts(page)).toHaveText(lines);
  await expectAnswer(page, 4, "=9");
  await open(Buffer.from([0x89, 0x50, 0, 0]));
  await expect(page.getByRole("alert")).toContainText("mine.txt is not UTF-8 text");
  await expect(texts(page)).toHaveText(lines);
});

test("what the released pages stored opens whole", async ({ page, site }) => {
  const record = { version: 1, saved: 1, sheet: "1;compare:1;compare:2;q:2\nA = S[3,1]^2\nS[2,2]^2\nq +\n\t1" };
  await page.addInitScript((text) => localStorage.setItem("rimhook.sheet.a", text), JSON.stringify(record));
  await site.open("#view=worksheet");
  await expect(page.getByTestId("verdict")).toContainText("Neither contains the other");
  await expectAnswer(page, 3, "=3");
});

test("a line waits for the one line that is at fault", async ({ page, site }) => {
  await site.open(link(["A = [2,1]", "B = [3,,1]", "C = [3]", "A*B*C"]));
  await expect(line(page, 4)).toContainText("This waits for line 2 to be mended.");
});

test("a sheet that is too long for an address says so, and outlasts a reload", async ({ page, site }) => {
  await site.open(link(["1"]));
  const buffer = Buffer.from(`6*7\n# ${"⊗".repeat(115_000)}`);
  await page.locator("input[type=file]").setInputFiles({ name: "long.txt", mimeType: "text/plain", buffer });
  await expect(page.getByText("too long for a link")).toBeVisible();
  await page.reload();
  await expectAnswer(page, 1, "=42");
});

test("a pasted line with a missing bracket leaves the lines below it their own", async ({ page, site }) => {
  await site.open(link([""]));
  await editor(page, 1).click();
  await page.evaluate(() => navigator.clipboard.writeText("dim([3,2]\n6*7\ndim([2,1])"));
  await page.keyboard.press("ControlOrMeta+v");
  await expect(texts(page)).toHaveText(["dim([3,2]", "6*7", "dim([2,1])"]);
  await expectAnswer(page, 2, "=42");
  await expect(editor(page, 1)).toHaveAttribute("aria-invalid", "true");
});
