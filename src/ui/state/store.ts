import { create } from "zustand";
import { factorsOf, timesTaken, withRow } from "../../language/read/factors.ts";
import { typedLabel } from "../../language/write/labels.ts";
import type { GroupOutline } from "./view.ts";
import { browsableGroup, DEFAULT_VIEW, type View } from "./view.ts";

export type DialogName = "export" | "help" | "goTo" | "stats" | "formulas";

interface State {
  readonly view: View;
  /** The group that `view.group` names. */
  readonly group: GroupOutline;
  /** Set while the view is as a link gave it, so that a heavy job asks before it starts. */
  readonly fromLink: boolean;
  readonly linkProblems: readonly string[];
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
  group: browsableGroup(DEFAULT_VIEW.group),
  fromLink: false,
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
  useStore.setState(({ view, group, fromLink }) => ({
    view: { ...view, ...patch },
    group: patch.group === undefined || patch.group === view.group ? group : browsableGroup(patch.group),
    fromLink: fromLink && !Object.keys(patch).some((key) => QUESTIONS.includes(key)),
  }));
}

/** Goes to another group. A selection of rows has no meaning there, but any other expression is kept. */
export function changeGroup(next: GroupOutline): void {
  const { view, group } = useStore.getState();
  if (next.name === group.name) return;
  const onlyRows = factorsOf(view.expr, group).every((factor) => factor.row !== undefined && !factor.followsN);
  change({
    group: next.name,
    row: 1,
    column: 1,
    find: "",
    expr: onlyRows ? "" : view.expr,
    table: next.symbol === "S" ? view.table : "irreducible",
  });
}

/** How `factorsOf` names the row with this label in the table that is shown. */
export function rowKey(view: View, label: string): string {
  return (view.table === "permutation" ? "M" : "") + label;
}

/** Changes how often a row, named as by `rowKey`, is a factor of the expression. */
export function takeRow(row: string, count: (before: number) => number): void {
  const { view, group } = useStore.getState();
  const { partitions } = group;
  const factors = factorsOf(view.expr, group);
  const letter = row[0] === "M" ? "M" : group.symbol === "S" ? "S" : "";
  const written = partitions ? letter + typedLabel(row.replace("M", "")) : row;
  change({ expr: withRow(factors, row, written, Math.max(0, count(timesTaken(factors, row)))), stable: false });
}

export function openDialog(dialog: DialogName | undefined): void {
  useStore.setState({ dialog });
}

export function announce(text: string): void {
  useStore.setState({ notice: { text } });
}
