import { boxed, namedCharacter, restricted } from "../../../core/class-functions/build.ts";
import type { ClassFunction, Named } from "../../../core/class-functions/character.ts";
import { InputError, type Span } from "../../../core/errors.ts";
import { dihedral } from "../../../core/groups/dihedral/family.ts";
import type { Group } from "../../../core/groups/group.ts";
import { hyperoctahedral } from "../../../core/groups/hyperoctahedral/family.ts";
import { factorsOfGroup, pointsOf } from "../../../core/groups/products/labels.ts";
import { symmetric } from "../../../core/groups/symmetric/family.ts";
import type { Scope } from "../../terms/scope.ts";

/** What the name means for a group of reflections, other than on its points. */
function asReflectionGroup(name: Named, { family, parameter: n }: Group): [label: string, meaning: string] | undefined {
  if (family !== dihedral && family !== hyperoctahedral) return undefined;
  const polygon = family === dihedral;
  if (name === "sgn") return [polygon ? "[1,1]" : `[[],[1^${n}]]`, "the determinant"];
  if (name === "std") return [polygon ? "[2,1]" : `[[${n - 1 || ""}],[1]]`, "the reflection representation"];
  return polygon ? undefined : [`([[${n}],[]] + [[${n - 1},1],[]])`, `the action on ${n} letters without their signs`];
}

/** sgn, std or perm in a group that is not S_n or A_n: the restriction from its points, where that is its only meaning. */
export function namedOnPoints(name: Named, group: Group, scope: Scope, span: Span): ClassFunction {
  const n = pointsOf(group);
  const { factors } = group;
  if (name === "sgn" && factors?.every(({ family }) => family.labelledByPartitions))
    return boxed(
      factors.map((factor) => namedCharacter(factor, name)),
      group,
    );
  if (n === undefined)
    throw new InputError(
      `${name} belongs to groups that permute points. ${group.name} has triv, reg and X.1, X.2, ….`,
      span,
    );
  const [other] = factorsOfGroup(group).flatMap((factor) => [asReflectionGroup(name, factor)].filter((each) => !!each));
  const doubtful = other || (factors && name === "std");
  if (!doubtful) return restricted(namedCharacter(scope.member(symmetric, n), name), group);
  const onPoints = `res(${name} in S${n}, ${group.name})`;
  const second = factors ? `box(${factors.map(() => name).join(", ")})` : other[0];
  throw new InputError(
    `${name} has two meanings in ${group.name}: ${second} is ${factors ? "the outer product" : other[1]}, and ${onPoints} comes from its ${n} points.`,
    span,
    [second, onPoints].map((text) => ({ span, text })),
  );
}
