import { InputError } from "../errors.ts";
import type { Embedding } from "../groups/embeddings/embedding.ts";
import { embed } from "../groups/embeddings/find.ts";
import { type Cycles, GeneratedGroup } from "../groups/embeddings/generated.ts";
import { hasReach } from "../groups/families.ts";
import type { Group } from "../groups/group.ts";
import { directProduct } from "../groups/products/group.ts";
import { pointsOf } from "../groups/products/labels.ts";
import { symmetric } from "../groups/symmetric/family.ts";
import { size } from "../partitions/partition.ts";
import type { ClassFunction } from "./character.ts";

/* The characters that pass from one group to another. Each refuses a subgroup that does not fit, and names both groups. */

/** The restriction to a subgroup. */
export function restricted(of: ClassFunction, subgroup: Group): ClassFunction {
  return { kind: "res", group: subgroup, embedding: embed(subgroup, of.group), of };
}

/** The character induced to a group that holds its own. */
export function induced(of: ClassFunction, group: Group): ClassFunction {
  return { kind: "ind", group, embedding: embed(of.group, group), of };
}

/** The outer product of one character or more, which takes (g, h, …) to A(g)·B(h)·…. Their product may be given. */
export function boxed(parts: readonly ClassFunction[], product?: Group): ClassFunction {
  if (parts.length === 1) return parts[0];
  const flat = parts.flatMap((part) => (part.kind === "box" ? part.parts : [part]));
  return { kind: "box", group: product ?? directProduct(flat.map((part) => part.group)), parts: flat };
}

/** The permutation character of S_n on the cosets of the subgroup that the permutations generate. */
export function cosets(generators: readonly Cycles[], group: Group): ClassFunction {
  if (group.family !== symmetric)
    throw new InputError(`cosets gives a character of a symmetric group, but the group here is ${group.name}.`);
  return { kind: "cosets", group, subgroup: new GeneratedGroup(generators, group.parameter) };
}

/**
 * For a character that is induced to S_n, characters of smaller symmetric groups whose sizes sum to n, and whose outer
 * product induces to the same. Inducing by these stages never lists the classes of the product.
 */
export function stagesOf(group: Group, of: ClassFunction): ClassFunction[] | undefined {
  if (group.family !== symmetric || group.name === of.group.name) return undefined;
  const parts = of.kind === "box" ? of.parts : [of];
  const sizes = parts.map((part) => pointsOf(part.group) ?? 0);
  const rest = group.parameter - size(sizes);
  if (parts.length === 1 && rest === 0) return undefined;
  const stages = parts.map((part, i) =>
    part.group.family === symmetric ? part : induced(part, symmetric.member(sizes[i])),
  );
  return rest === 0 ? stages : [...stages, { kind: "named", group: symmetric.member(rest), name: "reg" }];
}

/** Whether the subgroup has so many classes that the values on all the group's are quicker than those that it meets. */
export function restrictsFromRow({ subgroup, group }: Embedding): boolean {
  return 4n * subgroup.classes.count >= group.classes.count && hasReach(group, "row");
}
