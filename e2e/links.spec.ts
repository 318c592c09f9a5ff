import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { test } from "./site.ts";

const { links } = JSON.parse(readFileSync("tests/fixtures/release-bf0035b.json", "utf8"));

/**
 * What the page of release 0.1.0 (commit bf0035b) showed for each recorded link: the focused cell, rows of the result, or
 * the answer. A "|" ends a cell. Spaces and dots do not count, and exponents run into their parts, so [2,1²] reads [2,12].
 */
const SHOWN = {
  "": ["S[6] at [16] = 1"],
  "#group=S30&table=permutation&expr=S[29,1]*S[15,15]": [
    "M[30] at [130] = 1",
    "[16,14] | 25662825 | 1 | 2 | 8 |",
    "[28,2] | 405 | 0 | 2 | 8 |",
  ],
  "#group=A5&order=gap&row=3&column=4&expr=[3,1,1]+*[3,1,1]-&powers=3": [
    "[3,2] at [5]+ = 0",
    "[4,1] | 4 | 1 | 2 | 3 | 5 | 7 | 12 |",
    "[3,12]− | 3 | 0 | 3 | 1 | 4 | 5 | 7 |",
  ],
  "#group=GL(2,5)&expr=[3,[1,2]]^2&show=values&zeros=true&sort=-2": [
    "[3,[0,1]] | 30 | −2i | −2 | −2 | −4 | [3,[0,3]] | 30 | 2i |",
  ],
  // That release called these [1,11] and [1,1].
  "#group=C12&row=12&column=2": ["χ12 at r = −ζ125"],
  "#group=S50&row=204226&column=204226": ["S[150] at [50] = −1"],
  "#expr=[n-2,2]*std&stable=true&find=2": ["| [n−2,2] | 1 | [n−3,2,1] | 1 |"],
  "#view=explain&shape=[4,3]&content=(3,2,2)&rule=permutation": ["M[4,3] at [3,22] = 1"],
  "#view=explain&topic=card&weight=3,3,3,2&french=true": ["= 990", "The Kostka number for content (33,2): 9"],
  "#view=explain&topic=strips&strip=4": ["s[9,4,2] − s[7,6,2] − s[53] − s[5,4,32] + s[5,4,22,12] − s[5,4,2,14]"],
  "#view=explain&topic=distinguish&other=[6,5]": ["They differ on the class [111]"],
  "#view=functions": ["s[4,2] + s[4,12] + s[32] + 2 s[3,2,1] + s[3,13] + s[23] + s[22,12]"],
  "#view=functions&fn=plethysm(s[3],%20qp[2])&basis=m&q=1/2": ["m[6] + 1/2 m[5,1] + 3/2 m[4,2]", "+ 15/8 m[16]"],
};

function textOf(main) {
  const copy = main.cloneNode(true);
  for (const cell of copy.querySelectorAll("[aria-colindex]")) cell.append("|");
  return copy.textContent.normalize("NFKC").replace(/[\s·]/g, "");
}

test("each link of release 0.1.0 opens on what it showed then", async ({ page, site }) => {
  expect(Object.keys(SHOWN)).toEqual(links.map(([link]) => link));
  await page.setViewportSize({ width: 1600, height: 1000 });
  for (const [link, texts] of Object.entries(SHOWN)) {
    await site.open(link);
    for (const text of texts)
      await expect
        .poll(() => page.getByRole("main").evaluate(textOf), { message: link, intervals: [50] })
        .toContain(text.replace(/\s/g, ""));
    await expect(page.getByRole("alert"), link).toHaveCount(0);
  }
});
