import { InputError } from "../errors.ts";
import type { Group, Label } from "../groups/group.ts";
import { labelKey } from "../groups/listing.ts";
import type { RowOrder } from "../groups/table.ts";
import {
  type Coefficient,
  coefficientPower,
  conjugateCoefficient,
  isCyclotomic,
  isPolynomial,
  polynomialTerms,
  type RationalFunction,
  stretchedCoefficient,
  variablesOf,
} from "../numbers/coefficient.ts";
import { range } from "../numbers/integers.ts";
import {
  combination,
  combinedTerms,
  crossed,
  gathered,
  type Multiples,
  multiplesBudget,
  powerOfMultiples,
  productOfMultiples,
  type Ring,
  secondsForAll,
} from "../numbers/multiples.ts";
import { fraction } from "../numbers/rational.ts";
import type { Cyclotomic } from "../numbers/value.ts";
import { borderStrips } from "../partitions/border-strips.ts";
import { keyOf, type Partition, repeated, size, sorted } from "../partitions/partition.ts";
import { metered } from "../work/meter.ts";
import type { Steps } from "../work/steps.ts";
import {
  adams,
  boxed,
  constant,
  exteriorPower,
  fromTerms,
  irreducible,
  multipleOf,
  productOf,
  sumOf,
  symmetricPower,
  tensorPower,
  withParts,
} from "./build.ts";
import { estimateInnerProduct, innerProduct } from "./coefficients.ts";
import { estimateSolve, solve } from "./decompose.ts";
import { type ClassFunction, CYCLOTOMIC, type Form, type Leaf, type Node, partsOf, remembered } from "./graph.ts";
import { dimensionOf, valueAt } from "./value.ts";

/*
 * Class functions whose coefficients have variables, such as triv + q·std. They are built like any other, with a leaf for
 * each such coefficient. Before anything is computed the variables are drawn out to the front, which leaves a sum of
 * multiples of ordinary class functions.
 */

/** A constant function whose value has variables. Whatever cannot work with variables meets its refusal. */
class VariableConstant implements Leaf {
  readonly kind = "leaf";
  readonly group: Group;
  readonly value: RationalFunction;

  constructor(group: Group, value: RationalFunction) {
    this.group = group;
    this.value = value;
  }

  form(): Form {
    return { denominator: 1n, multiplicities: CYCLOTOMIC };
  }

  numerators(): never {
    return this.cost();
  }

  cost(): never {
    const [x] = variablesOf(this.value);
    throw new InputError(
      `This character has ${x} in its coefficients, where only numbers will do. Take one term, as in coefficient(A, ${x}^2), or a value, as in substitute(A, ${x}: 1).`,
    );
  }
}

/** The function with this value on every class, which may have variables. */
export function scalarFunction(group: Group, value: Coefficient): ClassFunction {
  return isCyclotomic(value) ? constant(group, value) : new VariableConstant(group, value);
}

/** Whether a variable occurs in some coefficient. */
export const isGraded: (f: ClassFunction) => boolean = remembered(
  (f) => f instanceof VariableConstant || partsOf(f).some(isGraded),
);

const RING: Ring<ClassFunction> = { scaled: multipleOf, sum: sumOf, product: productOf, power: tensorPower };

function adamsOf(terms: Multiples<ClassFunction>, k: number): Multiples<ClassFunction> {
  return k === 1 ? terms : terms.map(([c, f]) => [stretchedCoefficient(c, k), adams(f, k)]);
}

function isMonomial(c: Coefficient): boolean {
  const [[, factor], ...others] = polynomialTerms(c);
  return isPolynomial(c) && others.length === 0 && factor === 1n;
}

/** Sym^k or Λ^k of Σ x·f for monomials x, by Sym^k(x·f + g) = Σ_j x^j·Sym^j(f)·Sym^(k−j)(g). No fraction comes in. */
function powerOfSum(
  power: typeof symmetricPower,
  terms: Multiples<ClassFunction>,
  k: number,
): Multiples<ClassFunction> {
  const series = terms.map(([x, f]) =>
    range(0, k + 1).map((j): Multiples<ClassFunction> => [[coefficientPower(x, j), power(f, j)]]),
  );
  const convolved = (
    a: Multiples<ClassFunction>[],
    b: Multiples<ClassFunction>[],
    n: number,
  ): Multiples<ClassFunction> =>
    gathered(
      RING,
      range(0, n + 1).flatMap((j) => crossed(a[j], b[n - j], (f, g) => productOf([f, g]))),
    );
  const others = series.slice(1).reduce((a, b) => range(0, k + 1).map((n) => convolved(a, b, n)));
  return convolved(series[0], others, k);
}

