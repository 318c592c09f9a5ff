import { readFileSync } from "node:fs";
import { type Browser, chromium, type Page } from "@playwright/test";
import { getBrowser } from "../scripts/browser.ts";
import { servePage } from "../scripts/programs.ts";
import { median } from "./measure.ts";
import { printHeader, printLine, rounded, type Scorecard } from "./report.ts";

const TABLE = "#table";
const RESULT = "[aria-label=Multiplicities]:not([aria-busy=true] *)";
const PRODUCT = "#group=S30&expr=S[29,1]*S[15,15]&powers=4";
const HEAVY = "#group=S50&expr=S[11,9,7,6,5,4,3,2,2,1]^2&powers=4";

/** The page's clock when the grid has cells and none is pending. It is checked at every frame, for a minute. */
function filled(grid: string): string {
  return `new Promise((resolve, reject) => {
    setTimeout(() => reject(new Error('${grid} was not filled.')), 60000);
    const check = () => document.querySelector('${grid} [role=gridcell]') && !document.querySelector('${grid} [aria-busy], ${grid} .pending, progress')
      ? resolve(performance.now()) : requestAnimationFrame(check);
    check();
  })`;
}

/** Notes the length of each main-thread task of over 50 ms. */
const WATCH_TASKS =
  "window.tasks = [0]; new PerformanceObserver((list) => tasks.push(...list.getEntries().map((task) => task.duration))).observe({ type: 'longtask' })";

/** Opens the page with nothing cached, in a context of its own. */
async function cold<T>(
  browser: Browser,
  url: string,
  measure: (page: Page) => Promise<T>,
  watch: string = TABLE,
): Promise<T> {
  const context = await browser.newContext({ viewport: { width: 1360, height: 800 } });
  const page = await context.newPage();
  // A new context opens a window, and the browser takes a second or two to finish drawing its own parts of it.
  await page.waitForTimeout(2500);
  await page.addInitScript(`${WATCH_TASKS}; window.firstFilled = ${filled(watch)}`);
  await page.goto(url, { waitUntil: "commit" });
  await page.evaluate("window.firstFilled");
  const result = await measure(page);
  await context.close();
  return result;
}

async function firstFill(browser: Browser, url: string, watch?: string): Promise<number> {
  const times: number[] = [];
  for (let run = 0; run < 5; run++)
    times.push(await cold(browser, url, (page) => page.evaluate<number>("window.firstFilled"), watch));
  return median(times) / 1000;
}

/** The median seconds from a cold load to the last power of a product, for each of some pages in turn; and their longest tasks. */
async function productLink(browser: Browser, urls: readonly string[]): Promise<{ seconds: number; task: number }[]> {
  const runs = urls.map((): [time: number, task: number][] => []);
  const measure = (page: Page): Promise<[number, number]> =>
    page.evaluate("window.firstFilled.then((time) => [time, Math.max(...tasks)])");
  for (let run = 0; run < 9; run++)
    for (const [i, url] of urls.entries()) runs[i].push(await cold(browser, url + PRODUCT, measure, RESULT));
  return runs.map((each) => ({
    seconds: median(each.map(([time]) => time)) / 1000,
    task: median(each.map(([, task]) => task)),
  }));
}

/** Drags both scroll bars to these fractions, and returns the seconds until every cell is filled. */
async function jump(page: Page, down: number, across: number): Promise<number> {
  const milliseconds = await page.evaluate<number>(`(async () => {
    const [grid, start] = [document.querySelector('${TABLE}'), performance.now()];
    const first = () => grid.querySelector('[role=gridcell]');
    const before = first();
    grid.scrollTo(${across} * grid.scrollWidth, ${down} * grid.scrollHeight);
    while (first() === before) {
      if (performance.now() - start > 60000) throw new Error('The table did not move.');
      await new Promise(requestAnimationFrame);
    }
    return (await ${filled(TABLE).replace(", progress", "")}) - start;
  })()`);
  return milliseconds / 1000;
}

async function jumps(page: Page): Promise<number[]> {
  await page.waitForTimeout(3000);
  const times: number[] = [];
  // The left edge is the slowest: its classes have many short cycles.
  for (const across of [0, 0.0002, 0.002, 0.05, 0.5, 1])
    for (const down of [0.3, 0.55, 0.7, 0.9]) times.push(await jump(page, down, across));
  return times;
}

