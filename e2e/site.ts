import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { test as base, expect } from "@playwright/test";

export const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };
const PATH = "/course/notes/rimhook/";

/**
 * Every test has the built page on a plain static host of its own, below a sub-path, and fails on any uncaught error
 * or request to another host. A test may set `site.headers`, or `site.alter` to change or withhold a file.
 */
export const test = base.extend({
  site: async ({ page }, use) => {
    const site = {
      headers: {},
      alter: (_name, bytes) => bytes,
      served: [],
      url: "",
      open: (fragment = "") => page.goto(site.url + fragment),
    };
    const server = createServer((request, response) => {
      try {
        if (!request.url.startsWith(PATH)) throw new Error("Outside the site");
        const name = request.url.slice(PATH.length) || "index.html";
        const bytes = Buffer.from(site.alter(name, readFileSync(join("dist/page", name))));
        site.served.push([name, bytes]);
        response
          .writeHead(200, { "content-type": TYPES[extname(name)] ?? "application/octet-stream", ...site.headers })
          .end(bytes);
      } catch {
        response.writeHead(404).end();
      }
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    site.url = `http://127.0.0.1:${server.address().port}${PATH}`;
    const complaints = [];
    page.on("pageerror", (error) => complaints.push(error.message));
    page.on("request", (request) => request.url().includes(new URL(site.url).origin) || complaints.push(request.url()));
    page.on(
      "console",
      (message) =>
        /Content Security Policy/.test(message.text()) &&
        !/WebAssembly/.test(message.text()) &&
        complaints.push(message.text()),
    );
    await use(site);
    server.close();
    server.closeAllConnections();
    expect(complaints).toEqual([]);
  },
});

export const button = (page, name) => page.getByRole("button", { name, exact: true });
export const table = (page) => page.getByRole("grid", { name: /characters of/ });
export const clipboard = (page) => page.evaluate(() => navigator.clipboard.readText());

/** The text of a grid's rows, with a space between cells. Exponents run into their parts, so [2,1²] reads [2,12]. */
export const rowsOf = (grid) =>
  grid
    .getByRole("row")
    .evaluateAll((rows) => rows.map((row) => [...row.children].map((cell) => cell.textContent).join(" ")));

export async function expectResult(page, row) {
  await expect
    .poll(() => rowsOf(page.getByRole("grid", { name: /Multiplicities|Values/ })))
    .toContainEqual(expect.stringContaining(row));
}

export async function type(page, label, text) {
  await page.getByLabel(label, { exact: true }).fill(text);
  await page.keyboard.press("Enter");
}

export const pickRow = (page, index) =>
  table(page)
    .locator(`[aria-rowindex="${index + 1}"] .label`)
    .click();
export const LONG_JOB = "#group=S50&expr=S[11,9,7,6,5,4,3,2,2,1]^2&powers=3";
