import { range } from "../../core/arithmetic/integers.ts";
import type { Value } from "../../core/arithmetic/value.ts";
import { type Character, type Power, raised } from "../../core/class-functions/character.ts";
import { Evaluation } from "../../core/class-functions/evaluate.ts";
import { InputError } from "../../core/errors.ts";
import { estimateSolve, solve } from "../../core/routes/solve.ts";
import type { Nature } from "../../core/routes/solved.ts";
import { caption, longest } from "../../formats/format.ts";
import { mentionsN } from "../../language/characters/stable.ts";
import { parse } from "../../language/read/parser.ts";
import { writeCharacter } from "../../language/write/character.ts";
import { superscript } from "../../language/write/labels.ts";
import { writeDimension, writeValue } from "../../language/write/values.ts";
import { type Posed, poseDecomposition, summarize } from "../../questions/decomposition.ts";
import { optionalGroup } from "../../questions/group.ts";
import { notesOn } from "../../questions/values.ts";
import type { Context } from "../context.ts";
import { drive } from "../drive.ts";
import { type Packed, pack } from "../packed.ts";

/* The jobs behind the page's result: a character and its powers, a column at a time. */

export interface ResultQuestion {
  readonly expression: string;
  /** Left out for the answer for all large n. */
  readonly group?: string;
  /** The highest power. */
  readonly powers: number;
}

export interface Plan {
  readonly reading: string;
  /** The group of the result, which res and ind change. For all large n, the one that stands in. */
  readonly group: string;
  readonly stable: boolean;
  /** Whether the expression also has a meaning for all large n. */
  readonly mentionsN: boolean;
  readonly columns: readonly { readonly name: string; readonly power?: Power }[];
  readonly seconds: number;
}

export type ResultColumn =
  | {
      readonly numbers: Packed;
      /** 1 for each number that is not 0. */
      readonly nonzero: Uint8Array;
      /** The length of the longest number. */
      readonly longest: number;
      readonly dimension: string;
      readonly nature?: Nature;
      readonly notes: readonly string[];
    }
  | { readonly refusal: string };

const POWER_SIGNS = { ext: "Λ", sym: "Sym", power: "⊗" } as const;

/** χ, then Λ^k, Sym^k and ⊗^k for each k. For all large n each power would have its own labels, so there is χ alone. */
function columnsOf({ stableFrom }: Posed, powers: number): Plan["columns"] {
  const higher = range(2, stableFrom === undefined ? powers + 1 : 2).flatMap((k) =>
    (["ext", "sym", "power"] as const).map((kind) => ({
      name: POWER_SIGNS[kind] + superscript(k),
      power: { kind, k },
    })),
  );
  return [{ name: "χ" }, ...higher];
}

/** The estimated seconds for a column, or why it is refused. */
function weigh(character: Character): number | string {
  try {
    return estimateSolve(character).seconds;
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
}

/** Reads the question and estimates it, without computing anything. */
export function plan({ expression, group, powers }: ResultQuestion): Plan {
  const posed = poseDecomposition(expression, optionalGroup(group));
  const stable = posed.stableFrom !== undefined;
  const columns = columnsOf(posed, powers);
  return {
    reading: caption(writeCharacter(posed.character, stable)),
    group: posed.character.group.name,
    stable,
    mentionsN: mentionsN(parse(expression, "characters")),
    columns,
    seconds: columns.reduce((total, column) => total + (Number(weigh(raised(posed.character, column.power))) || 0), 0),
  };
}

function packed(values: readonly Value[]): { numbers: Packed; nonzero: Uint8Array; longest: number } {
  const texts = values.map((value) => writeValue(value, "pretty"));
  return {
    numbers: pack(texts),
    nonzero: Uint8Array.from(values, (value) => (value === 0n ? 0 : 1)),
    longest: longest(texts),
  };
}

/** Sends each column as it is ready: the multiplicities in the order of the group's characters, or the values. */
export async function result(
  question: ResultQuestion & { show: "parts" | "values" },
  context: Context<ResultColumn>,
): Promise<void> {
  const posed = poseDecomposition(question.expression, optionalGroup(question.group));
  const evaluation = new Evaluation(posed.character);
  for (const { name, power } of columnsOf(posed, question.powers)) {
    const character = raised(posed.character, power);
    const weight = weigh(character);
    if (typeof weight === "string") {
      await context.send({ refusal: weight });
    } else if (question.show === "values") {
      context.report({ stage: `Finding the values of ${name}` });
      const values = evaluation.values(character);
      await context.send({
        ...packed(values),
        dimension: writeValue(values[0], "pretty"),
        notes: notesOn(character),
      });
    } else {
      const solved = await drive(solve(character, evaluation, name), context);
      const { characters } = character.group;
      const multiplicities = new Array<Value>(Number(characters.count)).fill(0n);
      for (const [label, value] of solved.terms()) multiplicities[characters.indexOf(label)] = value;
      const { dimension, nature, notes } = summarize({ ...posed, character }, solved);
      await context.send({
        ...packed(multiplicities),
        dimension: writeDimension(dimension, "pretty"),
        nature,
        notes,
      });
    }
  }
}
