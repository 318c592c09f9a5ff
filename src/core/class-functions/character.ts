import type { Embedding } from "../groups/embeddings/embedding.ts";
import type { GeneratedGroup } from "../groups/embeddings/generated.ts";
import type { Group, Label } from "../groups/group.ts";
import type { Cyclotomic } from "../numbers/value.ts";
import type { Partition } from "../partitions/partition.ts";
import type { TableKind } from "../sn-table/rules.ts";

export type Named = "triv" | "sgn" | "std" | "perm" | "reg";

/** An expression whose every part is known to be a class function of a known group. */
export type ClassFunction = { readonly group: Group } & (
  | { readonly kind: "constant"; readonly value: Cyclotomic }
  | { readonly kind: "irreducible"; readonly label: Label }
  /** χ^(shape/inner) or M^shape of S_n, restricted if the group is A_n. */
  | { readonly kind: "shape"; readonly table: TableKind; readonly shape: Partition; readonly inner: Partition }
  | { readonly kind: "named"; readonly name: Named }
  | { readonly kind: "values"; readonly values: readonly Cyclotomic[] }
  /** The number of k-cycles, in S_n or A_n. */
  | { readonly kind: "cycles"; readonly k: number }
  /** S_n acting on the cosets of a subgroup. */
  | { readonly kind: "cosets"; readonly subgroup: GeneratedGroup }
  /** For "box", the outer product, the group is the direct product of the parts' groups. */
  | { readonly kind: "sum" | "product" | "box"; readonly parts: readonly ClassFunction[] }
  | { readonly kind: "power" | "sym" | "ext" | "adams"; readonly k: number; readonly of: ClassFunction }
  | { readonly kind: "schur"; readonly shape: Partition; readonly of: ClassFunction }
  | { readonly kind: "res" | "ind"; readonly embedding: Embedding; readonly of: ClassFunction }
);

/** The characters directly within one. */
export function partsOf(character: ClassFunction): readonly ClassFunction[] {
  return "parts" in character ? character.parts : "of" in character ? [character.of] : [];
}

/** The character itself and every one within it. */
export function* everyPart(character: ClassFunction): Generator<ClassFunction> {
  yield character;
  for (const part of partsOf(character)) yield* everyPart(part);
}

export interface Power {
  readonly kind: "ext" | "sym" | "power";
  readonly k: number;
}

/** An exterior, symmetric or tensor power of the character, or with no power, the character itself. */
export function raised(character: ClassFunction, power: Power | undefined): ClassFunction {
  return power ? { ...power, group: character.group, of: character } : character;
}
