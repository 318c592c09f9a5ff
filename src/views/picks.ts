import { type LabelForm, rowNumber, typedLabel } from "../language/write/labels.ts";

/* What is selected in the table, and its form in a link. The page's own thread loads this, so it knows no group's tables. */

/** A row of the irreducible table or of the permutation table, or a column. */
export interface Picked {
  readonly of: "irreducible" | "permutation" | "class";
  /** In full form. */
  readonly label: string;
}

/** A row or a column as a factor of a product. */
export interface PickedFactor extends Picked {
  readonly times: number;
}

/** A restriction to a group, or an induction. */
export interface Move {
  readonly call: "res" | "ind";
  readonly group: string;
}

/** What the table's tab asks: the typed text, times the picks, and then each move in turn. */
export interface Asked {
  readonly expression: string;
  /** Left out for the answer for all large n. */
  readonly group?: string;
  readonly picks?: readonly PickedFactor[];
  readonly moves?: readonly Move[];
}

function isSame(a: Picked, b: Picked): boolean {
  return a.of === b.of && a.label === b.label;
}

export function timesPicked(picks: readonly PickedFactor[], picked: Picked): number {
  return picks.reduce((total, pick) => total + (isSame(pick, picked) ? pick.times : 0), 0);
}

/** The picks with one of them taken so many times. It keeps its place, or goes last. */
export function withTimes(picks: readonly PickedFactor[], { of, label }: Picked, times: number): PickedFactor[] {
  const changed = { of, label, times };
  const index = picks.findIndex((pick) => isSame(pick, changed));
  return (index < 0 ? [...picks, changed] : picks.with(index, changed)).filter((pick) => pick.times > 0);
}

/** The same product, with each row or column once. */
export function gathered(picks: readonly PickedFactor[]): PickedFactor[] {
  return picks.reduce<PickedFactor[]>((all, pick) => withTimes(all, pick, timesPicked(all, pick) + pick.times), []);
}

/**
 * The product as it is typed: S[4,2]^2*M[3,3]. `letter` stands before an irreducible, and is "S" in S_n. With the form of
 * the rows, one that people see as χ₃ is X.3.
 */
export function writePicks(
  picks: readonly PickedFactor[],
  letter: "S" | "" = "",
  [naming, ...more]: LabelForm = [],
): string {
  const written = picks.map(({ of, label, times }) => {
    const numbered = of === "irreducible" && typeof naming === "object" && more.length === 0;
    const text = numbered
      ? `X.${rowNumber(label, naming)}`
      : { irreducible: letter, permutation: "M", class: "C" }[of] +
        (/(?:^|x)\d/.test(label) ? `[${label}]` : typedLabel(label));
    return times === 1 ? text : label.includes("x") ? `(${text})^${times}` : `${text}^${times}`;
  });
  return written.join("*");
}

/** No product that was clicked together is longer, and no label of a row has a longer run of equal parts. */
export const LONGEST_PICKS = 10_000;
const WRITTEN_PICK = /^\(?([SMC]?)([[X][\w.,^[\]+-]*?)\)?(?:\^([1-9]\d{0,5}))?$/;
const RUN = /(\d+)\^(\d{1,2})\b/g;

/** The inverse of `writePicks`, and nothing for any text that it would not write. Only a worker can check the labels. */
export function readPicks(text: string, letter: "S" | "" = ""): PickedFactor[] | undefined {
  if (text.length > LONGEST_PICKS) return undefined;
  const picks = text.split("*").map((factor): PickedFactor => {
    const [, initial, label = "", times = "1"] = WRITTEN_PICK.exec(factor) ?? [];
    return {
      of: initial === "M" ? "permutation" : initial === "C" ? "class" : "irreducible",
      // A class such as 2a is written in brackets.
      label: label
        .replace(/^\[((?:.*x)?\d+[a-z].*)\]$/, "$1")
        .replace(RUN, (_, part, count) => new Array(Number(count)).fill(part).join()),
      times: Number(times),
    };
  });
  return picks.every(({ label }) => label !== "") && writePicks(gathered(picks), letter) === text ? picks : undefined;
}

/** The text inside a call of res or ind for each move. */
export function withMoves(text: string, moves: readonly Move[]): string {
  return moves.reduce((inner, { call, group }) => `${call}(${inner}, ${group})`, text);
}
