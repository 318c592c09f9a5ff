import type { Embedding } from "../../groups/embeddings/embedding.ts";
import { youngSizes } from "../../groups/families.ts";
import { directProduct } from "../../groups/products/group.ts";
import { factorLabels, factorsOfGroup, productLabel } from "../../groups/products/labels.ts";
import { whole } from "../../groups/symmetric/family.ts";
import { multiply } from "../../numbers/value.ts";
import { withOnes } from "../../partitions/partition.ts";
import { boxed, constant, induced, irreducible, multipleOf, namedCharacter, restricted, withParts } from "../build.ts";
import { type ClassFunction, partsOf, remembered } from "../graph.ts";
import { nameOf } from "../leaves/named.ts";
import { allOf } from "../linear.ts";
import { orderOf } from "../plethysm.ts";
import { dimensionOf, identityOf } from "../value.ts";

/* Functions of direct products, taken a factor at a time. */

/** A function of each factor of a direct product, whose outer product this one plainly is. */
export const boxedFactors = remembered((f): readonly ClassFunction[] | undefined => {
  const { factors } = f.group;
  if (!factors) return undefined;
  const name = nameOf(f);
  if (name) return factors.map((factor) => namedCharacter(factor, name));
  if (f.kind === "constant") return factors.map((factor, i) => constant(factor, i === 0 ? f.value : 1n));
  if (f.kind === "irreducible") return factorLabels(f.label).map((label, i) => irreducible(factors[i], label));
  if (f.kind === "box") return f.parts.length === factors.length ? f.parts : undefined;
  const multiplicative =
    f.kind === "plethysm" ? orderOf(f.functor) === 1 : f.kind === "product" || f.kind === "power" || f.kind === "dual";
  const boxes = multiplicative ? allOf(partsOf(f), boxedFactors) : undefined;
  const inFactor = (i: number): ClassFunction[] => (boxes ?? []).map((box) => box[i]);
  return boxes && factors.map((_, i) => withParts(f, inFactor(i)));
});

/**
 * For each factor of a Young subgroup, the factor of the group that holds it. One transposition shows which. S_1 has
 * none, so it goes in the first factor that has room for it, from that of its left neighbour on.
 */
function targetsOf({ subgroup, group, fuse }: Embedding): number[] {
  const identity = factorLabels(identityOf(subgroup));
  const sizes = factorsOfGroup(subgroup).map(({ parameter }) => parameter);
  const room = factorsOfGroup(group).map(({ parameter }) => parameter);
  const shown = sizes.map((n, i) => {
    if (n < 2) return undefined;
    const image = fuse(productLabel(identity.with(i, whole(withOnes([2], n)))));
    const target = factorLabels(image).findIndex((label) => label.parameter[0] === 2);
    room[target] -= n;
    return target;
  });
  let last = 0;
  return shown.map((target, i) => {
    last = target ?? room.findIndex((free, t) => t >= last && free >= sizes[i]);
    if (target === undefined) room[last] -= sizes[i];
    return last;
  });
}

/** A restriction from a product of symmetric groups, or an induction to one, as an outer product of simpler ones. */
export function factorByFactor(f: ClassFunction): ClassFunction | undefined {
  if (f.kind !== "res" && f.kind !== "ind") return undefined;
  const { group, embedding, of } = f;
  if (!embedding.group.factors || !youngSizes(embedding.group) || !youngSizes(embedding.subgroup)) return undefined;
  const [parts, targets] = [of.group.factors ? boxedFactors(of) : [of], targetsOf(embedding)];
  if (!parts || targets.some((target, i) => target < (targets[i - 1] ?? 0))) return undefined;
  const held = <Each>(list: readonly Each[], target: number): Each[] => list.filter((_, i) => targets[i] === target);
  if (f.kind === "ind") {
    return boxed(
      embedding.group.factors.map((factor, target) =>
        targets.includes(target) ? induced(boxed(held(parts, target)), factor) : namedCharacter(factor, "reg"),
      ),
    );
  }
  const kept = parts.flatMap((part, target) =>
    targets.includes(target) ? [restricted(part, directProduct(held(factorsOfGroup(group), target)))] : [],
  );
  const lost = parts.filter((_, target) => !targets.includes(target));
  return multipleOf(boxed(kept), lost.map(dimensionOf).reduce(multiply, 1n));
}
