import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { rimhook } from "../scripts/programs.ts";
import { button, table, test } from "./site.ts";

/** In points: how far apart two baselines may be on one line, as an exponent is, and the least gap between two words. */
const [SAME_LINE, SPACE] = [5, 3];

/** The pieces of text on each page of a PDF, but for any that are off the paper. PDF.js needs more than Node 20 has. */
async function piecesOf(pdf, context) {
  const reader = await context.newPage();
  const pages = await reader.evaluate(
    async ([script, bytes]) => {
      const { getDocument } = await import(URL.createObjectURL(new Blob([script], { type: "text/javascript" })));
      const read = await getDocument({ data: atob(bytes) }).promise;
      const sheets = await Promise.all(Array.from({ length: read.numPages }, (_, i) => read.getPage(i + 1)));
      return Promise.all(sheets.map(async (sheet) => [sheet.view[2], (await sheet.getTextContent()).items]));
    },
    [readFileSync("node_modules/unpdf/dist/pdfjs.mjs", "utf8"), pdf.toString("base64")],
  );
  await reader.close();
  return pages.map(([edge, items]) =>
    items
      .map(({ str, width, transform: [, , , , x, y] }) => ({ text: str.replaceAll("−", "-"), x, y, end: x + width }))
      .filter(({ text, x, y, end }) => text.trim() && x > 0 && y > 0 && end < edge),
  );
}

/** The page as a PDF: its lines, each a list of words, and how many pages they fill. */
async function printed(page, format = "A4") {
  const [pages, lines] = [await piecesOf(await page.pdf({ format }), page.context()), []];
  for (const pieces of pages) {
    const found = [];
    for (const piece of pieces.sort((a, b) => a.y - b.y)) {
      if (found.length === 0 || piece.y - found[0][0].y > SAME_LINE) found.unshift([]);
      found[0].push(piece);
    }
    for (const line of found) {
      line.sort((a, b) => a.x - b.x);
      const text = line.map(({ text, x }, i) => (i > 0 && x - line[i - 1].end > SPACE ? " " : "") + text).join("");
      lines.push(text.split(" "));
    }
  }
  return { lines, text: lines.flat().join(" "), pages: pages.length };
}

/** The values on the lines that start with a partition, gathered by it. */
function rowsIn(lines) {
  const rows = new Map();
  for (const [label, ...words] of lines)
    if (label[0] === "[")
      rows.set(label, [...(rows.get(label) ?? []), ...words.filter((word) => /^-?\d+$/.test(word))]);
  return [...rows.values()];
}

for (const [format, width] of [
  ["A4", 1360],
  ["Letter", 360],
]) {
  test(`S_8 on ${format} paper has all 484 values and no controls, from a window ${width} px wide`, async ({
    page,
    site,
  }) => {
    await page.setViewportSize({ width, height: 700 });
    await site.open("#group=S8&row=22&column=22");
    await expect(table(page).locator(".focused")).toBeInViewport();
    const { lines, text } = await printed(page, format);
    const { characters } = JSON.parse(rimhook("table", "S8", "--format", "json"));
    expect(rowsIn(lines)).toEqual(characters.map(({ values }) => values));
    expect(rowsIn(lines).flat()).toHaveLength(484);
    expect(text).not.toMatch(/Export|Explain|Expression|only a part/);
    await expect(page.locator(".paper")).toHaveCount(0);
    await expect(table(page).locator(".focused")).toBeInViewport();
  });
}

test("a long result is printed whole, and a table past the limit says that it is not", async ({ page, site }) => {
  await site.open("#group=S15&expr=[6,4,3,2]*[12,2,1]&powers=1");
  await expect(page.getByRole("grid", { name: "Multiplicities" })).toBeVisible();
  const { lines, text, pages } = await printed(page);
  expect(text).toMatch(/This is only a part: ?rows 1–\d+ of 176, and columns 1–\d+ of 176\. .* 120 classes/);
  const { terms } = JSON.parse(rimhook("decompose", "[6,4,3,2]*[12,2,1]", "--format", "json"));
  const rows = lines.slice(lines.findIndex(([word]) => word === "Multiplicities")).filter(([word]) => word[0] === "[");
  expect(rows.map((row) => row.at(-1))).toEqual(terms.map(({ multiplicity }) => multiplicity));
  expect(pages).toBeGreaterThan(2);
});

test("a worksheet is printed with its lines, and every term of a long answer", async ({ page, site }) => {
  await site.open(`#view=worksheet&sheet=${encodeURIComponent("1\nplethysm(h[4],h[5])\nkostka([3,2],[2,2,1])")}`);
  await expect(page.getByRole("grid", { name: "Coefficients" })).toBeVisible();
  await expect(page.getByTestId("line-2")).toContainText("=2");
  const { lines, text } = await printed(page);
  const { terms } = JSON.parse(rimhook("expand", "plethysm(h[4],h[5])", "--format", "json"));
  expect(rowsIn(lines).flat()).toHaveLength(terms.length);
  expect(text).toContain("kostka([3,2],[2,2,1])");
  expect(text).not.toMatch(/Copy|Compare|Undo|only a part/);
});

test("Export leads to the browser's own Print, with the dialog closed", async ({ page, site }) => {
  await site.open("#group=S3");
  await page.evaluate(() => {
    window.print = () => Object.assign(window, { dialogs: document.querySelectorAll("dialog").length });
  });
  await button(page, "Export").click();
  await button(page, "Print the page…").click();
  await expect.poll(() => page.evaluate(() => window.dialogs)).toBe(0);
});
