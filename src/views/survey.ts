import { range } from "../core/numbers/integers.ts";
import { cells, type Head, heads, type TableName, tableNamed } from "./table.ts";
import { blockNote, characterNote, classNote, type Notes } from "./table-notes.ts";

export type NotedHead = Head & Notes;

/** A table, and the p of the blocks that mark its rows, or 0. */
export interface MarkedTable {
  readonly name: TableName;
  readonly blocks: number;
}

/** What the page measures to lay a table out: all of a short one, and evenly spaced samples of a long one. */
export interface Survey {
  readonly whole: boolean;
  readonly rows: readonly NotedHead[];
  readonly columns: readonly NotedHead[];
  readonly values: readonly (readonly string[])[];
}

/** The most classes of a table that is sent whole. */
const MOST_WHOLE = 120;
const [HEAD_SAMPLES, VALUE_SAMPLES] = [48, 24];
/** From this order on, class sizes fill the widest column that the page sets, so no value need be looked at. */
const FILLING_ORDER = 10n ** 12n;

export function notedHeads({
  name,
  blocks,
  of,
  indices,
}: MarkedTable & { of: "characters" | "classes"; indices: readonly number[] }): NotedHead[] {
  const table = tableNamed(name);
  const notesAt = (index: number): Notes =>
    of === "classes"
      ? { note: classNote(table, index) }
      : blocks > 0
        ? blockNote(table, index, blocks)
        : { note: characterNote(table, index) };
  return heads({ name, of, indices }).map((head, i) => ({ ...head, ...notesAt(indices[i]) }));
}

/** `count` indices below `size`, evenly spaced but each moved on by its turn, to keep no step with a product's factors. */
function spaced(size: number, count: number): number[] {
  return range(0, count).map((i) => (Math.floor((i * size) / count) + i) % size);
}

export function survey(marked: MarkedTable): Survey {
  const { group, size } = tableNamed(marked.name);
  const whole = size <= MOST_WHOLE;
  const indices = whole ? range(0, size) : spaced(size, HEAD_SAMPLES);
  const valued = whole ? indices : spaced(size, VALUE_SAMPLES);
  return {
    whole,
    rows: notedHeads({ ...marked, of: "characters", indices }),
    columns: notedHeads({ ...marked, of: "classes", indices }),
    values: whole || group.order < FILLING_ORDER ? cells({ name: marked.name, rows: valued, columns: valued }) : [],
  };
}
