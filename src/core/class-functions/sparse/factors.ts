import type { Embedding } from "../../groups/embeddings/embedding.ts";
import { youngSizes } from "../../groups/families.ts";
import { directProduct } from "../../groups/products/group.ts";
import { factorLabels, factorsOfGroup, productLabel } from "../../groups/products/labels.ts";
import { whole } from "../../groups/symmetric/family.ts";
import { withOnes } from "../../partitions/partition.ts";
import type { ClassFunction } from "../character.ts";
import { boxed, induced, restricted } from "../subgroups.ts";
import { dimensionOf, identityOf } from "./dimension.ts";

/* Characters of direct products, taken a factor at a time. */

/** A character of each factor of a direct product, whose outer product this one plainly is. */
export function boxedFactors(character: ClassFunction): readonly ClassFunction[] | undefined {
  const { factors } = character.group;
  if (!factors) return undefined;
  switch (character.kind) {
    case "irreducible":
      return factorLabels(character.label).map((label, f) => ({ kind: "irreducible", group: factors[f], label }));
    case "box":
      return character.parts.length === factors.length ? character.parts : undefined;
    case "power":
    case "adams":
      return boxedFactors(character.of)?.map((of) => ({ ...character, group: of.group, of }));
    case "product": {
      const boxes = character.parts.map(boxedFactors);
      if (!boxes.every((box) => box !== undefined)) return undefined;
      return factors.map((group, f) => ({ kind: "product", group, parts: boxes.map((box) => box[f]) }));
    }
    default:
      return undefined;
  }
}

/** For each factor of a Young subgroup, the factor of the group that holds it. One transposition shows which. */
function targetsOf({ subgroup, fuse }: Embedding): number[] | undefined {
  const identity = factorLabels(identityOf(subgroup));
  const targets = factorsOfGroup(subgroup).map(({ parameter }, f) => {
    if (parameter < 2) return undefined;
    const image = fuse(productLabel(identity.with(f, whole(withOnes([2], parameter)))));
    return factorLabels(image).findIndex((label) => label.parameter[0] === 2);
  });
  return targets.every((target) => target !== undefined) ? targets : undefined;
}

/** A restriction from a product of symmetric groups, or an induction to one, as an outer product of simpler ones. */
export function factorByFactor(character: ClassFunction): ClassFunction | undefined {
  if (character.kind !== "res" && character.kind !== "ind") return undefined;
  const { group, embedding, of } = character;
  if (!embedding.group.factors || !youngSizes(embedding.group) || !youngSizes(embedding.subgroup)) return undefined;
  if (of.kind === "sum") return { kind: "sum", group, parts: of.parts.map((part) => ({ ...character, of: part })) };
  if (of.kind === "product" && of.parts.length === 2 && of.parts[0].kind === "constant")
    return {
      kind: "product",
      group,
      parts: [
        { ...of.parts[0], group },
        { ...character, of: of.parts[1] },
      ],
    };
  const [parts, targets] = [of.group.factors ? boxedFactors(of) : [of], targetsOf(embedding)];
  if (!parts || !targets) return undefined;
  const held = <Each>(list: readonly Each[], target: number): Each[] => list.filter((_, f) => targets[f] === target);
  if (character.kind === "ind") {
    return boxed(
      embedding.group.factors.map((factor, target) =>
        targets.includes(target)
          ? induced(boxed(held(parts, target)), factor)
          : { kind: "named", name: "reg", group: factor },
      ),
    );
  }
  const kept = parts.flatMap((part, target) =>
    targets.includes(target) ? [restricted(part, directProduct(held(factorsOfGroup(group), target)))] : [],
  );
  const lost = parts.flatMap((part, target): ClassFunction[] =>
    targets.includes(target) ? [] : [{ kind: "constant", group, value: dimensionOf(part) }],
  );
  return lost.length === 0 ? boxed(kept) : { kind: "product", group, parts: [...lost, boxed(kept)] };
}
