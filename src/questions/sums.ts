import type { ClassSum } from "../core/class-algebra/class-sum.ts";
import { solveClassSum } from "../core/class-algebra/solve.ts";
import type { ClassFunction, Power } from "../core/class-functions/build.ts";
import { raised } from "../core/class-functions/build.ts";
import { solve } from "../core/class-functions/decompose.ts";
import type { Decomposition } from "../core/class-functions/decomposition.ts";
import { stableDimension } from "../core/class-functions/stable.ts";
import type { Warning } from "../core/errors.ts";
import type { RowOrder } from "../core/groups/table.ts";
import type { Cyclotomic } from "../core/numbers/value.ts";
import type { Steps } from "../core/work/steps.ts";
import type { Display } from "../language/write/display.ts";
import { powerDisplay, writeDisplay } from "../language/write/display.ts";
import { labelText } from "../language/write/labels.ts";
import { stableNote } from "../language/write/notes.ts";
import { signedFactor, writeDimension } from "../language/write/values.ts";
import type { ClassesAnswer, DecompositionAnswer, ShownFactor } from "./answer.ts";
import { entriesOf } from "./entries.ts";

/* A class function or a sum of classes to its answer. The page's clicked rows come here directly, so it imports no reader. */

/** A class function that has been found to be within the limits. */
export interface Posed {
  readonly character: ClassFunction;
  readonly display: Display;
  readonly factors?: readonly ShownFactor<ClassFunction>[];
  readonly notes?: readonly string[];
  /** For all large n: the n from which the answer holds, which is that of the character's group. */
  readonly stableFrom?: number;
  readonly warnings?: readonly Warning[];
}

/** Σ coefficients[e]·n^e. The coefficients need not be rational. */
function writeInN(coefficients: readonly Cyclotomic[]): string {
  const written = coefficients.flatMap((c, e) => {
    if (c === 0n) return [];
    const monomial = e === 0 ? "1" : e === 1 ? "n" : `n^${e}`;
    return (signedFactor(c, "gap", "*") + monomial).replace(" ", "").replace(/\*1$/, "");
  });
  return written.reverse().join("").replace(/^\+/, "") || "0";
}

/** What to tell the user of a decomposition, beside its terms. */
function summarize(
  { notes: given = [], stableFrom }: Posed,
  solved: Decomposition,
): Pick<DecompositionAnswer, "dimension" | "nature" | "notes"> {
  const { dimension, nature } = solved;
  const notes = [...given];
  if (nature === "virtual character") notes.push("This is a virtual character: some multiplicities are negative.");
  if (nature === "class function")
    notes.push("This class function is not a character: some multiplicities are not integers.");
  if (stableFrom === undefined) return { dimension, nature, notes };
  return {
    dimension: writeInN(stableDimension(solved, stableFrom)),
    nature,
    notes: [...notes, stableNote(stableFrom)],
  };
}

/** A power of the character, or with none the character itself. */
export function posedPower(posed: Posed, power: Power | undefined): Posed {
  if (!power) return posed;
  const { character, display } = posed;
  const factors = power.kind === "power" ? [{ factor: character, exponent: power.k, display }] : undefined;
  return { ...posed, character: raised(character, power), display: powerDisplay(display, power), factors };
}

export function* answerDecomposition(posed: Posed, order: RowOrder): Steps<DecompositionAnswer> {
  return answerFrom(posed, yield* solve(posed.character), order);
}

/** The answer, where the multiplicities have been found already. */
export function answerFrom(posed: Posed, solved: Decomposition, order: RowOrder): DecompositionAnswer {
  const { character, display, stableFrom, warnings, factors = [{ factor: character, exponent: 1, display }] } = posed;
  const { group } = character;
  const stable = stableFrom !== undefined;
  const summary = summarize(posed, solved);
  const subject = writeDisplay(display);
  const reading = `${subject} in ${stable ? "S_n" : group.name}, of dimension ${writeDimension(summary.dimension)}`;
  const entries = entriesOf(group, solved, order, stable);
  return {
    kind: "decomposition",
    group,
    stableFrom,
    character,
    factors,
    display,
    subject,
    solved,
    entries,
    reading,
    warnings,
    ...summary,
  };
}

export function* answerClassSum(sum: ClassSum, display: Display): Steps<ClassesAnswer> {
  const [{ group }, subject] = [sum, writeDisplay(display)];
  const entries = (yield* solveClassSum(sum)).map(([label, value]) => ({ label: labelText(group, label), value }));
  return { kind: "classes", group, entries, display, subject, reading: `${subject} in ${group.name}`, notes: [] };
}
