import { InputError, LimitError } from "../core/errors.ts";
import { factorial, range } from "../core/numbers/integers.ts";
import { type Abacus, abacusOf, quotientOf, weightOf } from "../core/partitions/abacus.ts";
import { blockSize, coreOf, pushedUp } from "../core/partitions/blocks.ts";
import { addedBorderStrips, borderStrips, type Strip } from "../core/partitions/border-strips.ts";
import { justAbove, justBelow } from "../core/partitions/dominance.ts";
import { conjugate, degree, hookLengths, type Partition, repeated, size } from "../core/partitions/partition.ts";
import type { TableKind } from "../core/sn-table/rules.ts";
import {
  type FillingKind,
  Fillings,
  type RowLengths,
  type SignedCount,
  type Tableau,
} from "../core/tableaux/fillings.ts";
import { littlewoodRichardsonTableaux } from "../core/tableaux/littlewood-richardson.ts";
import { monotonicTilings } from "../core/tableaux/monotonic.ts";
import { LIMITS } from "../core/work/limits.ts";
import { readPartition, readRaw } from "../language/parse/partition.ts";
import { within } from "../language/parse/tokens.ts";
import { askDistinction, askExplanation, readContent } from "../questions/shapes.ts";

/* The jobs behind the page's Explain view. */

/** A shape, and the pieces that fill it. */
export interface FilledShape {
  readonly kind: FillingKind;
  readonly shape: Partition;
  readonly content: readonly number[];
}

/** The Littlewood–Richardson tableaux of shape/inner with this content, or the monotonic tilings by ribbons of these sizes. */
export interface Chained {
  readonly kind: "lr" | "tilings";
  readonly shape: Partition;
  readonly inner: Partition;
  readonly content: Partition;
}

export interface Totals {
  readonly value: string;
  readonly count: string;
  readonly positive: string;
  readonly negative: string;
}

/** One way to remove the last piece, with the value of what is left, and the sum of the terms so far. */
export interface Branch {
  readonly rest: RowLengths;
  readonly height: number;
  readonly value: string;
  readonly partialSum: string;
}

export interface TableauPage {
  readonly tableaux: readonly Tableau[];
  readonly count: string;
  /** Positions from 1: of the first and last tableau here, and where the pages before, after and at the end begin. */
  readonly first: string;
  readonly last: string;
  readonly previous?: string;
  readonly next?: string;
  readonly final: string;
}

export interface Card {
  readonly shape: Partition;
  readonly conjugate: Partition;
  readonly hooks: number[][];
  readonly factorial: string;
  readonly hookProduct: string;
  readonly degree: string;
  readonly above: readonly Partition[];
  readonly below: readonly Partition[];
  readonly down: readonly Partition[];
  readonly up: readonly Partition[];
}

export interface Beads {
  readonly p: number;
  readonly abacus: Abacus;
  readonly pushed: Abacus;
  readonly core: Partition;
  readonly quotient: readonly Partition[];
  readonly weight: number;
  readonly blockSize: string;
}

/** The longest strip that is added: there are at least as many ways as it has boxes, and each is drawn. */
const LONGEST_ADDED_STRIP = 60;

/** The tallies of the last filling, for the steps and pages that are asked for next. */
let last: { key: string; fillings: Fillings } | undefined;

function fillingsOf(filling: FilledShape): Fillings {
  const key = JSON.stringify(filling);
  if (last?.key !== key) last = { key, fillings: new Fillings(filling.kind, filling.content) };
  return last.fillings;
}

interface Listed {
  tally(): SignedCount;
  tableau(index: bigint): Tableau;
}

/** Likewise. */
let lastChained: { key: string; listed: Listed } | undefined;

function listOf(filling: FilledShape | Chained): Listed {
  const { shape } = filling;
  if (!("inner" in filling)) {
    const fillings = fillingsOf(filling);
    return { tally: () => fillings.tally(shape), tableau: (index) => fillings.tableau(shape, index) };
  }
  const { kind, inner, content } = filling;
  const key = JSON.stringify(filling);
  if (lastChained?.key !== key) {
    const listed =
      kind === "lr" ? littlewoodRichardsonTableaux(shape, inner, content) : monotonicTilings(shape, content);
    lastChained = { key, listed };
  }
  return lastChained.listed;
}

export function readFilling({
  shape,
  content,
  table,
}: {
  shape: string;
  content: string;
  table: TableKind;
}): FilledShape {
  const answer = askExplanation(shape, content, table);
  return { kind: answer.fillings.kind, shape: answer.shape, content: answer.content };
}

/** Semistandard tableaux of a typed content, or standard ones if none is typed. */
export function readSemistandard({ shape, content }: { shape: Partition; content: string }): FilledShape {
  return {
    kind: "semistandard",
    shape,
    content: content.trim() === "" ? repeated(1, size(shape)) : readWeight(content, shape),
  };
}

