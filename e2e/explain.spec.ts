import { expect } from "@playwright/test";
import { button, clipboard, table, test, type } from "./site.ts";

const tableaux = (page) => page.getByRole("list", { name: "Tableaux" }).getByRole("listitem");

async function openTopic(page, name) {
  if (!["Ribbon tilings", "Telling apart"].includes(name)) return page.getByLabel(name, { exact: true }).check();
  await expect(page.getByRole("radio", { name })).toHaveCount(0);
  await button(page, "More").click();
  await page.getByRole("menuitem", { name }).click();
}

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
  await expect(page.getByTestId("total")).toHaveText("S[5,4,2] at [6,3,2] = 0");
});

test("standard tableaux are paged, strips added, and shapes told apart", async ({ page, site }) => {
  await site.open("#view=explain&topic=card&shape=[3,2,1]");
  await button(page, "Last").click();
  await expect(page.getByText("13 to 16 of 16")).toBeVisible();
  await page.getByLabel("Adding strips").check();
  await type(page, "Shape", "2 1 1");
  await type(page, "Boxes in the strip", "4");
  await expect(page.getByRole("heading", { level: 2 })).toContainText("s[6,12] − s[4,3,1] + s[32,2] + s[24] − s[2,16]");
  await openTopic(page, "Telling apart");
  await type(page, "Other shape", "[3,1]");
  await expect(page.getByRole("heading", { level: 2 })).toContainText("They differ on the class [4]");
});

