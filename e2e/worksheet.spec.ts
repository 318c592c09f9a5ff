import { expect } from "@playwright/test";
import axe from "axe-core";
import { editor, expectAnswer, line, link, texts } from "./sheet.ts";
import { button, rowsOf, test } from "./site.ts";

/** Keeps the text of each line that a worker is asked to answer. */
const watchWork = (page) =>
  page.addInitScript(() => {
    const { postMessage } = Worker.prototype;
    window.answered = [];
    Worker.prototype.postMessage = function (message, ...rest) {
      if (message.job === "answerLine") window.answered.push(message.input.text);
      postMessage.call(this, message, ...rest);
    };
  });

test("names carry down, an offer is taken, a long line is cancelled, and a reload brings it all back", async ({
  page,
  site,
}) => {
  const long = "S[13,11,9,7,6,5,4,2,2,1]^3";
  await watchWork(page);
  await site.open("#view=worksheet");
  await button(page, "New sheet").click();
  await page.keyboard.type(`V = S[3,1]\next(2, V)\n[21]^2\n${long}\nscalar(V^3, V)\n`);
  await expectAnswer(page, 2, "=S[2,12]");
  // The long line holds up none after it.
  await expectAnswer(page, 5, "=4");
  await button(line(page, 4), "Cancel").click();
  await expect(line(page, 4)).toContainText("Cancelled.");

  await line(page, 3).getByRole("button", { name: "Use [2,1]^2" }).click();
  await expectAnswer(page, 3, "=S[3]⊕S[2,1]⊕S[13]");

  await page.evaluate(() => window.answered.splice(0));
  await editor(page, 1).press("End");
  for (let i = 0; i < 4; i++) await page.keyboard.press("Shift+ArrowLeft");
  await page.keyboard.insertText("2,2]");
  await expectAnswer(page, 2, "=S[14]");
  await expectAnswer(page, 5, "=3");
  expect(await page.evaluate(() => window.answered.sort())).toEqual(["V = S[2,2]", "ext(2, V)", "scalar(V^3, V)"]);

  const typed = ["V = S[2,2]", "ext(2, V)", "[2,1]^2", long, "scalar(V^3, V)", /^Type here/];
  await page.reload();
  await expect(texts(page)).toHaveText(typed);
  await expect(button(line(page, 4), "Compute")).toBeVisible();
  // With no sheet in the link, as after the browser is closed.
  await page.goto("about:blank");
  await site.open("#view=worksheet");
  await expect(texts(page)).toHaveText(typed);
});

test("under the strictest policy, it completes, shows signatures, marks faults in place and undoes", async ({
  page,
  site,
}) => {
  site.headers = { "content-security-policy": "default-src 'self'" };
  await site.open(link(["W = S[2,1", "W^2", ""]));
  await expect(editor(page, 1)).toHaveAttribute("aria-invalid", "true");
  await expect(editor(page, 1).locator(".fault")).toHaveCSS("text-decoration-style", "wavy");
  await expect(line(page, 2)).toContainText("This waits for line 1 to be mended.");
  await editor(page, 3).click();
  await page.keyboard.type("kost");
  await page.getByRole("option", { name: /^kostka/ }).waitFor();
  await page.keyboard.press("Tab");
  await expect(line(page, 3).locator(".signature")).toContainText("kostka(");
  // Outside a field, these digits and brackets are shortcuts.
  await page.keyboard.type("[2,1],[1,1,1])");
  await expectAnswer(page, 3, "=2");
  await page.keyboard.press("Home");
  await page.keyboard.press("Backspace");
  await expect(texts(page)).toHaveText(["W = S[2,1", "W^2kostka([2,1],[1,1,1])"]);
  await page.keyboard.press("Control+z");
  await expect(texts(page)).toHaveText(["W = S[2,1", "W^2", "kostka([2,1],[1,1,1])"]);
  await page.keyboard.press("Escape");
  await page.keyboard.press("1");
  await expect(page).not.toHaveURL(/sheet/);
  await page.keyboard.press("3");
  await expect(texts(page)).toHaveCount(3);
});

