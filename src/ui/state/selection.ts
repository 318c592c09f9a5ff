import { useMemo } from "react";
import { gathered, type Move, type Picked, type PickedFactor, timesPicked, withTimes } from "../../views/picks.ts";
import type { TypedFactors } from "../../views/typed.ts";
import { lanes } from "../jobs/lanes.ts";
import { useJob } from "../jobs/useJob.ts";
import { announce, change, useStore, useView } from "./store.ts";

/* The rows or columns that are selected: those that were clicked, and those that a worker finds in the typed text. */

const UNTYPED: TypedFactors = { picks: [], rest: "" };

export function useSelection(): readonly PickedFactor[] {
  const [expression, group, clicked] = [useView("expr"), useView("group"), useView("pick")];
  const typed = useJob("quick", "factors", expression.trim() === "" ? undefined : { expression, group }).output;
  return useMemo(() => gathered([...(typed?.picks ?? []), ...clicked]), [typed, clicked]);
}

function changeTimes(picked: Picked, count: (before: number) => number, typed: TypedFactors): void {
  const { expr, pick, via } = useStore.getState().view;
  const [all, inText] = [gathered([...typed.picks, ...pick]), timesPicked(typed.picks, picked)];
  const times = Math.max(0, count(timesPicked(all, picked)));
  if (times === timesPicked(all, picked)) return;
  const ofClass = picked.of === "class";
  const textFits = typed === UNTYPED || typed.takes === (ofClass ? "columns" : "rows");
  if (times > timesPicked(all, picked) && !(textFits && pick.every(({ of }) => (of === "class") === ofClass))) {
    if (typed.rest !== "") announce("This takes the place of what was typed. Back brings that back.");
    change({ expr: "", pick: [{ ...picked, times }], via: [], stable: false });
  } else if (typed.rest !== "" && times >= inText) {
    change({ expr, pick: withTimes(pick, picked, times - inText), stable: false });
  } else {
    const left = withTimes(all, picked, times);
    change({ expr: typed.rest, pick: left, via: left.length > 0 || typed.rest !== "" ? via : [], stable: false });
  }
}

/**
 * Changes how often a row or a column is a factor. What was typed stays as it is, unless it loses a factor or has no
 * others. Where the two do not multiply, as with a class and a character or with an error, the click starts afresh.
 */
export async function takeFactor(picked: Picked, count: (before: number) => number): Promise<void> {
  const { expr: expression, group } = useStore.getState().view;
  if (expression.trim() === "") return changeTimes(picked, count, UNTYPED);
  const typed = await lanes.quick.run("factors", { expression, group }).catch(() => ({ picks: [], rest: expression }));
  const { view } = useStore.getState();
  if (view.group !== group) return;
  // An earlier click may have changed the text meanwhile.
  return view.expr === expression ? changeTimes(picked, count, typed) : takeFactor(picked, count);
}

/** Asks what was typed, and nothing else. */
export function askText(expr: string, stable: boolean = useStore.getState().view.stable): void {
  change({ expr, pick: [], via: [], stable });
}

/** Restricts the result, or induces it. */
export function addMove(move: Move): void {
  change({ via: [...useStore.getState().view.via, move] });
}
