import { InputError } from "../errors.ts";
import { type Coefficient, multiplyCoefficients, sumCoefficients, variable } from "../numbers/coefficient.ts";
import { range } from "../numbers/integers.ts";
import { compare, keyOf, type Partition, repeated, size } from "../partitions/partition.ts";
import { Budget, LIMITS } from "../work/limits.ts";
import { charge, metered } from "../work/meter.ts";
import type { Steps } from "../work/steps.ts";
import { withRows } from "./at-arguments.ts";
import { estimateExpansion, expandExpression } from "./expand.ts";
import { fromSchurTerms, type SymmetricExpression, symmetricExpression } from "./expression.ts";
import { glDimension, schurDimension } from "./gl-dimension.ts";

/* Polynomial modules of GL(d) and SU(d). A module is held as its character, a symmetric function in d variables. */

/** GL(d) or SU(d). With the letter for d it is GL(d) for all large d. */
export type LieGroup = { readonly kind: "GL" | "SU"; readonly d: number } | { readonly kind: "GL"; readonly d: "d" };

export interface Module {
  readonly group: LieGroup;
  /** It may have Schur terms of more than d rows, which count for nothing. */
  readonly character: SymmetricExpression;
}

export interface ModuleTerm {
  /** The highest weight. In SU(d) it has fewer than d rows. */
  readonly shape: Partition;
  readonly multiplicity: Coefficient;
  /** That of the irreducible module. */
  readonly dimension: Coefficient;
}

export function lieGroupName({ kind, d }: LieGroup): string {
  return `${kind}(${d})`;
}

/** The irreducible module of a shape, which is refused if it has more than d rows. */
export function irreducibleModule(group: LieGroup, shape: Partition): SymmetricExpression {
  if (group.d !== "d" && shape.length > group.d)
    throw new InputError(
      `[${shape}] has ${shape.length} rows, but a module of ${lieGroupName(group)} has at most ${group.d}. Its Schur functor is zero there.`,
    );
  return symmetricExpression({ kind: "basis", basis: "s", shape, inner: [] });
}

/** The shape whose rows differ by these Dynkin labels. */
export function shapeOfWeight(labels: readonly number[]): Partition {
  return labels.map((_, row) => size(labels.slice(row))).filter((part) => part > 0);
}

/** The Dynkin labels λ_i − λ_(i+1): d − 1 of them, or for all large d, one for each row. */
export function weightOfShape({ d }: LieGroup, shape: Partition): number[] {
  return range(0, d === "d" ? shape.length : d - 1).map((row) => (shape[row] ?? 0) - (shape[row + 1] ?? 0));
}

/** The character without the Schur functions that are zero in the group. */
function cut({ group: { d }, character }: Module): SymmetricExpression {
  return d === "d" ? character : withRows(character, d);
}

/** About how many seconds it takes to decompose a module. It refuses one that is past a limit. */
export function estimateModule(module: Module): number {
  return estimateExpansion(cut(module), "s");
}

/** The multiplicities that are not 0, from the most boxes down. In SU(d), a full column is trivial and is dropped. */
export function* multiplicitiesIn(module: Module): Steps<(readonly [Partition, Coefficient])[]> {
  const [{ group }, terms] = [module, [...(yield* expandExpression(cut(module), "s"))]];
  if (group.kind === "GL") return terms;
  const sums = new Map<string, readonly [Partition, Coefficient]>();
  for (const [whole, c] of terms) {
    const shape = whole.map((part) => part - (whole[group.d - 1] ?? 0)).filter((part) => part > 0);
    const before = sums.get(keyOf(shape));
    sums.set(keyOf(shape), [shape, before ? sumCoefficients([before[1], c]) : c]);
  }
  return [...sums.values()].filter(([, c]) => c !== 0n).sort(([a], [b]) => size(b) - size(a) || compare(b, a));
}

/** The irreducible modules in a module, and its dimension. */
export function* decomposeModule(module: Module): Steps<{ terms: ModuleTerm[]; dimension: Coefficient }> {
  const [{ group }, found] = [module, yield* multiplicitiesIn(module)];
  yield { stage: "Finding the dimensions" };
  const d = group.d === "d" ? variable("d") : BigInt(group.d);
  return metered(new Budget("A number for d takes less.", LIMITS.expansionSteps), () => {
    const terms = found.map(([shape, multiplicity]) => {
      charge(100 + 20 * size(shape));
      return { shape, multiplicity, dimension: schurDimension(shape, d) };
    });
    return {
      terms,
      dimension: sumCoefficients(terms.map((term) => multiplyCoefficients(term.multiplicity, term.dimension))),
    };
  });
}

/** A character of the module that is the same for all equal modules. */
export function* reducedCharacter(module: Module): Steps<SymmetricExpression> {
  return module.group.kind === "GL" ? cut(module) : fromSchurTerms(yield* multiplicitiesIn(module));
}

/** The character of the dual in SU(d), which reverses the Dynkin labels. */
export function* dualModule(module: Module): Steps<SymmetricExpression> {
  const { group } = module;
  if (group.kind === "GL")
    throw new InputError(
      `The dual of a polynomial module of ${lieGroupName(group)} is not polynomial. In SU(${group.d === "d" ? 3 : group.d}) it is a module again.`,
    );
  const terms = yield* multiplicitiesIn(module);
  return fromSchurTerms(terms.map(([shape, c]) => [shapeOfWeight(weightOfShape(group, shape).reverse()), c]));
}

/** Modules are looked up by dimension only this far. */
const [MOST_DIMENSION, MOST_RANK] = [1000n, 32];

/** The shapes of fewer than d rows whose modules have this dimension, smallest first. It rises with each Dynkin label. */
export function shapesOfDimension({ d }: LieGroup, dimension: bigint): Partition[] {
  if (d === "d" || d > MOST_RANK || dimension > MOST_DIMENSION) return [];
  const found: Partition[] = [];
  const visit = (labels: readonly number[], from: number): void => {
    const shape = shapeOfWeight(labels);
    const own = glDimension(shape, BigInt(d));
    if (own === dimension) found.push(shape);
    if (own < dimension) for (const i of range(from, d - 1)) visit(labels.with(i, labels[i] + 1), i);
  };
  visit(repeated(0, d - 1), 0);
  return found.sort((a, b) => size(a) - size(b));
}
