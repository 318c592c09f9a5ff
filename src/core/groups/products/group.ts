import { lcm } from "../../numbers/integers.ts";
import { columnOf } from "../class-functions.ts";
import type { Family, Group, Label } from "../group.ts";
import { byDegree } from "./by-degree.ts";
import { decomposeProduct } from "./decomposition.ts";
import { factorLabels, factorsOfGroup, operandName, productLabel, productListing } from "./labels.ts";
import { checkFactorCount } from "./reach.ts";
import { outerProduct, productBlock, productCombination, productRows } from "./values.ts";

/**
 * The direct product of one group or more, in which a product counts as its factors. Classes and characters are in the
 * order of GAP's product of the tables, unless a factor is given by generators. It is the one member of its family, with the parameter 0.
 */
export function directProduct(groups: readonly Group[]): Group {
  const factors = groups.flatMap(factorsOfGroup);
  if (factors.length === 1) return factors[0];
  checkFactorCount(factors.length);
  const name = factors.map(operandName).join("x");
  const each = <Result>(label: Label, of: (factor: Group, label: Label) => Result): Result[] =>
    factorLabels(label).map((part, f) => of(factors[f], part));
  const family: Family = {
    whyInvalid: (parameter) => (parameter === 0 ? undefined : `${name} has no parameter.`),
    member: () => group,
    get rational() {
      return factors.every((factor) => factor.family.rational);
    },
  };
  const product = {
    family,
    parameter: 0,
    name,
    factors,
    order: factors.reduce((order, factor) => order * factor.order, 1n),
    classes: productListing(factors.map((factor) => factor.classes)),
    characters: productListing(factors.map((factor) => factor.characters)),
    gapCharacters: factors.some((factor) => factor.gapCharacters)
      ? productListing(factors.map((factor) => factor.gapCharacters ?? factor.characters))
      : undefined,
    centralizerOrder: (label) => each(label, (factor, part) => factor.centralizerOrder(part)).reduce((a, b) => a * b),
    elementOrder: (label) => each(label, (factor, part) => factor.elementOrder(part)).reduce(lcm),
    powerMap: (label, k) => productLabel(each(label, (factor, part) => factor.powerMap(part, k))),
    value: (character, conjugacyClass) => productBlock(factors, [character], [conjugacyClass])[0][0],
    fast: {
      row: (terms) =>
        productCombination(
          factors,
          terms.map(([label, c]) => [factorLabels(label), c]),
        ),
      column: (label) => outerProduct(each(label, columnOf)),
      block: (characters, classes) => productBlock(factors, characters, classes),
      rows: (characters) => productRows(factors, characters),
      decompose: (values) => decomposeProduct(factors, values),
    },
  } satisfies Group;
  const group: Group = factors.some((factor) => factor.generated) ? byDegree(product) : product;
  return group;
}
