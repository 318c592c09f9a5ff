import { invariant } from "../../errors.ts";
import { factorial, range } from "../../numbers/integers.ts";
import type { Cyclotomic } from "../../numbers/value.ts";
import { centralizerOrder, elementOrder, powerMap } from "../../partitions/cycle-types.ts";
import { type Partition, size } from "../../partitions/partition.ts";
import { partitionNumber, rank, unrank } from "../../partitions/ranking.ts";
import { column } from "../../sn-table/columns.ts";
import { decompose } from "../../sn-table/decomposition.ts";
import { block, row } from "../../sn-table/rows.ts";
import type { TableKind } from "../../sn-table/rules.ts";
import { streamRows } from "../../sn-table/whole-table.ts";
import type { Family, FastPaths, Group, Label, Listing } from "../group.ts";
import { halves, only } from "../members.ts";
import { cycleTypeOf, fromCycles, standardCycles } from "../permutation.ts";
import { outline } from "./outline.ts";

/** The label of a partition that does not split. */
export function whole(parameter: Partition): Label {
  return { type: 1, parameter };
}

/** The values of a virtual character of S_n, which are integers. */
export function integerValues(values: readonly Cyclotomic[]): readonly bigint[] {
  invariant(
    values.every((value): value is bigint => typeof value === "bigint"),
    "a virtual character of S_n has integer values",
  );
  return values as readonly bigint[];
}

/** The engine's ways to a table of S_n. Its ranks increase lexicographically, while the rows decrease. */
export function symmetricPaths(n: number, kind: TableKind): Required<Omit<FastPaths, "decompose" | "doubles">> {
  const shapes = (labels: readonly Label[]): Partition[] => labels.map((label) => label.parameter);
  return {
    row: (terms) =>
      row(
        n,
        kind,
        terms.map(([label, coefficient]) => [label.parameter, coefficient]),
      ),
    column: (label) => column(n, kind, label.parameter).reverse(),
    block: (characters, classes) =>
      block(
        n,
        kind,
        shapes(characters).map((shape) => [[shape, 1n]]),
        shapes(classes),
      ),
    rows: (characters) => streamRows(n, kind, shapes(characters).map(rank), range(0, Number(partitionNumber(n)))),
  };
}

function member(n: number): Group {
  const count = partitionNumber(n);
  const increasing: Listing = {
    count,
    at: (index) => whole(unrank(n, index)),
    indexOf: ({ type, parameter }) => (type === 1 && size(parameter) === n ? rank(parameter) : -1),
  };
  const last = Number(count) - 1;
  const decreasing: Listing = {
    count,
    at: (index) => increasing.at(last - index),
    indexOf(label) {
      invariant(Number.isSafeInteger(last), "an index is below 2^53");
      const index = increasing.indexOf(label);
      return index < 0 ? -1 : last - index;
    },
  };
  const paths = symmetricPaths(n, "irreducible");
  return {
    family: symmetric,
    parameter: n,
    name: outline.name(n),
    order: factorial(n),
    classes: increasing,
    characters: decreasing,
    gapCharacters: increasing,
    centralizerOrder: (label) => centralizerOrder(label.parameter),
    elementOrder: (label) => elementOrder(label.parameter),
    powerMap: (label, k) => whole(powerMap(label.parameter, k)),
    value: (character, conjugacyClass) => paths.block([character], [conjugacyClass])[0][0],
    action: {
      points: n,
      even: n < 2,
      cycleType: (label) => label.parameter,
      classesOfType: (cycleType) => [whole(cycleType)],
      generators: () => [Math.min(2, n), n].map((length) => fromCycles(standardCycles([length]), n)),
      element: (label) => fromCycles(standardCycles(label.parameter), n),
      classOf: (images) => whole(cycleTypeOf(images)),
    },
    fast: { ...paths, decompose: (values) => decompose(n, integerValues(values)).reverse() },
  };
}

/** The symmetric groups S_n. Classes are cycle types from [1^n] up, and characters are shapes from [n] down. */
export const symmetric: Family = {
  ...outline.domain,
  member,
  subgroups: (n) => [
    ...only("S", n - 1, n > 1),
    ...halves("S", n, 2),
    ...only("A", n, n > 2),
    ...only("C", n, n > 2),
    ...only("Dih", n, n > 3),
    ...only("B", n / 2, n > 3 && n % 2 === 0),
  ],
  supergroups: (n) => [...only("S", n + 1), ...only("S", n + 2), ...only("B", n)],
};
