import { pathToFileURL } from "node:url";
import puppeteer from "puppeteer-core";
import { onPath } from "./browser.ts";
import { servePage } from "./programs.ts";

// Drives the built page in a stock Firefox over WebDriver BiDi. Each wait fails the script if it times out.

const executablePath = onPath("firefox-esr", "firefox");
if (!executablePath) throw new Error("No Firefox is on the PATH. On Debian, install firefox-esr.");
const [{ url, stop }, browser] = [await servePage(), await puppeteer.launch({ browser: "firefox", executablePath })];
try {
  const page = await browser.newPage();
  const shows = (selector: string, text: string): Promise<unknown> =>
    page.waitForFunction(`document.querySelector(${JSON.stringify(selector)})?.textContent.endsWith("${text}")`, {
      timeout: 120_000,
    });
  await page.setViewport({ width: 1360, height: 800 });
  await page.goto(`${url}#group=S50&powers=1`);
  await shows("[data-testid=cell]", "= 1");
  await page.evaluate("document.querySelector('#table').scrollTo(1e9, 1e9)");
  const last = '[aria-rowindex="204227"] [aria-colindex="204227"]';
  await shows(last, "−1");
  // The click lands only if the cell is really on the screen. It also selects the row.
  await page.click(last);
  await shows("[data-testid=cell]", "S[150] at [50] = −1");
  console.log(`${await browser.version()}: the last cell of S50 is reachable.`);
  await page.goto(`${url}?#group=S30&expr=[8,6,5,4,3,2,1,1]^2&powers=1&sort=2`);
  await shows("[data-testid=result-cell]", "24233221539853");
  console.log("A Kronecker square at n = 30 decomposes, with the right largest multiplicity.");
  await page.goto(`${pathToFileURL("dist/rimhook.html")}#group=S7`);
  await shows("[data-testid=cell]", "= 1");
  console.log("The one-file page works from a disk.");
  await page.keyboard.press("3");
  await page.locator("::-p-text(New sheet)").click();
  for (const line of ["V = S[3,1]", "scalar(V^4, V)"]) {
    await page.keyboard.type(line);
    await page.keyboard.press("Enter");
  }
  await shows("[data-testid=line-2] .equation .numeral", "10");
  console.log("Its worksheet takes typed lines, and carries a name down.");
} finally {
  await browser.close();
  stop();
}
