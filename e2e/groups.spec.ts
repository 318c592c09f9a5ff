import { expect } from "@playwright/test";
import { button, expectResult, pickRow, rowsOf, table, test, type } from "./site.ts";

async function details(page) {
  await button(page, "Details").click();
  const dialog = page.getByRole("dialog");
  await expect(dialog).toContainText("Faithful");
  const text = await dialog.textContent();
  await page.keyboard.press("Escape");
  return text;
}

test("any group is chosen by name, and its rows and classes multiply, with links and Back", async ({ page, site }) => {
  await site.open();
  await page.getByLabel("Family").selectOption("Any group");
  await expect.poll(async () => (await rowsOf(table(page))).at(-1)).toBe("X.5 2 −2 0 0 0");
  await pickRow(page, 5);
  await page.getByRole("button", { name: "Take X.5 once more" }).click();
  await expect(page.getByTestId("summary")).toContainText("4 of the 5 irreducibles of Q8");
  expect(await details(page)).toMatch(/indicator−1.*Kernelthe identity aloneFaithfulyes/);

  await page.getByLabel("Examples of groups").selectOption("SL(2,3)");
  await expect(table(page)).toHaveAccessibleName(/SL\(2,3\)/);
  await pickRow(page, 7);
  expect(await details(page)).toMatch(/indicator1.*of order 2, with the classes 1a, 2aFaithfulno/);
  await table(page).getByRole("columnheader").nth(2).locator(".label").click();
  await table(page).press("C");
  await page.reload();
  await expect(page.getByLabel("Expression", { exact: true })).toHaveValue(/^C\[2a\]/);

  await type(page, "Group", "M24");
  await expect(page.getByRole("alert")).toContainText("244,823,040");
  await expect(table(page)).toHaveAccessibleName(/SL\(2,3\)/);
  await type(page, "Group", "Group((1,2,3,4,5), (2,3,5,4))");
  await expect(page.getByText("order 20", { exact: true })).toBeVisible();
  await page.goBack();
  await expect(page.getByLabel("Group", { exact: true })).toHaveValue("SL(2,3)");
});

test("a link to any group opens on its product, and one that names no group says so", async ({ page, site }) => {
  await site.open("#group=M11&pick=X.2^2&row=99");
  // As in the ATLAS: 10a ⊗ 10a = 1 + 10a + 44 + 45.
  await expect(page.getByTestId("equation").locator(".under")).toContainText(["100", "1", "10", "44", "45"]);
  await site.open("#group=Q8xS3&pick=(X.5x[2,1])^2");
  await expectResult(page, "X.1×[3] 1 1 0 12 12");
  await site.open("#group=Q7");
  await expect(page.getByRole("alert")).toBeVisible();
  await type(page, "Group", "S4");
  await expect(table(page)).toHaveAccessibleName(/S4/);
});

test("a table that takes long to find shows progress, and can be cancelled", async ({ page, site }) => {
  await site.open("#group=Sylow(2,S16)");
  await expect(page.getByRole("progressbar")).toBeVisible();
  await button(page, "Cancel").click();
  await expect(button(page, "Start again")).toBeFocused();
  await page.getByLabel("Examples of groups").selectOption("Q8");
  await expect(table(page)).toHaveAccessibleName(/Q8/);
});

test("Details gives a row's indicator and kernel in the families too", async ({ page, site }) => {
  await site.open("#group=S4&row=3");
  await expect(page.getByTestId("cell")).toContainText("= 2");
  expect(await details(page)).toMatch(/indicator1.*of order 4, with the classes \[14\], \[22\]Faithfulno/);
  await site.open("#group=C6&row=3");
  await expect(page.getByTestId("cell")).toContainText("χ3");
  expect(await details(page)).toMatch(/indicator0.*of order 2, with the classes e, r3/);
});
