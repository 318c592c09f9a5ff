import { create } from "zustand";
import { factorsOf, timesTaken, withFactor } from "../../language/parse/factors.ts";
import type { ChosenGroup } from "./view.ts";
import { chosenGroup, DEFAULT_VIEW, type View } from "./view.ts";

export type DialogName = "export" | "help" | "goTo" | "stats" | "formulas";

interface State {
  readonly view: View;
  /** The group that `view.group` names. */
  readonly group: ChosenGroup;
  /** Set while the view is as a link gave it, so that a heavy job asks before it starts. */
  readonly fromLink: boolean;
  /** Set while the expression is made of clicks alone, so that clearing it loses nothing that was typed. */
  readonly clicked: boolean;
  readonly linkProblems: readonly string[];
  /** Set while the view is too long for an address. */
  readonly overlong?: boolean;
  /** Which of this tab's worksheets `view.sheet` is. History keeps it, so Back and a reload find its latest text. */
  readonly sheetId?: string;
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
  clicked: false,
  linkProblems: [],
}));

export function useView<Key extends keyof View>(key: Key): View[Key] {
  return useStore((state) => state.view[key]);
}

/** The fields that choose what is computed. Changing one is the user's own wish for that work. */
const QUESTIONS: readonly string[] = [
  "group",
  "expr",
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

export function change(patch: Partial<View>): void {
  useStore.setState(({ view, group, fromLink, clicked }) => ({
    view: { ...view, ...patch },
    group: patch.group === undefined || patch.group === view.group ? group : chosenGroup(patch.group),
    fromLink: fromLink && !Object.keys(patch).some((key) => QUESTIONS.includes(key)),
    clicked: clicked && (patch.expr === undefined || patch.expr === view.expr),
  }));
}

/** Goes to another group. What was clicked in the table has no meaning there, but anything typed is kept. */
export function changeGroup(next: ChosenGroup): void {
  const { view, group, clicked } = useStore.getState();
  if (next.name === group.name) return;
  change({
    group: next.name,
    row: 1,
    column: 1,
    find: "",
    expr: clicked ? "" : view.expr,
    table: next.symbol === "S" ? view.table : "irreducible",
  });
}

/* The rows or classes that are selected are the factors of the expression. These name them as `factorsOf` does. */

export function rowKey({ table }: Pick<View, "table">, label: string): string {
  return (table === "permutation" ? "M" : "") + label;
}

export function classKey(label: string): string {
  return `C${label}`;
}

/**
 * Changes how often a row or a class is a factor of the expression, and says whether it did. Characters and classes do
 * not multiply each other, so one kind takes the place of the other, unless that would lose something typed.
 */
export function takeFactor(key: string, count: (before: number) => number): boolean {
  const { view, group, clicked } = useStore.getState();
  const factors = factorsOf(view.expr, group);
  const times = Math.max(0, count(timesTaken(factors, key)));
  const ofClass = key[0] === "C";
  const clash = times > 0 && factors.some((factor) => factor.of === (ofClass ? "characters" : "classes"));
  if (clash && !clicked) {
    announce(
      `Clear the expression first: ${ofClass ? "it has characters, which a class" : "it has classes, which a character"} does not multiply.`,
    );
    return false;
  }
  const expr = withFactor(clash ? "" : view.expr, group, key, times);
  if (expr === view.expr) return false;
  change({ expr, stable: false });
  useStore.setState({ clicked: clicked || view.expr.trim() === "" });
  return true;
}

export function openDialog(dialog: DialogName | undefined): void {
  useStore.setState({ dialog });
}

export function announce(text: string): void {
  useStore.setState({ notice: { text } });
}
