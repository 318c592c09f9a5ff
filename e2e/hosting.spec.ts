import { gzipSync } from "node:zlib";
import { expect } from "@playwright/test";
import { table, test } from "./site.ts";

test("the first view loads at most 150 kB of compressed script, its worker included, and no other view", async ({
  page,
  site,
}) => {
  await site.open();
  await expect(table(page)).toContainText("16");
  await page.waitForLoadState("networkidle");
  const scripts = new Map(site.served.filter(([name]) => name.endsWith(".js")));
  expect([...scripts.values()].reduce((total, bytes) => total + gzipSync(bytes).length, 0)).toBeLessThanOrEqual(
    150_000,
  );
  expect([...scripts.keys()].join()).not.toMatch(/Explain|Worksheet|Export/);
});

test("it gives the same answers under a policy that forbids even WebAssembly", async ({ page, site }) => {
  site.headers = { "content-security-policy": "default-src 'self'" };
  await site.open("#group=S30&expr=[8,6,5,4,3,2,1,1]^2&powers=1&sort=2");
  await expect(page.getByTestId("result-cell")).toContainText("24233221539853");
});
