import { LIMITS } from "../../core/work/limits.ts";
import { copy } from "../common/copy.ts";
import { openExplain } from "../state/explaining.ts";
import { stepGroup } from "../state/groups.ts";
import { addressOf, LONGEST_ADDRESS } from "../state/link.ts";
import { usePreferences } from "../state/preferences.ts";
import { announce, change, openDialog, useStore } from "../state/store.ts";
import { type ChosenGroup, hasBlocks, type View } from "../state/view.ts";
import { focusSoon, IDS, leaveField } from "./focus.ts";

export interface PageAction {
  /** On its button, if it has one. */
  readonly title: string;
  /** In the help and the tooltip. */
  readonly does: string;
  readonly key?: string;
  /** Where it makes sense, if not everywhere. */
  readonly applies?: (view: View, group: ChosenGroup) => boolean;
  readonly run: () => void;
}

const inTable = (view: View): boolean => view.view === "table";
const browsing = (view: View, group: ChosenGroup): boolean => inTable(view) && group.browsable;

function copyLink(): void {
  const address = addressOf(useStore.getState().view);
  if (address.length > LONGEST_ADDRESS) announce("This is too long for a link, so none was copied.");
  else void copy(address, "Link");
}

/** Every button and shortcut that is not tied to one cell. The help is made from this too. */
export const ACTIONS = {
  table: { title: "Table", does: "The table", key: "1", run: () => change({ view: "table" }) },
  explain: { title: "Explain", does: "Explain the focused cell", key: "2", run: openExplain },
  worksheet: { title: "Worksheet", does: "The worksheet", key: "3", run: () => change({ view: "worksheet" }) },
  type: { title: "Type", does: "Type an expression", key: "/", run: () => focusSoon(IDS.expression) },
  focusTable: {
    title: "To the table",
    does: "Move into the table",
    key: "t",
    applies: browsing,
    run: () => focusSoon(IDS.table),
  },
  smaller: { title: "Smaller", does: "Smaller group", key: "[", applies: inTable, run: () => stepGroup(-1) },
  larger: { title: "Larger", does: "Larger group", key: "]", applies: inTable, run: () => stepGroup(1) },
  goTo: { title: "Go to…", does: "Go to a row or a class", key: "g", applies: browsing, run: () => openDialog("goTo") },
  blocks: {
    title: "Blocks",
    does: "Mark the rows by p-block",
    key: "b",
    applies: (view, group) => browsing(view, group) && hasBlocks(view, group),
    run: () => change({ blocks: useStore.getState().view.blocks > 0 ? 0 : 2 }),
  },
  stats: {
    title: "Counts",
    does: "Count the zeros, signs and odd entries of the whole table",
    applies: (_, group) => group.symbol === "S" && group.parameter <= LIMITS.symmetric.table,
    run: () => openDialog("stats"),
  },
  formulas: {
    title: "Formulas",
    does: "The types of class and character, with a formula for each pair",
    applies: (_, group) => group.symbol === "GL",
    run: () => openDialog("formulas"),
  },
  copyResult: { title: "Copy all…", does: "Copy or download the result", run: () => openDialog("export") },
  export: { title: "Export", does: "Export", key: "e", run: () => openDialog("export") },
  link: { title: "Link", does: "Copy a link to this view", key: "l", run: copyLink },
  help: { title: "Help", does: "Help", key: "?", run: () => openDialog("help") },
} satisfies Record<string, PageAction>;

export type ActionName = keyof typeof ACTIONS;

function isField(target: EventTarget | null): boolean {
  return (
    target instanceof HTMLElement &&
    (target.isContentEditable || target.matches("input:not([type=radio], [type=checkbox]), textarea, select"))
  );
}

/** Runs the action for a key, unless a dialog is open or the key is being typed into a field, which Esc leaves. */
export function onShortcut(event: KeyboardEvent): void {
  if (event.defaultPrevented || event.isComposing || document.querySelector("dialog[open]")) return;
  if (isField(event.target)) {
    if (event.key === "Escape") leaveField(event.target as Element);
    return;
  }
  const modified = (event.ctrlKey || event.altKey || event.metaKey) && !event.getModifierState("AltGraph");
  if (modified || !usePreferences.getState().shortcuts) return;
  const { view, group } = useStore.getState();
  const action = Object.values<PageAction>(ACTIONS).find(
    ({ key, applies }) => key === event.key && (applies?.(view, group) ?? true),
  );
  if (!action) return;
  event.preventDefault();
  action.run();
}
