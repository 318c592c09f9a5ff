import { smallGcd } from "../../numbers/integers.ts";
import { centralizerOrder, elementOrder } from "../../partitions/cycle-types.ts";
import { multiplicities, type Partition, repeated, sorted } from "../../partitions/partition.ts";
import type { Family, Group, Label } from "../group.ts";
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
    },
    fast,
  };
}

/**
 * The groups B_n of signed permutations, with the labels of GAP's `CharacterTable("WeylB", n)`. A label's parameter
 * lists the first partition, then 0, then the second.
 */
export const hyperoctahedral: Family = { ...outline.domain, member };
