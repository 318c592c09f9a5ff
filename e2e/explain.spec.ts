import { expect } from "@playwright/test";
import { button, clipboard, table, test, type } from "./site.ts";

const tableaux = (page) => page.getByRole("list", { name: "Tableaux" }).getByRole("listitem");

test("from a cell to its recursion and its tableaux", async ({ page, site }) => {
  await site.open("#group=S5");
  await table(page)
    .locator('[aria-rowindex="4"] [aria-colindex="3"]')
    .click({ modifiers: ["Alt"] });
  await expect(page.getByTestId("cell")).toContainText("S[3,2] at [2,13] = 1");
  await page.locator(".cell-bar").getByRole("button", { name: "Explain" }).click();
  await expect(page.getByTestId("total")).toContainText("= 1");
  await expect(tableaux(page)).toHaveCount(1);
  await button(page, "Show steps").click();
  await expect(page.locator(".tree .tree")).toContainText("leaves [2], worth 1");
});

test("reordering the content changes the tableaux, and a diagram copies as SVG and LaTeX", async ({ page, site }) => {
  await site.open("#view=explain");
  await expect(tableaux(page)).toHaveCount(2);
  await tableaux(page).first().getByRole("button").click();
  await button(page, "Copy as LaTeX").click();
  await expect.poll(() => clipboard(page)).toMatch(/\\begin\{ytableau\}\n {2}\*\(orange!35\) \{1\} &/);
  await tableaux(page).first().getByRole("button").click();
  await button(page, "Copy as SVG").click();
  await expect.poll(() => clipboard(page)).toMatch(/^<svg xmlns="http:\/\/www.w3.org\/2000\/svg"/);
  await button(page, "Swap 3 and 2").click();
  await expect(page.getByTestId("count")).toContainText("0 in all");
  await expect(page.getByTestId("total")).toHaveText("S[5,4,2] at [6,2,3] = 0");
});

test("standard tableaux are paged, strips added, and shapes told apart", async ({ page, site }) => {
  await site.open("#view=explain&topic=card&shape=[3,2,1]");
  await button(page, "Last").click();
  await expect(page.getByText("13 to 16")).toBeVisible();
  await page.getByLabel("Adding strips").check();
  await type(page, "Shape", "2 1 1");
  await type(page, "Boxes in the strip", "4");
  await expect(page.getByRole("heading", { level: 2 })).toContainText("s[6,12] − s[4,3,1] + s[32,2] + s[24] − s[2,16]");
  await page.getByLabel("Telling apart").check();
  await type(page, "Other shape", "[3,1]");
  await expect(page.getByRole("heading", { level: 2 })).toContainText("They differ on the class [4]");
});

test("a product expands, in any basis", async ({ page, site }) => {
  await site.open();
  await button(page, "Symmetric functions").click();
  await type(page, "Symmetric function", "s[2]*s[1]");
  await expect(page.getByTestId("expansion")).toHaveText("= s[3] + s[2,1]");
  await page.getByLabel("Power", { exact: true }).check();
  await expect(page.getByTestId("expansion")).toHaveText(/= 1\/2\sp\[2,1\] \+ 1\/2\sp\[13\]/);
  await type(page, "Symmetric function", "s[3,1]");
  await expect(page.getByRole("region", { name: "Jacobi–Trudi determinant" })).toHaveText("h3h41h1");
});
