import { type Fix, InputError, type Span, type Warning } from "../../core/errors.ts";
import { alternating } from "../../core/groups/alternating/family.ts";
import { classOfCycles, classSplits, MINUS, PLUS } from "../../core/groups/alternating/labels.ts";
import type { Group, Label } from "../../core/groups/group.ts";
import { writePermutation } from "../../core/groups/permutation.ts";
import { symmetric, whole } from "../../core/groups/symmetric/family.ts";
import { range } from "../../core/numbers/integers.ts";
import { isOdd } from "../../core/partitions/cycle-types.ts";
import { compare, descends, type Partition, size, sorted, withOnes } from "../../core/partitions/partition.ts";
import { LIMITS } from "../../core/work/limits.ts";
import { compactParts } from "../write/labels.ts";
import { isClassName, namedClass, withoutPadding } from "./class-names.ts";
import { Cursor } from "./cursor.ts";
import { translate } from "./foreign/translate.ts";
import { checkUnambiguous, digitParts, paperParts, writtenParts, writtenSize } from "./partition.ts";
import { productsOf, readPermutation } from "./permutation.ts";
import { readOtherClass } from "./product-class.ts";
import { isPlain, type RawShape, readBracketed, readPair, readSkew } from "./shapes.ts";
import { within } from "./tokens.ts";
import { bracketLength } from "./verbatim.ts";

/** A class as it was typed: lists of numbers (none for the identity, several for cycles), or a label [type,[a,b]]. */
interface RawClass {
  readonly lists: readonly RawShape[];
  readonly pair?: Label;
  readonly sign?: string;
  readonly span: Span;
}

/** One way to read a class: a cycle type without the 1s that may be left out, and the cycles if points were named. */
interface Reading {
  readonly parts: Partition;
  readonly cycles?: readonly (readonly number[])[];
}

/** A class that is well formed, and that the group lacks or splits. */
class NotInGroup extends InputError {}

function parseClass(text: string): RawClass {
  const tokens = translate(text);
  const sign =
    tokens.length > 2 && ["+", "-"].includes(tokens[tokens.length - 2].text) ? tokens.splice(-2, 1)[0].text : undefined;
  // As in χ((1,2)(3,4)).
  const wrapped =
    tokens[0].text === "(" && tokens[1].text === "(" && bracketLength(new Cursor(tokens)) === tokens.length - 1;
  const cursor = new Cursor(wrapped && tokens.at(-2)?.text === ")" ? tokens.toSpliced(-2, 1).slice(1) : tokens);
  const span = { start: 0, end: text.length };
  if (cursor.peek().kind === "end") throw cursor.unexpected("a class, such as [3,2] or (1,2)(3,4,5)");
  if (tokens.length === 2 && ["e", "id", "identity"].includes(tokens[0].text.toLowerCase()))
    return { lists: [], sign, span };
  const pair = readPair(cursor);
  const lists = pair ? [] : [readSkew(cursor)];
  while (cursor.at("(") && lists[0]?.outer.bracket === "(") lists.push(readBracketed(cursor));
  cursor.finish();
  if (!lists.every(isPlain))
    throw new InputError("A class has cycles of whole-number lengths, such as [3,2]; a part cannot be fractional.");
  return { lists: lists.map((list) => list.outer), pair, sign, span };
}

/** The entries of a round group as points of a cycle. An exponent rules that reading out. */
function points(raw: RawShape): number[] | undefined {
  return raw.parts.every((part) => part.count === 1) ? raw.parts.map((part) => Number(part.digits)) : undefined;
}

/** What is wrong with these as disjoint cycles in S_n, if anything. */
function cycleFault(cycles: readonly (readonly number[])[], n: number): string | undefined {
  const seen = new Set<number>();
  for (const point of cycles.flat()) {
    if (point < 1 || point > n) return `the point ${point} is not among 1 to ${n}`;
    if (seen.has(point)) return `the point ${point} occurs twice, so the cycles are not disjoint`;
    seen.add(point);
  }
  return undefined;
}

/** The valid readings of round groups as cycles: entry by entry, and digit by digit as in (12)(345). */
function cycleReadings(lists: readonly RawShape[], n: number): Reading[] {
  const byDigits = lists.map((raw) => (raw.parts[0]?.count === 1 && digitParts(raw)) || points(raw));
  const candidates =
    lists.some(digitParts) && lists.every((raw) => raw.parts.length < 2)
      ? [byDigits, lists.map(points)]
      : [lists.map(points)];
  return candidates.flatMap((candidate) => {
    const cycles = candidate.filter((cycle) => cycle !== undefined);
    return cycles.length < lists.length || cycleFault(cycles, n)
      ? []
      : [{ parts: sorted(cycles.map((cycle) => cycle.length)), cycles }];
  });
}

