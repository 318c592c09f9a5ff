import { append } from "../collections.ts";
import { type LimbVector, limbEntry } from "../numbers/limbs.ts";
import { rank, unrank } from "../partitions/ranking.ts";
import { Columns } from "./columns.ts";
import { row } from "./rows.ts";
import type { TableKind } from "./rules.ts";

/** The doubles that one band of rows may hold for its lowest limb: 128 MB. */
const BAND_ENTRIES = 2 ** 24;

/**
 * How many rows are found singly before the first band. From n = 32 a walk keeps the reader waiting, so a screenful
 * comes first. At n = 40 a band holds so few rows that the transform is as quick for them all.
 */
function singleRows(n: number, kind: TableKind): number {
  if (n >= 40 && kind === "irreducible") return Number.POSITIVE_INFINITY;
  return n >= 32 ? 24 : 0;
}

/** Copies the entries at `indices`, each times its sign, into every `stride`th place of `target` from `start`. */
function gather(
  limb: Float64Array,
  indices: Int32Array,
  signs: Int32Array,
  target: Float64Array,
  start: number,
  stride: number,
): void {
  for (let i = 0; i < indices.length; i++) target[start + i * stride] = signs[i] * limb[indices[i]];
}

/** `BigInt` is several times quicker on a number that is known to be an Int32. */
function toIntegers(doubles: Float64Array): bigint[] {
  const values = new Array<bigint>(doubles.length);
  for (let j = 0; j < doubles.length; j++) {
    const x = doubles[j];
    values[j] = x === 0 ? 0n : (x | 0) === x ? BigInt(x | 0) : BigInt(x);
  }
  return values;
}

/**
 * The rows of a table of S_n with the given character ranks, at the classes with the given ranks, one row at a time.
 * Columns come cheaply and rows are wanted, so each walk over the columns keeps a band of rows. The band is stored by
 * rows, apart from the few columns that have more than one limb.
 */
export function* streamRows(
  n: number,
  kind: TableKind,
  characterRanks: readonly number[],
  classRanks: readonly number[],
  bandEntries: number = BAND_ENTRIES,
): Generator<bigint[]> {
  const width = classRanks.length;
  const early = singleRows(n, kind);
  for (const characterRank of characterRanks.slice(0, early)) {
    const values = row(n, kind, [[unrank(n, characterRank), 1n]]);
    yield classRanks.map((classRank) => values[classRank]);
  }
  if (early >= characterRanks.length) return;
  const columns = new Columns(n, kind);
  // A class may be wanted twice, as the two halves of one that splits in A_n.
  const positions = new Map<number, number[]>();
  for (const [j, classRank] of classRanks.entries()) append(positions, classRank, j);
  const height = Math.min(characterRanks.length, Math.max(1, Math.floor(bandEntries / width)));
  const band = new Float64Array(height * width);
  for (let first = early; first < characterRanks.length; first += height) {
    const places = characterRanks.slice(first, first + height).map((each) => columns.place(each));
    const indices = Int32Array.from(places, (place) => place.index);
    const [twists, ones] = [Int32Array.from(places, (place) => place.twist), indices.map(() => 1)];
    const wide: [position: number, entries: LimbVector][] = [];
    for (let fixedPoints = 0; fixedPoints <= n; fixedPoints++) {
      columns.walk(fixedPoints, ({ parts, odd, vector }) => {
        for (const j of positions.get(rank(parts.toReversed())) ?? []) {
          const signs = odd ? twists : ones;
          if (vector.length === 1) {
            gather(vector[0], indices, signs, band, j, width);
            continue;
          }
          const entries = vector.map(() => new Float64Array(places.length));
          for (const [l, limb] of vector.entries()) gather(limb, indices, signs, entries[l], 0, 1);
          wide.push([j, entries]);
        }
      });
    }
    for (let i = 0; i < places.length; i++) {
      const values = toIntegers(band.subarray(i * width, (i + 1) * width));
      for (const [j, entries] of wide) values[j] = limbEntry(entries, i);
      yield values;
    }
  }
}
