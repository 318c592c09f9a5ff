import { InputError, LimitError } from "../../errors.ts";
import { factorize, isPrime, range } from "../../numbers/integers.ts";
import { LIMITS } from "../../work/limits.ts";
import type { Group } from "../group.ts";
import { type Cycles, fromCycles, mapping, type Permutation } from "../permutation.ts";
import { checkFieldSize, finiteField } from "./finite-field.ts";
import { groupFromRecipe } from "./group.ts";
import { checkOrder, checkPoints } from "./size.ts";

/* The groups that have a name but no formula for their table. Each is only a way to write down generators. */

export interface Recipe {
  /** The name, with # for each number. */
  readonly name: string;
  /** Other ways to write it: in lower case, with no spaces. */
  readonly spellings: readonly string[];
  /** It refuses numbers that name no group, or one past a limit. */
  generate(name: string, ...numbers: number[]): { points: number; generators: Permutation[] };
}

type Made = ReturnType<Recipe["generate"]>;

/** ⟨a, x | a^2n = 1, x² = a^n, xax⁻¹ = a⁻¹⟩, multiplying its elements 1, a, a², …, x, ax, a²x, … from the left. */
function dicyclic(name: string, n: number): Made {
  if (!Number.isInteger(n) || n < 2)
    throw new InputError(`${name} is not defined: Q8, Q12, Q16, … are Dic2, Dic3, Dic4, …, and Dic n has order 4n.`);
  const [m, points] = [2 * n, 4 * n];
  checkPoints(name, points);
  const a = mapping(points, (i) => i - (i % m) + ((i + 1) % m));
  const x = mapping(points, (i) => (i < m ? m + ((m - i) % m) : (5 * n - i) % m));
  return { points, generators: [a, x] };
}

/** The maps x ↦ ax + b of the field of q elements, with a^d = 1. */
function affine(name: string, q: number, d: number): Made {
  checkPoints(name, q);
  checkFieldSize(name, q);
  const { add, multiply, power } = finiteField(q);
  return { points: q, generators: [mapping(q, (x) => add(x, 1)), mapping(q, (x) => multiply(x, power((q - 1) / d)))] };
}

function metacyclic(name: string, p: number, d: number): Made {
  checkPoints(name, p);
  if (isPrime(p) && (p - 1) % d === 0) return affine(name, p, d);
  throw new InputError(
    `${name} is not a name that Rimhook knows: Cp:Cd is the maps x ↦ ax + b modulo a prime p, where d divides p − 1. Give any other by its generators, in Group(…).`,
  );
}

function frobenius(name: string, order: number): Made {
  const [p] = factorize(order).at(-1) ?? [1];
  if (order > p && (p - 1) % (order / p) === 0) return metacyclic(name, p, order / p);
  throw new InputError(
    `${name} is not a name that Rimhook knows: F20 and F21 are named by their orders, as C5:C4 and C7:C3. All the maps x ↦ ax + b of a field are AGL(1,q).`,
  );
}

/** Checks a group of order q(q² − 1)/index on so many points. */
function checkLinear(name: string, q: number, points: number, index: number): void {
  checkPoints(name, points);
  checkFieldSize(name, q);
  checkOrder(name, BigInt((q * (q * q - 1)) / index));
}

/** The vector (x, y) is the point q·x + y. */
function specialLinear(name: string, q: number): Made {
  checkLinear(name, q, q * q - 1, 1);
  const { add, multiply, power } = finiteField(q);
  const matrix = (a: number, b: number, c: number, d: number): Permutation =>
    mapping(q * q - 1, (point) => {
      const [x, y] = [Math.floor((point + 1) / q), (point + 1) % q];
      return q * add(multiply(a, x), multiply(b, y)) + add(multiply(c, x), multiply(d, y)) - 1;
    });
  return { points: q * q - 1, generators: [matrix(1, 1, 0, 1), matrix(1, 0, 1, 1), matrix(power(1), 0, 0, power(-1))] };
}

