import { InputError, LimitError } from "../../core/errors.ts";
import { contains, descends, type Partition, repeated, size, sorted } from "../../core/partitions/partition.ts";
import { LIMITS } from "../../core/work/limits.ts";
import { compactParts } from "../write/labels.ts";
import { Cursor } from "./cursor.ts";
import { translate } from "./foreign/translate.ts";
import type { RawShape, RawSkew } from "./shapes.ts";
import { isPlain, readLettered, readSkew } from "./shapes.ts";
import { within } from "./tokens.ts";

const MOST_BOXES = LIMITS.symmetric.value;

/** The sum of the parts as written, perhaps rounded if it is far past every limit. */
export function writtenSize(raw: RawShape): number {
  return raw.parts.reduce((total, { digits, count }) => total + (Number(digits) * count || 0), 0);
}

/** The parts as written, in their order, without zeros. */
export function writtenParts(raw: RawShape): number[] {
  if (writtenSize(raw) > MOST_BOXES)
    throw new LimitError(`This partition is too large: the limit is n = ${MOST_BOXES}.`, raw.span);
  const parts: number[] = [];
  for (const { digits, count } of raw.parts) {
    const part = Number(digits);
    for (let i = 0; part > 0 && i < count; i++) parts.push(part);
  }
  return parts;
}

/** The reading of a lone run of digits as one part each, as in 311 or 31², if there is one. */
export function digitParts(raw: RawShape): number[] | undefined {
  // A comma after the one part, as in [21,], says that it is one.
  if (raw.parts.length !== 1 || raw.padding !== undefined || raw.listed) return undefined;
  const [{ digits, count }] = raw.parts;
  if (digits.length < 2 || digits.length > MOST_BOXES || digits.includes("0") || count > MOST_BOXES) return undefined;
  const parts = [...digits].map(Number);
  return [...parts.slice(0, -1), ...repeated(parts[parts.length - 1], count)];
}

function isMonotone(parts: readonly number[]): boolean {
  return descends(parts) || descends(parts.toReversed());
}

/** The partition that a paper would mean by these digits, with no commas between them, if there is one. */
export function paperParts(raw: RawShape): readonly number[] | undefined {
  const digits = raw.tight ?? digitParts(raw);
  return digits && descends(digits) ? digits : undefined;
}

/** The parts in their order, read digit by digit if only that gives the size n, or if they are a script such as s_{21}. */
export function partsOfSize(raw: RawShape, n: number | undefined): number[] {
  if (writtenSize(raw) === n) return writtenParts(raw);
  const digits = [digitParts(raw), raw.tight].find((parts) => parts && size(parts) === n);
  return [...(digits ?? ((raw.scripted && paperParts(raw)) || writtenParts(raw)))];
}

/** Refuses bare digits, such as 311, when nothing says whether they are one part or several. */
export function checkUnambiguous(raw: RawShape): void {
  const digits = digitParts(raw);
  if (!digits || raw.bracket !== "" || !isMonotone(digits)) return;
  const [{ digits: written, count }] = raw.parts;
  const readings = [`[${sorted(digits)}]`, `[${written}${count === 1 ? "" : `^${count}`}]`];
  const mends = readings.map((text) => ({ span: raw.span, text }));
  throw new InputError(
    `This has two readings, ${readings.join(" and ")}. Write one of them, or give the group.`,
    raw.span,
    mends,
  );
}

/** The partition that was typed, descending or ascending. `n` settles how digits read, and is not enforced. */
export function toPartition(raw: RawShape, n?: number): Partition {
  if (n === undefined) checkUnambiguous(raw);
  const parts = partsOfSize(raw, n);
  const shape = sorted(parts);
  if (isMonotone(parts)) return shape;
  throw new InputError(`The parts of a shape must be in order. Did you mean [${shape}]?`, raw.span, [
    { span: raw.span, text: shape.join() },
  ]);
}

/** The two partitions of a skew shape; the inner one is empty if there is none. */
export function toSkew({ outer, inner }: RawSkew): [outer: Partition, inner: Partition] {
  if (outer.padding !== undefined || inner?.padding !== undefined)
    throw new InputError("A first part with n has no meaning here. Write a number.", outer.span);
  const shapes: [Partition, Partition] = [toPartition(outer), inner ? toPartition(inner) : []];
  if (contains(...shapes)) return shapes;
  const [big, small] = shapes.map(compactParts);
  throw new InputError(
    `${big} does not contain ${small}, so they make no skew shape. (A part cannot be fractional.)`,
    inner?.span,
  );
}

/** Reads text that must be one list of parts, in any of the ways that a partition or an irreducible is written. */
export function readRaw(text: string): RawShape {
  return within(text, () => {
    if (text.trim() === "") throw new InputError("Expected a partition, such as [3,2].");
    if (/\)\s*\(|^\s*(e|id)\s*$/.test(text))
      throw new InputError("Expected one list of lengths, such as (3,2), rather than a permutation.");
    const cursor = new Cursor(translate(text));
    const isLettered = ["S", "s", "chi"].includes(cursor.peek().text) && cursor.next();
    const isScript = !!isLettered && (cursor.accept("^") || cursor.accept("_"));
    const shape = isLettered ? readLettered(cursor, isScript, true) : readSkew(cursor);
    if (isPlain(shape) && cursor.peek().kind === "end") return shape.outer;
    throw new InputError("Expected one partition, such as [3,2], whose parts are positive whole numbers.");
  });
}

/** The size that one list of parts gives to another. Bare digits give none, unless only digit by digit do the two agree. */
export function settledSize(raw: RawShape, other: RawShape): number | undefined {
  const digits = raw.bracket === "" && digitParts(raw);
  if (!digits) return writtenSize(raw);
  return writtenSize(raw) !== writtenSize(other) && size(digits) === size(digitParts(other) ?? [])
    ? size(digits)
    : undefined;
}

/** Reads one partition. `n` settles how digits read, and is not enforced. */
export function readPartition(text: string, n?: number): Partition {
  const raw = readRaw(text);
  return within(text, () => toPartition(raw, n));
}
