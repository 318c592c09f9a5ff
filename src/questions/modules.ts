import { type Coefficient, substitute } from "../core/numbers/coefficient.ts";
import type { Rational } from "../core/numbers/rational.ts";
import type { Partition } from "../core/partitions/partition.ts";
import { fromSchurTerms, type SymmetricExpression } from "../core/symmetric-functions/expression.ts";
import { glDimensionOf } from "../core/symmetric-functions/gl-dimension.ts";
import {
  decomposeModule,
  lieGroupName,
  type Module,
  multiplicitiesIn,
  weightOfShape,
} from "../core/symmetric-functions/modules.ts";
import type { Steps } from "../core/work/steps.ts";
import { IN_LIE_GROUP, TENSOR_POWER, TENSOR_PRODUCT } from "../language/operations/modules.ts";
import { evaluateNow } from "../language/tree/evaluate.ts";
import { type Expr, partsOf, unnamed } from "../language/tree/expr.ts";
import { displayOf } from "../language/tree/reading.ts";
import { writeDisplay } from "../language/write/display.ts";
import { writeValue } from "../language/write/values.ts";
import type { ExpansionAnswer, ModuleFactor } from "./answer.ts";
import { atQ } from "./expansion.ts";

/** The most factors of a tensor product that an answer tells apart. */
const MOST_FACTORS = 4;

/** The factors of a tensor product, with a small power written out. */
function factorsOf(expr: Expr): Expr[] {
  const call = unnamed(expr);
  if (call.kind !== "call") return [expr];
  if (call.overload === IN_LIE_GROUP) return factorsOf(call.args[0]);
  if (call.overload === TENSOR_PRODUCT) return [...call.args];
  const k = call.overload === TENSOR_POWER ? Number(evaluateNow(call.args[1])) : 1;
  return k > 1 && k <= MOST_FACTORS ? new Array<Expr>(k).fill(call.args[0]) : [expr];
}

/** The module of an expression, as its irreducibles. A rational `q` takes the place of q once all else is done. */
export function* answerModule(expr: Expr, given: Module, q: Rational | undefined): Steps<ExpansionAnswer> {
  const { group } = given;
  const number = given.character.variables.includes("q") ? q : undefined;
  const at = (c: Coefficient): Coefficient => (number === undefined ? c : substitute(c, new Map([["q", number]])));
  const character =
    number === undefined
      ? given.character
      : fromSchurTerms((yield* multiplicitiesIn(given)).map(([shape, c]) => [shape, at(c)]));
  const { terms, dimension } = yield* decomposeModule({ group, character });
  const [of] = partsOf(unnamed(expr));
  const [display, written] = [displayOf(of, undefined), factorsOf(of)];
  const factors: ModuleFactor[] = [];
  for (const each of written.length <= MOST_FACTORS ? written : [of]) {
    const f = evaluateNow(each) as SymmetricExpression;
    if (written.length > 1 && f.kind === "constant") break;
    const shape: Partition | undefined =
      f.kind === "basis" && f.basis === "s" && f.inner.length === 0 ? f.shape : undefined;
    const own =
      each === of || written.length === 1
        ? dimension
        : at(yield* glDimensionOf(f, group.d === "d" ? "d" : BigInt(group.d)));
    factors.push({ display: displayOf(each, undefined), shape, dimension: own });
  }
  const [subject, name] = [writeDisplay(display), lieGroupName(group)];
  return {
    kind: "expansion",
    basis: "s",
    entries: terms.map(({ shape, multiplicity }) => ({ label: `[${shape}]`, value: multiplicity })),
    module: {
      group: name,
      dimension,
      terms: terms.map((term) => ({ dimension: term.dimension, weight: weightOfShape(group, term.shape) })),
      factors: factors.length === written.length ? factors : [{ display, dimension }],
    },
    display,
    subject,
    q: number,
    reading: `${subject} in ${name}${atQ(number)}, of dimension ${writeValue(dimension)}`,
    notes: [],
  };
}
