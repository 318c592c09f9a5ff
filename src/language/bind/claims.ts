import type { Group } from "../../core/groups/group.ts";
import { hyperoctahedral } from "../../core/groups/hyperoctahedral/family.ts";
import { size } from "../../core/partitions/partition.ts";
import { writtenSize } from "../parse/partition.ts";
import { children, find, type Syntax } from "../parse/syntax.ts";
import { type Claim, claimOfGroup, FIRM } from "../terms/scope.ts";
import { at, type Binding, checkedOperation } from "./binding.ts";
import { kindOf, operationOf } from "./vocabulary.ts";

/** Whether the parts of the expression are in its own group, which those of a number are not. */
export function sharesGroup(syntax: Syntax): boolean {
  return syntax.kind !== "call" || (operationOf(syntax)?.gives !== "number" && syntax.name !== "values");
}

function isMove(syntax: Syntax): boolean {
  return syntax.kind === "within" ? kindOf(syntax) !== "number" : operationOf(syntax)?.moves === true;
}

export function moves(syntax: Syntax): boolean {
  return find(syntax, isMove, sharesGroup) !== undefined;
}

/** Whether the expression may lead out of the chosen group. In a product, an outer product does not. */
export function leaves(syntax: Syntax, chosen: Group): boolean {
  const isLabel = (part: Syntax): boolean => !!chosen.factors && part.kind === "call" && part.name === "box";
  return find(syntax, (part) => isMove(part) && !isLabel(part), sharesGroup) !== undefined;
}

/** Whether one half of a split label shows that the group is alternating. */
export function hasSign(syntax: Syntax): boolean {
  return (
    find(
      syntax,
      (part) => part.kind === "shape" && !!part.sign,
      (part) => sharesGroup(part) && !isMove(part),
    ) !== undefined
  );
}

export function claimOf(binding: Binding, syntax: Syntax): Claim | undefined {
  if (syntax.kind === "bound") return binding.inside(syntax, claimOf);
  if (syntax.kind === "bipartition")
    return claimOfGroup(at(syntax, () => binding.member(hyperoctahedral, size(syntax.shapes.map(writtenSize)))));
  if (syntax.kind === "within") {
    if (kindOf(syntax) === "number") return undefined;
    const inner = binding.within(syntax);
    if (syntax.exact || !leaves(syntax.of, inner.chosen)) return claimOfGroup(inner.chosen);
    // An n alone would take its family from outside.
    const claim = claimOf(inner, syntax.of);
    return claim?.group ? claim : undefined;
  }
  const operation = checkedOperation(syntax);
  if (operation) return at(syntax, () => operation.claim?.(syntax, binding));
  let best: Claim | undefined;
  for (const child of children(syntax)) {
    const claim = claimOf(binding, child);
    if (claim?.group) return claim;
    if (claim && (!best || claim.doubt < best.doubt)) best = claim;
    // A term that names the group itself outweighs a partition, so the rest are searched for one.
    if (best?.doubt === FIRM && !moves(syntax)) break;
    if (best?.doubt === FIRM)
      return (
        children(syntax)
          .map((each) => claimOf(binding, each))
          .find((each) => each?.group) ?? best
      );
  }
  return best;
}
