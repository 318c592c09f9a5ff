import { InputError } from "../../core/errors.ts";
import { type Coefficient, coefficientKey, isCyclotomic, variable } from "../../core/numbers/coefficient.ts";
import { expandExpression } from "../../core/symmetric-functions/expand.ts";
import { multipleOfExpression, symmetricExpression } from "../../core/symmetric-functions/expression.ts";
import { estimateGlDimension, glDimensionOf } from "../../core/symmetric-functions/gl-dimension.ts";
import {
  dualModule,
  estimateModule,
  irreducibleModule,
  type LieGroup,
  lieGroupName,
  type Module,
  multiplicitiesIn,
  reducedCharacter,
  shapeOfWeight,
} from "../../core/symmetric-functions/modules.ts";
import { LIMITS } from "../../core/work/limits.ts";
import {
  type Operation,
  type Overload,
  overload,
  type ShownArgument,
  stepwise,
  wholeNumber,
} from "../tree/operation.ts";
import { listOf } from "../tree/value.ts";
import { called, type Display, itemsOf, PHRASE, phrase, productDisplay, word } from "../write/display.ts";
import { POWERS, PRODUCTS } from "./arithmetic.ts";
import { asInnerProduct } from "./coefficients.ts";
import { basisElement, showShape } from "./functions.ts";
import { comparing } from "./truths.ts";

/* Modules of GL(d) and SU(d). Within an expression a module is its character, and the group joins it at the end. */

function lieGroup([kind, d]: readonly [string, Coefficient]): LieGroup {
  if (isCyclotomic(d)) {
    const least = kind === "GL" ? 1 : 2;
    return { kind: kind === "GL" ? kind : "SU", d: wholeNumber(d, `The d of ${kind}(d)`, least, LIMITS.sparse.degree) };
  }
  if (kind === "GL" && coefficientKey(d) === coefficientKey(variable("d"))) return { kind, d: "d" };
  throw new InputError(`${kind}(…) takes a whole number. For all large d, write GL(d).`);
}

export const LIE_GROUP = overload(["word", "number"], "lie", lieGroup, {
  show: ([kind, d]) => called(kind.value as string, d.display),
});

export const MODULE = overload(["function", "lie"], "module", ([character, group]) => ({ character, group }), {
  show: ([of, group]) => phrase(PHRASE, of.display, " in ", group.display),
});

const asFirst = { show: ([of]: readonly ShownArgument[]): Display => of.display };

/** A module that names its own group, where one of this group is called for. */
export const IN_LIE_GROUP = overload(
  ["function", "lie", "lie"],
  "function",
  ([character, own, wanted]) => {
    const [a, b] = [own, wanted].map(lieGroupName);
    if (a === b) return character;
    throw new InputError(
      `This is a module of ${a}, but the group here is ${b}. To restrict one, take its ch(…) in ${b}.`,
    );
  },
  asFirst,
);

export const SCHUR_MODULE = overload(
  ["partition", "partition", "lie"],
  "function",
  ([shape, inner, group]) => (inner.length > 0 ? basisElement("s", shape, inner) : irreducibleModule(group, shape)),
  { show: ([shape, inner]) => showShape("", shape, inner) },
);

export const HIGHEST_WEIGHT = overload(
  ["number[]", "lie"],
  "function",
  ([labels, group]) => {
    const { kind, d } = group;
    // In GL(d) a last label is the power of the determinant.
    if (d !== "d" && labels.count !== BigInt(d - 1) && (kind === "SU" || labels.count !== BigInt(d)))
      throw new InputError(
        `A weight of ${lieGroupName(group)} has ${d - 1} Dynkin label${d === 2 ? "" : "s"}, but this has ${labels.count}.`,
      );
    const whole = Array.from(labels, (label) => wholeNumber(label, "A Dynkin label", 0, LIMITS.sparse.degree));
    return irreducibleModule(group, shapeOfWeight(whole));
  },
  { show: ([labels]) => called("weight", ...itemsOf(labels.display)) },
);