test("no topic opens on an error, whatever shape another has left, and Export offers each", async ({ page, site }) => {
  const opened = {
    "Murnaghan–Nakayama": [/at .* = [−\d]/, "tableau"],
    Partition: [/a partition of/, /dim\(|core\(/],
    Matrix: [/seminormal form/, "0  0  -1"],
    "Adding strips": [/p3 =/, "s[6,1] "],
    "Littlewood–Richardson": [/is \d/, "2 s[3,2,1]"],
    "Ribbon tilings": [/is −?\d/, "path[3,2,1]"],
    "Telling apart": [/They differ/, "class"],
  };
  await site.open("#view=explain&topic=card&shape=[3,1]&word=(1,7)&weight=(4,4)");
  for (const [topic, [heading, exported]] of Object.entries(opened)) {
    await openTopic(page, topic);
    await expect(page.getByRole("heading", { level: 2 })).toContainText(heading);
    await expect(page.getByRole("alert")).toHaveCount(0);
    await button(page, "Export").click();
    await expect(page.getByRole("region", { name: "Preview" })).toContainText(exported);
    await button(page, "Close").click();
  }
  await type(page, "Shape", "[1]");
  await expect(page.getByText("No other shape has this size")).toBeVisible();
  await page.getByLabel("Matrix", { exact: true }).check();
  await type(page, "Shape", "[8,6,5,4,3,2,1,1]");
  await expect(page.getByText(/the limit is 2000/)).toBeVisible();
  await expect(page.getByLabel("Permutation", { exact: true })).toHaveValue("(1,7)");
});

test("the matrix of a typed permutation has its tableaux at the edges, and the character as its trace", async ({
  page,
  site,
}) => {
  const entries = page.locator(".bordered tbody td");
  await site.open("#view=explain&topic=matrix&shape=[2,1]");
  await type(page, "Permutation", "(2 3)");
  await expect(entries).toHaveText(["−1/2", "3/4", "1", "1/2"]);
  await expect(page.getByRole("rowheader").first().getByRole("img")).toHaveAccessibleName("1 2 / 3");
  await page.getByLabel("Orthogonal").check();
  await expect(entries).toHaveText(["−1/2", "√3/2", "√3/2", "1/2"]);
  await type(page, "Permutation", "(1,4)");
  await expect(page.getByRole("alert")).toContainText("no point 4");
  await type(page, "Permutation", "(1,2)(2,3)");
  await expect(page.getByText("(1,2)(2,3) = (1,2,3), multiplied from right to left")).toBeVisible();
  await expect(page.getByTestId("trace")).toContainText("−1: the table’s entry for S[2,1] at [3]");
  await button(page, "Show why").click();
  await expect(page.getByTestId("total")).toHaveText("S[2,1] at [3] = −1");
});

test("the card has the abacus for a chosen p", async ({ page, site }) => {
  await site.open("#view=explain&topic=card&shape=[4,2,1]");
  await expect(page.getByRole("img", { name: "The abacus of [4,2,1]: beads at 1, 3, 6" })).toBeVisible();
  await expect(page.getByText("the 9 partitions with this size and core")).toBeVisible();
  await type(page, "Runners, p", "1");
  await expect(page.getByRole("alert")).toContainText("at least 2");
});

test("a coefficient opens into its Littlewood–Richardson tableaux, or its tilings", async ({ page, site }) => {
  await site.open("#view=explain&topic=lr");
  await expect(page.getByTestId("total")).toHaveText("The coefficient of s[3,2,1] in s[2,1] · s[2,1] is 2");
  await expect(tableaux(page)).toHaveCount(2);
  await page.getByTestId("terms").getByRole("button").first().click();
  await expect(page.getByRole("img", { name: "Tableau with rows · · 1 1 / · 2" })).toBeVisible();
  await openTopic(page, "Ribbon tilings");
  await type(page, "Shape of the term, λ", "[3,3]");
  await expect(page.getByTestId("total")).toHaveText("The coefficient of s[32] in path[3,2,1] is 2");
  await expect(tableaux(page)).toHaveCount(2);
});

test("a working that is old, or is not about the table's cell, says so", async ({ page, site }) => {
  await site.open("#group=Dih5&row=3&column=2");
  await page.getByRole("navigation").getByRole("button", { name: "Explain" }).click();
  await expect(page.getByTestId("unrelated")).toContainText(/an example.*nothing here is about Dih/);
  for (const topic of ["Murnaghan–Nakayama", "Partition", "Matrix", "Adding strips", "Telling apart"]) {
    await openTopic(page, topic);
    await type(page, "Shape", "[3,2]");
    await expect(page.getByRole("heading", { level: 2 })).toBeVisible();
    await expect(page.locator(".sheet [aria-busy=true], .outdated")).toHaveCount(0);
    await type(page, "Shape", "[2,3,1]");
    await expect(page.locator(".outdated").getByRole("heading", { level: 2 })).toBeVisible();
    await expect(page.getByText("from earlier input")).toBeVisible();
  }
});

test("an expansion that is cut says so and opens, on paper too", async ({ page, site }) => {
  const terms = page.getByTestId("terms");
  await site.open("#view=explain&topic=lr&inner=[4,2,1]&factor=[4,2,1]");
  await expect(terms).toContainText("+ ⋯ 30 of 56 terms");
  await button(page, "Show all").click();
  await expect(terms.locator("[aria-pressed]")).toHaveCount(56);
  await expect(terms.locator("[aria-pressed]").last()).toBeInViewport();
  await page.emulateMedia({ media: "print" });
  await expect(terms.locator("[aria-pressed]").last()).toBeVisible();
  await page.emulateMedia({ media: "screen" });
  await type(page, "First factor, μ", "[12,2]");
  await button(terms, "Expand it in the worksheet").click();
  await expect(page.getByTestId("line-1").getByTestId("equation")).toContainText("s[16,4,1]");
});

test("a 0 in a content keeps its place, and a long diagram can be read", async ({ page, site }) => {
  await site.open("#view=explain&topic=card&shape=[2,1]&weight=(2,0,1)");
  await expect(tableaux(page).getByRole("img")).toHaveAccessibleName("Tableau with rows 1 1 / 3");
  await page.setViewportSize({ width: 390, height: 800 });
  await type(page, "Shape", "[40,20]");
  const hook = page.getByRole("img", { name: "Hook lengths" }).getByText("41");
  expect((await hook.boundingBox()).height).toBeGreaterThan(11);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(390);
});
