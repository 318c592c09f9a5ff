import { expect } from "@playwright/test";
import axe from "axe-core";
import { button, test } from "./site.ts";

/** Each view, something that shows once it is ready, and a button that opens a dialog over it. */
const VIEWS = [
  ["#group=S5", ".cell-value b", "Help"],
  ["#group=S12&expr=S[11,1]^2*M[6,6]", ".result-grid[aria-busy=false]", "Export"],
  ["#group=GL(2,5)&expr=[9,9]&powers=0", ".field .fault", "Formulas"],
  ["#group=A5&row=4&column=4", ".cell-value b", "Details"],
  ["#view=explain", ".gallery li"],
  ["#view=explain&topic=card", "[aria-label=Tableaux] li"],
  ["#view=explain&topic=strips", ".gallery li"],
  ["#view=explain&topic=distinguish", ".gallery li"],
  ["#view=functions&fn=s[4,2,1]&basis=h", ".matrix"],
];

async function violations(page) {
  await page.evaluate(axe.source);
  const results = await page.evaluate(() => axe.run());
  return results.violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}

for (const [colorScheme, width] of [
  ["light", 1360],
  ["dark", 1360],
  ["dark", 360],
]) {
  test(`no axe violations, and nothing wider than the window: ${colorScheme}, ${width} px`, async ({ page, site }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    for (const [fragment, ready, dialog] of VIEWS) {
      await page.goto("about:blank");
      await site.open(fragment);
      await page.locator(ready).first().waitFor();
      await expect(page.locator(".pending, [aria-busy=true]")).toHaveCount(0);
      expect.soft(await violations(page), fragment).toEqual([]);
      expect.soft(await page.evaluate(() => document.documentElement.scrollWidth), fragment).toBe(width);
      if (!dialog) continue;
      await button(page, dialog).click();
      await page.getByRole("dialog").waitFor();
      expect.soft(await violations(page), dialog).toEqual([]);
    }
  });
}