/** F[Σ c·f], where p_k raises each variable to its kth power. It is found by |λ|·s_λ = Σ_k p_k·p_k^⊥ s_λ. */
function plethysmOf(node: Node<"plethysm">, terms: Multiples<ClassFunction>): Multiples<ClassFunction> {
  const { functor, group } = node;
  if (functor.name === "adams") return adamsOf(terms, functor.degree);
  if (terms.every(([c]) => isMonomial(c))) {
    if (terms.length === 1) return [[coefficientPower(terms[0][0], functor.degree), withParts(node, [terms[0][1]])]];
    if (functor.name !== "schur")
      return powerOfSum(functor.name === "sym" ? symmetricPower : exteriorPower, terms, functor.degree);
  }
  const powerSums = range(1, functor.degree + 1).map((k) => adamsOf(terms, k));
  const known = new Map<string, Multiples<ClassFunction>>([["", [[1n, constant(group, 1n)]]]]);
  const schur = (shape: Partition): Multiples<ClassFunction> => {
    const n = BigInt(size(shape));
    const found =
      known.get(keyOf(shape)) ??
      gathered(
        RING,
        range(1, shape[0] + shape.length).flatMap((k) =>
          borderStrips(shape, k).flatMap(({ shape: rest, height }) =>
            crossed(powerSums[k - 1], schur(rest), (f, g) =>
              multipleOf(productOf([f, g]), fraction(height % 2 === 0 ? 1n : -1n, n)),
            ),
          ),
        ),
      );
    known.set(keyOf(shape), found);
    return found;
  };
  const { degree } = functor;
  return schur(
    functor.name === "schur" ? functor.shape : functor.name === "ext" ? repeated(1, degree) : sorted([degree]),
  );
}

const drawnOut: (f: ClassFunction) => Multiples<ClassFunction> = remembered((f) => {
  if (!isGraded(f)) return [[1n, f]];
  if (f instanceof VariableConstant) return gathered(RING, [[f.value, constant(f.group, 1n)]]);
  const parts = partsOf(f).map(drawnOut);
  switch (f.kind) {
    case "sum":
      return gathered(RING, parts.flat());
    case "product":
      return parts.reduce((a, b) => productOfMultiples(RING, a, b));
    case "box": {
      const lists = parts.map((part): Multiples<ClassFunction[]> => part.map(([c, each]) => [c, [each]]));
      const all = lists.reduce((a, b) => crossed(a, b, (x, y) => x.concat(y)));
      return gathered(
        RING,
        all.map(([c, factors]) => [c, boxed(factors, f.group)]),
      );
    }
    case "power":
      return powerOfMultiples(RING, parts[0], f.k);
    case "plethysm":
      return plethysmOf(f, parts[0]);
    default:
      return parts[0].map(([c, each]) => [f.kind === "dual" ? conjugateCoefficient(c) : c, withParts(f, [each])]);
  }
});

/** The function as Σ c·g, where only the c have variables. */
export function multiplesOf(f: ClassFunction): Multiples<ClassFunction> {
  return isGraded(f) ? metered(multiplesBudget(), () => drawnOut(f)) : [[1n, f]];
}

/** Σ c·χ, where the coefficients may have variables. */
export function fromGradedTerms(group: Group, terms: readonly (readonly [Label, Coefficient])[]): ClassFunction {
  if (terms.every(([, c]) => isCyclotomic(c))) return fromTerms(group, terms as [Label, Cyclotomic][]);
  return sumOf(terms.map(([label, c]) => productOf([scalarFunction(group, c), irreducible(group, label)])));
}

export interface GradedTerms {
  readonly count: number;
  terms(): Iterable<readonly [Label, Coefficient]>;
}

/** About how many seconds `solveGraded` takes. It refuses a function that is past a limit. */
export function estimateGraded(f: ClassFunction): number {
  return secondsForAll(multiplesOf(f), (part) => estimateSolve(part).seconds);
}

/** The multiplicities that are not 0, in a function whose coefficients may have variables. */
export function* solveGraded(f: ClassFunction, order?: RowOrder): Steps<GradedTerms> {
  if (!isGraded(f)) {
    const found = yield* solve(f);
    return { count: found.count, terms: () => found.terms(order) };
  }
  estimateGraded(f);
  const terms = yield* combinedTerms(
    multiplesOf(f),
    function* (part) {
      return (yield* solve(part)).terms(order);
    },
    labelKey,
    (labels) =>
      fromTerms(
        f.group,
        labels.map((label) => [label, 1n]),
      ),
  );
  return { count: terms.length, terms: () => terms };
}

/** The value at one class. */
export function gradedValue(f: ClassFunction, conjugacyClass: Label): Coefficient {
  return combination(multiplesOf(f).map(([c, part]) => [c, valueAt(part, conjugacyClass)]));
}

export function gradedDimension(f: ClassFunction): Coefficient {
  return combination(multiplesOf(f).map(([c, part]) => [c, dimensionOf(part)]));
}

/** The pairs of ordinary functions whose inner products make up ⟨a, b⟩. */
function pairsOf(a: ClassFunction, b: ClassFunction): Multiples<readonly [ClassFunction, ClassFunction]> {
  const right = multiplesOf(b).map(([c, part]) => [conjugateCoefficient(c), part] as const);
  return metered(multiplesBudget(), () => crossed(multiplesOf(a), right, (f, g) => [f, g] as const));
}

export function estimateGradedProduct(a: ClassFunction, b: ClassFunction): number {
  if (!isGraded(a) && !isGraded(b)) return estimateInnerProduct(a, b);
  return secondsForAll(pairsOf(a, b), (pair) => estimateInnerProduct(...pair));
}

/** ⟨a, b⟩, which is conjugate-linear in b. Variables count as real. */
export function* gradedInnerProduct(a: ClassFunction, b: ClassFunction): Steps<Coefficient> {
  if (!isGraded(a) && !isGraded(b)) return yield* innerProduct(a, b);
  const terms: [Coefficient, Coefficient][] = [];
  for (const [c, pair] of pairsOf(a, b)) terms.push([c, yield* innerProduct(...pair)]);
  return combination(terms);
}
