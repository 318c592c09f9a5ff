import { alternating } from "../groups/alternating/family.ts";
import type { Group, Label } from "../groups/group.ts";
import { goesByDegree } from "../groups/products/by-degree.ts";
import { factorLabels, factorsOfGroup } from "../groups/products/labels.ts";
import { charactersIn, positionsIn, type RowOrder } from "../groups/table.ts";
import type { MixedRadix } from "../numbers/modular.ts";
import type { Cyclotomic } from "../numbers/value.ts";
import { compare, conjugate, repeated, sorted } from "../partitions/partition.ts";
import { advance, retreat } from "../partitions/ranking.ts";
import type { LabelledSum, LabelledTerm } from "./linear.ts";

/** Multiplicities that are all whole and not negative; all whole; or not all whole. */
export type Nature = "character" | "virtual character" | "class function";

/** A class function as a sum of irreducibles, however it was found and however it is held. */
export interface Decomposition {
  readonly dimension: Cyclotomic;
  readonly nature: Nature;
  /** How many irreducibles occur. */
  readonly count: number;
  /** Every multiplicity in S_n by rank, where that is how they are held. */
  readonly byRank?: MixedRadix;
  /** The multiplicities that are not 0, made as they are taken. */
  terms(order?: RowOrder): Iterable<LabelledTerm>;
}

/** A decomposition without its dimension. */
export type Terms = Omit<Decomposition, "dimension">;

export function natureOf(multiplicities: readonly Cyclotomic[]): Nature {
  if (multiplicities.some((value) => typeof value !== "bigint")) return "class function";
  return multiplicities.some((value) => (value as bigint) < 0n) ? "virtual character" : "character";
}

/** From every multiplicity, in the order of the group's characters. */
export function decompositionFrom(
  group: Group,
  multiplicities: readonly Cyclotomic[],
  dimension: Cyclotomic,
): Decomposition {
  return {
    dimension,
    nature: natureOf(multiplicities),
    count: multiplicities.reduce<number>((count, value) => count + Number(value !== 0n), 0),
    *terms(order = "standard") {
      for (const i of positionsIn(group, order))
        if (multiplicities[i] !== 0n) yield [group.characters.at(i), multiplicities[i]];
    },
  };
}

/** From every multiplicity in a virtual character of S_n, by rank. Each is made only when it is taken. */
export function decompositionByRank(n: number, multiplicities: MixedRadix, dimension: Cyclotomic): Decomposition {
  let [count, negative] = [0, 0];
  for (let rank = 0; rank < multiplicities.length; rank++) {
    const sign = multiplicities.sign(rank);
    count += sign & 1;
    negative |= sign >> 1;
  }
  return {
    dimension,
    nature: negative ? "virtual character" : "character",
    count,
    byRank: multiplicities,
    *terms(order = "standard") {
      const up = order === "gap";
      const shape = up ? [...repeated(1, n)] : [...sorted([n])];
      for (let i = 0; i < multiplicities.length; i++, up ? advance(shape) : retreat(shape)) {
        const rank = up ? i : multiplicities.length - 1 - i;
        if (multiplicities.sign(rank) !== 0) yield [{ type: 1, parameter: shape.slice() }, multiplicities.at(rank)];
      }
    },
  };
}

/** Numbers whose lexicographic order is that of the group's characters. No partition is ranked, so n may be large. */
function placeOf(group: Group, label: Label, order: RowOrder): number[] {
  if (goesByDegree(group)) return [group.characters.indexOf(label)];
  if (group.factors) return factorLabels(label).flatMap((each, f) => placeOf(factorsOfGroup(group)[f], each, order));
  if (!group.family.labelledByPartitions) return [charactersIn(group, order).indexOf(label)];
  const { type, parameter } = label;
  if (order === "standard") return [...parameter.map((part) => -part), type];
  return [...(group.family === alternating ? conjugate(parameter) : parameter), type];
}

/** From the multiplicities that are not 0, in any order. */
export function termsOfSum(group: Group, terms: LabelledSum): Terms {
  const ordered: Partial<Record<RowOrder, LabelledSum>> = {};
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
