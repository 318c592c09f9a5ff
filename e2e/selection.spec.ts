import { expect } from "@playwright/test";
import { button, expectResult, pickRow, rowsOf, table, test, type } from "./site.ts";

const expression = (page) => page.getByLabel("Expression", { exact: true });
const ticked = (page) => table(page).getByRole("row", { selected: true }).locator(".label");

test("clicked rows go with their group, after a reload, after Back, and from the example", async ({ page, site }) => {
  async function clickInNextGroup() {
    await expect(expression(page)).toHaveValue(/^S\[\d,\d\]\*S\[\d,\d\]$/);
    await button(page, "Larger n").click();
    await expect(table(page)).toHaveAccessibleName(/S7/);
    await expect(expression(page)).toHaveValue("");
    await pickRow(page, 2);
    await expect(page.getByTestId("equation")).toHaveText(/^S\[6,1\]/);
    await page.goBack();
    await page.goBack();
  }
  await site.open();
  await pickRow(page, 3);
  await pickRow(page, 5);
  await page.reload();
  await clickInNextGroup();
  await clickInNextGroup();
  await button(page, "Clear").click();
  await page.getByRole("button", { name: "A tensor product" }).click();
  await clickInNextGroup();
});

test("a click clears an error, and Back brings the text back", async ({ page, site }) => {
  await site.open("#group=S7&expr=S[4,2]*S[3,3]");
  await expect(page.getByRole("alert")).toBeVisible();
  await pickRow(page, 2);
  await expect(expression(page)).toHaveValue("S[6,1]");
  await page.goBack();
  await expect(expression(page)).toHaveValue("S[4,2]*S[3,3]");
});

test("after a restriction a clicked row is still the table's row", async ({ page, site }) => {
  await site.open("#group=Dih5");
  await pickRow(page, 3);
  await button(page, "Restrict to…").click();
  await page.getByRole("menuitem").first().click();
  await pickRow(page, 2);
  await page.reload();
  await expect(expression(page)).toHaveValue("res(X.3*X.2, C5)");
  await expect(ticked(page)).toHaveText(["χ2", "χ3"]);
  // The sign is trivial on the rotations.
  await expect
    .poll(() => rowsOf(page.getByRole("grid", { name: "Multiplicities" })))
    .toEqual(["irreducible degree χ", "χ2 1 1", "χ5 1 1"]);
  await page.getByRole("button", { name: /^Undo the restriction/ }).click();
  await expectResult(page, "χ3 2 1");
  await expect(table(page).getByRole("columnheader").locator(".label")).toHaveText(["e", "r", "r2", "s"]);
});

test("typed rows are ticked, and typed text outlasts the clicks on it", async ({ page, site }) => {
  await site.open("#group=S5");
  await type(page, "Expression", "S[3,2]·S[4,1]");
  await expect(ticked(page)).toHaveText(["[4,1]", "[3,2]"]);
  await pickRow(page, 2);
  await expect(expression(page)).toHaveValue("S[3,2]");
  await type(page, "Expression", "std + sgn");
  await pickRow(page, 3);
  await expect(expression(page)).toHaveValue("(std + sgn)*S[3,2]");
  await button(page, "Larger n").click();
  await expect(expression(page)).toHaveValue("std + sgn");
});

test("Go to… brings the focused cell back into view", async ({ page, site }) => {
  await site.open("#group=S20&row=2");
  await expect(table(page)).toContainText("[19,1]");
  await table(page).evaluate((grid) => grid.scrollTo(0, 5000));
  await expect(table(page).locator(".focused")).toHaveCount(0);
  await button(page, "Go to…").click();
  await type(page, "Row", "std");
  await expect(table(page).locator(".focused")).toBeInViewport();
});

test("an example, a chip and Clear leave the focus in the result", async ({ page, site }) => {
  await site.open();
  const pane = page.getByRole("region", { name: "Result" });
  for (const name of ["A tensor product", "Take S[5,1] once less", "Clear"]) {
    await page.getByRole("button", { name }).press("Enter");
    await expect(page.getByRole("button", { name })).toHaveCount(0);
    await expect.poll(() => pane.evaluate((each) => each.contains(document.activeElement)), name).toBe(true);
  }
});
