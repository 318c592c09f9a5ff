import { limbEntry } from "../arithmetic/limbs.ts";
import { countPartitions, rank } from "../partitions/ranking.ts";
import { Columns } from "./columns.ts";
import type { TableKind } from "./rules.ts";

/** The doubles that one band of rows may hold for its lowest limb: 128 MB. */
const BAND_ENTRIES = 2 ** 24;

/**
 * The rows of a table of S_n with the given character ranks, at the classes with the given ranks, one row at a time.
 * Columns come cheaply and rows are wanted, so each walk over the columns keeps a band of rows.
 */
export function* streamRows(
  n: number,
  kind: TableKind,
  characterRanks: readonly number[],
  classRanks: readonly number[],
  bandEntries: number = BAND_ENTRIES,
): Generator<bigint[]> {
  const columns = new Columns(n, kind);
  const wanted = new Set(classRanks);
  const height = Math.max(1, Math.floor(bandEntries / wanted.size));
  /** By class rank: the limbs of the band's entries in that column. They are reused for each band. */
  const band = new Array<Float64Array[]>(countPartitions(n));
  for (let first = 0; first < characterRanks.length; first += height) {
    const places = characterRanks.slice(first, first + height).map((each) => columns.place(each));
    for (let fixedPoints = 0; fixedPoints <= n; fixedPoints++) {
      columns.walk(fixedPoints, ({ parts, odd, vector }) => {
        const classRank = rank(parts.toReversed());
        if (!wanted.has(classRank)) return;
        band[classRank] ??= vector.map(() => new Float64Array(places.length));
        band[classRank].forEach((kept, j) => {
          const limb = vector[j];
          for (let i = 0; i < places.length; i++) kept[i] = (odd ? places[i].twist : 1) * limb[places[i].index];
        });
      });
    }
    for (let i = 0; i < places.length; i++) yield classRanks.map((classRank) => limbEntry(band[classRank], i));
  }
}
