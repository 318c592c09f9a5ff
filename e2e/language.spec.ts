import { expect } from "@playwright/test";
import { button, expectResult, test, type } from "./site.ts";

const equation = (page) => page.getByTestId("equation");
const field = (page) => page.getByLabel("Expression", { exact: true });

async function choose(page, menu, item) {
  await button(page, menu).click();
  await page.getByRole("menuitem", { name: item, exact: true }).click();
}

test("an error and a warning each offer a mend, which a click takes", async ({ page, site }) => {
  await site.open("#group=S6");
  await type(page, "Expression", "\\wedge^2 S[2,3,1]");
  await expect(page.getByRole("alert").locator("mark")).toHaveText("2,3,1");
  await page.getByRole("button", { name: /^Use / }).click();
  await expect(equation(page)).toContainText("Λ2(S[3,2,1])");
  await expect(page.getByTestId("dimension")).toContainText("dimension 120");

  await type(page, "Expression", "[3,2]*[4,1]");
  await page.getByRole("button", { name: /^Switch to/ }).click();
  await expectResult(page, "[4,1] 4 1");

  await type(page, "Expression", "s[21]");
  await page.locator(".warning").getByRole("button", { name: "Use s[2,1]" }).click();
  await expect(field(page)).toHaveValue("s[2,1]");
  await expect(page.locator(".warning")).toHaveCount(0);
});

test("the field takes an expression of any kind, and sends it to the worksheet", async ({ page, site }) => {
  await site.open("#group=S5");
  for (const [text, answer] of [
    ["s[2]*s[1]", "=s[3]+s[2,1]"],
    ["values(4,2,0,1,-1,0,-1)", "S[4,1]"],
    ["C[2,1^3]^2", "3\u2009C[3,12]"],
    ["core(2, [4,1])", "[2,1]"],
    ["gldim(d, [1,1])", "(d(d−1))/(2)"],
    ["matrix([2,1], (1,2))", "=100−1"],
    ["V = std^2; <V, V>", "=4 in S5"],
    ["<std^2, std>", "=1 in S5"],
  ]) {
    await type(page, "Expression", text);
    await expect(equation(page)).toContainText(answer);
  }
  await button(page, "Send to the worksheet").click();
  await expect(page.getByRole("main")).toContainText("<std^2, std>");
});

test("a result is induced and restricted from its menus", async ({ page, site }) => {
  await site.open("#group=S3&expr=std");
  await choose(page, "Induce to…", /^S ?4$/);
  await expect(page.getByTestId("summary")).toContainText("3 of the 5 irreducibles of S4");
  await choose(page, "Restrict to…", /^S ?2 × S ?2$/);
  await expect(field(page)).toHaveValue("res(ind(std, S4), S2xS2)");
  await expectResult(page, "[2]×[12] 1 2");
});

test("an example and an entry of the guide are asked with a click", async ({ page, site }) => {
  await site.open("#group=B3");
  await page.getByRole("button", { name: /A tensor product/ }).click();
  await expect(page.getByTestId("dimension")).toContainText("dimension 6.");
  await page.getByText("Examples and notation").click();
  await button(page, "Try dim([[2],[1]])").click();
  await expect(equation(page)).toContainText("=3 in B3");
  await expect(equation(page)).toBeInViewport();
});

test("an answer for all large n says from where it holds, and a short one needs no table", async ({ page, site }) => {
  await site.open("#group=S1000&expr=[n-1,1]^2");
  await expectResult(page, "[998,2] 498500 1");
  await expect(page.getByRole("grid")).toHaveCount(1);
  await page.getByLabel("For all large n").check();
  await expectResult(page, "[n−2,2] 1");
  await expect(page.getByText("This holds for every n ≥ 4.")).toBeVisible();
});
