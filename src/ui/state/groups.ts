import { type FamilySymbol, nameOf, OUTLINES } from "../../core/groups/outlines.ts";
import { changeGroup, useStore } from "./store.ts";
import { chosenGroup, PRODUCT } from "./view.ts";

/** The first parameter of the family from `start`, going by `step`. */
export function parameterFrom(symbol: FamilySymbol, start: number, step: 1 | -1): number | undefined {
  const { limits, whyInvalid } = OUTLINES[symbol].domain;
  for (let n = start; n >= 0 && n <= limits.value; n += step) if (!whyInvalid(n)) return n;
  return undefined;
}

export function goTo(symbol: FamilySymbol, parameter: number | undefined): void {
  if (parameter !== undefined) changeGroup(chosenGroup(OUTLINES[symbol].name(parameter)));
}

/** Goes to the next member of the family, or the one before. */
export function stepGroup(step: 1 | -1): void {
  const { symbol, parameter } = useStore.getState().group;
  if (symbol !== PRODUCT) goTo(symbol, parameterFrom(symbol, parameter + step, step));
}

/** Goes to the member of another family that can be browsed and whose parameter is nearest, or to a product with the group. */
export function changeFamily(symbol: FamilySymbol): void {
  const { members } = useStore.getState().group;
  if (symbol === PRODUCT) {
    const doubled = chosenGroup(nameOf([members[0], { symbol: "S", parameter: 2 }]));
    changeGroup(doubled.browsable ? doubled : chosenGroup("S3xS2"));
    return;
  }
  const start = Math.min(members[0].parameter, OUTLINES[symbol].domain.limits.row);
  goTo(symbol, parameterFrom(symbol, start, -1) ?? parameterFrom(symbol, start, 1));
}
