/** The elements that shortcuts move the focus to. */
export const IDS = { table: "table", expression: "expression", main: "main" };

/** Moves the focus once the page has been drawn again. */
export function focusSoon(id: string): void {
  requestAnimationFrame(() => document.getElementById(id)?.focus());
}

/** The pixels at the top of the result that hold the expression and its answer. */
const ANSWER_HEIGHT = 240;

/** Where the result is under the table, scrolls the page until the answer is on screen, but never past the table's top. */
export function revealAnswer(): void {
  requestAnimationFrame(() => {
    const [table, result] = [`#${IDS.table}`, ".result-pane"].map((selector) =>
      document.querySelector(selector)?.getBoundingClientRect(),
    );
    if (!table || !result || result.top <= table.top) return;
    const top = Math.min(table.top, result.top + ANSWER_HEIGHT - innerHeight);
    if (top > 0) scrollBy({ top });
  });
}
