import type { ClassSum } from "../../core/class-algebra/class-sum.ts";
import { fromClassTerms, gradedClassTerms, multiplesOfSum } from "../../core/class-algebra/graded.ts";
import { solveClassSum } from "../../core/class-algebra/solve.ts";
import { type ClassFunction, fromValues, namedCharacter, productOf, sumOf } from "../../core/class-functions/build.ts";
import { fromGradedTerms, scalarFunction, solveGraded } from "../../core/class-functions/graded.ts";
import { estimateMolien, molienSeries } from "../../core/class-functions/molien.ts";
import { InputError, LimitError } from "../../core/errors.ts";
import { checkReach } from "../../core/groups/families.ts";
import { type Coefficient, substitute, variable, variablesOf } from "../../core/numbers/coefficient.ts";
import type { Monomial } from "../../core/numbers/polynomial.ts";
import { exponentsOf, seriesCoefficient } from "../../core/numbers/series.ts";
import type { Cyclotomic } from "../../core/numbers/value.ts";
import { atArguments, withRows } from "../../core/symmetric-functions/at-arguments.ts";
import { characterOf } from "../../core/symmetric-functions/characteristic.ts";
import { estimateExpansion, expandExpression } from "../../core/symmetric-functions/expand.ts";
import { fromSchurTerms } from "../../core/symmetric-functions/expression.ts";
import { LIMITS } from "../../core/work/limits.ts";
import { arithmeticBudget, metered } from "../../core/work/meter.ts";
import type { Steps } from "../../core/work/steps.ts";
import { type Operation, type Overload, overload, stepwise, type Traits } from "../tree/operation.ts";
import type { List, Type, Value } from "../tree/value.ts";
import { ATOM, called, enclosed, itemsOf, operand, PHRASE, phrase } from "../write/display.ts";

/* Variables, and what is asked of polynomials and series in them. */

/** The overloads of a map of numbers, which acts on any sum term by term. Its other parameters follow the first. */
function termwise(
  others: readonly Type[],
  mapOf: (args: readonly Value[]) => (c: Coefficient) => Coefficient,
  traits?: Traits<unknown>,
): Overload[] {
  function mapped<Label>(
    terms: Iterable<readonly [Label, Coefficient]>,
    args: readonly Value[],
  ): [Label, Coefficient][] {
    const map = mapOf(args);
    const found = metered(arithmeticBudget(), () =>
      Array.from(terms, ([label, c]): [Label, Coefficient] => [label, map(c)]),
    );
    return found.filter(([, c]) => c !== 0n);
  }
  return [
    overload(["number", ...others], "number", ([a, ...args]) => mapOf(args)(a), traits),
    stepwise(
      ["function", ...others],
      "function",
      function* ([f, ...args]) {
        return fromSchurTerms(mapped(yield* expandExpression(f, "s"), args));
      },
      { ...traits, seconds: ([f]) => estimateExpansion(f) },
    ),
    stepwise(
      ["character", ...others],
      "character",
      function* ([f, ...args]) {
        return fromGradedTerms(f.group, mapped((yield* solveGraded(f)).terms(), args));
      },
      { ...traits, degree: (of) => of },
    ),
    stepwise(
      ["classes", ...others],
      "classes",
      function* ([x, ...args]) {
        return fromClassTerms(x.group, mapped(yield* gradedClassTerms(x), args));
      },
      traits,
    ),
  ];
}

/** A product of powers, with every variable that it is written with: q^k is a power of q even where k is 0. */
export const MONOMIAL = overload(
  ["number", "number"],
  "monomial",
  ([product, mentioned]) => {
    const exponents = exponentsOf(product);
    const names = [...new Set([...variablesOf(product), ...variablesOf(mentioned)])];
    if (!exponents || names.length === 0)
      throw new InputError("Expected a product of powers of variables, such as q^3 or q*t^2.");
    return names.map((name) => [name, exponents.get(name) ?? 0] as const);
  },
  { show: ([product]) => product.display },
);

/** The overloads of coefficient(f, q^k). */
export const SERIES_COEFFICIENTS = termwise(
  ["monomial"],
  ([powers]) =>
    (c) =>
      seriesCoefficient(c, powers as Monomial),
);

function substitution(args: readonly Value[]): (c: Coefficient) => Coefficient {
  const [names, numbers] = (args as List<Coefficient>[]).map((list) => [...list]);
  const values = new Map(names.map((name, i) => [variablesOf(name)[0], numbers[i]]));
  if (values.size < names.length) throw new InputError("A variable is given two values.");
  return (c) => substitute(c, values);
}

