import { InputError } from "../core/errors.ts";
import type { Group } from "../core/groups/group.ts";
import { symmetric } from "../core/groups/symmetric/family.ts";
import { compare, type Partition, size } from "../core/partitions/partition.ts";
import { distinguishingClass } from "../core/sn-table/recovery.ts";
import type { TableKind } from "../core/sn-table/rules.ts";
import { Fillings } from "../core/tableaux/fillings.ts";
import { partsOfSize, readPartition, readRaw, settledSize } from "../language/parse/partition.ts";
import { within } from "../language/parse/tokens.ts";
import { compactParts } from "../language/write/labels.ts";
import type { DistinctionAnswer, ExplanationAnswer } from "./answer.ts";

/** Reads a shape whose size the group gives, or else the other argument. */
function readShape(text: string, otherText: string, group: Group | undefined): Partition {
  if (group && group.family !== symmetric)
    throw new InputError(`This works with the shapes of S_n, so it has no meaning in ${group.name}.`);
  const raw = readRaw(text);
  const shape = readPartition(text, group?.parameter ?? settledSize(readRaw(otherText), raw));
  if (!group || size(shape) === group.parameter) return shape;
  return within(text, () => {
    throw new InputError(`${compactParts(shape)} has size ${size(shape)}, but the group is ${group.name}.`);
  });
}

/** Reads the sizes of the pieces that fill a shape, in their order. */
export function readContent(text: string, shape: Partition): number[] {
  const raw = readRaw(text);
  return within(text, () => {
    const content = partsOfSize(raw, size(shape));
    if (size(content) === size(shape)) return content;
    const missing = size(shape) - size(content);
    const mends =
      missing > 0 ? [{ span: raw.span, text: [missing === 1 ? "1" : `1^${missing}`, ...content].join() }] : [];
    throw new InputError(
      `The sizes do not match: the content sums to ${size(content)}, but ${compactParts(shape)} has ${size(shape)} boxes.`,
      raw.span,
      mends,
    );
  });
}

export function askExplanation(
  shapeText: string,
  contentText: string,
  table: TableKind,
  group?: Group,
): ExplanationAnswer {
  const shape = readShape(shapeText, contentText, group);
  const content = readContent(contentText, shape);
  const fillings = new Fillings(table === "irreducible" ? "strips" : "dealings", content);
  const reading = `${table === "irreducible" ? "S" : "M"}${compactParts(shape)} with content (${compactParts(content).slice(1, -1)})`;
  return { kind: "explanation", table, shape, content, fillings, reading, notes: [] };
}

export function askDistinction(firstText: string, secondText: string, group?: Group): DistinctionAnswer {
  const first = readShape(firstText, secondText, group);
  const second = readPartition(secondText, size(first));
  const [a, b] = [first, second].map(compactParts);
  return within(secondText, () => {
    if (size(first) !== size(second))
      throw new InputError(`The sizes do not match: ${a} has size ${size(first)}, but ${b} has size ${size(second)}.`);
    if (compare(first, second) === 0)
      throw new InputError(`Both shapes are the same, ${a}, so their characters agree on every class.`);
    return {
      kind: "distinction",
      shapes: [first, second],
      ...distinguishingClass(first, second),
      reading: `S${a} and S${b}`,
      notes: [],
    };
  });
}
