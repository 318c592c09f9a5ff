import { spawnSync } from "node:child_process";
import { expect } from "@playwright/test";
import fc from "fast-check";
import { button, clipboard, table, test, type } from "./site.ts";

/* A visitor who clicks, types, changes the group, goes Back and reloads at random. `RIMHOOK_SEED` gives another walk. */

const SEED = Number(process.env.RIMHOOK_SEED ?? 19);
const STEPS = 45;
const TYPED = ["std", "X.2*X.3", "reg - triv", "sym(2, X.3)", "[n-1,1]^2", "S[3,2]·S[4,1]", "dim(X.2)", "X.2 + ("];

const field = (page) => page.getByLabel("Expression", { exact: true });
const groupIn = (page) => new URLSearchParams(new URL(page.url()).hash.slice(1)).get("group") ?? "S6";

/** Waits for the page to settle, holds its answer to the command line's for the text in the field, and returns that text. */
async function checkAnswer(page, story) {
  const pane = page.getByRole("region", { name: "Result" });
  await expect(page.locator(".table-pane[aria-busy=false]").getByRole("grid"), story).toHaveAccessibleName(
    new RegExp(`of ${groupIn(page)}$`),
  );
  const answered = pane.locator(".result:not(.outdated)").getByRole("button", { name: "Send to the worksheet" });
  await expect(answered.or(pane.getByRole("alert")).or(pane.locator(".welcome")), story).toBeVisible();
  const text = await field(page).inputValue();
  if (text === "") return text;
  const args = ["dist/cli/rimhook.cjs", "eval", text, "--group", groupIn(page)];
  const { status, stdout } = spawnSync(process.execPath, args, { encoding: "utf8" });
  expect(await answered.count(), `${story}: ${text}`).toBe(status === 0 ? 1 : 0);
  if (status !== 0) return text;
  await button(pane, "Copy").click();
  await page.getByRole("menuitem", { name: "Text" }).click();
  await expect.poll(() => clipboard(page), `${story}: ${text}`).toBe(stdout.trim());
  return text;
}

/** Clicks the head of a row or a column, which must then be ticked if it was not, and the other way about. */
async function toggle(line) {
  const before = await line.getAttribute("aria-selected");
  await line.locator(".label").click();
  await expect(line).toHaveAttribute("aria-selected", String(before !== "true"));
}

async function move(page, choice) {
  const menu = button(page, choice % 3 === 0 ? "Induce to…" : "Restrict to…");
  if ((await menu.count()) === 0) return;
  await menu.click();
  await page.getByRole("menuitem").first().click();
}

test("after any steps, the answer on screen is that to the question on screen", async ({ page, site }) => {
  await site.open("#group=S5");
  /** The text in the field at each address that has been seen. */
  const seen = new Map();
  const depth = () => page.evaluate(() => navigation.currentEntry.index);
  const rows = table(page).locator(".grid-row");
  const steps = {
    row: async (choice) => toggle(rows.nth(choice % (await rows.count()))),
    column: (choice) =>
      toggle(
        table(page)
          .getByRole("columnheader")
          .nth(1 + (choice % 3)),
      ),
    type: (choice) => type(page, "Expression", TYPED[choice % TYPED.length]),
    move: (choice) => move(page, choice),
    family: (choice) => page.getByLabel("Family").selectOption(["S", "A", "Dih", "C"][choice % 4]),
    size: (choice) => type(page, /^C/.test(groupIn(page)) ? "q" : "n", String(4 + (choice % 3))),
    back: async () => (await depth()) > 0 && page.goBack(),
    reload: () => page.reload(),
  };
  const names = [...Object.keys(steps), "row", "row", "row", "type", "back"];
  const walk = fc.sample(fc.tuple(fc.nat(999), fc.nat(999)), { seed: SEED, numRuns: STEPS, unbiased: true });
  let story = "";
  for (const [step, choice] of walk) {
    const name = names[step % names.length];
    story += ` ${name}:${choice}`;
    await steps[name](choice);
    const text = await checkAnswer(page, story);
    const entry = await page.evaluate(() => navigation.currentEntry.key);
    if (name === "back" || name === "reload")
      expect([groupIn(page), text], story).toEqual(seen.get(entry) ?? ["S5", ""]);
    seen.set(entry, [groupIn(page), text]);
  }
});