function* functionOfCoefficients([x]: readonly [ClassSum]): Steps<ClassFunction> {
  const { group } = x;
  checkReach(group, "row");
  const parts: ClassFunction[] = [];
  for (const [c, part] of multiplesOfSum(x)) {
    const values = new Array<Cyclotomic>(Number(group.classes.count)).fill(0n);
    for (const [label, value] of yield* solveClassSum(part)) values[group.classes.indexOf(label)] = value;
    parts.push(productOf([...(c === 1n ? [] : [scalarFunction(group, c)]), fromValues(group, values)]));
  }
  return sumOf(parts);
}

function letter(name: string, help: string, example: readonly [string, string], ...spellings: string[]): Operation {
  const overloads = [overload([], "number", () => variable(name))];
  return { name, spellings, takes: "nothing", signatures: [name], help, examples: [example], overloads };
}

export const SERIES: readonly Operation[] = [
  letter("q", "a variable, in numbers and in the coefficients of any sum", ["(1 - q^3)/(1 - q)", "q^2+q+1"], "Q"),
  letter("t", "a second variable", ["1/(1-q) - 1/(1-t)", "(q-t)/((1-q)*(1-t))"]),
  letter("d", "the variable in the dimensions of GL(d) modules", ["gldim(d, [2]) + gldim(d, [1,1]) - d^2", "0"]),
  {
    name: "variables",
    signatures: ["variables(x, y)"],
    help: "on a line of its own, makes more variables",
    examples: [["variables(x, y); (x + y)^2", "x^2+2*x*y+y^2"]],
    overloads: [overload(["word"], "number", ([name]) => variable(name), { show: ([name]) => name.display })],
  },
  {
    name: "substitute",
    spellings: ["subs"],
    named: true,
    signatures: ["substitute(f, q: 2, t: 3)"],
    help: "a number, or any sum, with values in the place of its variables",
    examples: [["substitute((q^2 - t^2)/(q - t), q: 2, t: 3)", "5"]],
    overloads: termwise(["number[]", "number[]"], substitution, {
      show([of, names, values]) {
        const numbers = itemsOf(values.display);
        return called(
          "substitute",
          of.display,
          ...itemsOf(names.display).map((name, i) => phrase(PHRASE, name, ": ", numbers[i])),
        );
      },
    }),
  },
  {
    name: "molien",
    spellings: ["MolienSeries", "molien_series"],
    signatures: ["molien(A)", "molien(A, B)"],
    help: "the Molien series Σ ⟨Sym^k A, B⟩ q^k in closed form, where B is trivial unless it is given",
    examples: [["molien([3,1])", "1/((1-q^2)*(1-q^3)*(1-q^4))"]],
    overloads: [
      stepwise(["character"], "number", ([a]) => molienSeries(a, namedCharacter(a.group, "triv")), {
        seconds: ([a]) => estimateMolien(a, a),
      }),
      stepwise(["character", "character"], "number", ([a, b]) => molienSeries(a, b), {
        seconds: ([a, b]) => estimateMolien(a, b),
      }),
    ],
  },
  {
    name: "at",
    signatures: ["f(x1, x2, x3)", "f(1, q, q^2)", "at(f, L)"],
    help: "a symmetric function at two or more arguments, whose free names become variables; or at the items of a list",
    examples: [
      ["s[2,1](x, y)", "x^2*y+x*y^2"],
      ["at(e[2], [q^k for k in 0..2])", "q^3+q^2+q"],
    ],
    overloads: [
      stepwise(["function", "number[]"], "number", ([f, xs]) => atArguments(f, argumentsIn(xs)), {
        seconds: ([f, xs]) => estimateExpansion(withRows(f, argumentsIn(xs).length)),
        show([f, xs]) {
          const items = itemsOf(xs.display);
          return items.length > 1
            ? phrase(ATOM, operand(f.display, ATOM), enclosed("(", items, ")"))
            : called("at", f.display, xs.display);
        },
      }),
    ],
  },
  {
    name: "character",
    signatures: ["character(f)"],
    help: "the inverse of ch; of a sum of classes, the function that gives each class its coefficient",
    examples: [
      ["character(h[3][h[2]])", "S[6] + S[4,2] + S[2³]"],
      ["value(character(C[2,1,1]^3), [4])", "16"],
    ],
    overloads: [
      stepwise(["function"], "character", ([f]) => characterOf(f), { seconds: ([f]) => estimateExpansion(f) }),
      stepwise(["classes"], "character", functionOfCoefficients),
    ],
  },
];

function argumentsIn(list: List<Coefficient>): Coefficient[] {
  if (list.count <= LIMITS.sparse.degree) return [...list];
  throw new LimitError(`These are too many arguments: the limit is ${LIMITS.sparse.degree}.`);
}
