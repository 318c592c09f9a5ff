import { create } from "zustand";

/** How one person likes the page. It stays in their browser, and is no part of a link. */
interface Preferences {
  /** Whether a single key, pressed outside any field, runs an action. */
  readonly shortcuts: boolean;
  /** The table's share of the width, in percent. */
  readonly split: number;
}

export const SPLIT = { least: 20, usual: 60, most: 80 };

const KEY = "rimhook.preferences";
const USUAL: Preferences = { shortcuts: true, split: SPLIT.usual };

function stored(): Preferences {
  try {
    const { shortcuts, split } = JSON.parse(localStorage.getItem(KEY) ?? "{}") as Record<string, unknown>;
    const inRange = typeof split === "number" && split >= SPLIT.least && split <= SPLIT.most;
    return { shortcuts: shortcuts !== false, split: inRange ? split : SPLIT.usual };
  } catch {
    return USUAL;
  }
}

export const usePreferences = create<Preferences>(stored);

export function prefer(patch: Partial<Preferences>): void {
  usePreferences.setState(patch);
  try {
    localStorage.setItem(KEY, JSON.stringify(usePreferences.getState()));
  } catch {
    // Storage is full or denied, so the choice lasts for this visit only.
  }
}
