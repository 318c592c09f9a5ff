import { factorial, range } from "../../core/arithmetic/integers.ts";
import { add, divide, multiply, subtract, sum, type Value } from "../../core/arithmetic/value.ts";
import { InputError, LimitError } from "../../core/errors.ts";
import { LIMITS } from "../../core/limits.ts";
import { degree, type Partition, size } from "../../core/partitions/partition.ts";
import { writtenSize } from "../read/partition.ts";
import { children, find, type Syntax } from "../read/syntax.ts";
import { signedFactor } from "../write/values.ts";
import { paddedTail } from "./leaves.ts";
import { integerOf, isNumber } from "./numbers.ts";

/** Whether some partition in the expression is padded to n, as in [n-2,2]. */
export function mentionsN(syntax: Syntax): boolean {
  return find(syntax, (part) => part.kind === "shape" && part.outer.padding !== undefined) !== undefined;
}

/**
 * An n from which the decomposition of an expression in padded partitions no longer changes.
 *
 * χ^[n−d,…] is a polynomial of degree d in the numbers of cycles. Degrees add under products and multiply by k under
 * kth powers, and a character of degree d is stable from n = 2d.
 */
export function stableFrom(syntax: Syntax): number {
  // A part may have a higher degree than the whole, as in A^0, and it too must exist at the n that is used.
  let highest = 0;
  const degreeOf = (part: Syntax): number => {
    const d = ownDegree(part, degreeOf);
    highest = Math.max(highest, d);
    return d;
  };
  degreeOf(syntax);
  if (2 * highest <= LIMITS.symmetric.row) return Math.max(1, 2 * highest);
  throw new LimitError(
    `This has degree ${highest}, which is too large: the limit for all large n is degree ${LIMITS.symmetric.row / 2}. Give a group instead.`,
  );
}

function ownDegree(syntax: Syntax, degreeOf: (part: Syntax) => number): number {
  if (isNumber(syntax)) return 0;
  if (syntax.kind === "shape" && syntax.outer.padding !== undefined) return size(paddedTail(syntax.outer));
  if (syntax.kind === "name" && ["triv", "std", "perm"].includes(syntax.name)) return syntax.name === "triv" ? 0 : 1;
  if (syntax.kind === "power") return Math.min(syntax.exponent, LIMITS.smallInteger) * degreeOf(syntax.of);
  if (syntax.kind === "product") return size(syntax.factors.map(degreeOf));
  if (syntax.kind === "call" && ["sym", "ext", "adams", "schur"].includes(syntax.name)) {
    const [first, second] = syntax.args;
    // The binder names a wrong number of arguments.
    if (!second) return 0;
    const k =
      syntax.name === "schur" && first.kind === "shape"
        ? writtenSize(first.outer)
        : integerOf(first, "This k", 0, LIMITS.smallInteger);
    return Math.min(k, LIMITS.smallInteger) * degreeOf(second);
  }
  if (syntax.kind !== "call" && children(syntax).length > 0)
    return children(syntax).reduce((most, part) => Math.max(most, degreeOf(part)), 0);
  throw new InputError("This has no one answer for all large n. Give a group, such as S8.", syntax.span);
}

/** The dimension of Σ c·χ^λ as a polynomial in n, where the first part of each λ ⊢ `from` grows with n. */
export function stableDimension(terms: readonly (readonly [Partition, Value])[], from: number): string {
  const top = terms.reduce((most, [shape]) => Math.max(most, from - shape[0]), 0);
  let differences = range(0, top + 1).map((step) =>
    sum(terms.map(([shape, c]) => multiply(c, degree(shape.with(0, shape[0] + step))))),
  );
  // Newton's forward differences: Σ_j Δ^j·(n − from)(n − from − 1)…(n − from − j + 1)/j!.
  const coefficients = new Array<Value>(top + 1).fill(0n);
  let falling = [1n];
  for (let j = 0; j <= top; j++) {
    for (const [e, c] of falling.entries())
      coefficients[e] = add(coefficients[e], multiply(c, divide(differences[0], factorial(j))));
    differences = differences.slice(1).map((value, i) => subtract(value, differences[i]));
    falling = [...falling, 0n].map((c, e) => (falling[e - 1] ?? 0n) - BigInt(from + j) * c);
  }
  const written = coefficients.flatMap((c, e) => {
    if (c === 0n) return [];
    const monomial = e === 0 ? "1" : e === 1 ? "n" : `n^${e}`;
    return (signedFactor(c, "gap", "*") + monomial).replace(" ", "").replace(/\*1$/, "");
  });
  return written.reverse().join("").replace(/^\+/, "") || "0";
}
