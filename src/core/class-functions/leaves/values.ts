import type { Group } from "../../groups/group.ts";
import { log2 } from "../../numbers/integers.ts";
import { longLcm } from "../../numbers/lehmer.ts";
import { type Cyclotomic, commonDenominator, isRational, magnitudeInBits, multiply } from "../../numbers/value.ts";
import { combined, denominatorOf } from "../form.ts";
import { type Classes, CYCLOTOMIC, type Form, type Leaf, RATIONAL } from "../graph.ts";

/** The function with the given values, one for each class in the group's order. */
export class GivenValues implements Leaf {
  readonly kind = "leaf";
  readonly group: Group;
  readonly numbers: readonly Cyclotomic[];

  constructor(group: Group, numbers: readonly Cyclotomic[]) {
    this.group = group;
    this.numbers = numbers;
  }

  form(): Form {
    return {
      denominator: combined(this.numbers.map(commonDenominator), longLcm),
      multiplicities: this.group.family.rational && this.numbers.every(isRational) ? RATIONAL : CYCLOTOMIC,
    };
  }

  numerators(classes: Classes): Cyclotomic[] {
    const values = classes?.map((label) => this.numbers[this.group.classes.indexOf(label)]) ?? this.numbers;
    const scale = denominatorOf(this);
    return values.map((value) => multiply(value, scale));
  }

  cost(asked: number | undefined): { bits: number; steps: number } {
    const largest = this.numbers.reduce<number>((most, value) => Math.max(most, magnitudeInBits(value)), 0);
    return { bits: log2(denominatorOf(this)) + largest, steps: asked ?? this.numbers.length };
  }
}