/** How many 1s, 2s, … a tableau has. A 0 before the last keeps its place, so that no entry changes its number. */
function readWeight(text: string, shape: Partition): number[] {
  const [positive, { parts }] = [readContent(text, shape), readRaw(text)];
  const last = parts.findLastIndex(({ digits }) => Number(digits) > 0);
  const runs = parts.slice(0, last + 1);
  if (runs.every(({ digits }) => Number(digits) > 0)) return positive;
  return within(text, () => {
    if (size(runs.map(({ count }) => count)) > LIMITS.symmetric.value)
      throw new LimitError(`This content is too long: the limit is ${LIMITS.symmetric.value} entries.`);
    return runs.flatMap(({ digits, count }) => new Array<number>(count).fill(Number(digits)));
  });
}

export function totals(filling: FilledShape | Chained): Totals {
  const { count, value } = listOf(filling).tally();
  return {
    value: String(value),
    count: String(count),
    positive: String((count + value) / 2n),
    negative: String((count - value) / 2n),
  };
}

/** One step of the recursion, from a diagram that the first `pieces` pieces fill. */
export function branches({
  filling,
  rows,
  pieces,
}: {
  filling: FilledShape;
  rows: RowLengths;
  pieces: number;
}): Branch[] {
  const fillings = fillingsOf(filling);
  let sum = 0n;
  return [...fillings.removals(rows, pieces)].map(({ rest, height }) => {
    const { value } = fillings.tally(rest, pieces - 1);
    sum += height % 2 === 0 ? value : -value;
    return { rest, height, value: String(value), partialSum: String(sum) };
  });
}

export function tableaux({ filling, first }: { filling: FilledShape | Chained; first: string }): TableauPage {
  const listed = listOf(filling);
  const { count } = listed.tally();
  const most = size(filling.shape) > 100 ? 2n : 12n;
  const start = BigInt(first);
  const page = range(0, Number(most))
    .map((i) => start - 1n + BigInt(i))
    .filter((index) => index < count)
    .map((index) => listed.tableau(index));
  return {
    tableaux: page,
    count: String(count),
    first,
    last: String(start + BigInt(page.length) - 1n),
    previous: start > most ? String(start - most) : undefined,
    next: start + most <= count ? String(start + most) : undefined,
    final: String(((count - 1n) / most) * most + 1n),
  };
}

export function card({ shape: text }: { shape: string }): Card {
  const shape = readPartition(text);
  const [order, tableauCount] = [factorial(size(shape)), degree(shape)];
  return {
    shape,
    conjugate: conjugate(shape),
    hooks: hookLengths(shape),
    factorial: String(order),
    hookProduct: String(order / tableauCount),
    degree: String(tableauCount),
    above: justAbove(shape),
    below: justBelow(shape),
    down: borderStrips(shape, 1).map((strip) => strip.shape),
    up: addedBorderStrips(shape, 1).map((strip) => strip.shape),
  };
}

export function beads({ shape, runners }: { shape: Partition; runners: string }): Beads {
  return within(runners, () => {
    const p = Number(runners.normalize("NFKC"));
    if (!Number.isInteger(p) || p < 2) throw new InputError("p must be a whole number, at least 2.");
    if (p > LIMITS.symmetric.value) throw new LimitError(`p is too large: the limit is ${LIMITS.symmetric.value}.`);
    const abacus = abacusOf(shape, p);
    return {
      p,
      abacus,
      pushed: pushedUp(abacus),
      core: coreOf(shape, p),
      quotient: quotientOf(shape, p),
      weight: weightOf(shape, p),
      blockSize: String(blockSize(shape, p)),
    };
  });
}

export function addedStrips({ shape: text, boxes }: { shape: string; boxes: string }): {
  shape: Partition;
  k: number;
  strips: Strip[];
} {
  const shape = readPartition(text);
  return within(boxes, () => {
    const k = Number(boxes.normalize("NFKC"));
    if (!Number.isInteger(k) || k < 1) throw new InputError("A strip has a whole number of boxes, at least 1.");
    if (k > LONGEST_ADDED_STRIP)
      throw new LimitError(`This is too large to draw: the limit is ${LONGEST_ADDED_STRIP} boxes.`);
    return { shape, k, strips: addedBorderStrips(shape, k) };
  });
}

export function distinction({ shape, other }: { shape: string; other: string }): {
  shapes: readonly Partition[];
  cycleType: Partition;
  values: string[];
} {
  const { shapes, cycleType, values } = askDistinction(shape, other);
  return { shapes, cycleType, values: values.map(String) };
}
