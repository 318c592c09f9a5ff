import { InputError } from "../../core/errors.ts";
import type { Coefficient } from "../../core/numbers/coefficient.ts";
import { variable } from "../../core/numbers/coefficient.ts";
import { abs, binomial, factorial, gcd, lcm } from "../../core/numbers/integers.ts";
import { denominator, fraction, numerator } from "../../core/numbers/rational.ts";
import { decimal, floor, isReal, signOf } from "../../core/numbers/real.ts";
import { squareRoot } from "../../core/numbers/surds.ts";
import type { Cyclotomic } from "../../core/numbers/value.ts";
import { complexConjugate, isRational, multiply, negate, rootOfUnity } from "../../core/numbers/value.ts";
import { LIMITS } from "../../core/work/limits.ts";
import { charge } from "../../core/work/meter.ts";
import type { Operation } from "../tree/operation.ts";
import { overload, reducer, wholeNumber } from "../tree/operation.ts";
import { plainNumber } from "./arithmetic.ts";

/** 10,000! has 35,660 digits, which is within the limit on one number. */
const LARGEST_FACTORIAL = 10_000;
const MOST_DIGITS = 1000;

function integer(number: Coefficient, name: string): bigint {
  if (typeof number === "bigint") return number;
  throw new InputError(`${name} takes whole numbers.`);
}

function rootOf(radicand: Cyclotomic): Cyclotomic {
  if (!isRational(radicand)) throw new InputError("Sqrt takes a rational number.");
  const bottom = denominator(radicand);
  return multiply(squareRoot(numerator(radicand) * bottom), fraction(1n, bottom));
}

function absolute(a: Cyclotomic): Cyclotomic {
  if (isReal(a)) return signOf(a) < 0 ? negate(a) : a;
  const norm = multiply(a, complexConjugate(a));
  if (isRational(norm)) return rootOf(norm);
  throw new InputError("abs takes a real number, or one whose product with its conjugate is rational.");
}

/** The variable n, where no group gives it a value. */
export const FREE_N = variable("n");

export const PARAMETER = overload(
  ["group"],
  "number",
  ([group]) => {
    if (group.factors) throw new InputError(`${group.name} is a product, so it has no one n.`);
    return BigInt(group.parameter);
  },
  { inGroup: true },
);

function rounded(x: Coefficient, digits: Coefficient): string {
  return decimal(plainNumber(x), wholeNumber(digits, "The number of digits", 1, MOST_DIGITS));
}

export const NUMBERS: readonly Operation[] = [
  {
    name: "E",
    signatures: ["E(n)", "ζ₃"],
    help: "the root of unity exp(2πi/n)",
    examples: [["E(3) + E(3)^2", "-1"]],
    isPlain: true,
    overloads: [
      overload(["number"], "number", ([number]) => {
        const n = wholeNumber(number, "This n", 1, LIMITS.smallInteger);
        charge(Math.sqrt(n));
        return rootOfUnity(n);
      }),
    ],
  },
  {
    name: "Sqrt",
    spellings: ["ER"],
    signatures: ["Sqrt(n)", "√5"],
    help: "a square root of a rational number",
    examples: [["(1 + Sqrt(5))/2 * (1 - Sqrt(5))/2", "-1"]],
    isPlain: true,
    overloads: [overload(["number"], "number", ([radicand]) => rootOf(plainNumber(radicand)))],
  },
  {
    name: "i",
    spellings: ["I"],
    takes: "nothing",
    signatures: ["i"],
    help: "the imaginary unit, E(4)",
    examples: [["(1 + i)^4", "-4"]],
    isPlain: true,
    overloads: [overload([], "number", () => rootOfUnity(4))],
  },
  {
    name: "n",
    takes: "nothing",
    signatures: ["n"],
    help: "the n of the group, or with no group a variable",
    examples: [["dim([n-2,2]) - n*(n-3)/2", "0"]],
    overloads: [PARAMETER],
  },
  {
    name: "factorial",
    signatures: ["factorial(k)", "5!"],
    help: "the order of S_k",
    examples: [["5! / centralizer([3,2])", "20"]],
    isPlain: true,
    overloads: [
      overload(["number"], "number", ([number]) => {
        const k = wholeNumber(number, "The k of k!", 0, LARGEST_FACTORIAL);
        charge(k * k);
        return factorial(k);
      }),
    ],
  },
  {
    name: "binomial",
    spellings: ["binom", "choose"],
    signatures: ["binomial(m, k)"],
    help: "the number of ways to choose k things from m",
    examples: [["binomial(4, 2) - dim([3,1,1])", "0"]],
    isPlain: true,
    overloads: [
      overload(["number", "number"], "number", (args) => {
        const [m, k] = args.map((each) => wholeNumber(each, "Each argument of binomial", 0, LARGEST_FACTORIAL));
        charge(m * m);
        return k > m ? 0n : binomial(m, k);
      }),
    ],
  },
  {
    name: "abs",
    spellings: ["AbsInt", "AbsoluteValue"],
    signatures: ["abs(x)"],
    help: "the absolute value",
    examples: [["abs(1 - Sqrt(2))", "-1+Sqrt(2)"]],
    overloads: [overload(["number"], "number", ([x]) => absolute(plainNumber(x)), { onDoubles: Math.abs })],
  },
  {
    name: "floor",
    signatures: ["floor(x)"],
    help: "the greatest whole number that is at most x",
    examples: [["floor(-7/2)", "-4"]],
    overloads: [overload(["number"], "number", ([x]) => floor(plainNumber(x)))],
  },
  {
    name: "mod",
    signatures: ["mod(a, m)", "a mod m"],
    help: "the remainder, from 0 up to |m| − 1",
    examples: [["mod(-7, 3)", "2"]],
    overloads: [
      overload(
        ["number", "number"],
        "number",
        ([a, modulus]) => {
          const m = abs(integer(modulus, "mod"));
          if (m === 0n) throw new InputError("This divides by zero.");
          return ((integer(a, "mod") % m) + m) % m;
        },
        { onDoubles: (a, m) => (a % m < 0 ? (a % m) + Math.abs(m) : a % m) },
      ),
    ],
  },
  ...(
    [
      ["gcd", gcd, "greatest common divisor", "2"],
      ["lcm", lcm, "least common multiple", "12"],
    ] as const
  ).map(
    ([name, combine, meaning, answer]): Operation => ({
      name,
      takes: "list",
      signatures: [`${name}(a, b, …)`],
      help: `the ${meaning} of some numbers, a list or a “for”`,
      examples: [[`${name}(4, 6)`, answer]],
      overloads: [
        reducer("number", "number", () => {
          let total = name === "gcd" ? 0n : 1n;
          return {
            add(item) {
              const next = abs(integer(item, name));
              total = name === "lcm" && total * next === 0n ? 0n : combine(total, next);
            },
            result: () => total,
          };
        }),
      ],
    }),
  ),
  {
    name: "decimal",
    signatures: ["decimal(x)", "decimal(x, k)"],
    help: "x correctly rounded to 6 or k significant digits, for reading only",
    examples: [
      ["decimal(2/3)", "0.666667"],
      ["decimal(1/10!, 3)", "2.76e-7"],
    ],
    overloads: [
      overload(["number"], "decimal", ([x]) => rounded(x, 6n)),
      overload(["number", "number"], "decimal", ([x, digits]) => rounded(x, digits)),
    ],
  },
];
