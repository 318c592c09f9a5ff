import { range } from "../arithmetic/integers.ts";

/** Most entries of a table are this small, and are converted once for all its rows. */
const SMALL = 4096;

function converted<Entry>(row: Float64Array, small: readonly Entry[], convert: (entry: number) => Entry): Entry[] {
  const entries = new Array<Entry>(row.length);
  for (let j = 0; j < row.length; j++) {
    const x = row[j];
    entries[j] = x >= -SMALL && x <= SMALL ? small[(x + SMALL) | 0] : convert(x);
  }
  return entries;
}

/** Rows of safe integers, with each entry converted: by `BigInt` or by `String`. */
export function* convertedRows<Entry>(
  rows: Iterable<Float64Array>,
  convert: (entry: number) => Entry,
): Generator<Entry[]> {
  const small = range(-SMALL, SMALL + 1).map((x) => convert(x));
  for (const row of rows) yield converted(row, small, convert);
}
