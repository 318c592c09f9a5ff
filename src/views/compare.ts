import { addRationals, negateRational, numerator } from "../core/numbers/rational.ts";
import type { Steps } from "../core/work/steps.ts";
import { rationalOf } from "../formats/numerals.ts";
import { writeValue } from "../language/write/values.ts";
import type { Context } from "../worker/context.ts";
import { drive } from "../worker/drive.ts";
import { numberAt, pack, unpack } from "../worker/packed.ts";
import { eachOf, LabelList, type RowKind, rowsByLabel, type ShownColumn } from "./column.ts";

/* Two sums, term by term. It works on their columns as they are shown, so neither is computed again. */

export interface Compared {
  /** The right sum, and the left less the right, as columns after the left. */
  readonly right: ShownColumn;
  readonly difference: ShownColumn;
  /** How many labels occur in the left alone, in the right alone, and in both. */
  readonly counts: Readonly<Record<"left" | "right" | "both", number>>;
  /** At how many the left is larger or smaller, or is written differently in numbers that have no order. */
  readonly signs: Readonly<Record<"larger" | "smaller" | "unordered", number>>;
}

interface Pair {
  readonly kind: RowKind;
  readonly left: ShownColumn;
  readonly right: ShownColumn;
}

const STAGE = "Comparing the terms";

/** a − b. Where they are not both rational, it is left as a difference. */
function less(a: string, b: string): [text: string, sign?: keyof Compared["signs"]] {
  if (a === b) return ["0"];
  const [x, y] = [rationalOf(a), rationalOf(b)];
  if (x === undefined || y === undefined) return [b === "0" ? a : `${a === "0" ? "" : a}-(${b})`, "unordered"];
  const difference = addRationals(x, negateRational(y));
  return [writeValue(difference, "pretty"), numerator(difference) > 0n ? "larger" : "smaller"];
}

export function* compareColumns({ kind, left, right }: Pair): Steps<Compared> {
  const [rows, added] = [rowsByLabel([left.labels]), new LabelList(kind)];
  const numbers = new Array<string>(rows.size).fill("0");
  const size = right.labels.ends.length;
  yield* eachOf(STAGE, right.labels.ends, size, (_, i) => {
    const label = unpack(right.labels, i);
    numbers[rows.get(label) ?? rows.size + added.add(label)] = unpack(right.numbers, i);
  });
  const [differences, signs] = [[] as string[], { larger: 0, smaller: 0, unordered: 0 }];
  yield* eachOf(STAGE, numbers, numbers.length, (number, row) => {
    const [text, sign] = less(numberAt(left.numbers, row), number);
    differences.push(text);
    if (sign) signs[sign]++;
  });
  const both = rows.size + size - numbers.length;
  return {
    right: { ...added.finish(), numbers: pack(numbers), longestNumbers: right.longestNumbers },
    difference: {
      ...new LabelList(kind).finish(),
      numbers: pack(differences),
      longestNumbers: [differences.reduce((longest, text) => (text.length > longest.length ? text : longest), "")],
    },
    counts: { left: rows.size - both, right: size - both, both },
    signs,
  };
}

export function compare(pair: Pair, context: Context): Promise<Compared> {
  return drive(compareColumns(pair), context);
}
