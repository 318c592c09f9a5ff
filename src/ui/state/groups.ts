import { type FamilySymbol, nameOf, OUTLINES } from "../../core/groups/outlines.ts";
import type { Described } from "../../views/groups.ts";
import { lanes } from "../jobs/lanes.ts";
import { change, changeGroup, useStore } from "./store.ts";
import { ANY, chosenGroup, DESCRIBED, familyGroup, PRODUCT } from "./view.ts";

/** Groups of no family to try, each with what it is. */
export const EXAMPLES: readonly (readonly [name: string, about: string])[] = [
  ["Q8", "quaternion"],
  ["Dic3", "dicyclic, of order 12"],
  ["F20", "Frobenius, of order 20"],
  ["C7:C3", "of order 21"],
  ["SL(2,3)", "of order 24"],
  ["PSL(2,7)", "simple, of order 168"],
  ["S3 wr S2", "a wreath product"],
  ["Sylow(2,S8)", "a Sylow subgroup"],
  ["M11", "Mathieu"],
  ["Group((1,2,3,4),(1,3))", "from generators"],
];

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
  if (symbol in OUTLINES) goTo(symbol, parameterFrom(symbol, parameter + step, step));
}

/** Goes to the member of another family that can be browsed and whose parameter is nearest, or to a product with the group. */
export function changeFamily(symbol: FamilySymbol): void {
  const [first = { symbol: "S", parameter: 4 }] = useStore.getState().group.members;
  if (symbol === ANY) {
    changeGroup(chosenGroup(EXAMPLES[0][0]));
    return;
  }
  if (symbol === PRODUCT) {
    const doubled = chosenGroup(nameOf([first, { symbol: "S", parameter: 2 }]));
    changeGroup(doubled.browsable ? doubled : chosenGroup("S3xS2"));
    return;
  }
  const start = Math.min(first.parameter, OUTLINES[symbol].domain.limits.row);
  goTo(symbol, parameterFrom(symbol, start, -1) ?? parameterFrom(symbol, start, 1));
}

/** Goes to the group with any name. It rejects with what is wrong with the text. */
export async function goToNamed(text: string): Promise<void> {
  const { group } = useStore.getState();
  let name: string;
  try {
    name = familyGroup(text).name;
  } catch {
    // The table's own worker is busy while it finds a table.
    name = await lanes[group.unfound ? "study" : "quick"].run("plainName", text);
  }
  // Another group may have been chosen meanwhile.
  if (useStore.getState().group.name === group.name) changeGroup(chosenGroup(name));
}

/** Takes in what a worker has found of a group that is of no family. */
export function learnGroup(name: string, described: Described): void {
  DESCRIBED.set(name, described);
  const { row, column, group } = useStore.getState().view;
  if (group !== name) return;
  // A link may name a cell past the table's end.
  if (Math.max(row, column) > described.size) change({ row: 1, column: 1 });
  useStore.setState({ group: chosenGroup(name) });
}
