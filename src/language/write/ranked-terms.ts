import type { RowOrder } from "../../core/groups/table.ts";
import { range } from "../../core/numbers/integers.ts";
import type { MixedRadix } from "../../core/numbers/modular.ts";
import { type Partition, repeated, sorted } from "../../core/partitions/partition.ts";
import { advance, retreat } from "../../core/partitions/ranking.ts";
import { superscript } from "./labels.ts";

/*
 * A large decomposition is written as bytes, since making a BigInt and two strings for each term would take as long as
 * finding them all. The text is what `labelText`, `compactLabel` and `writeValue` give.
 */

/** The text that a format puts before a term's label, between that and its number, after that, and between terms. */
type Frame = readonly [before: string, middle: string, after: string, separator: string];

const PIECE_BYTES = 2 ** 16;
const [SPACE, PLUS, COMMA, MINUS, ZERO, CLOSE] = [32, 43, 44, 45, 48, 93];

function encode(text: string): Uint8Array {
  return new TextEncoder().encode(text);
}

/** Each of these writes at `at`, and returns where the next byte goes. */
function putText(bytes: Uint8Array, at: number, text: Uint8Array): number {
  for (let i = 0; i < text.length; i++) bytes[at + i] = text[i];
  return at + text.length;
}

/** Parts are below 100, as larger shapes are too many to hold. With `exponents`, by count, equal parts are written once. */
function putParts(bytes: Uint8Array, start: number, shape: Partition, exponents?: readonly Uint8Array[]): number {
  let at = start;
  for (let i = 0; i < shape.length; ) {
    const first = i++;
    if (first > 0) bytes[at++] = COMMA;
    if (shape[first] > 9) bytes[at++] = ZERO + ((shape[first] / 10) | 0);
    bytes[at++] = ZERO + (shape[first] % 10);
    if (!exponents) continue;
    while (i < shape.length && shape[i] === shape[first]) i++;
    if (i - first > 1) at = putText(bytes, at, exponents[i - first]);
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

/** The terms that are not 0 among the multiplicities of S_n by rank, in pieces of text. */
export class RankedTerms {
  private readonly n: number;
  private readonly multiplicities: MixedRadix;
  private readonly order: RowOrder;
  private readonly limbs: Int32Array;

  constructor(n: number, multiplicities: MixedRadix, order: RowOrder) {
    this.n = n;
    this.multiplicities = multiplicities;
    this.order = order;
    this.limbs = new Int32Array(multiplicities.decimalLimbs);
  }

  /** Each full label and its number, in a frame. */
  framed(frame: Frame): Generator<string> {
    const [before, middle, after, separator] = [`${frame[0]}[`, `]${frame[1]}`, frame[2], frame[3]].map(encode);
    return this.pieces(frame.join(""), (bytes, start, shape, sign, count, first) => {
      let at = putText(bytes, first ? start : putText(bytes, start, separator), before);
      at = putText(bytes, putParts(bytes, at, shape), middle);
      if (sign < 0) bytes[at++] = MINUS;
      return putText(bytes, putDigits(bytes, at, this.limbs, count), after);
    });
  }

  /** A sum for people to read, a term a line. */
  *summed(letter: string): Generator<string> {
    const [indent, lineEnd, opening] = ["  ", "\n", `${letter}[`].map(encode);
    const exponents = range(0, this.n + 1).map((count) => encode(superscript(count)));
    yield* this.pieces(letter, (bytes, start, shape, sign, count, first) => {
      let at = putText(bytes, start, first ? indent : lineEnd);
      if (sign < 0 || !first) bytes[at++] = sign < 0 ? MINUS : PLUS;
      if (!first) bytes[at++] = SPACE;
      if (count > 1 || this.limbs[0] > 1) {
        at = putDigits(bytes, at, this.limbs, count);
        bytes[at++] = SPACE;
      }
      at = putParts(bytes, putText(bytes, at, opening), shape, exponents);
      bytes[at] = CLOSE;
      return at + 1;
    });
    yield "\n";
  }

  /** `put` writes one term, whose size is in the first `count` limbs. It adds `text` and a few bytes of its own. */
  private *pieces(
    text: string,
    put: (bytes: Uint8Array, at: number, shape: Partition, sign: number, count: number, first: boolean) => number,
  ): Generator<string> {
    const { n, multiplicities, limbs } = this;
    const bytes = new Uint8Array(PIECE_BYTES + 3 * (text.length + n) + 7 * limbs.length + 16);
    const up = this.order === "gap";
    const shape = up ? [...repeated(1, n)] : [...sorted([n])];
    const { length } = multiplicities;
    let [taken, written] = [0, 0];
    function fill(): number {
      let at = 0;
      for (; taken < length && at < PIECE_BYTES; taken++, up ? advance(shape) : retreat(shape)) {
        const rank = up ? taken : length - 1 - taken;
        const sign = multiplicities.sign(rank);
        if (sign !== 0) at = put(bytes, at, shape, sign, multiplicities.decimal(rank, limbs), written++ === 0);
      }
      return at;
    }
    const decoder = new TextDecoder();
    while (taken < length) yield decoder.decode(bytes.subarray(0, fill()));
  }
}
