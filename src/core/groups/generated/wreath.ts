import { range } from "../../numbers/integers.ts";
import { cyclic } from "../cyclic/family.ts";
import { specialize } from "../families.ts";
import type { Group } from "../group.ts";
import { hyperoctahedral } from "../hyperoctahedral/family.ts";
import { mapping } from "../permutation.ts";
import { operandName, pointsOf } from "../products/labels.ts";
import { permutationsOf, shifted } from "../products/permutations.ts";
import { symmetric } from "../symmetric/family.ts";
import { groupFromRecipe } from "./group.ts";
import { checkOrder, checkPoints } from "./size.ts";

/** G wr H: a copy of G on each of some consecutive blocks, which H permutes. S2 wr Sn is B_n. */
export function wreathProduct(base: Group, top: Group): Group {
  const [a, b] = [base.parameter, top.parameter];
  if (a === 2 && [symmetric, cyclic].includes(base.family) && top.family === symmetric)
    return specialize(hyperoctahedral, b);
  const name = `${operandName(base)} wr ${operandName(top)}`;
  checkPoints(name, Math.max(1, pointsOf(base) ?? 0) * Math.max(1, pointsOf(top) ?? 0));
  return groupFromRecipe(name, () => {
    const [inner, outer] = [base, top].map(permutationsOf);
    const young = base.family === symmetric && top.family === symmetric;
    const advice = young ? `The action of S${a * b} on its cosets is plethysm(h[${b}], h[${a}]).` : "";
    checkOrder(name, base.order ** BigInt(outer.points) * top.order, advice);
    const [size, points] = [inner.points, inner.points * outer.points];
    const ofBlocks = outer.generators.map((images) =>
      mapping(points, (point) => size * images[Math.floor(point / size)] + (point % size)),
    );
    const withinBlocks = inner.generators.flatMap((images) =>
      range(0, base.order > 1n ? outer.points : 0).map((block) => shifted(images, block * size, points)),
    );
    return { points, generators: [...ofBlocks, ...withinBlocks] };
  });
}
