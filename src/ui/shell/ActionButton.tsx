import type { ReactNode } from "react";
import { usePreferences } from "../state/preferences.ts";
import { useStore } from "../state/store.ts";
import { ACTIONS, type ActionName, type PageAction } from "./actions.ts";

/** The button for an action, where the action applies. */
export function ActionButton({ action, current }: { action: ActionName; current?: boolean }): ReactNode {
  const { title, does, key: given, applies, run }: PageAction = ACTIONS[action];
  const key = usePreferences((state) => state.shortcuts) ? given : undefined;
  if (!useStore((state) => applies?.(state.view, state.group) ?? true)) return null;
  return (
    <button
      type="button"
      title={key ? `${does} (${key})` : does}
      aria-keyshortcuts={key}
      aria-current={current ? "page" : undefined}
      onClick={run}
    >
      {title}
    </button>
  );
}
