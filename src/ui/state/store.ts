import { create } from "zustand";
import type { ChosenGroup } from "./view.ts";
import { chosenGroup, DEFAULT_VIEW, type View } from "./view.ts";

export type DialogName = "export" | "help" | "goTo" | "stats" | "formulas";

interface State {
  readonly view: View;
  /** The group that `view.group` names. */
  readonly group: ChosenGroup;
  /** Set while the view is as a link gave it, so that a heavy job asks before it starts. */
  readonly fromLink: boolean;
  readonly linkProblems: readonly string[];
  /** Set while the view is too long for an address. */
  readonly overlong?: boolean;
  /** Which of this tab's worksheets `view.sheet` is. History keeps it, so Back and a reload find its latest text. */
  readonly sheetId?: string;
  /** Counts the jumps to a cell, each of which brings it into view even if it had the focus already. */
  readonly jumps: number;
  readonly dialog?: DialogName;
  /** A passing word of what was just done. */
  readonly notice?: { readonly text: string };
  /** Text that the clipboard refused, for the user to copy by hand. */
  readonly uncopied?: string;
  /** Switches to a new release of the page, once one is waiting. */
  readonly update?: () => void;
}

/** The store holds what the user chose. Every result is derived from it by a job. */
export const useStore = create<State>(() => ({
  view: DEFAULT_VIEW,
  group: chosenGroup(DEFAULT_VIEW.group),
  fromLink: false,
  jumps: 0,
  linkProblems: [],
}));

export function useView<Key extends keyof View>(key: Key): View[Key] {
  return useStore((state) => state.view[key]);
}

/** The fields that choose what is computed. Changing one is the user's own wish for that work. */
const QUESTIONS: readonly string[] = [
  "group",
  "expr",
  "pick",
  "via",
  "kind",
  "powers",
  "shape",
  "content",
  "fn",
  "sheet",
  "word",
  "inner",
  "factor",
  "paths",
];

/** The fields that say what the table's tab asks. */
const ASKED = ["group", "expr", "pick", "via", "stable"] as const;

/** A search, and the list of what is missing, end with their question. A new product has powers only if some were chosen. */
function afresh({ powers, kind, expr, pick }: View): Partial<View> {
  const chosen = powers !== DEFAULT_VIEW.powers || kind !== DEFAULT_VIEW.kind;
  return { find: "", missing: false, fold: !chosen && (expr !== "" || pick.length > 0) };
}

function isSame(a: unknown, b: unknown): boolean {
  return Array.isArray(a) ? JSON.stringify(a) === JSON.stringify(b) : a === b;
}

export function change(patch: Partial<View>): void {
  useStore.setState(({ view, group, fromLink }) => {
    // An equal list is no change, and so no step for Back.
    const changed = Object.entries(patch).filter(([key, value]) => !isSame(value, view[key as keyof View]));
    const next = { ...view, ...Object.fromEntries(changed) };
    return {
      view: ASKED.some((key) => next[key] !== view[key]) ? { ...next, ...afresh(next) } : next,
      group: next.group === view.group ? group : chosenGroup(next.group),
      fromLink: fromLink && !Object.keys(patch).some((key) => QUESTIONS.includes(key)),
    };
  });
}

/** Goes to another group. What was clicked in the table has no meaning there, but anything typed is kept. */
export function changeGroup(next: ChosenGroup): void {
  const { view, group } = useStore.getState();
  if (next.name === group.name) return;
  const table = next.symbol === "S" ? view.table : "irreducible";
  change({ group: next.name, row: 1, column: 1, pick: [], via: [], table });
}

/** Moves the focus to a cell, and brings that into view. */
export function jumpTo(cell: Partial<Pick<View, "row" | "column">>): void {
  change(cell);
  useStore.setState(({ jumps }) => ({ jumps: jumps + 1 }));
}

export function openDialog(dialog: DialogName | undefined): void {
  useStore.setState({ dialog });
}

export function announce(text: string): void {
  useStore.setState({ notice: { text } });
}
