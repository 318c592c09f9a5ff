import puppeteer from "puppeteer-core";
import { onPath } from "../browser.ts";
import type { Driver } from "./driver.ts";

/** A stock Firefox, over WebDriver BiDi. */
export async function firefox(): Promise<Driver> {
  const executablePath = onPath("firefox-esr", "firefox");
  if (!executablePath) throw new Error("No Firefox is on the PATH. On Debian, install firefox-esr.");
  const browser = await puppeteer.launch({ browser: "firefox", executablePath });
  const page = await browser.newPage();
  await page.setViewport({ width: 1360, height: 800 });
  return {
    name: await browser.version(),
    async open(url) {
      await page.goto("about:blank");
      await page.goto(url);
    },
    evaluate: (expression) => page.evaluate(expression),
    click: (selector) => page.click(selector),
    async type(text) {
      for (const key of text) await (key === "\n" ? page.keyboard.press("Enter") : page.keyboard.type(key));
    },
    reload: async () => void (await page.reload()),
    close: () => browser.close(),
  };
}