/** The valid readings of a list as a cycle type, each with its parts as written. One that needs no 1s added wins. */
function typeReadings(raw: RawShape, n: number): number[][] {
  const written = writtenSize(raw) <= n ? [writtenParts(raw)] : [];
  const runs = digitParts(raw) ?? (raw.tight && [...raw.tight]);
  const digits = written.length > 0 && raw.bracket === "[" ? undefined : runs;
  const all = digits && size(digits) <= n ? [...written, digits] : written;
  const exact = all.filter((parts) => size(parts) === n);
  return exact.length > 0 ? exact : all;
}

/** Whether the lists can only be cycles: there are several or none, or one that counts its points from 0. */
function isPermutation(lists: readonly RawShape[]): boolean {
  return (
    lists.length !== 1 ||
    (lists[0].bracket === "(" && lists[0].parts.length > 1 && Number(lists[0].parts[0].digits) === 0)
  );
}

function readingsOf({ lists }: RawClass, n: number): Reading[] {
  if (isPermutation(lists)) return cycleReadings(lists, n);
  const types = typeReadings(lists[0], n);
  const asTypes = types.map((parts) => ({ parts: sorted(parts) }));
  if (lists[0].bracket !== "(" || types.some((parts) => descends(parts) && size(parts) === n)) return asTypes;
  const asCycles = cycleReadings(lists, n);
  const plainCycle = asCycles.find(({ cycles: [cycle] = [] }) => cycle.length > 1 && cycle[0] === Math.min(...cycle));
  // (12) in S_13 may be a 12-cycle as well as a transposition.
  const rival = digitParts(lists[0]) && writtenSize(lists[0]) <= n;
  return plainCycle && !rival ? [plainCycle] : [...asCycles, ...asTypes];
}

function noReading({ lists, span }: RawClass, group: Group): InputError {
  const n = group.parameter;
  const cycles = lists.map(
    (raw) => (lists.every((each) => each.parts.length === 1) && digitParts(raw)) || points(raw) || [],
  );
  const asCycles = `as cycles, ${cycleFault(cycles, n) ?? "an exponent has no meaning"}`;
  const asType = `as a cycle type, its parts sum to ${writtenSize(lists[0])}, which is more than ${n}`;
  const faults = isPermutation(lists) ? [asCycles] : lists[0].bracket === "(" ? [asType, asCycles] : [asType];
  return new InputError(`This is not a class of ${group.name}: ${faults.join("; ")}.`, span);
}

function onlyReading(raw: RawClass, group: Group): Reading {
  const full = (reading: Reading): Partition => withOnes(reading.parts, group.parameter);
  const readings = readingsOf(raw, group.parameter);
  if (readings.length === 0) throw noReading(raw, group);
  const distinct = readings.filter(
    (reading, i) => readings.findIndex((other) => compare(full(other), full(reading)) === 0) === i,
  );
  if (distinct.length === 1) return distinct[0];
  const spelled = distinct.map((reading) => {
    const type = compactParts(full(reading));
    return reading.cycles
      ? `the permutation ${reading.cycles.map((cycle) => `(${cycle.join(" ")})`).join("")}, of cycle type ${type}`
      : `the cycle type ${type}`;
  });
  const mends = distinct.map((reading) => ({ span: raw.span, text: compactParts(full(reading)) }));
  throw new InputError(
    `This has more than one reading in ${group.name}: ${spelled.join(", or ")}. Write the cycle type in square brackets.`,
    raw.span,
    mends,
  );
}

function alternatingClass(raw: RawClass, reading: Reading, group: Group): Label {
  const parameter = withOnes(reading.parts, group.parameter);
  const name = compactParts(parameter);
  if (isOdd(parameter))
    throw new NotInGroup(`Permutations of cycle type ${name} are odd, so they are not in ${group.name}.`);
  if (!classSplits(parameter)) {
    if (raw.sign)
      throw new NotInGroup(
        `The class ${name} does not split in ${group.name}, so it takes no sign. Only cycles of distinct odd lengths do.`,
      );
    return whole(parameter);
  }
  if (raw.sign) return { type: raw.sign === "+" ? PLUS : MINUS, parameter };
  if (reading.cycles) {
    const moved = new Set(reading.cycles.flat());
    return classOfCycles([
      ...reading.cycles.filter((cycle) => cycle.length > 0),
      ...range(1, group.parameter + 1).flatMap((point) => (moved.has(point) ? [] : [[point]])),
    ]);
  }
  const mends = ["+", "-"].map((sign) => ({ span: raw.span, text: name + sign }));
  throw new InputError(`The class ${name} splits in ${group.name}. Write ${name}+ or ${name}-.`, raw.span, mends);
}

