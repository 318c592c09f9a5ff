import { expect } from "@playwright/test";
import { nextRelease, release, test } from "./host.ts";
import { button, table } from "./site.ts";

test.use({ serviceWorkers: "allow" });

async function visit(page, url) {
  await page.goto("about:blank");
  await page.goto(url);
}

async function firstVisit(page, host) {
  await visit(page, host.url);
  await page.waitForFunction(() => navigator.serviceWorker.controller !== null);
}

/** The page is stored last, so it stands for all of a release. */
const expectStored = (page, host, text = "Rimhook") =>
  expect
    .poll(() => page.evaluate(async (url) => (await (await caches.match(url))?.text()) ?? "", host.url))
    .toContain(text);

async function expectOffline(page, host, title = /^Rimhook/) {
  host.down = true;
  await visit(page, `${host.url}#group=S4`);
  await expect(table(page)).toContainText("−1");
  await expect(page).toHaveTitle(title);
  host.down = false;
}

const comeBack = (page) => page.evaluate(() => document.dispatchEvent(new Event("visibilitychange")));

test("after one visit, the parts that load on demand work offline, and a silent host is not waited for", async ({
  page,
  host,
}) => {
  await firstVisit(page, host);
  host.down = true;
  await visit(page, `${host.url}#view=functions`);
  await expect(page.getByRole("main")).toContainText("[4,2]");
  Object.assign(host, { down: false, slow: true });
  await visit(page, host.url);
  await expect(table(page)).toContainText("16");
});

test("a host that is busy, or asks for a login, takes nothing from the stored page", async ({ page, host }) => {
  await firstVisit(page, host);
  await expectStored(page, host);
  for (const status of [408, 429, 403]) {
    host.status = status;
    await visit(page, host.url);
    await expect(page.locator("body")).toContainText(status === 403 ? "Not now" : "Worksheet");
  }
  await expectOffline(page, host);
});

for (const [from, to] of [
  ["", "index.html"],
  ["index.html", ""],
])
  test(`a host may redirect folder/${from} to folder/${to}`, async ({ page, host }) => {
    host.redirects = { [from]: to };
    await firstVisit(page, host);
    await visit(page, host.url + from);
    await expect(table(page)).toContainText("16");
    await expectOffline(page, host);
  });

test("a cache that another app cleared is filled again, by a visit or by an open page", async ({ page, host }) => {
  await firstVisit(page, host);
  for (const refill of [() => visit(page, host.url), () => comeBack(page)]) {
    await page.evaluate(async () => Promise.all((await caches.keys()).map((name) => caches.delete(name))));
    await expect(async () => {
      await refill();
      expect(await page.evaluate(async () => (await caches.keys()).length)).toBe(1);
    }).toPass();
    await expectStored(page, host);
  }
  await expectOffline(page, host);
});

test("another site at the address is shown at once, and Rimhook leaves nothing behind", async ({ page, host }) => {
  await firstVisit(page, host);
  await page.evaluate(() => caches.open("another app"));
  host.files = { "index.html": "<title>Another site</title>" };
  await visit(page, host.url);
  await expect(page).toHaveTitle("Another site");
  expect(await page.evaluate(() => caches.keys())).toEqual(["another app"]);
  expect(await page.evaluate(async () => (await navigator.serviceWorker.getRegistrations()).length)).toBe(0);
});

test("an edited index.html is shown and stored, in this release and the next", async ({ page, host }) => {
  const edited = (files) => ({
    ...files,
    "index.html": String(files["index.html"]).replace("<title>", "<title>MA 3 "),
  });
  await firstVisit(page, host);
  host.files = edited(release());
  await visit(page, host.url);
  await expectStored(page, host, "MA 3");
  await expectOffline(page, host, /^MA 3 Rimhook/);
  host.files = edited(nextRelease());
  await page.addInitScript(() =>
    navigator.serviceWorker?.addEventListener("controllerchange", () => {
      window.taken = true;
    }),
  );
  await visit(page, host.url);
  await expect(page).toHaveTitle(/^MA 3 New/);
  await page.waitForFunction(() => window.taken);
  await expectOffline(page, host, /^MA 3 New/);
});

test("a release is taken whole or not at all, and an open page keeps its own until it is reloaded", async ({
  page,
  host,
}) => {
  await firstVisit(page, host);
  const next = nextRelease();
  // In the middle of an upload: the new page is there, and none of its scripts.
  host.files = { ...release(), "index.html": next["index.html"], "service-worker.js": next["service-worker.js"] };
  await visit(page, host.url);
  await expect(table(page)).toContainText("16");
  await expect(page).toHaveTitle(/^Rimhook/);
  host.files = next;
  await expect(async () => {
    await comeBack(page);
    await expect(button(page, "Reload")).toBeVisible({ timeout: 500 });
    // The new service worker takes over only once the old one is idle, so the looks grow rarer.
  }).toPass({ intervals: [500, 1000, 2000, 4000, 8000] });
  // The host no longer has this view's script under its old name.
  await button(page.getByRole("navigation"), "Explain").click();
  await expect(page.getByRole("main")).toContainText("Murnaghan–Nakayama");
  await expect(page).toHaveTitle(/^Rimhook/);
  await button(page, "Reload").click();
  await expect(page).toHaveTitle(/^New /);
  await expectOffline(page, host, /^New /);
});
