import { InputError } from "../../errors.ts";
import { CycleCounts } from "../../groups/generated/cycle-counts.ts";
import type { Group } from "../../groups/group.ts";
import { listAll } from "../../groups/listing.ts";
import type { Cycles } from "../../groups/permutation.ts";
import { symmetric } from "../../groups/symmetric/family.ts";
import { log2 } from "../../numbers/integers.ts";
import { listingSteps } from "../costs.ts";
import { CHARACTER, type Leaf } from "../graph.ts";

/**
 * The permutation character of S_n on the cosets of the subgroup H that the permutations generate. The cosets that g
 * fixes number |C(g)|/|H| times the elements of H in its class.
 */
export function cosets(generators: readonly Cycles[], group: Group): Leaf {
  if (group.family !== symmetric)
    throw new InputError(`cosets gives a character of a symmetric group, but the group here is ${group.name}.`);
  const subgroup = new CycleCounts(generators, group.parameter);
  const { order, moved } = subgroup;
  return {
    kind: "leaf",
    group,
    form: () => CHARACTER,
    numerators: (classes = listAll(group.classes)) =>
      classes.map((label) => {
        const count = subgroup.countOfType(label.parameter);
        return count === 0 ? 0n : (group.centralizerOrder(label) * BigInt(count)) / BigInt(order);
      }),
    cost: (asked) => ({
      bits: log2(group.order / BigInt(order)),
      steps: 2 * listingSteps(group, asked) + order * (10 + moved),
    }),
  };
}
