import { append } from "../collections.ts";
import type { Embedding } from "../groups/embeddings/embedding.ts";
import { hasReach } from "../groups/families.ts";
import type { Group, Label } from "../groups/group.ts";
import { labelKey, listAll } from "../groups/listing.ts";
import { pointsOf } from "../groups/products/labels.ts";
import { withoutRepeats } from "../groups/products/values.ts";
import { symmetric } from "../groups/symmetric/family.ts";
import { binomial } from "../numbers/integers.ts";
import { add, type Cyclotomic, divide, dotProduct, multiply } from "../numbers/value.ts";
import { classSize } from "../partitions/cycle-types.ts";
import { type Partition, size } from "../partitions/partition.ts";
import { countPartitions, partitions, rankOfUnion } from "../partitions/ranking.ts";
import type { Budget } from "../work/limits.ts";
import { induced, namedCharacter } from "./build.ts";
import type { ClassFunction } from "./graph.ts";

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

/** The classes of S_n where the function is not 0, each with value × class size. */
function weightedSupport(n: number, values: readonly Cyclotomic[]): [Partition, Cyclotomic][] {
  return [...partitions(n)].flatMap((cycleType, rank): [Partition, Cyclotomic][] =>
    values[rank] === 0n ? [] : [[cycleType, multiply(values[rank], classSize(cycleType))]],
  );
}

/**
 * The function induced from S_a × S_b to S_(a+b): Ind(f × g)(ρ) = Σ z_ρ/(z_μ·z_ν)·f(μ)·g(ν), over the ways to split the
 * cycles of ρ into μ ⊢ a and ν ⊢ b. All three are given on every class, by rank.
 */
export function induce(a: number, f: readonly Cyclotomic[], b: number, g: readonly Cyclotomic[]): Cyclotomic[] {
  const totals = new Array<Cyclotomic>(countPartitions(a + b)).fill(0n);
  const right = weightedSupport(b, g);
  for (const [mu, x] of weightedSupport(a, f)) {
    for (const [nu, y] of right) {
      const rank = rankOfUnion(mu, nu, a + b);
      totals[rank] = add(totals[rank], multiply(x, y));
    }
  }
  const index = binomial(a + b, a);
  return [...partitions(a + b)].map((rho, rank) =>
    totals[rank] === 0n ? 0n : divide(multiply(totals[rank], index), classSize(rho)),
  );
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
  return rest === 0 ? stages : [...stages, namedCharacter(symmetric.member(rest), "reg")];
}

/** Whether the subgroup has so many classes that the values on all the group's are quicker than those that it meets. */
export function restrictsFromRow({ subgroup, group }: Embedding): boolean {
  return 4n * subgroup.classes.count >= group.classes.count && hasReach(group, "row");
}
