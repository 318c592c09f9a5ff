import type { MixedRadix } from "../../core/arithmetic/modular.ts";
import type { RowOrder } from "../../core/groups/table.ts";
import { repeated, sorted } from "../../core/partitions/partition.ts";
import { advance, retreat } from "../../core/partitions/ranking.ts";

/** The ASCII text that a format puts before a term's label, between that and its number, after that, and between terms. */
export type Frame = readonly [before: string, middle: string, after: string, separator: string];

const PIECE_BYTES = 2 ** 16;
const [COMMA, MINUS, ZERO] = [44, 45, 48];

/** Each of these writes at `at`, and returns where the next byte goes. */
function putText(bytes: Uint8Array, at: number, text: Uint8Array): number {
  for (let i = 0; i < text.length; i++) bytes[at + i] = text[i];
  return at + text.length;
}

/** Parts are below 100, as no more shapes than those of 99 boxes could be held by rank. */
function putParts(bytes: Uint8Array, start: number, shape: readonly number[]): number {
  let at = start;
  for (let i = 0; i < shape.length; i++) {
    if (i > 0) bytes[at++] = COMMA;
    if (shape[i] > 9) bytes[at++] = ZERO + ((shape[i] / 10) | 0);
    bytes[at++] = ZERO + (shape[i] % 10);
  }
  return at;
}

/** A number from its first `count` limbs of seven decimal digits, lowest first. */
function putDigits(bytes: Uint8Array, start: number, limbs: Int32Array, count: number): number {
  let end = start + 7 * (count - 1);
  for (let top = limbs[count - 1]; top > 0; top = (top / 10) | 0) end++;
  for (let l = 0, at = end - 1; l < count; l++) {
    for (let i = 0, limb = limbs[l]; i < 7 && at >= start; i++, limb = (limb / 10) | 0)
      bytes[at--] = ZERO + (limb % 10);
  }
  return end;
}

/**
 * The terms that are not 0 among multiplicities by rank, in pieces of text. Labels are in full, as `labelText` has them.
 * It writes bytes, since making a BigInt and two strings for each term would take half as long as finding them all.
 */
export function* writeRanked(n: number, multiplicities: MixedRadix, order: RowOrder, frame: Frame): Generator<string> {
  const [before, middle, after, separator] = [`${frame[0]}[`, `]${frame[1]}`, frame[2], frame[3]].map((text) =>
    Uint8Array.from(text, (letter) => letter.charCodeAt(0)),
  );
  const limbs = new Int32Array(multiplicities.decimalLimbs);
  const bytes = new Uint8Array(PIECE_BYTES + frame.join().length + 2 * n + 7 * limbs.length);
  const up = order === "gap";
  const shape = up ? [...repeated(1, n)] : [...sorted([n])];
  const { length } = multiplicities;
  let [taken, written] = [0, 0];

  /** Writes terms until a piece is full, and returns its length. */
  function fill(): number {
    let at = 0;
    for (; taken < length && at < PIECE_BYTES; taken++, up ? advance(shape) : retreat(shape)) {
      const rank = up ? taken : length - 1 - taken;
      const sign = multiplicities.sign(rank);
      if (sign === 0) continue;
      if (written++ > 0) at = putText(bytes, at, separator);
      at = putText(bytes, putParts(bytes, putText(bytes, at, before), shape), middle);
      if (sign < 0) bytes[at++] = MINUS;
      at = putText(bytes, putDigits(bytes, at, limbs, multiplicities.decimal(rank, limbs)), after);
    }
    return at;
  }

  const decoder = new TextDecoder();
  while (taken < length) yield decoder.decode(bytes.subarray(0, fill()));
}
