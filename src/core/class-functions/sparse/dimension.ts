import { WHOLE } from "../../groups/alternating/labels.ts";
import type { Group, Label } from "../../groups/group.ts";
import { factorLabels, factorsOfGroup, productLabel } from "../../groups/products/labels.ts";
import { whole } from "../../groups/symmetric/family.ts";
import { type Cyclotomic, dotProduct, multiply } from "../../numbers/value.ts";
import { degree, repeated } from "../../partitions/partition.ts";
import type { ClassFunction } from "../character.ts";
import { Evaluation } from "../evaluate.ts";
import { linearTerms } from "../linear.ts";

/** The class of the identity, found without listing the classes. */
export function identityOf(group: Group): Label {
  return productLabel(
    factorsOfGroup(group).map((factor) =>
      factor.family.labelledByPartitions ? whole(repeated(1, factor.parameter)) : factor.classes.at(0),
    ),
  );
}

function degreeIn(group: Group, label: Label): Cyclotomic {
  if (group.factors)
    return factorLabels(label)
      .map((each, f) => degreeIn(factorsOfGroup(group)[f], each))
      .reduce(multiply);
  if (!group.family.labelledByPartitions) return group.value(label, identityOf(group));
  return degree(label.parameter) / (label.type === WHOLE ? 1n : 2n);
}

/** The value at the identity. */
export function dimensionOf(character: ClassFunction): Cyclotomic {
  const { group } = character;
  const terms = linearTerms(character);
  if (!terms) return new Evaluation().values(character, [identityOf(group)])[0];
  return dotProduct(
    terms.map(([label]) => degreeIn(group, label)),
    terms.map(([, c]) => c),
  );
}
