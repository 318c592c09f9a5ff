import { invariant } from "../errors.ts";
import { range } from "../numbers/integers.ts";
import type { Label, Listing } from "./group.ts";

/** The parameters of one type of label. */
export interface Parameters {
  readonly count: number;
  at(index: number): readonly number[];
  /** −1 if the parameter is not one of these. */
  indexOf(parameter: readonly number[]): number;
}

/** The parameters [k] for first ≤ k < first + count. */
export function integers(first: number, count: number): Parameters {
  return {
    count,
    at: (index) => [first + index],
    indexOf: ([k, ...rest]) => (rest.length === 0 && k >= first && k < first + count ? k - first : -1),
  };
}

/** The parameters [a, b] for first ≤ a < b < first + size, in lexicographic order; size ≤ 10^6. */
export function pairs(first: number, size: number): Parameters {
  const startOf = (a: number): number => (a * (2 * size - a - 1)) / 2;
  return {
    count: (size * (size - 1)) / 2,
    at(index) {
      let [low, high] = [0, size - 1];
      while (high - low > 1) {
        const middle = (low + high) >> 1;
        if (startOf(middle) <= index) low = middle;
        else high = middle;
      }
      return [first + low, first + low + 1 + index - startOf(low)];
    },
    indexOf: ([a, b, ...rest]) =>
      rest.length === 0 && first <= a && a < b && b < first + size ? startOf(a - first) + b - a - 1 : -1,
  };
}

/** The labels of type 1, then those of type 2, and so on. */
export function listingByType(types: readonly Parameters[]): Listing {
  const starts = [0];
  for (const type of types) starts.push(starts[starts.length - 1] + type.count);
  return {
    count: BigInt(starts[types.length]),
    at(index) {
      const type = starts.findIndex((start) => start > index);
      invariant(type > 0, "an index is in range");
      return { type, parameter: types[type - 1].at(index - starts[type - 1]) };
    },
    indexOf({ type, parameter }) {
      const index = types[type - 1]?.indexOf(parameter) ?? -1;
      return index < 0 ? -1 : starts[type - 1] + index;
    },
  };
}

/** A text that identifies the label within its listing. */
export function labelKey({ type, parameter }: Label): string {
  return `${type}:${parameter}`;
}

/** Every label, in order. */
export function listAll(listing: Listing): Label[] {
  return range(0, Number(listing.count)).map((index) => listing.at(index));
}
