import { boxed } from "../../../core/class-functions/build.ts";
import { InputError } from "../../../core/errors.ts";
import type { Group } from "../../../core/groups/group.ts";
import { directProduct } from "../../../core/groups/products/group.ts";
import { factorsOfGroup } from "../../../core/groups/products/labels.ts";
import type { Syntax } from "../../parse/syntax.ts";
import type { Operation } from "../../terms/operation.ts";
import { claimOfGroup, FIRM, type Scope } from "../../terms/scope.ts";
import { claimedGroup, operand } from "./arguments.ts";

/** The group of each argument within a product. An argument takes one factor, unless it is of a product itself. */
function dealt(args: readonly Syntax[], { factors }: Group, scope: Scope): readonly Group[] | undefined {
  if (!factors || factors.length <= args.length) return factors?.length === args.length ? factors : undefined;
  const rest = [...factors];
  const widthOf = (each: Syntax): number =>
    each.kind === "call" && each.name === "box"
      ? each.args.reduce((width, part) => width + widthOf(part), 0)
      : (scope.choosing(undefined).claim(each)?.group?.factors?.length ?? 1);
  const runs = args.map((each) => rest.splice(0, widthOf(each)));
  return rest.length === 0 && runs.every((run) => run.length > 0) ? runs.map(directProduct) : undefined;
}

/** Whether the argument claims nothing that rules the group out. */
function suits(syntax: Syntax, group: Group, scope: Scope): boolean {
  const claim = scope.choosing(group).claim(syntax);
  if (!claim) return true;
  if (claim.group) return claim.group.name === group.name;
  return claim.doubt > FIRM || (!!group.family.labelledByPartitions && claim.n === group.parameter);
}

/** The chosen group, if it is a product that the arguments suit. */
function chosenProduct(args: readonly Syntax[], scope: Scope): Group | undefined {
  const groups = scope.chosen && dealt(args, scope.chosen, scope);
  return groups?.every((group, i) => suits(args[i], group, scope)) ? scope.chosen : undefined;
}

/** The product of the groups that the arguments claim, if each claims one. */
function claimed(args: readonly Syntax[], scope: Scope): Group | undefined {
  const claims = args.map((each) => scope.claim(each));
  if (!claims.every((claim) => claim !== undefined)) return undefined;
  return directProduct(claims.map((claim, i) => claimedGroup(args[i], claim, scope, scope.chosen)));
}

export const box: Operation = {
  name: "box",
  signatures: ["box(A, B, …)", "A ⊠ B", "[2]x[2,1]"],
  arity: [2, Number.POSITIVE_INFINITY],
  help: "the outer product, a character of a direct product",
  examples: [["box([2,1], [2])^2", "[3]x[2] + [2,1]x[2] + [1³]x[2] in S3xS2"]],
  gives: "character",
  moves: true,
  claim({ args }, scope) {
    const group = chosenProduct(args, scope) ?? claimed(args, scope);
    return group && claimOfGroup(group);
  },
  character({ args, span }, scope, expected) {
    const product = expected ?? chosenProduct(args, scope);
    const groups = product && dealt(args, product, scope);
    const own = product?.factors && !groups?.every((group, i) => suits(args[i], group, scope)) && claimed(args, scope);
    if (own && own.name !== product.name)
      throw new InputError(`This is a character of ${own.name}, but the group here is ${product.name}.`, span);
    if (groups)
      return boxed(
        args.map((each, i) => (scope.moves(each) ? scope : scope.choosing(groups[i])).character(each, groups[i])),
        product,
      );
    if (product?.factors) {
      const count = factorsOfGroup(product).length;
      throw new InputError(
        `This has ${args.length} factors, but the group here is ${product.name}, which has ${count}.`,
        span,
      );
    }
    return boxed(args.map((each) => operand(each, scope, scope.chosen)));
  },
};