/** The modules that have names. */
export const NAMED_MODULES: Readonly<Record<string, Overload | undefined>> = Object.fromEntries(
  Object.entries({ V: [1], std: [1], triv: [] }).map(([name, shape]) => [
    name,
    overload([], "function", () => basisElement("s", shape), { show: () => word(name) }),
  ]),
);

export const TENSOR_PRODUCT: Overload = {
  ...PRODUCTS.function,
  show: (args) =>
    productDisplay(
      args.map(({ display }) => display),
      "⊗",
    ),
};
export const TENSOR_POWER: Overload = { ...POWERS.function, show: POWERS.character.show };

export const DUAL_MODULE = stepwise(
  ["function", "lie"],
  "function",
  ([character, group]) => dualModule({ character, group }),
  {
    show: ([of]) => called("dual", of.display),
  },
);

function difference([a, b]: readonly [Module, Module]): Module {
  return {
    ...a,
    character: symmetricExpression({ kind: "sum", parts: [a.character, multipleOfExpression(b.character, -1n)] }),
  };
}

const INNER_PRODUCT = stepwise(
  ["module", "module"],
  "number",
  function* ([a, b]) {
    const parts = [yield* reducedCharacter(a), yield* reducedCharacter(b)];
    const [term] = yield* expandExpression(symmetricExpression({ kind: "scalar", parts }), "s");
    return term?.[1] ?? 0n;
  },
  { ...asInnerProduct, seconds: ([a, b]) => estimateModule(a) + estimateModule(b) },
);

function equality(sign: string): Overload {
  return stepwise(
    ["module", "module"],
    "truth",
    function* (pair) {
      return ((yield* multiplicitiesIn(difference(pair))).length === 0) === (sign === "==");
    },
    comparing(sign),
  );
}

/** What the operations on characters that give something else mean for modules, by name. */
export const ON_MODULES: ReadonlyMap<string, Overload> = new Map(
  Object.entries({
    dim: stepwise(
      ["module"],
      "number",
      ([{ character, group }]) => glDimensionOf(character, group.d === "d" ? group.d : BigInt(group.d)),
      { seconds: ([{ character }]) => estimateGlDimension(character) },
    ),
    scalar: INNER_PRODUCT,
    coefficient: INNER_PRODUCT,
    "==": equality("=="),
    "!=": equality("!="),
    ch: stepwise(["module"], "function", ([module]) => reducedCharacter(module)),
    multiplicities: stepwise(["module"], "number[]", function* ([module]) {
      return listOf((yield* multiplicitiesIn(module)).map(([, c]) => c));
    }),
  }),
);

/** Outside a line about modules, these have no meaning. They are typed as characters, as a partition is. */
function onlyForModules(name: string): never {
  throw new InputError(`${name} is a module of GL(d) or SU(d). Name the group, as with “in SU(3)” at the end.`);
}

export const MODULES: readonly Operation[] = [
  {
    name: "V",
    takes: "nothing",
    signatures: ["A in GL(3)", "A in SU(3)", "A in GL(d)", "V"],
    help: "a polynomial module: there a partition is a Schur functor of the defining module V, which is also std",
    examples: [
      ["[2,1] ⊗ [1] in SU(3)", "[3,1] + [2²] + [1] in SU(3)  # 24 = 15 + 6 + 3"],
      ["dim(Sym^2(Λ^2(V))) in GL(4)", "21"],
    ],
    overloads: [overload([], "character", () => onlyForModules("V"))],
  },
  {
    name: "weight",
    takes: "list",
    signatures: ["weight(1,1)"],
    help: "the irreducible module with these Dynkin labels",
    examples: [["weight(1,0) ⊗ weight(0,1) in SU(3)", "[2,1] + [] in SU(3)  # 9 = 8 + 1"]],
    overloads: (["number[]", "number"] as const).map((labels) =>
      overload([labels], "character", () => onlyForModules("weight(…)")),
    ),
  },
];
