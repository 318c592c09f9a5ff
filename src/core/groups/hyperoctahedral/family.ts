import { smallGcd } from "../../numbers/integers.ts";
import { centralizerOrder, elementOrder } from "../../partitions/cycle-types.ts";
import { multiplicities, type Partition, repeated, sorted, withOnes } from "../../partitions/partition.ts";
import type { Family, Group, Label } from "../group.ts";
import { halves, only } from "../members.ts";
import { cyclesOf, fromCycles, type Permutation, standardCycles } from "../permutation.ts";
import { hyperoctahedralPaths } from "./characters.ts";
import { bipartitionLabel, bipartitionOf, bySize, inGapOrder } from "./labels.ts";
import { outline } from "./outline.ts";

/** On the 2n points, a positive k-cycle is two k-cycles, and a negative one is a 2k-cycle. */
function cycleType(label: Label): Partition {
  const [positive, negative] = bipartitionOf(label);
  return sorted([...positive, ...positive, ...negative.map((k) => 2 * k)]);
}

function* classesOfRuns(runs: readonly [number, number][], positive: Partition, negative: Partition): Generator<Label> {
  if (runs.length === 0) return yield bipartitionLabel(positive, negative);
  const [[k, count], ...rest] = runs;
  for (let single = count % 2; single <= (k % 2 === 0 ? count : 0); single += 2) {
    const [paired, halved] = [repeated(k, (count - single) / 2), repeated(k / 2, single)];
    yield* classesOfRuns(rest, [...positive, ...paired], [...negative, ...halved]);
  }
}

/** An element of the class. The letter i is the pair of points 2i − 1 and 2i, and the negative cycles come first. */
function elementOf(label: Label): Permutation {
  const [positive, negative] = bipartitionOf(label);
  const cycles = standardCycles([...negative, ...positive]).flatMap((letters, i) => {
    const mirrored = [1, 0].map((less) => letters.map((letter) => 2 * letter - less));
    return i < negative.length ? [mirrored.flat()] : mirrored;
  });
  return fromCycles(cycles, cycles.flat().length);
}

function classOf(images: Permutation): Label | undefined {
  if (images.some((image, point) => images[point ^ 1] !== (image ^ 1))) return undefined;
  const lengths: number[][] = [[], []];
  // Of a positive cycle and its mirror image, just one starts at an odd point.
  for (const cycle of cyclesOf(images).filter(([first]) => first % 2 === 1)) {
    const side = Number(cycle.includes(cycle[0] + 1));
    lengths[side].push(cycle.length >> side);
  }
  return bipartitionLabel(sorted(lengths[0]), sorted(lengths[1]));
}

/** The kth power of an l-cycle of sign ε is d = gcd(l, k) cycles, each of sign ε^(k/d). */
function powerOfClass(label: Label, k: number): Label {
  const powers: number[][] = [[], []];
  for (const [side, lengths] of bipartitionOf(label).entries()) {
    for (const length of lengths) {
      const d = smallGcd(length, k);
      powers[side * ((k / d) % 2)].push(...repeated(length / d, d));
    }
  }
  return bipartitionLabel(sorted(powers[0]), sorted(powers[1]));
}

function member(n: number): Group {
  const [classes, characters] = [inGapOrder(n), bySize(n)];
  const fast = hyperoctahedralPaths(n, characters);
  return {
    family: hyperoctahedral,
    parameter: n,
    name: outline.name(n),
    order: outline.order(n),
    classes,
    characters,
    gapCharacters: classes,
    centralizerOrder: (label) =>
      bipartitionOf(label).reduce((order, parts) => (order * centralizerOrder(parts)) << BigInt(parts.length), 1n),
    elementOrder: (label) => elementOrder(cycleType(label)),
    powerMap: powerOfClass,
    value: (character, conjugacyClass) => fast.block([character], [conjugacyClass])[0][0],
    action: {
      points: 2 * n,
      even: false,
      cycleType,
      classesOfType: (type) => classesOfRuns(multiplicities(type), [], []),
      // A change of sign, an exchange of two letters, and a cycle of all.
      generators: () => [
        elementOf(bipartitionLabel(repeated(1, n - 1), [1])),
        ...[Math.min(2, n), n].map((length) => elementOf(bipartitionLabel(withOnes([length], n), []))),
      ],
      element: elementOf,
      classOf,
    },
    fast,
  };
}

/**
 * The groups B_n of signed permutations, with the labels of GAP's `CharacterTable("WeylB", n)`. A label's parameter
 * lists the first partition, then 0, then the second.
 */
export const hyperoctahedral: Family = {
  ...outline.domain,
  member,
  subgroups: (n) => [...only("B", n - 1, n > 1), ...halves("B", n, 1), ...only("S", n)],
  supergroups: (n) => [...only("S", 2 * n), ...only("B", n + 1)],
};
