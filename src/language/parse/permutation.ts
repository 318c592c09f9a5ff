import { InputError, type Span } from "../../core/errors.ts";
import {
  fromCycles,
  type Permutation,
  standardCycles,
  writeCycles,
  writePermutation,
} from "../../core/groups/permutation.ts";
import { range } from "../../core/numbers/integers.ts";
import { descends, size } from "../../core/partitions/partition.ts";
import { within } from "./tokens.ts";

export interface ReadPermutation {
  readonly images: Permutation;
  /** How it was read, to be shown back. It states the order of a product whose cycles overlap. */
  readonly reading: string;
}

function checkPoints(points: readonly number[], n: number, span: Span): void {
  const stray = points.find((point) => point < 1 || point > n);
  if (stray === 0) throw new InputError("Points are counted from 1, so there is no point 0.", span);
  if (stray !== undefined)
    throw new InputError(
      `The shape has ${n} ${n === 1 ? "box" : "boxes"}, so a permutation has no point ${stray}.`,
      span,
    );
}

/** The numbers of a list. A lone run of digits, as in (123), is a point a digit. */
function pointsOf(list: string, n: number, span: Span): number[] {
  const words = list.match(/\d+/g) ?? [];
  if (words.length !== 1 || words[0].length === 1) return words.map(Number);
  const digits = [...words[0]].map(Number);
  if (Number(words[0]) > n) return digits;
  if (digits.includes(0) || new Set(digits).size < digits.length) return words.map(Number);
  const mends = [`(${digits})`, "()"].map((text) => ({ span, text }));
  throw new InputError(`This has two readings: the cycle (${digits}), or the fixed point ${words[0]}.`, span, mends);
}

function readCycles(text: string, n: number): ReadPermutation {
  const stray = /[^\s*·∘]/.exec(text.replace(/\([\d\s,]*\)/g, (cycle) => " ".repeat(cycle.length)));
  if (stray)
    throw new InputError("Expected a cycle of whole numbers, such as (1,2,3).", {
      start: stray.index,
      end: stray.index + 1,
    });
  const cycles = [...text.matchAll(/\([^)]*\)/g)].map(({ 0: cycle, index }) => {
    const span = { start: index, end: index + cycle.length };
    const points = pointsOf(cycle, n, span);
    checkPoints(points, n, span);
    const twice = points.find((point, i) => points.indexOf(point) < i);
    if (twice) throw new InputError(`The point ${twice} occurs twice in one cycle.`, span);
    return points;
  });
  const images = fromCycles(cycles, n);
  const overlap = new Set(cycles.flat()).size < cycles.flat().length;
  const product = writePermutation(images);
  return { images, reading: overlap ? `${writeCycles(cycles)} = ${product}, multiplied from right to left` : product };
}

/** A list that is `named` a permutation is no cycle type. */
function readImages(list: string, n: number, span: Span, named: boolean): ReadPermutation {
  const words = list.match(/\d+/g) ?? [];
  const points = (words.length === 1 && !list.includes("[") ? [...words[0]] : words).map(Number);
  const ofType = !named && descends(points) && size(points) === n ? writeCycles(standardCycles(points)) : undefined;
  if (points.length > n)
    throw new InputError(
      `This permutes ${points.length} points, but the shape has ${n} ${n === 1 ? "box" : "boxes"}.`,
      span,
    );
  if (new Set(points).size < points.length || points.some((point) => point < 1 || point > points.length)) {
    throw new InputError(
      `A list gives the images of 1 to ${points.length}, each once.${ofType ? " A matrix belongs to one permutation, and not to a cycle type." : " Cycles go in round brackets."}`,
      span,
      ofType ? [{ span, text: ofType }] : [],
    );
  }
  const images = range(0, n).map((i) => (points[i] ?? i + 1) - 1);
  const reading = writePermutation(images);
  if (!ofType || ofType === reading) return { images, reading };
  const mends = [reading, ofType].map((text) => ({ span, text }));
  throw new InputError(`This has two readings: the images of ${reading}, or the cycle type of ${ofType}.`, span, mends);
}

/** A product written with *, multiplied from right to left, and then from left to right as GAP and Sage do. */
export function productsOf(word: string, n: number): string[] {
  return [word, word.split("*").toReversed().join("")].map((each) => writePermutation(readPermutation(each, n).images));
}

/** Reads a permutation of the boxes of a shape of size n: a product of cycles, a list of images, or the identity. */
export function readPermutation(text: string, n: number): ReadPermutation {
  return within(text, () => {
    const span = { start: 0, end: text.length };
    // LaTeX's spaces give way to as many plain ones, so that places in the text stay as they are.
    const plain = text.replace(/\\[,;: ]|~/g, (space) => " ".repeat(space.length));
    if (/^\s*(e|id|identity)\s*$/i.test(plain)) return readCycles("()", n);
    if (/^\s*\(/.test(plain)) return readCycles(plain, n);
    const list = plain
      .trim()
      .replace(/^(?:Permutation|PermList)\s*\((.*)\)$/s, "$1")
      .trim();
    if (/^(\[[\d\s,]*\]|\d[\d\s,]*)$/.test(list)) return readImages(list, n, span, list !== plain.trim());
    if (list !== plain.trim() && /^(["']?)\(.*\)\1$/s.test(list))
      return readCycles(
        plain.replace(/^[^(]*\(\s*["']?|["']?\s*\)\s*$/g, (call) => " ".repeat(call.length)),
        n,
      );
    throw new InputError("Expected a permutation: cycles such as (1,2)(3,4), or images such as [2,3,1].", span);
  });
}
