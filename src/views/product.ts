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
import { InputError, invariant } from "../core/errors.ts";
import { checkReach, hasReach } from "../core/groups/families.ts";
import type { Group, Label } from "../core/groups/group.ts";
import { symmetric } from "../core/groups/symmetric/family.ts";
import type { Display, PlacedDisplay } from "../language/write/display.ts";
import {
  irreducibleDisplay,
  labelDisplay,
  movedDisplay,
  productDisplay,
  raisedDisplay,
  writeDisplay,
} from "../language/write/display.ts";
import { shownForm } from "../language/write/labels.ts";
import type { ShownFactor } from "../questions/answer.ts";
import type { Posed } from "../questions/sums.ts";
import { groupNamed } from "./groups.ts";
import { findLabel } from "./label-text.ts";
import { type Asked, type Move, type PickedFactor, readPicks, writePicks } from "./picks.ts";

/* The selection as a class function or a product of classes. Nothing here reads the language. */

export type Product = {
  readonly shown: PlacedDisplay;
  /** As they are written. One that has been restricted or induced is one factor. */
  readonly factors: readonly ShownFactor<ClassFunction | ClassSum>[];
} & (
  | { readonly character: ClassFunction; readonly classSum?: undefined }
  | { readonly classSum: ClassSum; readonly character?: undefined }
);

function groupDisplay({ name }: Group): Display {
  return { kind: "group", text: name };
}

function labelOfPick({ of, label }: PickedFactor, group: Group): Label | undefined {
  if (of === "permutation" && group.family !== symmetric) return undefined;
  return findLabel(label, group, of === "class" ? "classes" : "characters");
}

/** The picks that the text is, if it is just what a click on each would write. The links of earlier releases hold such text. */
export function picksTyped({ expression, group: name }: Asked): PickedFactor[] | undefined {
  if (name === undefined) return undefined;
  const group = groupNamed(name);
  const picks = hasReach(group, "row") ? readPicks(expression, letterIn(group)) : undefined;
  const alike = new Set(picks?.map(({ of }) => of === "class")).size === 1;
  return alike && picks?.every((pick) => labelOfPick(pick, group)) ? picks : undefined;
}

/** The picks as a person would type them. */
export function picksText(picks: readonly PickedFactor[], group: Group): string {
  return writePicks(picks, letterIn(group), shownForm(group, "characters"));
}

function letterIn(group: Group): "S" | "" {
  return group.family === symmetric ? "S" : "";
}

/** A row or a column, to its power. */
function factorOf(pick: PickedFactor, group: Group): Product {
  checkReach(group, "row");
  const [label, { of, times: k }] = [labelOfPick(pick, group), pick];
  if (!label) {
    const written = writePicks([{ ...pick, times: 1 }]);
    throw new InputError(`The table of ${group.name} has no ${of === "class" ? "column" : "row"} ${written}.`);
  }
  if (of === "class") {
    const one: ClassSum = { kind: "class", group, label };
    const display = labelDisplay("C", group, label);
    return {
      classSum: k === 1 ? one : { kind: "power", group, k, of: one },
      shown: { display: raisedDisplay(display, k, false) },
      factors: [{ factor: one, exponent: k, display }],
    };
  }
  const row = of === "permutation" ? youngCharacter(group, label.parameter) : irreducible(group, label);
  const display = of === "permutation" ? labelDisplay("M", group, label) : irreducibleDisplay(group, label);
  const shown = {
    display: raisedDisplay(display, k, true),
    unsettled: group.family === symmetric ? undefined : groupDisplay(group),
  };
  return { character: k === 1 ? row : tensorPower(row, k), shown, factors: [{ factor: row, exponent: k, display }] };
}

/** The product, in the group of the first factor. A row that is of a larger group is restricted to that one. */
function multiplied(given: readonly Product[]): Product {
  const { group } = given[0].character ?? given[0].classSum;
  const parts = given.map((part) =>
    part.character && part.character.group.name !== group.name ? moved(part, "res", group) : part,
  );
  const [characters, sums] = [parts.flatMap((f) => f.character ?? []), parts.flatMap((f) => f.classSum ?? [])];
  const displays = parts.flatMap(({ shown: { display } }) =>
    display.kind === "product" && display.signs[0] !== "⊠" ? display.factors : [display],
  );
  const unsettled = parts.every(({ shown }) => shown.unsettled) ? groupDisplay(group) : undefined;
  const written = {
    shown: { display: productDisplay(displays, sums.length > 0 ? "·" : "⊗"), unsettled },
    factors: parts.flatMap((part) => part.factors),
  };
  if (sums.length === 0) return { ...written, character: productOf(characters) };
  if (characters.length > 0 || sums.some((sum) => sum.group.name !== group.name))
    throw new InputError("A class multiplies only the classes of its own group.");
  return { ...written, classSum: sums.length === 1 ? sums[0] : { kind: "product", group, parts: sums } };
}

function moved({ character, shown }: Product, call: Move["call"], group: Group): Product {
  if (!character) throw new InputError("Only a character can be restricted or induced.");
  const factor = (call === "res" ? restricted : induced)(character, group);
  const display = movedDisplay(call, { ...shown, group: groupDisplay(character.group) }, groupDisplay(group));
  return { character: factor, shown: { display }, factors: [{ factor, exponent: 1, display }] };
}

/** The picks of a table's group, times what was typed if anything was, and then moved. */
export function productWith(
  typed: Product | undefined,
  group: Group,
  picks: readonly PickedFactor[],
  moves: readonly Move[] = [],
): Product {
  return moves.reduce(
    (product, move) => moved(product, move.call, groupNamed(move.group)),
    multiplied([...(typed ? [typed] : []), ...picks.map((pick) => factorOf(pick, group))]),
  );
}

/** How the product is read back. */
export function subjectOfProduct({ shown }: Product): string {
  return writeDisplay(shown.display);
}

/** A product that is a character, as a question. */
export function posedProduct(
  character: ClassFunction,
  { shown, factors }: Partial<Pick<Product, "shown" | "factors">>,
): Posed {
  invariant(shown !== undefined, "a character is shown");
  return { character, display: shown.display, factors: factors as readonly ShownFactor<ClassFunction>[] };
}
