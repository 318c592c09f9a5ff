import { gzipSync } from "node:zlib";
import { expect } from "@playwright/test";
import { pickRow, table, test, type } from "./site.ts";

/** The names of the scripts that the page and its workers have loaded, and their size when compressed. */
async function loaded(page, site) {
  await page.waitForLoadState("networkidle");
  const scripts = new Map(site.served.filter(([name]) => name.endsWith(".js")));
  const bytes = [...scripts.values()].reduce((total, each) => total + gzipSync(each).length, 0);
  return { names: [...scripts.keys()].join(), text: [...scripts.values()].join(), bytes };
}

test("the first view loads at most 150 kB of compressed script, its worker included, and no other view", async ({
  page,
  site,
}) => {
  await site.open();
  await expect(table(page)).toContainText("16");
  const { names, bytes } = await loaded(page, site);
  expect(bytes).toBeLessThanOrEqual(150_000);
  expect(names).not.toMatch(/Explain|Worksheet|Export/);
});

test("a link to a product of rows loads at most 225 kB and no reader, and typed text brings that to 360 kB", async ({
  page,
  site,
}) => {
  // Only the reader of GAP's notation has this word.
  const foreign = /VirtualCharacter/;
  await site.open("#group=S30&expr=S[29,1]*S[15,15]&powers=4");
  await expect(page.locator(".answer-grid[aria-busy=false]")).toBeVisible();
  await pickRow(page, 3);
  await expect(page.getByTestId("equation")).toContainText("S[28,2]");
  const clicked = await loaded(page, site);
  expect(clicked.bytes).toBeLessThanOrEqual(225_000);
  expect(foreign.test(clicked.text)).toBe(false);
  await type(page, "Expression", "sym(2, std)");
  await expect(page.getByTestId("equation")).toContainText("Sym");
  const typed = await loaded(page, site);
  expect(typed.bytes).toBeLessThanOrEqual(360_000);
  expect(foreign.test(typed.text)).toBe(true);
});

test("it gives the same answers under a policy that forbids even WebAssembly", async ({ page, site }) => {
  site.headers = { "content-security-policy": "default-src 'self'" };
  await site.open("#group=S30&expr=[8,6,5,4,3,2,1,1]^2&powers=1&sort=2");
  await expect(page.getByTestId("result-cell")).toContainText("24233221539853");
});
