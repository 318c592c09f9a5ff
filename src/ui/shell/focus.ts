/** The elements that shortcuts move the focus to. */
export const IDS = { table: "table", expression: "expression", main: "main" };

/** Moves the focus once the page has been drawn again. */
export function focusSoon(id: string): void {
  requestAnimationFrame(() => document.getElementById(id)?.focus());
}

/** Leaves a field for the grid that it searches, or for the table, and failing those for the view as a whole. */
export function leaveField(field: Element): void {
  const searched = field.closest(".find")?.closest(".answer-view, .result")?.querySelector<HTMLElement>(".grid");
  const grid = searched ?? document.getElementById(IDS.table);
  if (grid) grid.focus();
  else document.getElementById(IDS.main)?.focus({ preventScroll: true });
}

/**
 * A browser drops the focus when the element that has it is taken away, as Clear and Cancel are by their own click. This
 * gives it to the nearest element that was around that one, so that Tab goes on from there. Returns the way to stop.
 */
export function keepFocus(): () => void {
  let path: HTMLElement[] = [];
  const onFocus = (event: Event): void => {
    path = event.composedPath().filter((each) => each instanceof HTMLElement);
  };
  const observer = new MutationObserver(() => {
    if (path.length === 0 || path[0].isConnected) return;
    const around = path.find((each) => each.isConnected && each.getClientRects().length > 0);
    path = [];
    if (!around || document.activeElement !== document.body) return;
    if (!around.hasAttribute("tabindex")) around.tabIndex = -1;
    around.focus({ preventScroll: true });
  });
  document.addEventListener("focusin", onFocus);
  observer.observe(document.body, { childList: true, subtree: true });
  return () => {
    document.removeEventListener("focusin", onFocus);
    observer.disconnect();
  };
}
