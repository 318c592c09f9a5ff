import { range } from "../../numbers/integers.ts";
import { LIMITS } from "../../work/limits.ts";
import type { FastPaths, Group } from "../group.ts";

type Paths = Required<Pick<FastPaths, "column" | "decompose">> & FastPaths;

/** Whether it is a product whose characters go by degree. One that has too many to list keeps its factors' order. */
export function goesByDegree({ factors, classes }: Group): boolean {
  return !!factors?.some((factor) => factor.generated) && classes.count <= LIMITS.product.row;
}

/** The product with its characters in the order of a group from generators: by degree, and otherwise as they were. */
export function byDegree(group: Group & { readonly fast: Paths }): Group {
  const { characters, classes, fast } = group;
  let known: { sorted: number[]; places: Int32Array } | undefined;
  const order = (): typeof known => {
    if (known || !goesByDegree(group)) return known;
    const degrees = fast.column(classes.at(0)) as bigint[];
    const sorted = range(0, degrees.length).sort((i, j) => Number(degrees[i] - degrees[j]));
    const places = new Int32Array(sorted.length);
    for (const [place, i] of sorted.entries()) places[i] = place;
    known = { sorted, places };
    return known;
  };
  const reordered = <Item>(items: Item[]): Item[] => order()?.sorted.map((i) => items[i]) ?? items;
  return {
    ...group,
    gapCharacters: undefined,
    characters: {
      get count() {
        return characters.count;
      },
      at: (index) => characters.at(order()?.sorted[index] ?? index),
      indexOf(label) {
        const index = characters.indexOf(label);
        return order()?.places[index] ?? index;
      },
    },
    fast: {
      ...fast,
      column: (label) => reordered(fast.column(label)),
      decompose: (values) => reordered(fast.decompose(values)),
    },
  };
}