test("two tabs, or a storage that is full, lose nothing that was typed", async ({ page, site, context }) => {
  await site.open(link([""]));
  await editor(page, 1).fill("1+1");
  const other = await context.newPage();
  await other.goto(`${site.url}#view=worksheet`);
  await expect(texts(other)).toHaveText(["1+1"]);
  await editor(other, 1).fill("1+2");
  await other.close();
  await editor(page, 1).fill("1+3");

  await page.evaluate(() => {
    for (let size = 2 ** 23, i = 0; size >= 1; ) {
      try {
        localStorage.setItem(String(i++), "x".repeat(size));
      } catch {
        size >>= 1;
      }
    }
  });
  await editor(page, 1).fill("1+1000000000000");
  await expect(page.getByRole("alert")).toContainText("not saved");
  await expect(page).toHaveURL(/1\+1000000000000$/);
  await button(page, "Saved…").click();
  await expect(page.getByRole("dialog").locator("code")).toHaveText(["1+1000000000000", "1+3", "1+2"]);
});

test("links to the symmetric functions view open here, and so does what the table sends", async ({ page, site }) => {
  await site.open("#view=functions");
  await expectAnswer(page, 1, "+2s[3,2,1]+");
  await site.open("#view=functions&fn=s[2]*s[1]&basis=p");
  await expectAnswer(page, 1, "p[2,1]");
  await page.getByLabel("Basis").selectOption("Schur");
  await expectAnswer(page, 1, "=s[3]+s[2,1]");
  await site.open("#view=functions&fn=qp[2]&q=3");
  await expectAnswer(page, 1, "=s[2]−3s[12]");
  await site.open("#group=S4&expr=ext(3,std)");
  await page.getByRole("button", { name: /to (the )?worksheet/i }).click();
  await expectAnswer(page, 2, "=S[14]");
});

test("GL(d) dimensions and two results side by side, which axe passes in both themes and on a phone", async ({
  page,
  site,
}) => {
  const lines = [
    "plethysm(h[3],h[2]) in GL(2)",
    "A = S[3,1]^2",
    "B = S[2,2]^2",
    "gldim(d, [2,2])",
    "[21]^2",
    "sym(2,",
    "",
  ];
  await site.open(link(lines));
  // Sym³ of the 3-dimensional Sym²(C²).
  await expect(line(page, 1).getByTestId("dimension")).toContainText("It has dimension 10.");
  await expect(line(page, 4)).toContainText(/\(d\s?−\s?1\)\(d\s?\+\s?1\)/);
  for (const number of [2, 3]) await line(page, number).getByLabel("Compare").check();
  await expect(page.getByTestId("verdict")).toContainText(
    "Neither contains the other: A has more of 2 terms, and B of 1.",
  );

  await page.evaluate(axe.source);
  const expectClean = async () =>
    expect(
      await page.evaluate(async () => (await axe.run()).violations.map(({ id, nodes }) => [id, nodes[0].html])),
    ).toEqual([]);
  await editor(page, 7).click();
  await page.keyboard.type("sym(2, st");
  await page.getByRole("option", { name: /^std/ }).waitFor();
  await expectClean();
  await page.emulateMedia({ colorScheme: "dark" });
  await page.setViewportSize({ width: 360, height: 740 });
  await expectClean();
  expect(await page.locator(".worksheet").evaluate((sheet) => sheet.scrollWidth)).toBeLessThanOrEqual(360);
  await button(page, "Operations…").click();
  await page.getByRole("dialog").getByLabel("Find").fill("kostka");
  await expectClean();
  await page.locator(".operations button").first().click();
  await expect(editor(page, 8)).toBeFocused();
});

test("a series is set as a fraction, a module has its dimensions, and a saved limit on rows opens as GL(d)", async ({
  page,
  site,
}) => {
  const sheet = ["1;rows:3:2", "molien([3,1])", "[2,1] ⊗ [2,1] in SU(3)", "h[3][h[2]]"].join("\n");
  await site.open(`#view=worksheet&sheet=${encodeURIComponent(sheet)}`);
  await expect(line(page, 1).locator(".quotient .denominator")).toHaveText("(1−q2)(1−q3)(1−q4)");
  await expect(line(page, 2).locator(".under")).toHaveText("8 × 8 = 27 + 10 + 10 + 2·8 + 1".split(" "));
  await line(page, 2).getByRole("button", { name: "Show the Dynkin labels" }).click();
  await expect
    .poll(() => rowsOf(page.getByRole("grid", { name: "Irreducible modules" })))
    .toContain("[4,2] 1 27 (2,2)");
  await page.reload();
  await expect(line(page, 4).getByTestId("summary")).toContainText("of GL(2) occur. It has dimension 10.");
});
