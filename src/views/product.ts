import type { ClassSum } from "../core/class-algebra/class-sum.ts";
import {
  type ClassFunction,
  induced,
  irreducible,
  productOf,
  restricted,
  tensorPower,
  youngCharacter,
} from "../core/class-functions/build.ts";
import { InputError } from "../core/errors.ts";
import { checkReach, hasReach } from "../core/groups/families.ts";
import type { Group, Label } from "../core/groups/group.ts";
import { symmetric } from "../core/groups/symmetric/family.ts";
import { writeCharacter } from "../language/write/character.ts";
import { writeClassSum } from "../language/write/classes.ts";
import { shownForm } from "../language/write/labels.ts";
import { readGroup } from "../questions/group.ts";
import { findLabel } from "./label-text.ts";
import { type Asked, type Factor, type Move, readPicks, writePicks } from "./picks.ts";

/* The selection as a class function or a product of classes. Nothing here reads the language. */

export type Product =
  | { readonly character: ClassFunction; readonly classSum?: undefined }
  | { readonly classSum: ClassSum; readonly character?: undefined };

function labelOfPick({ of, label }: Factor, group: Group): Label | undefined {
  if (of === "permutation" && group.family !== symmetric) return undefined;
  return findLabel(label, group, of === "class" ? "classes" : "characters");
}

/** The picks that the text is, if it is just what a click on each would write. The links of earlier releases hold such text. */
export function picksTyped({ expression, group: name }: Asked): Factor[] | undefined {
  if (name === undefined) return undefined;
  const group = readGroup(name);
  const picks = hasReach(group, "row") ? readPicks(expression, letterIn(group)) : undefined;
  const alike = new Set(picks?.map(({ of }) => of === "class")).size === 1;
  return alike && picks?.every((pick) => labelOfPick(pick, group)) ? picks : undefined;
}

/** The picks as a person would type them. */
export function picksText(picks: readonly Factor[], group: Group): string {
  return writePicks(picks, letterIn(group), shownForm(group, "characters"));
}

function letterIn(group: Group): "S" | "" {
  return group.family === symmetric ? "S" : "";
}

/** A row or a column, to its power. */
function factorOf(pick: Factor, group: Group): Product {
  checkReach(group, "row");
  const [label, { of, times: k }] = [labelOfPick(pick, group), pick];
  if (!label) {
    const written = writePicks([{ ...pick, times: 1 }]);
    throw new InputError(`The table of ${group.name} has no ${of === "class" ? "column" : "row"} ${written}.`);
  }
  if (of === "class") {
    const one: ClassSum = { kind: "class", group, label };
    return { classSum: k === 1 ? one : { kind: "power", group, k, of: one } };
  }
  const row = of === "permutation" ? youngCharacter(group, label.parameter) : irreducible(group, label);
  return { character: k === 1 ? row : tensorPower(row, k) };
}

/** The product, in the group of the first factor. A row that is of a larger group is restricted to that one. */
function multiplied(factors: readonly Product[]): Product {
  const [characters, sums] = [factors.flatMap((f) => f.character ?? []), factors.flatMap((f) => f.classSum ?? [])];
  const { group } = characters[0] ?? sums[0];
  if (sums.length === 0)
    return { character: productOf(characters.map((f) => (f.group.name === group.name ? f : restricted(f, group)))) };
  if (characters.length > 0 || sums.some((sum) => sum.group.name !== group.name))
    throw new InputError("A class multiplies only the classes of its own group.");
  return { classSum: sums.length === 1 ? sums[0] : { kind: "product", group, parts: sums } };
}

function moved({ character }: Product, { call, group }: Move): Product {
  if (!character) throw new InputError("Only a character can be restricted or induced.");
  return { character: (call === "res" ? restricted : induced)(character, readGroup(group)) };
}

/** The picks of a table's group, times what was typed if anything was, and then moved. */
export function productWith(
  typed: Product | undefined,
  group: Group,
  picks: readonly Factor[],
  moves: readonly Move[] = [],
): Product {
  return moves.reduce(moved, multiplied([...(typed ? [typed] : []), ...picks.map((pick) => factorOf(pick, group))]));
}

/** How the product is read back. */
export function subjectOfProduct({ character, classSum }: Product): string {
  return character ? writeCharacter(character) : writeClassSum(classSum);
}
