import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect } from "@playwright/test";
import { test } from "./host.ts";
import { button, table } from "./site.ts";

/** What the page complains of, or asks of any address but its own. */
function watch(page) {
  const complaints = [];
  page.on("pageerror", (error) => complaints.push(error.message));
  page.on("console", (message) => /Content Security Policy/.test(message.text()) && complaints.push(message.text()));
  page.on("request", (request) => /^(blob|data):|\.html(#|$)/.test(request.url()) || complaints.push(request.url()));
  return complaints;
}

async function framed(page, host, attributes) {
  host.files["course.html"] =
    `<link rel="icon" href="data:,"><iframe width="1300" height="760" ${attributes}></iframe>`;
  await page.goto(`${host.url}course.html`);
  return page.frameLocator("iframe");
}

test("the one-file page works from a disk, with its fonts and its links", async ({ page }) => {
  const complaints = watch(page);
  await page.goto(`${pathToFileURL("dist/rimhook.html")}#group=S5`);
  await expect(table(page)).toContainText("−2");
  expect(await page.evaluate(async () => (await document.fonts.load("1em 'STIX Two Text'"))[0].status)).toBe("loaded");
  await button(page.getByRole("navigation"), "Explain").click();
  await expect(page.getByRole("main")).toContainText("Murnaghan–Nakayama");
  await page.reload();
  await expect(page.getByRole("main")).toContainText("Murnaghan–Nakayama");
  await button(page, "Export").click();
  await expect(page.getByRole("dialog")).toContainText("tableaux");
  expect(complaints).toEqual([]);
});

test("from a disk, long work is shared with helper threads", async ({ page }) => {
  const urls = [];
  page.on("worker", (worker) => urls.push(worker.url()));
  await page.goto(`${pathToFileURL("dist/rimhook.html")}#group=S36`);
  await button(page, "Counts").click();
  test.skip((await page.evaluate(() => navigator.hardwareConcurrency)) < 2, "One core has no helpers.");
  await expect.poll(() => new Set(urls).size).toBeGreaterThan(1);
});

for (const source of ["src", "srcdoc"])
  test(`the one-file page works in a sandboxed frame, by ${source}`, async ({ page, host }) => {
    const complaints = watch(page);
    const text = readFileSync("dist/rimhook.html", "utf8").replace(/[&"]|[^\0-~]/gu, (c) => `&#${c.codePointAt(0)};`);
    const value = source === "src" ? "rimhook.html" : text;
    const frame = await framed(page, host, `sandbox="allow-scripts" ${source}="${value}"`);
    await expect(table(frame)).toContainText("16");
    // Such a frame submits no form.
    await button(frame, "Go to…").click();
    await frame.getByLabel("Row", { exact: true }).fill("std");
    await page.keyboard.press("Enter");
    await expect(frame.getByTestId("cell")).toHaveText("S[5,1] at [16] = 5");
    await frame.getByRole("navigation").getByRole("button").last().click();
    await expect(frame.getByRole("main")).toContainText("[4,2]");
    // Such a frame is denied storage.
    await frame.getByRole("textbox", { name: "Line 7" }).pressSequentially("dim(V)+995");
    await expect(frame.getByTestId("line-7")).toContainText(/1\s?000/);
    await expect(frame.getByRole("alert")).toContainText("not saved");
    expect(complaints).toEqual([]);
  });

test("wherever the page cannot start, it says why", async ({ page, host }) => {
  await page.goto(String(pathToFileURL("dist/page/index.html")));
  await expect(page.getByText("cannot run from a disk")).toBeVisible();
  await page.getByRole("link", { name: "rimhook.html" }).click();
  await expect(table(page)).toContainText("16");

  await expect((await framed(page, host, `sandbox src="rimhook.html"`)).getByText("needs JavaScript")).toBeVisible();

  // Such a host lets the scripts load in the frame, but no worker can start.
  host.headers = { "access-control-allow-origin": "*" };
  const frame = await framed(page, host, `sandbox="allow-scripts" src="index.html"`);
  await expect(frame.getByRole("listitem")).toHaveText([/sandboxed frame/]);

  await page.addInitScript(() => delete Array.prototype.toSorted);
  await page.goto(host.url);
  await expect(page.getByRole("listitem")).toHaveText([/Safari 16.4/]);
});
