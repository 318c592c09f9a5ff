import type { Group } from "../../groups/group.ts";
import { log2 } from "../../numbers/integers.ts";
import { longLcm } from "../../numbers/lehmer.ts";
import { type Cyclotomic, commonDenominator, isRational, magnitudeInBits, multiply } from "../../numbers/value.ts";
import { combined, denominatorOf } from "../form.ts";
import { CYCLOTOMIC, type Leaf, RATIONAL } from "../graph.ts";

/** The function with the given values, one for each class in the group's order. */
export function fromValues(group: Group, numbers: readonly Cyclotomic[]): Leaf {
  const leaf: Leaf = {
    kind: "leaf",
    group,
    numbers,
    form: () => ({
      denominator: combined(numbers.map(commonDenominator), longLcm),
      multiplicities: group.family.rational && numbers.every(isRational) ? RATIONAL : CYCLOTOMIC,
    }),
    numerators(classes) {
      const values = classes?.map((label) => numbers[group.classes.indexOf(label)]) ?? numbers;
      const scale = denominatorOf(leaf);
      return values.map((value) => multiply(value, scale));
    },
    cost(asked) {
      const largest = numbers.reduce<number>((most, value) => Math.max(most, magnitudeInBits(value)), 0);
      return { bits: log2(denominatorOf(leaf)) + largest, steps: asked ?? numbers.length };
    },
  };
  return leaf;
}