/** Scrolls during a long job, then cancels it. */
async function whileComputing(page: Page): Promise<{ longestTask: number; cancel: number }> {
  await page.getByRole("button", { name: "Compute" }).first().click();
  await page.locator("progress").first().waitFor();
  await page.evaluate("tasks.length = 1");
  await page.mouse.move(400, 400);
  for (let turn = 0; turn < 50; turn++) {
    await page.mouse.wheel(turn % 10 === 0 ? 200 : 0, 120);
    await page.waitForTimeout(60);
  }
  const cancel = await page.evaluate<number>(`(async () => {
    const start = performance.now();
    document.querySelector('.result progress ~ button').click();
    while (document.querySelector('.result progress')) await new Promise(requestAnimationFrame);
    return performance.now() - start;
  })()`);
  return { longestTask: await page.evaluate<number>("Math.max(...tasks)"), cancel };
}

/** The page's script heap after collection, and where Linux tells it, the size of the tab's process with its workers. */
async function memory(browser: Browser, page: Page): Promise<string[]> {
  await page.waitForTimeout(3000);
  await page.requestGC();
  const { usedSize } = await (await page.context().newCDPSession(page)).send("Runtime.getHeapUsage");
  const { processInfo } = await (await browser.newBrowserCDPSession()).send("SystemInfo.getProcessInfo");
  const resident = (id: number): number =>
    Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, "utf8"))?.[1]) / 1000;
  const tabs =
    process.platform === "linux"
      ? processInfo.filter(({ type }) => type === "renderer").map(({ id }) => resident(id))
      : [];
  return [(usedSize / 1e6).toFixed(1), tabs.length > 0 ? Math.max(...tabs).toFixed(0) : ""];
}

async function memoryRows(browser: Browser, page: Page): Promise<void> {
  printHeader(
    "Memory. A round is 40 jumps about S_50, then 20 changes of n with a product at each",
    "after round",
    "script heap MB",
    "tab MB",
  );
  for (let round = 1; round <= 4; round++) {
    for (let i = 1; i <= 40; i++) await jump(page, (i * 0.618 + round * 0.1) % 1, (i * 0.382 + round * 0.07) % 1);
    let shown = "none";
    for (let n = 20; n < 40; n++) {
      await page.evaluate(
        `history.pushState({ own: true }, "", "#group=S${n}&expr=[n-9,4,3,2]^2&powers=1"); dispatchEvent(new PopStateEvent("popstate"))`,
      );
      await page.getByTestId("dimension").filter({ hasNotText: shown }).waitFor();
      await page.evaluate(filled(RESULT));
      shown = await page.getByTestId("dimension").innerText();
    }
    await page.evaluate('location.hash = "#group=S50"');
    await page.getByRole("grid", { name: "characters of S50" }).waitFor();
    printLine(round, ...(await memory(browser, page)));
  }
}

/** `against` is another built checkout, whose page opens the link to a product in turn with this one. */
export async function pageRows(scorecard: Scorecard, against?: string): Promise<void> {
  const other = against === undefined ? undefined : await servePage(against);
  const [{ url, stop }, browser] = [await servePage(), await chromium.launch({ executablePath: getBrowser() })];
  function printRow(job: string, seconds: number, overG?: number): void {
    printLine(job, rounded(seconds));
    scorecard.overG(job, seconds, overG);
  }
  try {
    printHeader(`The page, in Chromium ${browser.version()}`, "job", "seconds");
    printRow("the first screenful of S_30", await firstFill(browser, `${url}#group=S30`), 60);
    printRow("the first screenful of S_60", await firstFill(browser, `${url}#group=S60`), 30);
    for (const n of [50, 60]) {
      const times = await cold(browser, `${url}#group=S${n}`, jumps);
      printRow(`a jump in S_${n}, median of ${times.length}`, median(times), 60);
      printRow(`the slowest of those jumps in S_${n}`, Math.max(...times), n === 50 ? 60 : undefined);
    }
    const powers = await firstFill(browser, `${url}#group=S30&expr=S[8,6,5,4,3,2,1,1]&powers=4`, RESULT);
    printRow("χ with Λ, Sym and ⊗ to r = 4 at n = 30, from a cold load", powers, 20);
    const [product, before] = await productLink(browser, other ? [url, other.url] : [url]);
    printRow("a link to a product and its powers to r = 4 at n = 30, from a cold load", product.seconds);
    if (before) {
      printLine("the same in the other checkout", rounded(before.seconds));
      scorecard.atMost("a cold link to a product", "times the other checkout's", product.seconds / before.seconds, 1);
    }
    scorecard.atMost("a cold link to a product", "ms of the longest task, if over 50", product.task, 50);
    const { longestTask, cancel } = await cold(browser, url + HEAVY, whileComputing);
    const tasks =
      longestTask === 0 ? "no main-thread task passed 50 ms" : `the longest main-thread task took ${longestTask} ms`;
    console.log(`\nWhile scrolling during a long job at n = 50, ${tasks}, and Cancel took ${Math.round(cancel)} ms.`);
    await cold(browser, `${url}#group=S50`, (page) => memoryRows(browser, page));
  } finally {
    await browser.close();
    stop();
    other?.stop();
  }
}
