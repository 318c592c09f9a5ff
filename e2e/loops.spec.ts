import { expect } from "@playwright/test";
import { editor, expectAnswer, line, link } from "./sheet.ts";
import { button, test } from "./site.ts";

/* Loops on the page's helper threads. */

test("a long loop starts a helper, can be cancelled, and has the answer of one thread", async ({ page, site }) => {
  test.skip((await page.evaluate(() => navigator.hardwareConcurrency)) < 2, "There is one core.");
  await site.open(link(["2 + 2"]));
  await expectAnswer(page, 1, "=4");
  const loaded = () =>
    page
      .workers()
      .map((worker) =>
        worker.evaluate(() => performance.getEntriesByType("resource").map(({ name }) => name)).catch(() => []),
      );
  const isHelping = async () => (await Promise.all(loaded())).flat().some((name) => /\/sweep-/.test(name));
  expect(await isHelping()).toBe(false);
  await editor(page, 1).fill("max(g(a, b, c) for a, b, c in partitions(24))");
  await expect.poll(isHelping, { timeout: 30_000 }).toBe(true);
  await button(line(page, 1), "Cancel").click();
  await expect(line(page, 1)).toContainText("Cancelled.");
  // GAP 4.12 finds the same maximum.
  await editor(page, 1).fill("max(g(a, b, c) for a, b, c in partitions(18))");
  await expect(line(page, 1)).toContainText("=684784 at a = [7,4,3,2,1", { timeout: 60_000 });
});
