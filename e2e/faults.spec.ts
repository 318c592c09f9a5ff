import { expect } from "@playwright/test";
import { button, expectResult, LONG_JOB, pickRow, rowsOf, table, test } from "./site.ts";

test("a worker killed in the middle of a job gives a message and a retry, and the selection survives", async ({
  page,
  site,
}) => {
  // With no expression at first, only the table's and the overview's workers start, so the next is the result's.
  await site.open("#group=S44");
  await expect.poll(() => page.workers().length).toBe(2);
  await site.open("#group=S44&expr=[n-30,10,8,6,4,2]^2&powers=4");
  const [worker] = await Promise.all([page.waitForEvent("worker"), button(page, "Compute").click()]);
  await expect(page.getByRole("progressbar")).toBeVisible();
  await worker.evaluate(() => self.close()).catch(() => undefined);
  await expect(page.getByRole("alert")).toContainText("worker stopped");
  await expect(page.getByLabel("Expression", { exact: true })).toHaveValue("[n-30,10,8,6,4,2]^2");
  await button(page, "Retry").click();
  await expectResult(page, "[44] 1 1");
});

test("a worker that fails to load gives a message and a retry", async ({ page, site }) => {
  site.alter = (name, bytes) => (name.includes("web-worker") ? undefined : bytes);
  await site.open("#group=S4");
  await expect(page.getByRole("alert")).toContainText("could not be loaded");
  site.alter = (_, bytes) => bytes;
  await button(page, "Retry").click();
  await expect.poll(() => rowsOf(table(page))).toContain("[22] 2 0 2 −1 0");
});

test("a page whose main script fails to load says so", async ({ page, site }) => {
  site.alter = (name, bytes) => (name.includes("/start-") ? undefined : bytes);
  await site.open();
  await expect(page.getByRole("alert")).toContainText("could not be loaded");
});

test("a view that fails to load says so, and the others still work", async ({ page, site }) => {
  site.alter = (name, bytes) => (name.includes("ExplainView") ? undefined : bytes);
  await site.open("#view=explain");
  await expect(page.getByRole("alert")).toContainText("could not be loaded");
  await button(page, "Table").click();
  await expect(page.getByTestId("cell")).toContainText("= 1");
});

test("n changed fifty times during long jobs ends right, and nothing stale ever shows", async ({ page, site }) => {
  await site.open("#group=S40&expr=std^2&powers=6");
  await expect(page.getByTestId("cell")).toContainText("= 1");
  await page.evaluate(() => {
    window.seen = [];
    new MutationObserver(() => {
      const n = Number(document.querySelector("input[inputmode=numeric]").value);
      // The last table stays, under its own name and marked as busy, until the next is drawn.
      const shown = Number(/\d+$/.exec(document.querySelector("#table").getAttribute("aria-label")));
      const busy = document.querySelector(".table-pane").getAttribute("aria-busy") === "true";
      const degree = document.querySelector('#table [aria-rowindex="3"] [aria-colindex="2"]')?.textContent;
      const dimension = document.querySelector("[data-testid=dimension] .numeral")?.textContent;
      seen.push(busy || shown === n || `the table of S${shown} for S${n}`);
      if (degree) seen.push(degree === String(shown - 1) || `degree ${degree} in S${shown}`);
      if (dimension) seen.push(dimension === String((n - 1) ** 2) || `dimension ${dimension} in S${n}`);
    }).observe(document.body, { subtree: true, childList: true, characterData: true, attributes: true });
  });
  for (let i = 0; i < 50; i++) {
    await page.keyboard.press(i < 10 || (i >= 20 && i < 30) ? "]" : "[");
    await page.waitForTimeout(i % 7 === 0 ? 250 : 15);
  }
  await expect(page.getByTestId("dimension")).toContainText("dimension 841");
  await expectResult(page, "[28,2] 405 1");
  expect(new Set(await page.evaluate(() => seen))).toEqual(new Set([true]));
});

const MARKUP = encodeURIComponent("<img src=x onerror=alert(1)>");
for (const [name, fragment, message] of [
  ["cut short", "#group=S5&expr=S[3,2]*S[4,", /never closed/],
  ["cut within a key", "#group=S5&tab", /not a setting/],
  ["garbled", "#group=%E0%A4%&powers=x", /codes are broken.*whole number/],
  ["huge", `#expr=${"(".repeat(100_000)}std`, /nest/],
  ["full of markup", `#expr=${MARKUP}`, /<img src=x/],
  ["named with markup", `#${MARKUP}=1&group=<b>S5</b>`, /not a group/],
]) {
  test(`a link that is ${name} says what is wrong, over a working table`, async ({ page, site }) => {
    await site.open(fragment);
    await expect(page.getByRole("alert")).toContainText(message);
    await expect(page.getByTestId("cell")).toContainText("= 1");
    await expect(page.locator("img")).toHaveCount(0);
  });
}

test("a bad link leaves the last good view", async ({ page, site }) => {
  await site.open(LONG_JOB);
  await button(page, "Compute").waitFor();
  await page.evaluate(() => location.assign("#group=S1001"));
  await expect(page.getByRole("alert")).toContainText("too large");
  await expect(table(page)).toHaveAttribute("aria-rowcount", "204227");
});

test("with storage and the clipboard denied, it works and offers the text to copy by hand", async ({ page, site }) => {
  await page.addInitScript(() => {
    const deny = () => {
      throw new DOMException("Denied", "SecurityError");
    };
    for (const name of ["localStorage", "sessionStorage", "caches", "indexedDB"])
      Object.defineProperty(window, name, { get: deny });
    Object.defineProperty(navigator, "serviceWorker", { get: deny });
    navigator.locks.request = navigator.clipboard.writeText = async () => deny();
  });
  await site.open("#group=S4");
  await pickRow(page, 2);
  await expectResult(page, "[3,1] 3 1");
  await page.waitForTimeout(1200);
  await button(page, "Link").click();
  await expect(page.getByLabel("Text to copy")).toHaveValue(/#group=S4&row=2&pick=\[3,1\]&fold=true$/);
});
