import { expect } from "@playwright/test";
import { pickRow, table, test } from "./site.ts";

const upTo = (last, name) => Array.from({ length: last }, (_, i) => name(i + 1));

/** Every member of a family that has at most 15 classes, and some products. */
const SMALL = [
  ...upTo(7, (n) => `S${n}`),
  ...upTo(7, (n) => `S${n}&table=permutation`),
  ...upTo(7, (n) => `A${n + 1}`),
  ...upTo(15, (n) => `C${n}`),
  ...[...upTo(23, (n) => n + 2), 27].map((n) => `Dih${n}`),
  ...upTo(3, (n) => `B${n}`),
  ...upTo(3, (q) => `GL(2,${q + 1})`),
  ...["S7&blocks=3", "S2xS3", "S3xS4", "S2xS2xS3", "A5xC3", "B2xS3", "Dih4xC3", "GL(2,2)xA4"],
];

/** Runs in the page: opens each table, scrolls over all of it, and lists what is cut, shortened or never seen. */
async function cutIn(links) {
  const turn = () => new Promise((resolve) => setTimeout(resolve));
  const faults = new Set();
  const range = document.createRange();
  for (const link of links) {
    location.hash = `group=${link}`;
    const name = `${link.includes("permutation") ? "Permutation" : "Irreducible"} characters of ${link.split("&")[0]}`;
    const find = () => document.querySelector(`[aria-busy=false] [aria-label="${name}"]`);
    do await turn();
    while (!find() || document.querySelector(".table-pane .pending"));
    const grid = find();
    const view = grid.querySelector(".grid-view");
    const fills = (side) =>
      view[`offset${side}`] === Math.min(grid[`client${side}`], view.parentElement[`offset${side}`]);
    while (!fills("Width") || !fills("Height")) await turn();
    const seen = new Set();
    function look() {
      for (const cell of grid.querySelectorAll("[aria-colindex]")) {
        const box = cell.getBoundingClientRect();
        const spills = [...cell.querySelectorAll(".label, .aside, .element")].some((part) => {
          range.selectNodeContents(part);
          const [{ left, right }, { top, bottom }] = [range.getBoundingClientRect(), part.getBoundingClientRect()];
          return Math.max(box.left - left, right - box.right, box.top - top, bottom - box.bottom) > 1;
        });
        if (spills || cell.scrollWidth > cell.clientWidth || cell.textContent.includes("…"))
          faults.add(`${link}: ${cell.textContent}`);
        if (cell.role !== "gridcell")
          seen.add(`${cell.parentElement.getAttribute("aria-rowindex")},${cell.getAttribute("aria-colindex")}`);
      }
    }
    for (let moved = true; moved; ) {
      look();
      const corner = grid.querySelector(".grid-corner");
      const drawn = grid.innerHTML;
      const before = [grid.scrollLeft, grid.scrollTop].join();
      grid.scrollBy(grid.clientWidth - corner.offsetWidth, grid.clientHeight - corner.offsetHeight);
      moved = before !== [grid.scrollLeft, grid.scrollTop].join();
      grid.dispatchEvent(new Event("scroll"));
      while (moved && grid.innerHTML === drawn) await turn();
    }
    if (seen.size !== 2 * grid.getAttribute("aria-rowcount") - 1) faults.add(`${link}: some heads were not seen`);
  }
  return [...faults];
}

test("no label or value is cut in a table of up to 15 classes, at 360, 768 and 1440 px", async ({ page, site }) => {
  await site.open();
  await expect(page.getByTestId("cell")).toContainText("= 1");
  await page.evaluate(() => document.fonts.ready);
  for (const width of [360, 768, 1440]) {
    await page.setViewportSize({ width, height: 800 });
    await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
    expect.soft(await page.evaluate(cutIn, SMALL), `${width} px`).toEqual([]);
  }
});

test("a small table is set large and whole, a long one shows that it goes on, and the divider moves", async ({
  page,
  site,
}) => {
  const fontSize = () => table(page).evaluate((grid) => Number.parseFloat(getComputedStyle(grid).fontSize));
  await site.open("#group=S4");
  await expect(table(page).getByRole("columnheader").nth(3)).toHaveText("3(1 2)(3 4)[22]");
  await expect.poll(fontSize).toBeGreaterThan(24);
  await expect(table(page).locator(".grid-edge")).toHaveCount(0);

  const divider = page.getByRole("separator");
  await divider.hover();
  await page.mouse.down();
  await page.mouse.move(544, 400);
  await page.mouse.up();
  await expect(divider).toHaveAttribute("aria-valuenow", "40");
  await expect.poll(fontSize).toBeLessThan(24);
  await site.open("#group=S9");
  await page.reload();
  await expect(divider).toHaveAttribute("aria-valuenow", "40");
  await expect(table(page).locator(".grid-edge.right, .grid-edge.below")).toHaveCount(2);
});

test("at 200% zoom the answer to a clicked row is on screen", async ({ page, site }) => {
  await page.setViewportSize({ width: 680, height: 340 });
  await site.open("#group=S7");
  await pickRow(page, 2);
  await expect(page.getByTestId("equation")).toBeInViewport({ ratio: 1 });
});

test("on a phone the table stays still under taps, with the answer in view", async ({ page, site }) => {
  await page.setViewportSize({ width: 390, height: 664 });
  await site.open("#group=S5");
  const head = table(page).getByRole("rowheader").nth(1);
  await expect(head).toContainText("standard");
  await page.evaluate(() => document.fonts.ready);
  const place = await head.boundingBox();
  const tap = (rows) => page.mouse.click(place.x + 20, place.y + (rows + 0.5) * place.height);
  const glimpse = page.getByTitle("Go to the answer");
  await tap(0);
  await expect(glimpse).toHaveText("S[4,1]");
  await tap(1);
  await expect(glimpse).toHaveText(/^S\[4,1\] ⊗ S\[3,2\] = S\[4,1\] ⊕/);
  await expect(glimpse).toBeInViewport({ ratio: 1 });
  expect(await head.boundingBox()).toEqual(place);
  await glimpse.click();
  await expect(page.getByTestId("equation")).toBeInViewport({ ratio: 1 });
  await expect(glimpse).toHaveCount(0);
});

test("on a phone a link opens at its answer, and Esc in Find leaves the focus on screen", async ({ page, site }) => {
  await page.setViewportSize({ width: 390, height: 664 });
  await site.open("#group=S9&expr=S[4,3,2]^2");
  await expect(page.getByTestId("equation")).toBeInViewport({ ratio: 1 });
  await page.getByLabel("Find").click();
  await page.keyboard.press("Escape");
  await expect(page.locator(":focus")).toHaveAccessibleName("Multiplicities");
  await expect(page.locator(":focus")).toBeInViewport();
});

test("column heads pass under the corner", async ({ page, site }) => {
  await site.open("#group=S12");
  await expect(table(page).getByRole("columnheader").nth(1)).toContainText("[112]");
  await table(page).evaluate((grid) => grid.scrollTo(40, 0));
  await expect(table(page).locator(".grid-edge.left")).toHaveCount(1);
  const onTop = (corner) => {
    const { right, bottom } = corner.getBoundingClientRect();
    return corner.contains(document.elementFromPoint(right - 10, bottom - 10));
  };
  expect(await table(page).locator(".grid-corner").evaluate(onTop)).toBe(true);
});
