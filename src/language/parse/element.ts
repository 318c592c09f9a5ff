import { InputError, LimitError } from "../../core/errors.ts";
import { type Permutation, writePermutation } from "../../core/groups/permutation.ts";
import { LIMITS } from "../../core/work/limits.ts";
import { readPermutation } from "./permutation.ts";

/** The largest point that a text names. A lone run of digits, as in (123), is a point a digit. */
export function largestPoint(text: string): number {
  const spaced = text.replace(/^\s*\d+\s*$|\(\s*\d+\s*\)/g, (run) => [...run].join(" "));
  return (spaced.match(/\d+/g) ?? []).reduce((most, digits) => Math.max(most, Number(digits)), 0);
}

/** Reads an element of a group, on the points that it names. A product must not depend on the order of multiplying. */
export function readElement(text: string): Permutation {
  const span = { start: 0, end: text.length };
  const listed = /\[/.test(text) ? text.split(",").length : 0;
  const points = Math.max(largestPoint(text), listed);
  if (points > LIMITS.generated.points)
    throw new LimitError(`This has too many points: the limit is ${LIMITS.generated.points}.`, span);
  const { images } = readPermutation(text, points);
  const cycles = text.match(/\([\d\s,]*\)/g) ?? [];
  const reversed = cycles.length > 1 ? readPermutation(cycles.toReversed().join(""), points).images : images;
  const products = [images, reversed].map(writePermutation);
  if (products[0] === products[1]) return images;
  throw new InputError(
    `These cycles overlap. Their product is ${products[0]} from right to left, and ${products[1]} from left to right.`,
    span,
    products.map((product) => ({ span, text: product })),
  );
}
