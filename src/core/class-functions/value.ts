import { WHOLE } from "../groups/alternating/labels.ts";
import type { Group, Label } from "../groups/group.ts";
import { factorLabels, factorsOfGroup, productLabel } from "../groups/products/labels.ts";
import { whole } from "../groups/symmetric/family.ts";
import { type Cyclotomic, dotProduct, multiply } from "../numbers/value.ts";
import { degree, repeated } from "../partitions/partition.ts";
import { estimate } from "./estimate.ts";
import { Evaluation } from "./evaluate.ts";
import type { ClassFunction } from "./graph.ts";
import { linearTerms } from "./linear.ts";

/** The class of the identity, found without listing the classes. */
export function identityOf(group: Group): Label {
  return productLabel(
    factorsOfGroup(group).map((factor) =>
      factor.family.labelledByPartitions ? whole(repeated(1, factor.parameter)) : factor.classes.at(0),
    ),
  );
}

/** The value at one class. It refuses a function that is past a limit. */
export function valueAt(f: ClassFunction, conjugacyClass: Label): Cyclotomic {
  if (f.kind === "irreducible") return f.group.value(f.label, conjugacyClass);
  estimate(f, "value");
  return new Evaluation().values(f, [conjugacyClass])[0];
}

function degreeIn(group: Group, label: Label): Cyclotomic {
  const { factors, family } = group;
  if (factors)
    return factorLabels(label).reduce<Cyclotomic>((d, each, f) => multiply(d, degreeIn(factors[f], each)), 1n);
  if (!family.labelledByPartitions) return group.value(label, identityOf(group));
  return label.type === WHOLE ? degree(label.parameter) : degree(label.parameter) / 2n;
}

/** The value at the identity. It refuses a function that is past a limit. */
export function dimensionOf(f: ClassFunction): Cyclotomic {
  if (f.kind === "irreducible") return degreeIn(f.group, f.label);
  const terms = linearTerms(f);
  if (!terms) return valueAt(f, identityOf(f.group));
  return dotProduct(
    terms.map(([label]) => degreeIn(f.group, label)),
    terms.map(([, c]) => c),
  );
}
