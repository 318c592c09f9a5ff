import { type FamilySymbol, OUTLINES } from "../../core/groups/outlines.ts";
import { changeGroup, useStore } from "./store.ts";
import { browsableGroup } from "./view.ts";

/** The first parameter from `start`, going by `step`, whose table can be browsed. */
export function browsableFrom(symbol: FamilySymbol, start: number, step: 1 | -1): number | undefined {
  const { limits, whyInvalid } = OUTLINES[symbol].domain;
  for (let n = start; n >= 0 && n <= limits.row; n += step) if (!whyInvalid(n)) return n;
  return undefined;
}

export function goTo(symbol: FamilySymbol, parameter: number | undefined): void {
  if (parameter !== undefined) changeGroup(browsableGroup(OUTLINES[symbol].name(parameter)));
}

/** Goes to the next member of the family, or the one before. */
export function stepGroup(step: 1 | -1): void {
  const { symbol, parameter } = useStore.getState().group;
  goTo(symbol, browsableFrom(symbol, parameter + step, step));
}

/** Goes to the member of another family whose parameter is nearest. */
export function changeFamily(symbol: FamilySymbol): void {
  const start = Math.min(useStore.getState().group.parameter, OUTLINES[symbol].domain.limits.row);
  goTo(symbol, browsableFrom(symbol, start, -1) ?? browsableFrom(symbol, start, 1));
}
