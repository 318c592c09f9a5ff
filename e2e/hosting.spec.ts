import { createHash } from "node:crypto";
import { gzipSync } from "node:zlib";
import { expect } from "@playwright/test";
import { button, expectResult, test } from "./site.ts";

test("the first view loads at most 150 kB of compressed script, and none of the other views", async ({
  page,
  site,
}) => {
  await site.open("#expr=std");
  await expectResult(page, "[5,1] 5 1");
  const scripts = new Map(site.served.filter(([name]) => name.endsWith(".js")));
  expect([...scripts.values()].reduce((total, bytes) => total + gzipSync(bytes).length, 0)).toBeLessThanOrEqual(
    150_000,
  );
  expect([...scripts.keys()].join()).not.toMatch(/Explain|Functions|Export/);
});

test("it gives the same answers under a policy that forbids even WebAssembly", async ({ page, site }) => {
  site.headers = { "content-security-policy": "default-src 'self'" };
  await site.open("#group=S30&expr=[8,6,5,4,3,2,1,1]^2&powers=1&sort=2");
  await expect(page.getByTestId("result-cell")).toContainText("24233221539853");
});

test.describe("with its service worker", () => {
  test.use({ serviceWorkers: "allow" });
  const stored = (page) => page.waitForFunction(() => navigator.serviceWorker.controller !== null);

  test("every view works offline after one visit", async ({ page, site, context }) => {
    await site.open();
    await stored(page);
    site.alter = () => undefined;
    await context.setOffline(true);
    await page.goto("about:blank");
    await site.open("#group=S20&expr=std^2");
    await expectResult(page, "[18,2] 170 1");
    await button(page, "Symmetric functions").click();
    await expect(page.getByTestId("expansion")).toContainText("s[4,2]");
  });

  test("a release is taken whole or not at all, and only when the user asks", async ({ page, site }) => {
    await site.open();
    await stored(page);
    const hash = (text) => createHash("sha256").update(text).digest("base64");
    const before = String(site.served.find(([name]) => name === "index.html")[1]);
    const after = before.replace("<title>", "<title>New ");
    const deploy = (index) => (name, bytes) => {
      if (name === "service-worker.js")
        return String(bytes).replace('"version":"', '"version":"new').replace(hash(before), hash(after));
      return name === "index.html" ? index : bytes;
    };
    const update = () =>
      page.evaluate(async () => {
        const { installing } = await (await navigator.serviceWorker.getRegistration()).update();
        while (installing.state === "installing") await new Promise((resolve) => setTimeout(resolve, 20));
        return installing.state;
      });
    // Half deployed: the host still has the old page.
    site.alter = deploy(before);
    expect(await update()).toBe("redundant");
    site.alter = deploy(after);
    expect(await update()).toBe("installed");
    await page.reload();
    await expect(page).toHaveTitle(/^Rimhook/);
    await button(page, "Reload").click();
    await expect(page).toHaveTitle(/^New /);
  });
});
