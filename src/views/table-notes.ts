import { FAMILIES } from "../core/groups/families.ts";
import type { Group, Label } from "../core/groups/group.ts";
import { bipartitionOf } from "../core/groups/hyperoctahedral/labels.ts";
import { listAll } from "../core/groups/listing.ts";
import { cyclesOf } from "../core/groups/permutation.ts";
import { factorLabels, factorsOfGroup } from "../core/groups/products/labels.ts";
import type { Table } from "../core/groups/table.ts";
import { range } from "../core/numbers/integers.ts";
import { coreOf } from "../core/partitions/blocks.ts";
import { size } from "../core/partitions/partition.ts";
import { CHARACTER_TYPES, CLASS_TYPES } from "../language/write/label-types.ts";
import { compactLabel, compactParts, hasNames, labelText, shownForm } from "../language/write/labels.ts";

/** What a table says beside a label. */
export interface Notes {
  /** A character's usual name, its type or its p-core; an element of a class, or its type. */
  readonly note?: string;
  /** Set if the row shares its p-block, which the note then names, with other rows. */
  readonly inBlock?: boolean;
}

/** The most classes of a table that names its characters and shows an element of each class. */
const MOST_NAMED = 15;
/** The most points of a generated group whose elements are short enough to stand over their columns. */
const MOST_POINTS = 7;

function cyclesText(cycles: readonly (readonly number[])[]): string {
  return cycles.map((cycle) => (cycle.length > 1 ? `(${cycle.join(" ")})` : "")).join("");
}

/** An element of a class of B_n as it moves ±1, …, ±n: a positive cycle has a mirror image, and a negative one is its own. */
function signedCycles(label: Label): number[][] {
  let last = 0;
  const next = (length: number): number[] => range(0, length).map(() => ++last);
  const mirrored = (cycle: readonly number[]): number[] => cycle.map((point) => -point);
  const [positive, negative] = bipartitionOf(label);
  const flipped = negative.map(next).map((cycle) => [...cycle, ...mirrored(cycle)]);
  return [...flipped, ...positive.map(next).flatMap((cycle) => [cycle, mirrored(cycle)])];
}

/** An element of the class, with "" for the identity, if the family has a short way to write one. */
function element(group: Group, label: Label): string | undefined {
  const [{ family, action, generated }, form] = [group, shownForm(group, "classes")];
  if (action && (family.labelledByPartitions || (generated && action.points <= MOST_POINTS)))
    return cyclesText(cyclesOf(action.element(label)));
  if (family === FAMILIES.B) return cyclesText(signedCycles(label));
  return hasNames(form) ? compactLabel(labelText(group, label), form) : undefined;
}

export function classNote({ group, size: classes }: Table, index: number): string | undefined {
  const label = group.classes.at(index);
  if (group.family === FAMILIES.GL) return CLASS_TYPES[label.type - 1];
  // The classes of C_n and Dih_n go by their elements already.
  if (classes > MOST_NAMED || shownForm(group, "classes").every((kind) => kind === "element")) return undefined;
  const labels = factorLabels(label);
  const elements = factorsOfGroup(group).map((factor, i) => element(factor, labels[i]));
  return elements.includes(undefined) ? undefined : elements.map((each) => each || "e").join(" × ");
}

function usualName(table: Table, label: Label): string | undefined {
  const { group, kind } = table;
  if (table.block([label], listAll(group.classes))[0].every((value) => value === 1n)) return "trivial";
  if (!group.family.labelledByPartitions || label.type !== 1) return undefined;
  const [first, ...rest] = label.parameter;
  if (first === 1) return kind === "permutation" ? "regular" : "sign";
  if (size(rest) === 1) return kind === "permutation" ? "natural" : "standard";
  return undefined;
}

export function characterNote(table: Table, index: number): string | undefined {
  const { family } = table.group;
  const label = table.characters.at(index);
  if (family === FAMILIES.GL) return CHARACTER_TYPES[label.type - 1];
  return table.size <= MOST_NAMED ? usualName(table, label) : undefined;
}

/** The p-block of a row of S_n, by its p-core. A shape that is its own core is alone in its block. */
export function blockNote(table: Table, index: number, p: number): Notes {
  const core = coreOf(table.characters.at(index).parameter, p);
  if (size(core) === table.group.parameter) return { note: "defect 0" };
  return { note: `core ${core.length === 0 ? "∅" : compactParts(core)}`, inBlock: true };
}
