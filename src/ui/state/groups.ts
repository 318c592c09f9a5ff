import { FAMILIES } from "../../core/groups/families.ts";
import { type FamilySymbol, writeGroupName } from "../../core/groups/names.ts";
import { readGroupName } from "../../notation/read/group.ts";
import { changeGroup, useStore } from "./store.ts";
import { browsableGroup } from "./view.ts";

/** The first parameter from `start`, going by `step`, whose table can be browsed. */
export function browsableFrom(symbol: FamilySymbol, start: number, step: 1 | -1): number | undefined {
  const { limits, whyInvalid } = FAMILIES[symbol];
  for (let n = start; n >= 0 && n <= (limits?.row ?? 0); n += step) if (!whyInvalid(n)) return n;
  return undefined;
}

export function goTo(symbol: FamilySymbol, parameter: number | undefined): void {
  if (parameter !== undefined) changeGroup(browsableGroup(writeGroupName(symbol, parameter)));
}

/** Goes to the next member of the family, or the one before. */
export function stepGroup(step: 1 | -1): void {
  const { symbol, parameter } = readGroupName(useStore.getState().view.group);
  goTo(symbol, browsableFrom(symbol, parameter + step, step));
}

/** Goes to the member of another family whose parameter is nearest. */
export function changeFamily(symbol: FamilySymbol): void {
  const start = Math.min(useStore.getState().group.parameter, FAMILIES[symbol].limits?.row ?? 0);
  goTo(symbol, browsableFrom(symbol, start, -1) ?? browsableFrom(symbol, start, 1));
}
