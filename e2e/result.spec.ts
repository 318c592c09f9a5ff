import { expect } from "@playwright/test";
import { button, clipboard, expectResult, LONG_JOB, rowsOf, test, type } from "./site.ts";

const equation = (page) => page.getByTestId("equation");
const grid = (page) => page.getByRole("grid", { name: /Multiplicities|Values/ });
/** The equation's own line, and the dimensions under it. */
const lines = (page) =>
  Promise.all(
    [".on-line", ".under"].map(async (line) => (await equation(page).locator(line).allTextContents()).join(" ")),
  );

/** Notes each answer and power that a worker is asked for. Returns the way to take the notes since they were last taken. */
async function watchJobs(page) {
  await page.addInitScript(() => {
    window.asked = [];
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (request, transfer) {
      if (["answer", "column"].includes(request.job)) asked.push(request.input.name ?? request.input.expression);
      post.call(this, request, transfer);
    };
  });
  return () => page.evaluate(() => asked.splice(0));
}

test("a result opens with its equation, and the columns under it say what they are", async ({ page, site }) => {
  await site.open("#group=S4&expr=S[3,1]*S[2,2]");
  await expect.poll(() => lines(page)).toEqual(["S[3,1] ⊗ S[22] = S[3,1] ⊕ S[2,12]", "3 × 2 = 3 + 3"]);
  await expect(equation(page).locator("svg")).toHaveCount(4);
  await expect(page.getByTestId("summary")).toContainText("2 of the 5 irreducibles of S4 occur.");
  await page.getByRole("button", { name: "Copy", exact: true }).click();
  await page.getByRole("menuitem", { name: "Text" }).click();
  await expect.poll(() => clipboard(page)).toBe("S[3,1] + S[2,1²]");

  await type(page, "Expression", "sym(2,std)");
  await expect(page.getByText("Multiplicities in χ = Sym2(std) and in its powers")).toBeVisible();
  await type(page, "Expression", "std");
  await expectResult(page, "irreducible degree std Λ2(std) Sym2(std) ⊗2(std)");
  await expectResult(page, "[3,1] 3 1 0 1 1");
});

test("a long result counts itself alone, lists what is missing, and is searched and sorted", async ({ page, site }) => {
  await site.open("#group=S28&expr=[7,7,7,7]^2&powers=1");
  await expect(page.getByTestId("summary")).toContainText("3,476 of the 3,718 irreducibles");
  const [, largest] = /is (\d+),/.exec(await page.getByTestId("largest").textContent());
  await grid(page).getByRole("columnheader").last().click();
  await expect.poll(async () => (await rowsOf(grid(page)))[1]).toMatch(new RegExp(` ${largest}$`));
  await button(page, "Show the missing").click();
  await expectResult(page, "242 missing");
  await expectResult(page, "[27,1] 27 0");
  await type(page, "Find", "27");
  await expectResult(page, "1 found");
});

test("Back, a change of tab and higher powers compute nothing twice, though idle workers have ended", async ({
  page,
  site,
}) => {
  const asked = await watchJobs(page);
  await page.clock.install();
  await site.open("#group=S5&expr=std");
  await expectResult(page, "[4,1] 4 1 0 1 1");
  expect(await asked()).toEqual(["std", "Λ²(std)", "Sym²(std)", "⊗²(std)"]);
  await page.getByLabel("Powers").selectOption("3");
  await expectResult(page, "[4,1] 4 1 0 1 1 0 2 4");
  expect(await asked()).toEqual(["Λ³χ", "Sym³χ", "⊗³χ"]);
  await page.getByLabel("Powers").selectOption("1");
  await type(page, "Expression", "sgn");
  await expectResult(page, "[15] 1 1");
  expect(await asked()).toEqual(["sgn"]);

  await page.clock.fastForward("03:00");
  await expect.poll(() => page.workers().length).toBe(0);
  await page.goBack();
  await page.goBack();
  await expectResult(page, "[4,1] 4 1 0 1 1 0 2 4");
  await page.getByRole("navigation").getByText("Explain").click();
  await button(page, "Table").click();
  await expectResult(page, "[4,1] 4 1 0 1 1 0 2 4");
  expect(await asked()).toEqual([]);
});

test("a heavy link asks first, with fewer powers on offer, and its work can be cancelled", async ({ page, site }) => {
  const asked = await watchJobs(page);
  await site.open(LONG_JOB);
  const question = page.getByText("This link asks for a long calculation");
  const before = await question.textContent();
  await page.getByLabel("Powers").selectOption("2");
  await expect(question).not.toHaveText(before);
  expect(await asked()).toEqual([]);
  await button(page, "Compute").click();
  await expect(page.getByRole("progressbar")).toBeVisible();
  await button(page, "Cancel").click();
  await expect(button(page, "Start again")).toBeVisible();
  await type(page, "Expression", "sgn");
  await expect(equation(page)).toContainText("S[150]");
});

test("a small device refuses what would not fit in its memory", async ({ page, site }) => {
  const small = 'Object.defineProperty(navigator, "deviceMemory", { value: 0.5 });';
  site.alter = (name, bytes) => (name.includes("web-worker") ? small + bytes : bytes);
  await site.open("#group=S60&expr=ext(2,[12,10,9,7,6,5,4,3,2,1,1])");
  await expect(page.getByRole("alert")).toContainText("the limit here is 200 MB");
});

test("Export takes a long answer from the worker that found it, however long that has been idle", async ({
  page,
  site,
}) => {
  await page.clock.install();
  await site.open("#group=S30&pick=[8,6,5,4,3,2,1,1]&powers=1&kind=sym");
  await page.getByLabel("Powers").selectOption("12");
  await expect(grid(page)).toHaveAttribute("aria-colcount", "14");
  await expect(page.locator(".answer-grid[aria-busy=false]")).toBeVisible();
  await page.clock.fastForward("10:00");
  await expect.poll(() => page.workers().length).toBe(1);
  await page.workers()[0].evaluate(() => {
    self.stages = [];
    const post = self.postMessage;
    self.postMessage = (reply, options) => {
      if (reply.type === "progress") stages.push(reply.progress.stage);
      post(reply, options);
    };
  });
  const [worker] = page.workers();
  await button(page, "Export").click();
  await page.getByLabel("What").selectOption("The decomposition of Sym⁸χ");
  await expect(page.getByRole("dialog")).toContainText(/\d{80} S\[30\]/);
  expect(new Set(await worker.evaluate(() => stages))).toEqual(new Set(["Measuring"]));
});