/** x ↦ x + 1, ω^step·x and −1/x on the projective line, with ∞ last. */
function projective(name: string, q: number, step: 1 | 2): Made {
  checkLinear(name, q, q + 1, q % 2 === 1 ? step : 1);
  const { add, multiply, power, logarithm, minusOne } = finiteField(q);
  const generators = [
    mapping(q + 1, (x) => (x === q ? q : add(x, 1))),
    mapping(q + 1, (x) => (x === q ? q : multiply(x, power(step)))),
    mapping(q + 1, (x) => (x === q ? 0 : x === 0 ? q : multiply(minusOne, power(-logarithm(x))))),
  ];
  return { points: q + 1, generators };
}

// biome-ignore format: a permutation a line
const M11: Cycles[] = [
  [range(1, 12)],
  [[3, 7, 11, 8], [4, 10, 5, 6]],
];
// biome-ignore format: a permutation a line
const M23: Cycles[] = [
  [range(1, 24)],
  [[3, 17, 10, 7, 9], [4, 13, 14, 19, 5], [8, 18, 11, 12, 23], [15, 20, 22, 21, 16]],
];
/** The same permutations as GAP's MathieuGroup(n) has. */
// biome-ignore format: a permutation a line
const MATHIEU: Readonly<Partial<Record<number, Cycles[]>>> = {
  11: M11,
  12: [...M11, [[1, 12], [2, 11], [3, 6], [4, 8], [5, 9], [7, 10]]],
  22: [
    [range(1, 12), range(12, 23)],
    [[1, 4, 5, 9, 3], [2, 8, 10, 7, 6], [12, 15, 16, 20, 14], [13, 19, 21, 18, 17]],
    [[1, 21], [2, 10, 8, 6], [3, 13, 4, 17], [5, 19, 9, 18], [11, 22], [12, 14, 16, 20]],
  ],
  23: M23,
  24: [...M23, [[1, 24], [2, 23], [3, 12], [4, 16], [5, 18], [6, 10], [7, 20], [8, 14], [9, 21], [11, 17], [13, 22], [15, 19]]],
};

function mathieu(name: string, n: number): Made {
  const generators = MATHIEU[n]?.map((cycles) => fromCycles(cycles, n));
  if (generators) return { points: n, generators };
  throw new InputError(`${name} is not among the simple Mathieu groups, M11, M12, M22, M23 and M24.`);
}

export const RECIPES: readonly Recipe[] = [
  { name: "Q#", spellings: ["quaterniongroup(#)"], generate: (name, order) => dicyclic(name, order / 4) },
  { name: "Dic#", spellings: ["dic(#)"], generate: dicyclic },
  { name: "C#:C#", spellings: ["c#⋊c#", "c#\\rtimesc#", "z#:z#", "z#⋊z#", "z#\\rtimesz#"], generate: metacyclic },
  { name: "F#", spellings: [], generate: frobenius },
  { name: "AGL(1,#)", spellings: ["agl1(#)"], generate: (name, q) => affine(name, q, q - 1) },
  { name: "SL(2,#)", spellings: ["sl2(#)", "speciallineargroup(2,#)"], generate: specialLinear },
  { name: "PSL(2,#)", spellings: ["psl2(#)", "l2(#)"], generate: (name, q) => projective(name, q, 2) },
  { name: "PGL(2,#)", spellings: ["pgl2(#)"], generate: (name, q) => projective(name, q, 1) },
  { name: "M#", spellings: ["mathieugroup(#)"], generate: mathieu },
];

/** The group that a recipe makes from these whole numbers. */
export function namedGroup(recipe: Recipe, numbers: readonly number[]): Group {
  if (numbers.some((number) => number > LIMITS.generated.order))
    throw new LimitError(`This group is too large: the limit is ${LIMITS.generated.points} points.`);
  const name = numbers.reduce<string>((text, number) => text.replace("#", String(number)), recipe.name);
  return groupFromRecipe(name, () => recipe.generate(name, ...numbers));
}
