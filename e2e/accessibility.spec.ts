import { expect } from "@playwright/test";
import axe from "axe-core";
import { button, test } from "./site.ts";

const SHEET = ["1", "V = S[3,1]", "V^2", "<V^3, V>", "[21]^2", "sym(2,", "matrix([2,1], (1,2,3))", "s[4,2,1]^2"];

/** Each view, something that shows once it is ready, and what to click for a dialog over it. */
const VIEWS = [
  ["#group=GL(2,3)&expr=[9,9]&powers=0", ".field .fault", "Formulas"],
  ["#group=S5&blocks=2", ".cell-value b", "Help", "What you can type"],
  ["#group=S9&expr=S[8,1]^2*M[5,4]", "[aria-label=Multiplicities] .focused", "Export"],
  ["#group=A5&row=4&column=4&expr=C[5]+^2", "[data-answer]", "Details"],
  ["#group=S1000&expr=std^2&powers=1", "[data-answer]"],
  ["#view=explain&shape=[3,2]&content=(1,2,2)", ".gallery li"],
  ["#view=explain&topic=card&shape=[3,2]", "[aria-label=Tableaux] li"],
  ["#view=explain&topic=matrix&shape=[3,2]", ".bordered td"],
  ["#view=explain&topic=strips", ".gallery li"],
  ["#view=explain&topic=lr", ".gallery li"],
  ["#view=explain&topic=paths", ".gallery li"],
  ["#view=explain&topic=distinguish", ".gallery li"],
  [`#view=worksheet&sheet=${encodeURIComponent(SHEET.join("\n"))}`, "[data-testid=line-7] [role=gridcell]"],
];

async function audit(page, name) {
  await expect(page.locator(".pending, [aria-busy=true], progress")).toHaveCount(0);
  const { violations, width } = await page.evaluate(async () => ({
    violations: (await axe.run({ resultTypes: ["violations"] })).violations.map(
      ({ id, nodes }) => `${id}: ${nodes[0].html}`,
    ),
    width: document.documentElement.scrollWidth,
  }));
  expect.soft({ violations, width }, name).toEqual({ violations: [], width: page.viewportSize().width });
}

for (const [colorScheme, width] of [
  ["light", 1360],
  ["dark", 360],
]) {
  test(`no axe violations, and nothing wider than the window: ${colorScheme}, ${width} px`, async ({ page, site }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    await page.addInitScript(axe.source);
    for (const [fragment, ready, dialog, part] of VIEWS) {
      await site.open(fragment);
      await page.locator(ready).first().waitFor();
      await audit(page, fragment);
      if (!dialog) continue;
      await button(page, dialog).click();
      await page.locator(".dialog-body > :nth-child(2)").waitFor();
      await audit(page, dialog);
      if (part) {
        await page.getByLabel(part).check();
        await page.getByLabel("Find an operation").fill("power");
        await page.locator(".operations dl").first().waitFor();
        await audit(page, part);
      }
      await button(page, "Close").click();
    }
  });
}
