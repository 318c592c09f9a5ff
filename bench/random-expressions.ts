import fc from "fast-check";
import type { Group } from "../src/core/groups/group.ts";
import { subgroupsOf, supergroupsOf } from "../src/core/groups/relatives.ts";
import { range } from "../src/core/numbers/integers.ts";
import { group } from "../src/library/index.ts";

const GROUPS =
  "S4 S9 S14 S20 S26 S32 S38 A5 A12 A20 A27 C12 C97 C360 C997 Dih9 Dih200 B4 B9 B13 GL(2,5) GL(2,16) GL(2,31) S5xS7 S12xS9 C5xC21 A5xDih7xS4";

const FRACTIONS = ["2", "1/2", "2/3", "5/7", "1/1000003", "10^30", "(3/7)^40"];
const IRRATIONALS = [
  "E(3)",
  "E(4)",
  "(1+E(7))",
  "E(101)",
  "Sqrt(2)",
  "(1+Sqrt(5))/2",
  "(Sqrt(-7)+Sqrt(3))",
  "Sqrt(401)",
];
const EXPONENTS = [2, 2, 3, 3, 4, 5, 8, 12, 20, 40, 60, 100];
const SHAPES = ["[2,1]", "[2,2]", "[3,2,1]", "[4,3,2,1]", "[6,5,4,3]"];
/** The most classes for which a list of values is written out. */
const MOST_VALUES = 3000;

/** Draws from a seeded stream of numbers. */
class Dice {
  private readonly numbers: number[];

  constructor(numbers: number[]) {
    this.numbers = numbers;
  }

  below(bound: number): number {
    const number = this.numbers.shift() as number;
    this.numbers.push(number);
    return number % bound;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)];
  }
}

function scalar(dice: Dice): string {
  return dice.pick(dice.below(4) === 0 ? IRRATIONALS : FRACTIONS);
}

function leaf(dice: Dice, G: Group): string {
  const classes = Number(G.classes.count);
  const irreducible = (): string => `X.${1 + dice.below(classes)}`;
  const n = G.parameter;
  const forms = [irreducible, irreducible, irreducible, irreducible, () => "reg"];
  forms.push(
    () =>
      `(${range(1, 2 + dice.below(60))
        .map((k) => `${irreducible()}/${k}`)
        .join("+")})`,
  );
  if (classes <= MOST_VALUES)
    forms.push(() => {
      const value = dice.pick([
        (k: number) => `1/${k}`,
        (k: number) => `${k % 11}`,
        (k: number) => `E(${1 + (k % 6)})`,
      ]);
      return `values(${range(1, classes + 1).map(value)})`;
    });
  if (G.family.labelledByPartitions && n > 4)
    forms.push(() => dice.pick(["std", "perm", "cycles(2)", `M[${n - 3},2,1]`, `S[${n - 1},2,1/2]`]));
  return dice.pick(forms)();
}

function expression(dice: Dice, G: Group, depth: number): string {
  if (depth === 0) return leaf(dice, G);
  const inner = (): string => expression(dice, G, dice.below(3) === 0 ? dice.below(depth) : depth - 1);
  const [below, above] = [subgroupsOf, supergroupsOf].map((relatives) => dice.pick([...relatives(G), ""]));
  return dice.pick([
    () => `(${inner()}+${inner()})`,
    () => `(${inner()}-${scalar(dice)})`,
    () => `${inner()}*${inner()}`,
    () => `${scalar(dice)}*${inner()}`,
    () => `(${inner()})^${dice.pick(EXPONENTS)}`,
    () => `sym(${dice.pick(EXPONENTS)},${inner()})`,
    () => `ext(${dice.pick(EXPONENTS)},${inner()})`,
    () => `adams(${dice.pick(EXPONENTS)},${inner()})`,
    () => (below ? `ind(${expression(dice, group(below), depth - 1)}, ${below}, ${G.name})` : inner()),
    () => (above ? `res(${expression(dice, group(above), depth - 1)}, ${above}, ${G.name})` : inner()),
    () => (G.factors ? `box(${G.factors.map((factor) => expression(dice, factor, depth - 1))})` : inner()),
    () => `schur(${dice.pick(SHAPES)},${inner()})`,
  ])();
}

/** Expressions of every kind of character, each with the name of its group. */
export function randomQuestions(seed: number, count: number): [text: string, group: string][] {
  const streams = fc.sample(fc.noBias(fc.array(fc.nat(), { minLength: 200, maxLength: 200 })), {
    seed,
    numRuns: count,
  });
  return streams.map((numbers) => {
    const dice = new Dice(numbers);
    const name = dice.pick(GROUPS.split(" "));
    return [expression(dice, group(name), 1 + dice.below(3)), name];
  });
}