/** A list of images, or a product of cycles, is a permutation and so has a class. */
function asPermutation(text: string, { parameter: n }: Group): Fix[] {
  try {
    const { images } = readPermutation(/^\s*\d+\s*$/.test(text) ? `[${[...text.trim()]}]` : text, n);
    return [{ span: { start: 0, end: text.length }, text: writePermutation(images) }];
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}

function readCycleType(text: string, group: Group): Label {
  const raw = { ...parseClass(withoutPadding(text, group.parameter) ?? text), span: { start: 0, end: text.length } };
  if (raw.pair) throw new InputError(`Classes of ${group.name} are cycle types, such as [3,2].`);
  const reading = onlyReading(raw, group);
  if (group.family === alternating) return alternatingClass(raw, reading, group);
  if (raw.sign)
    throw new NotInGroup(`Classes of ${group.name} take no sign: only those of an alternating group split.`);
  return whole(withOnes(reading.parts, group.parameter));
}

/** The class of a product written with *. It must not depend on the order of multiplying. */
function classOfProduct(text: string, group: Group): Label {
  const span = { start: 0, end: text.length };
  const products = productsOf(text, group.parameter);
  const [ours, theirs] = products.map((product) => readCycleType(`${product}()`, group));
  if (ours.type === theirs.type && compare(ours.parameter, theirs.parameter) === 0) return ours;
  throw new InputError(
    `This product is ${products[0]} from right to left, and ${products[1]} from left to right. Their classes differ.`,
    span,
    products.map((product) => ({ span, text: product })),
  );
}

/** Reads a class of the group: a cycle type, disjoint cycles, the identity, or a label [type,parameter]. */
export function readClass(text: string, group: Group): Label {
  return within(text, () => {
    const named = namedClass(text, group);
    if (named) return named;
    if (!group.family.labelledByPartitions) return readOtherClass(text, group, readClass);
    if (/\)\s*\*\s*\(/.test(text)) return classOfProduct(text, group);
    try {
      return readCycleType(text, group);
    } catch (error) {
      if (!(error instanceof InputError) || error.mends.length > 0 || error instanceof NotInGroup) throw error;
      throw Object.assign(error, { mends: asPermutation(text, group) });
    }
  });
}

/** What a class says of its group when nothing else does: n, if it is a cycle type, and whether it has a sign. */
export function groupOfClass(
  text: string,
  mustSettle: boolean,
): { n: number | undefined; split: boolean; ifDigits?: number } {
  return within(text, () => {
    if (isClassName(text) || withoutPadding(text) !== undefined) return { n: undefined, split: false };
    const { lists, sign } = parseClass(text.replace(/(?<=\))\s*\*\s*(?=\()/g, (joint) => " ".repeat(joint.length)));
    const [raw] = lists;
    const split = sign !== undefined;
    // Cycles that name every point, and bare digits, have a reading that needs no 1s added.
    if (isPermutation(lists))
      return { n: undefined, split, ifDigits: lists.flatMap((list) => digitParts(list) ?? points(list) ?? []).length };
    if (raw.bracket === "" && digitParts(raw)) {
      if (!mustSettle) return { n: undefined, split, ifDigits: size(digitParts(raw) ?? []) };
      checkUnambiguous(raw);
    }
    const parts = (raw.bracket === "(" && digitParts(raw)) || writtenParts(raw);
    const mayBeCycle = raw.bracket === "(" && !descends(parts) && new Set(parts).size === parts.length;
    return { n: mayBeCycle ? undefined : writtenSize(raw), split };
  });
}

/** What a class suggests of the group of a character beside it. One of a product, or of B_n, suggests nothing. */
export function classHint(text: string): ReturnType<typeof groupOfClass> {
  return /[\]+-]\s*(?:x|×|\\times)|^\s*\[\s*\[/.test(text) ? { n: undefined, split: false } : groupOfClass(text, false);
}

/** The lengths over 1 of the cycles of a class for all large n, where every other point is fixed. */
export function readLongCycles(text: string): Partition {
  if (isClassName(text) || /[[(]\s*n\b/.test(text.replace(/1\s*\^.*/s, "")))
    throw new InputError("This class changes with n, so it needs a group.");
  return readClass(text, symmetric.member(LIMITS.symmetric.value)).parameter.filter((length) => length > 1);
}

/** Where a class with no group is a run of digits in brackets, as [21] is, the warning that a paper means each as a part. */
export function classWarnings(source: string): Warning[] {
  const [raw, ...others] = parseClass(source).lists;
  const parts = raw && others.length === 0 && paperParts(raw);
  if (!parts) return [];
  const message = `This was read with whole numbers as its parts. A paper may mean [${parts}].`;
  return [{ message, source, span: raw.span, mends: [{ span: { start: 0, end: source.length }, text: `[${parts}]` }] }];
}

/** (2,3) in S5 is read as a cycle, but its lengths sum to n, so it may be a cycle type. This gives the offer of that. */
export function asCycleType(text: string, group: Group): Omit<Warning, "source"> | undefined {
  const parts = /^\s*\((\d+(?:\s*[,\s]\s*\d+)+)\)\s*$/.exec(text)?.[1].match(/\d+/g)?.map(Number);
  if (!parts || !group.family.labelledByPartitions || size(parts) !== group.parameter || !descends(parts.toReversed()))
    return undefined;
  // (1,2,3) is how everyone writes a 3-cycle.
  if (new Set(parts).size < parts.length || parts.every((point, i) => point === i + 1)) return undefined;
  const span = { start: 0, end: text.length };
  return {
    message: `This was read as a cycle. It may be the cycle type [${sorted(parts)}].`,
    span,
    mends: [{ span, text: `[${sorted(parts)}]` }],
  };
}
