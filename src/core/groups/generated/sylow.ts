import { InputError } from "../../errors.ts";
import { isPrime, range } from "../../numbers/integers.ts";
import { isOdd } from "../../partitions/cycle-types.ts";
import { Budget, LIMITS } from "../../work/limits.ts";
import { alternating } from "../alternating/family.ts";
import type { Group } from "../group.ts";
import { cycleTypeOf, mapping, type Permutation } from "../permutation.ts";
import { factorsOfGroup, pointsOf } from "../products/labels.ts";
import { permutationsOf, shifted } from "../products/permutations.ts";
import { compose, type Images, inverseOf, StabilizerChain } from "./chain.ts";
import { groupFromRecipe } from "./group.ts";
import { chainWithinLimit, checkOrder, checkPoints } from "./size.ts";

/** The largest power of p that divides n. */
function primePart(n: bigint, p: number): bigint {
  let part = 1n;
  while ((n / part) % BigInt(p) === 0n) part *= BigInt(p);
  return part;
}

/** In S_n: for each run of p^k points that starts after a multiple of p^k, the shift of the run by p^(k−1). */
function inSymmetricGroup(p: number, n: number): Permutation[] {
  const generators: Permutation[] = [];
  for (let run = p; run <= n; run *= p) {
    const turn = mapping(run, (point) => (point + run / p) % run);
    generators.unshift(...range(0, Math.floor(n / run)).map((i) => shifted(turn, i * run, n)));
  }
  return generators;
}

/** Generators of the even permutations in a group that involutions generate. They are Schreier's. */
function evenPart(involutions: readonly Permutation[]): Permutation[] {
  const isOddOne = (images: Permutation): boolean => isOdd(cycleTypeOf(images));
  const odd = involutions.find(isOddOne);
  if (!odd) return [...involutions];
  const times = (a: Permutation, b: Permutation): Permutation => b.map((image) => a[image]);
  return involutions.flatMap((each) => (isOddOne(each) ? [times(odd, each)] : [each, times(odd, times(each, odd))]));
}

/**
 * In any group within the limit. By Sylow, a p-subgroup that is too small is normalized by a p-element outside it. This
 * takes the first, in the dictionary order of the lists of images, until the subgroup is large enough.
 */
function bySearch(p: number, group: Group): Permutation[] {
  const { points, generators: all } = permutationsOf(group);
  const [chain, subgroup] = [chainWithinLimit(group.name, all, points), new StabilizerChain(points)];
  const budget = new Budget("Give the subgroup by its generators.");
  const generators: Images[] = [];
  const enlarges = (g: Images): boolean => {
    budget.spend(50 + points);
    const inverse = inverseOf(g);
    return (
      generators.every((h) => subgroup.contains(compose(g, compose(h, inverse)))) &&
      !subgroup.contains(g) &&
      cycleTypeOf(Array.from(g)).every((length) => primePart(BigInt(length), p) === BigInt(length))
    );
  };
  while (subgroup.order < primePart(group.order, p)) {
    chain.each((g) => enlarges(g) && generators.push(g.slice()));
    subgroup.generate(generators);
  }
  return generators.map((g) => Array.from(g));
}

function generatorsIn(p: number, factor: Group): Permutation[] {
  if (!factor.family.labelledByPartitions) return bySearch(p, factor);
  const generators = inSymmetricGroup(p, factor.parameter);
  return factor.family === alternating ? evenPart(generators) : generators;
}

/** A Sylow p-subgroup, on the points of the group. Which one depends on the group alone. */
export function sylow(p: number, group: Group): Group {
  if (p > LIMITS.smallInteger || !Number.isInteger(p) || !isPrime(p))
    throw new InputError(`A Sylow subgroup belongs to a prime up to 10¹², and ${p} is not one.`);
  const name = `Sylow(${p},${group.name})`;
  checkPoints(name, pointsOf(group) ?? 0);
  checkOrder(name, primePart(group.order, p));
  return groupFromRecipe(name, () => {
    const { points } = permutationsOf(group);
    let end = 0;
    const generators = factorsOfGroup(group).flatMap((factor) => {
      const offset = end;
      end += pointsOf(factor) ?? 0;
      return generatorsIn(p, factor).map((images) => shifted(images, offset, points));
    });
    return { points, generators };
  });
}
