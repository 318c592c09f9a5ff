import { alternating } from "../../groups/alternating/family.ts";
import type { Group, Label } from "../../groups/group.ts";
import { labelKey } from "../../groups/listing.ts";
import { factorLabels, factorsOfGroup } from "../../groups/products/labels.ts";
import { charactersIn, type RowOrder } from "../../groups/table.ts";
import { type Cyclotomic, sum } from "../../numbers/value.ts";
import { compare, conjugate } from "../../partitions/partition.ts";
import { natureOf, type Terms } from "../decomposition.ts";
import type { LinearTerm } from "../linear.ts";

/** Numbers whose lexicographic order is that of the group's characters. No partition is ranked, so n may be large. */
function placeOf(group: Group, label: Label, order: RowOrder): number[] {
  if (group.factors) return factorLabels(label).flatMap((each, f) => placeOf(factorsOfGroup(group)[f], each, order));
  if (!group.family.labelledByPartitions) return [charactersIn(group, order).indexOf(label)];
  const { type, parameter } = label;
  if (order === "standard") return [...parameter.map((part) => -part), type];
  return [...(group.family === alternating ? conjugate(parameter) : parameter), type];
}

/** Σ c·χ in any group, where a character may occur more than once. */
export function termsOfList(group: Group, list: Iterable<LinearTerm>): Terms {
  const gathered = new Map<string, [Label, Cyclotomic[]]>();
  for (const [label, c] of list) {
    const key = labelKey(label);
    const known = gathered.get(key);
    if (known) known[1].push(c);
    else gathered.set(key, [label, [c]]);
  }
  const terms = Array.from(
    gathered.values(),
    ([label, values]): LinearTerm => [label, values.length === 1 ? values[0] : sum(values)],
  ).filter(([, c]) => c !== 0n);
  const ordered: Partial<Record<RowOrder, LinearTerm[]>> = {};
  return {
    count: terms.length,
    nature: natureOf(terms.map(([, c]) => c)),
    terms(order = "standard") {
      ordered[order] ??= terms
        .map((term) => ({ term, place: placeOf(group, term[0], order) }))
        .sort((a, b) => compare(a.place, b.place))
        .map(({ term }) => term);
      return ordered[order];
    },
  };
}
