import { expect } from "@playwright/test";

export const link = (lines, head = "1") => `#view=worksheet&sheet=${encodeURIComponent([head, ...lines].join("\n"))}`;
export const line = (page, number) => page.getByTestId(`line-${number}`);
export const editor = (page, number) => page.getByRole("textbox", { name: `Line ${number}`, exact: true });
export const texts = (page) => page.getByRole("textbox", { name: /^Line / });

/** With the marks that set a formula taken out. Exponents run into their parts, so [2,1²] reads [2,12]. */
export const expectAnswer = (page, number, text) =>
  expect
    .poll(() =>
      line(page, number)
        .locator(".equation .on-line")
        .evaluateAll((pieces) => pieces.map((piece) => piece.textContent.replace(/\s/g, "")).join("")),
    )
    .toContain(text);
