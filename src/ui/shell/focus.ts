/** The elements that shortcuts move the focus to. */
export const IDS = { table: "table", expression: "expression", main: "main" };

/** Moves the focus once the page has been drawn again. */
export function focusSoon(id: string): void {
  requestAnimationFrame(() => document.getElementById(id)?.focus());
}
