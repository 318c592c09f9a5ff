import { multiplyMod, smallGcd } from "../../numbers/integers.ts";
import { compare, type Partition, repeated, withOnes } from "../../partitions/partition.ts";
import { rotations } from "../cyclic/rotations.ts";
import type { Action, Family, Group, Label } from "../group.ts";
import { integers, listingByType } from "../listing.ts";
import { maximalDivisors, only } from "../members.ts";
import { mapping, type Permutation } from "../permutation.ts";
import { NO_ROOT, type RootTable, rootTablePaths, rootTableValue } from "../root-table.ts";
import { outline } from "./outline.ts";

/* Dih_n = ⟨r, s | r^n = s² = (sr)² = 1⟩. The class [1,k] holds r^k and r^−k, and the class [2,j] holds sr^j. */

export const [ROTATION, REFLECTION] = [1, 2];
/** The type of the characters of degree 1. Those of degree 2 take r^k to E(n)^(kl) + E(n)^(−kl). */
const LINEAR = 1;

/** The class of r^k in Dih_n, for 0 ≤ k < n. */
export function rotation(n: number, k: number): Label {
  return { type: ROTATION, parameter: [Math.min(k, n - k)] };
}

/** The class of sr^j in Dih_n. */
export function reflection(n: number, j: number): Label {
  return { type: REFLECTION, parameter: [n % 2 === 0 ? j % 2 : 0] };
}

/** The linear character [1,l] takes s to (−1)^l, and r to −1 if l ≥ 2. */
function dihedralTable(n: number): RootTable {
  return {
    order: n,
    write({ type, parameter: [l] }, { type: classType, parameter: [k] }, entry) {
      if (type === LINEAR) {
        entry.factor = ((classType === REFLECTION ? l : 0) + (l >= 2 ? k : 0)) % 2 === 0 ? 1 : -1;
        entry.first = 0;
        entry.second = NO_ROOT;
      } else {
        entry.factor = classType === ROTATION ? 1 : 0;
        entry.first = multiplyMod(k, l, n);
        entry.second = (n - entry.first) % n;
      }
    },
  };
}

/** The symmetries of the polygon 1, …, n, for n ≥ 3: r is (1, 2, …, n), and s fixes 1. */
function polygon(n: number): Action {
  const turns = rotations(n, Math.floor(n / 2) + 1);
  const mirrors = n % 2 === 0 ? [reflection(n, 0), reflection(n, 1)] : [reflection(n, 0)];
  const cycleType = (label: Label): Partition =>
    label.type === ROTATION ? turns.cycleType(label) : withOnes(repeated(2, (n - 1 + label.parameter[0]) >> 1), n);
  /** sr^j, which takes the point i, from 0, to −(i + j). */
  const mirror = (j: number): Permutation => mapping(n, (i) => (2 * n - i - j) % n);
  return {
    ...turns,
    even: n % 4 === 1,
    cycleType,
    classesOfType: (type) => [
      ...turns.classesOfType(type),
      ...mirrors.filter((label) => compare(cycleType(label), type) === 0),
    ],
    generators: () => [...turns.generators(), mirror(0)],
    element: (label) => (label.type === ROTATION ? turns.element(label) : mirror(label.parameter[0])),
    classOf(images) {
      if (turns.classOf(images)) return rotation(n, images[0]);
      return compare(images, mirror(n - images[0])) === 0 ? reflection(n, images[0]) : undefined;
    },
  };
}

/** In Dih_2, the elements e, r, s and sr add 0, 1, 2 and 3 to a point, from 0, bit by bit. */
const flip = (bits: number): Permutation => mapping(4, (i) => i ^ bits);

/** Dih_2 as Klein's group, the symmetries of the rectangle 1, 2, 3, 4. */
const RECTANGLE: Action = {
  points: 4,
  even: true,
  cycleType: ({ type, parameter: [k] }) => (type === ROTATION && k === 0 ? [1, 1, 1, 1] : [2, 2]),
  classesOfType: ([longest, next]) =>
    longest === 1 ? [rotation(2, 0)] : next === 2 ? [rotation(2, 1), reflection(2, 0), reflection(2, 1)] : [],
  generators: () => [flip(1), flip(2)],
  element: ({ type, parameter: [k] }) => flip(type === ROTATION ? k : 2 + k),
  classOf: (images) =>
    compare(images, flip(images[0])) === 0 ? (images[0] < 2 ? rotation : reflection)(2, images[0]) : undefined,
};

function member(n: number): Group {
  const mirrors = n % 2 === 0 ? 2 : 1;
  const table = dihedralTable(n);
  const group: Group = {
    family: dihedral,
    parameter: n,
    name: outline.name(n),
    order: outline.order(n),
    classes: listingByType([integers(0, Math.floor(n / 2) + 1), integers(0, mirrors)]),
    characters: listingByType([integers(0, 2 * mirrors), integers(1, Math.ceil(n / 2) - 1)]),
    centralizerOrder: ({ type, parameter: [k] }) =>
      BigInt(type === REFLECTION ? 2 * mirrors : (2 * k) % n === 0 ? 2 * n : n),
    elementOrder: ({ type, parameter: [k] }) => BigInt(type === REFLECTION ? 2 : n / smallGcd(n, k)),
    powerMap(label, k) {
      if (label.type === ROTATION) return rotation(n, multiplyMod(label.parameter[0], k, n));
      return k % 2 === 0 ? rotation(n, 0) : label;
    },
    value: (character, conjugacyClass) => rootTableValue(table, character, conjugacyClass),
    action: n === 1 ? undefined : n === 2 ? RECTANGLE : polygon(n),
    fast: rootTablePaths(table, () => group),
  };
  return group;
}

/** The dihedral groups Dih_n, of order 2n, with the labels of GAP's `CharacterTable("Dihedral", 2n)`. */
export const dihedral: Family = {
  ...outline.domain,
  member,
  aboutLabels:
    "the class [1,k] holds the rotation r^k and [2,j] the reflection s·r^j; characters of type 1 have degree 1, and those of type 2 degree 2",
  subgroups: (n) => [...only("C", n), ...maximalDivisors("Dih", n)],
  supergroups: (n) => [...only("A", 4, n === 2), ...only("S", n === 2 ? 4 : n, n > 1), ...only("Dih", 2 * n)],
};
