import { type Driver, until } from "./driver.ts";

/* The page's main jobs, as a user does them. Each wait fails the check if it times out. */

export class Visit {
  readonly driver: Driver;
  private readonly page: string;

  constructor(driver: Driver, page: string) {
    this.driver = driver;
    this.page = page;
  }

  open(fragment: string): Promise<void> {
    return this.driver.open(`${this.page}#${fragment}`);
  }

  /** Waits for an element with this text, in which space is ignored and exponents run into their parts. */
  async sees(selector: string, text: string): Promise<void> {
    const texts = `Array.from(document.querySelectorAll(${JSON.stringify(selector)}), (each) => each.textContent).join("|")`;
    const packed = (each: unknown): string => String(each).replace(/\s/g, "");
    await until(
      `“${text}” in ${selector}`,
      () => this.driver.evaluate(texts),
      (found) => packed(found).includes(packed(text)),
    );
  }

  click(selector: string): Promise<void> {
    return until(`a click on ${selector}`, () => this.driver.click(selector));
  }

  /** Clicks the last button with this text. */
  async press(text: string): Promise<void> {
    const button = `[...document.querySelectorAll("button")].findLast((each) => each.textContent === ${JSON.stringify(text)})`;
    await until(`the button ${text}`, () =>
      this.driver.evaluate(`${button}.dataset.pressed = ${JSON.stringify(text)}`),
    );
    await this.click(`[data-pressed="${text}"]`);
  }
}

const CELL = "[data-testid=cell]";
const EQUATION = "[data-testid=equation]";

export const JOBS: Record<string, (visit: Visit) => Promise<void>> = {
  async "multiplies clicked rows, through Back and a reload"(visit) {
    await visit.open("group=S4");
    await visit.click('#table [aria-rowindex="3"] .label');
    await visit.sees(EQUATION, "S[3,1]");
    await visit.click('#table [aria-rowindex="4"] .label');
    await visit.sees(EQUATION, "S[2,12]");
    await visit.driver.reload();
    await visit.sees("[data-testid=dimension]", "dimension 6.");
    await visit.driver.evaluate("history.back()");
    await visit.sees("[data-testid=dimension]", "dimension 3.");
  },
  async "reaches the last cell of S50"(visit) {
    await visit.open("group=S50&powers=1");
    await visit.sees(CELL, "= 1");
    await visit.driver.evaluate("document.querySelector('#table').scrollTo(1e9, 1e9)");
    await visit.sees('[aria-rowindex="204227"] [aria-colindex="204227"]', "−1");
    // GTK lays its scroll bar over the last row.
    await visit.click('[aria-rowindex="204226"] [aria-colindex="204227"]');
    await visit.sees(CELL, "S[2,148] at [50] = 1");
  },
  async "decomposes a Kronecker square at n = 30, and exports it"(visit) {
    await visit.open("group=S30&expr=[8,6,5,4,3,2,1,1]^2&powers=1");
    await visit.sees("[data-testid=largest]", "24233221539853");
    await visit.press("Export");
    await visit.sees(".export-preview", "S[30] + 6 S[29,1]");
  },
  async "explains a value"(visit) {
    await visit.open("view=explain&shape=[3,2]&content=(1,2,2)");
    await visit.sees("[data-testid=total]", "S[3,2] at [22,1] = 1");
  },
  async "fills a table and plots it"(visit) {
    await visit.open(`view=worksheet&sheet=${encodeURIComponent("1\ndim([k,k]) for k in 1..9")}`);
    await visit.sees("[role=gridcell]", "4862");
    await visit.press("Plot");
    await visit.sees(".plotted title", "against k");
  },
  async "takes typed lines in the worksheet, and keeps them through a reload"(visit) {
    await visit.open("view=worksheet");
    await visit.press("New sheet");
    await visit.sees(".lines > li:only-child:focus-within", "1");
    await visit.driver.type("v = [3,1]\n");
    await visit.sees("[data-testid=line-2]:focus-within", "2");
    await visit.driver.type("scalar(v^4, v)");
    await visit.driver.reload();
    await visit.sees(`[data-testid=line-2] ${EQUATION}`, "= 10");
  },
};
