import { append } from "../collections.ts";
import type { Embedding } from "../groups/embeddings/embedding.ts";
import type { Label } from "../groups/group.ts";
import { labelKey, listAll } from "../groups/listing.ts";
import { withoutRepeats } from "../groups/products/values.ts";
import { type Cyclotomic, dotProduct } from "../numbers/value.ts";
import type { Budget } from "../work/limits.ts";

/* Ind f(g) = Σ |C_G(g)|/|C_H(h)|·f(h), over the classes h of the subgroup H that lie in the class of g. */

/** The values of a class function of the subgroup: at some classes, or with none given, at all. */
type Values = (classes?: readonly Label[]) => readonly Cyclotomic[];

/** Steps of the budget for following one class of the subgroup. */
const STEPS_PER_CLASS = 400;

function inducedValue(
  { subgroup, group }: Embedding,
  conjugacyClass: Label,
  below: readonly Label[],
  values: readonly Cyclotomic[],
): Cyclotomic {
  const centralizer = group.centralizerOrder(conjugacyClass);
  return dotProduct(
    below.map((label) => centralizer / subgroup.centralizerOrder(label)),
    values,
  );
}

/** The induced function on every class. */
export function inducedOnAll(embedding: Embedding, values: readonly Cyclotomic[]): Cyclotomic[] {
  const { subgroup, group, fuse } = embedding;
  const sources = new Map<number, number[]>();
  const below = listAll(subgroup.classes);
  for (const [j, label] of below.entries())
    if (values[j] !== 0n) append(sources, group.classes.indexOf(fuse(label)), j);
  const induced = new Array<Cyclotomic>(Number(group.classes.count)).fill(0n);
  for (const [i, indices] of sources) {
    const labels = indices.map((j) => below[j]);
    induced[i] = inducedValue(
      embedding,
      fuse(labels[0]),
      labels,
      indices.map((j) => values[j]),
    );
  }
  return induced;
}

/** For each class of the group, the classes of the subgroup that lie in it. */
function classesWithin({ subgroup, fuse, within }: Embedding, classes: readonly Label[], budget: Budget): Label[][] {
  if (within) {
    return classes.map((label) =>
      Array.from(within(label, budget), (each) => {
        budget.spend(STEPS_PER_CLASS);
        return each;
      }),
    );
  }
  // Only the identity lies in the class of the identity, so a dimension needs no list.
  const identity = [subgroup.classes.at(0)];
  const listed = classes.some((label) => labelKey(label) !== labelKey(fuse(identity[0])));
  if (listed) budget.spend(STEPS_PER_CLASS * Number(subgroup.classes.count));
  const lists = new Map<string, Label[]>();
  for (const label of listed ? listAll(subgroup.classes) : identity) append(lists, labelKey(fuse(label)), label);
  return classes.map((label) => lists.get(labelKey(label)) ?? []);
}

/** The induced function at some classes, from the values that those need and no others. */
export function inducedAt(
  embedding: Embedding,
  classes: readonly Label[],
  valuesAt: Values,
  budget: Budget,
): Cyclotomic[] {
  const lists = classesWithin(embedding, classes, budget);
  const [distinct, places] = withoutRepeats(lists.flat());
  const values = valuesAt(distinct);
  let next = 0;
  return lists.map((below, i) =>
    inducedValue(
      embedding,
      classes[i],
      below,
      below.map(() => values[places[next++]]),
    ),
  );
}
