import { InputError, LimitError } from "../../core/errors.ts";
import { size } from "../../core/partitions/partition.ts";
import { LIMITS } from "../../core/work/limits.ts";
import { children, find, type Syntax } from "../parse/syntax.ts";
import { type Binding, checkedOperation } from "./binding.ts";
import { sharesGroup } from "./claims.ts";
import { kindOf, operationOf } from "./vocabulary.ts";

/** Whether the expression asks for all large n where it has no group, as it does with a padded partition. */
export function asksStable(syntax: Syntax): boolean {
  return find(syntax, (part) => operationOf(part)?.asksStable?.(part) === true, sharesGroup) !== undefined;
}

/**
 * A bound on the degree of every part of the expression, as a polynomial in the numbers of cycles.
 *
 * χ^[n−d,…] has degree d. Degrees add under products and multiply by k under kth powers, and the decomposition of a
 * character of degree d no longer changes from n = 2d.
 */
export function stableDegree(outer: Binding, whole: Syntax): number {
  // A part may have a higher degree than the whole, as in A^0, and it too must exist at the n that is used.
  let highest = 0;

  function ownDegree(binding: Binding, syntax: Syntax): number | undefined {
    const of = (part: Syntax): number => degreeOf(binding, part);
    if (kindOf(syntax) === "number") return 0;
    if (syntax.kind === "bound") return binding.inside(syntax, degreeOf);
    if (syntax.kind === "power") return Math.max(0, Math.min(syntax.exponent, LIMITS.smallInteger)) * of(syntax.of);
    if (syntax.kind === "product") return size(syntax.factors.map(of));
    if (["sum", "negative", "reciprocal"].includes(syntax.kind))
      return children(syntax).reduce((most, part) => Math.max(most, of(part)), 0);
    return checkedOperation(syntax)?.degree?.(syntax, of, binding);
  }

  function degreeOf(binding: Binding, syntax: Syntax): number {
    const degree = ownDegree(binding, syntax);
    if (degree === undefined)
      throw new InputError("This has no one answer for all large n. Give a group, such as S8.", syntax.span);
    highest = Math.max(highest, degree);
    return degree;
  }

  degreeOf(outer, whole);
  if (3 * highest <= LIMITS.symmetric.value) return highest;
  throw new LimitError(
    `This has degree ${highest}, which is too large: the limit for all large n is degree ${Math.floor(LIMITS.symmetric.value / 3)}. Give a group instead.`,
  );
}
