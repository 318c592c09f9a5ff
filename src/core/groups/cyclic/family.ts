import { multiplyMod, smallGcd } from "../../numbers/integers.ts";
import type { Family, Group } from "../group.ts";
import { integers, listingByType } from "../listing.ts";
import { maximalDivisors, only } from "../members.ts";
import { NO_ROOT, type RootTable, rootTablePaths, rootTableValue } from "../root-table.ts";
import { outline } from "./outline.ts";
import { rotations } from "./rotations.ts";

function member(q: number): Group {
  const labels = listingByType([integers(0, q)]);
  const table: RootTable = {
    order: q,
    write(character, conjugacyClass, entry) {
      entry.factor = 1;
      entry.first = multiplyMod(character.parameter[0], conjugacyClass.parameter[0], q);
      entry.second = NO_ROOT;
    },
  };
  const group: Group = {
    family: cyclic,
    parameter: q,
    name: outline.name(q),
    order: BigInt(q),
    classes: labels,
    characters: labels,
    centralizerOrder: () => BigInt(q),
    elementOrder: ({ parameter: [k] }) => BigInt(q / smallGcd(q, k)),
    powerMap: ({ parameter: [k] }, power) => ({ type: 1, parameter: [multiplyMod(k, power, q)] }),
    value: (character, conjugacyClass) => rootTableValue(table, character, conjugacyClass),
    action: rotations(q),
    fast: rootTablePaths(table, () => group),
  };
  return group;
}

/** The cyclic groups C_q = ⟨x⟩. The class [1,k] is x^k, and the character [1,l] takes it to E(q)^(kl). */
export const cyclic: Family = {
  ...outline.domain,
  member,
  aboutLabels:
    "the class [1,k] is x^k, for a generator x, and the character [1,l] takes x to exp(2πil/q), where q is the order",
  subgroups: (q) => maximalDivisors("C", q),
  supergroups: (q) => [...only("S", q), ...only("A", q, q % 2 === 1), ...only("Dih", q), ...only("C", 2 * q)],
};
