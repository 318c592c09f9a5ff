/*
 * The latest text of each sheet that this tab has shown, by the id that history keeps. An address lags behind the typing,
 * and those that Back returns to are older still, so it is from here that a reload or Back takes the sheet.
 */

const PREFIX = "rimhook.draft.";
/** Holds the id of the sheet that the tab last showed. */
const LAST = "rimhook.last-draft";

/** Serves alone where the session's storage is denied. */
const inMemory = new Map<string, string>();

export function draftOf(id: string | undefined): string | undefined {
  if (id === undefined) return undefined;
  try {
    return inMemory.get(id) ?? sessionStorage.getItem(PREFIX + id) ?? undefined;
  } catch {
    return undefined;
  }
}

export function keepDraft(id: string, written: string): void {
  inMemory.set(id, written);
  try {
    // If there is no room for the new text, the address is newer than the old one.
    sessionStorage.removeItem(PREFIX + id);
    sessionStorage.setItem(PREFIX + id, written);
    sessionStorage.setItem(LAST, id);
  } catch {
    // The shelf tells the user of a storage that fails.
  }
}

/**
 * The id of the sheet that was on screen, if the page has just been reloaded. History would say it, but WebKit forgets an
 * entry's state if the address changes while the reload is under way.
 */
export function reloadedId(): string | undefined {
  const [entry] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  try {
    const isReload = entry?.type === "reload" && entry.name === location.href && inMemory.size === 0;
    return (isReload && sessionStorage.getItem(LAST)) || undefined;
  } catch {
    return undefined;
  }
}

/** Puts `blank` in the place of each draft that has this text, so that Back does not undo its deletion. */
export function blankDrafts(written: string, blank: string): void {
  for (const [id, text] of inMemory) if (text === written) keepDraft(id, blank);
}

/** Says in the present entry of the history which sheet it shows. A link's own entry does not say so yet. */
export function markHistory(id: string): void {
  try {
    if (history.state?.sheetId !== id) history.replaceState({ ...history.state, sheetId: id }, "");
  } catch {
    // The next change of address says it.
  }
}
