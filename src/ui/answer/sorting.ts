/* A sort is the key of a column, from 1, for descending; its negative for ascending; or 0 for none. */

/** The sort after a click on the column with this key: descending, ascending, then not at all. */
export function nextSort(sort: number, key: number): number {
  return sort === key ? -key : sort === -key ? 0 : key;
}

/** Which way the column with this key is sorted, if it is. */
export function directionOf(sort: number, key: number): "ascending" | "descending" | undefined {
  return Math.abs(sort) !== key ? undefined : sort < 0 ? "ascending" : "descending";
}
