import type { GeneratedGroup } from "../../groups/embeddings/generated.ts";
import type { Group } from "../../groups/group.ts";
import { listAll } from "../../groups/listing.ts";
import { log2 } from "../../numbers/integers.ts";
import { listingSteps } from "../costs.ts";
import { CHARACTER, type Classes, type Form, type Leaf } from "../graph.ts";

/** S_n acting on the cosets of a subgroup H. Those that g fixes number |C(g)|/|H| times the elements of H in its class. */
export class Cosets implements Leaf {
  readonly kind = "leaf";
  readonly group: Group;
  readonly subgroup: GeneratedGroup;

  constructor(group: Group, subgroup: GeneratedGroup) {
    this.group = group;
    this.subgroup = subgroup;
  }

  form(): Form {
    return CHARACTER;
  }

  numerators(classes: Classes): bigint[] {
    const { group, subgroup } = this;
    return (classes ?? listAll(group.classes)).map((label) => {
      const count = subgroup.countOfType(label.parameter);
      return count === 0 ? 0n : (group.centralizerOrder(label) * BigInt(count)) / BigInt(subgroup.order);
    });
  }

  cost(asked: number | undefined): { bits: number; steps: number } {
    const { order, moved } = this.subgroup;
    return {
      bits: log2(this.group.order / BigInt(order)),
      steps: 2 * listingSteps(this.group, asked) + order * (10 + moved),
    };
  }
}
