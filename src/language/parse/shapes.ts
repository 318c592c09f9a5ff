import { InputError, type Span } from "../../core/errors.ts";
import { descends, repeated } from "../../core/partitions/partition.ts";
import { CLOSERS, type Cursor } from "./cursor.ts";
import { SUPERSCRIPTS, type Token } from "./tokens.ts";
import { bracketLength } from "./verbatim.ts";

/** A list of parts as it was typed, before anyone knows what it is a list of. */
export interface RawShape {
  /** Each part's digits, and how often it is repeated. */
  readonly parts: readonly { readonly digits: string; readonly count: number }[];
  /** The d of a first part n − d, which is not among `parts`. */
  readonly padding?: number;
  /** The bracket nearest the parts, or "" for none. */
  readonly bracket: string;
  /** The parts as a paper runs them together, as in 2^21 or 32²1, where an exponent without braces has one digit. */
  readonly tight?: readonly number[];
  /** Whether it is a script with no brackets of its own, as in s_{21}, whose digits are each a part. */
  readonly scripted?: boolean;
  /** Whether a comma follows a part. */
  readonly listed?: boolean;
  /** The parts themselves, without their brackets. */
  readonly span: Span;
}

export interface RawSkew {
  readonly outer: RawShape;
  readonly inner?: RawShape;
}

const SEPARATORS = [",", "+", ".", ";"];

/** Dots may separate parts, as in 3.1^2, where they cannot be a decimal point. */
function checkDots(separators: readonly string[], shape: RawShape, hasExponent: boolean): void {
  if (!separators.includes(".")) return;
  const [first, second] = shape.parts.map((part) => Number(part.digits));
  const plainlyParts = hasExponent || separators.length > 1 || (shape.bracket === "" && first >= second);
  if (plainlyParts && separators.every((separator) => separator === ".")) return;
  throw new InputError(
    "A part cannot be fractional: parts are positive whole numbers. Separate them with commas.",
    shape.span,
  );
}

/** Runs of digits are short: the longest partition that they can write in full has this many tokens. */
const LONGEST_TIGHT = 40;

/** The tokens from here to a closing bracket, if they are digits and exponents with nothing between them. */
function tightRun(cursor: Cursor): { text: string; length: number } | undefined {
  let text = "";
  for (let i = 0; i < LONGEST_TIGHT; i++) {
    const token = cursor.peek(i);
    const closes = [")", "]", "/", ""].includes(token.text) || (token.text === "}" && !/\{\d+$/.test(text));
    if (closes) return text.includes("^") ? { text, length: i } : undefined;
    if ((token.spaced && i > 0) || (token.kind !== "number" && !"^{}".includes(token.text))) return undefined;
    // The digits of a superscript are one token with its "^".
    text += i > 0 && token.start === cursor.peek(i - 1).start ? `{${token.text}}` : token.text;
  }
  return undefined;
}

function tightParts(text: string): number[] | undefined {
  if (text.length > 2 * LONGEST_TIGHT || !/^(?:[1-9](?:\^(?:[2-9]|\{\d{1,3}\}))?){2,}$/.test(text)) return undefined;
  const runs = [...text.matchAll(/(\d)(?:\^(?:(\d)|\{(\d+)\}))?/g)];
  if (runs.some(([, part, short, long], i) => (short ?? long) && runs[i + 1]?.[1] === part)) return undefined;
  const parts = runs.flatMap(([, part, short, long]) => repeated(Number(part), Number(short ?? long ?? 1)));
  return descends(parts) ? parts : undefined;
}

/** Runs such as 2³, shared among the terms of a printed sum. Those of up to four characters are kept: at most 50,000. */
const RUNS = new Map<string, RawShape["parts"][number]>();

function runOf(text: string): RawShape["parts"][number] {
  let run = RUNS.get(text);
  if (run) return run;
  const raised = text.search(/\D|$/);
  const count = [...text.slice(raised)].reduce((total, digit) => 10 * total + SUPERSCRIPTS.indexOf(digit), 0);
  run = { digits: text.slice(0, raised), count: raised < text.length ? count : 1 };
  if (text.length <= 4) RUNS.set(text, run);
  return run;
}

/** The shape of a token of kind "parts". */
function listedParts({ text, start, end }: Token): RawShape {
  const parts = text.slice(1, -1).split(",").map(runOf);
  return { parts, bracket: "[", listed: true, span: { start: start + 1, end: end - 1 } };
}

/** Reads parts up to a closing bracket, a "/" or the end. */
function readParts(cursor: Cursor, bracket: string): RawShape {
  const first = cursor.peek();
  const run = tightRun(cursor);
  const tight = run && tightParts(run.text);
  if (run && tight && /\^\d+\^/.test(run.text)) {
    // As in 3^21^2, which has no other reading.
    cursor.position += run.length;
    return { parts: tight.map((part) => ({ digits: String(part), count: 1 })), bracket, span: cursor.since(first) };
  }
  const parts: { digits: string; count: number }[] = [];
  const separators: string[] = [];
  let [padding, hasExponent]: [number | undefined, boolean] = [undefined, false];
  while (!cursor.at(")", "]", "}", "/", "")) {
    if (parts.length === 0 && padding === undefined && cursor.accept("n")) {
      padding = cursor.accept("-") ? cursor.count("the d of n − d") : 0;
    } else if (cursor.at("-")) {
      const minus = cursor.next();
      if (cursor.peek().kind === "number") cursor.next();
      throw new InputError("A part cannot be negative: parts are positive whole numbers.", cursor.since(minus));
    } else {
      if (cursor.peek().kind !== "number" && bracket && parts.length > 0 && !cursor.at(...SEPARATORS)) break;
      if (cursor.peek().kind !== "number") throw cursor.unexpected(`a part${bracket && ` or “${CLOSERS[bracket]}”`}`);
      const digits = cursor.next().text;
      hasExponent ||= cursor.at("^");
      parts.push({ digits, count: cursor.accept("^") ? cursor.count("how often the part occurs") : 1 });
    }
    if (!cursor.at(...SEPARATORS)) continue;
    const separator = cursor.next().text;
    // Only a comma may trail.
    if (separator !== "," && cursor.peek().kind !== "number" && !cursor.at("-")) throw cursor.unexpected("a part");
    separators.push(separator);
  }
  const shape = { parts, padding, bracket, tight, listed: separators.includes(","), span: cursor.since(first) };
  checkDots(separators, shape, hasExponent);
  return shape;
}

/** Whether a bracketed shape begins here. */
export function atShape(cursor: Cursor): boolean {
  return (
    cursor.peek().kind === "parts" || cursor.at("(", "[", "{", "∅") || cursor.peek().text.toLowerCase() === "partition"
  );
}

function readOne(cursor: Cursor, bracket: string): RawSkew {
  if (!atShape(cursor)) return { outer: readParts(cursor, bracket) };
  if (cursor.peek().kind === "parts") return { outer: listedParts(cursor.next()) };
  if (cursor.at("∅")) return { outer: { parts: [], bracket: "[", span: cursor.spanOf(cursor.next()) } };
  if (cursor.peek().kind === "name") cursor.next();
  const opener = cursor.peek().text;
  return cursor.bracketed(() => readSkew(cursor, opener));
}

/** Reads a shape in brackets of any kind, however many, or `∅` or `Partition([…])`. It may hold a "/". */
export function readBracketed(cursor: Cursor): RawSkew {
  if (!atShape(cursor)) throw cursor.unexpected("a partition in brackets, such as [3,2]");
  return readOne(cursor, "");
}

/** Reads a shape with or without brackets, and a second after a "/". */
export function readSkew(cursor: Cursor, bracket: string = ""): RawSkew {
  const shape = readOne(cursor, bracket);
  return !shape.inner && cursor.accept("/") ? { outer: shape.outer, inner: readOne(cursor, bracket).outer } : shape;
}

/** Reads a label [type,[a,b]], if one begins here. A label [type,k] reads as a shape. */
export function readPair(cursor: Cursor): { type: number; parameter: number[] } | undefined {
  if (!cursor.at("[") || cursor.peek(1).kind !== "number" || cursor.peek(2).text !== "," || cursor.peek(3).text !== "[")
    return undefined;
  return cursor.bracketed(() => {
    const type = Number(cursor.next().text);
    cursor.next();
    return { type, parameter: readBracketed(cursor).outer.parts.map((part) => Number(part.digits)) };
  });
}

/** Whether a pair of partitions in digits, such as [[2],[1]], begins here. */
export function atBipartition(cursor: Cursor): boolean {
  if (!cursor.at("[", "(") || !["[", "(", "∅"].includes(cursor.peek(1).text) || !holdsShape(cursor)) return false;
  const after = (at: number): number => at + (cursor.peek(at).text === "∅" ? 1 : bracketLength(cursor, at));
  const comma = after(1);
  return (
    cursor.peek(comma).text === "," &&
    ["[", "(", "∅"].includes(cursor.peek(comma + 1).text) &&
    cursor.peek(after(comma + 1)).text !== ","
  );
}

export function readBipartition(cursor: Cursor): RawShape[] | undefined {
  if (!atBipartition(cursor)) return undefined;
  return cursor.bracketed(() => {
    const first = readBracketed(cursor).outer;
    cursor.next();
    return [first, readBracketed(cursor).outer];
  });
}

/** What the tokens from `ahead` up to a closing bracket or the end can be. */
export function readingOfRun(cursor: Cursor, ahead: number): "shape" | "expression" | "either" {
  let [list, arithmetic] = [false, false];
  for (let i = ahead, braces = 0; ; i++) {
    const { kind, text, isBound } = cursor.peek(i);
    const previous = cursor.peek(i - 1);
    if (isBound) return "expression";
    if (text === "{" && previous.text === "^") braces++;
    else if (text === "}" && braces > 0) braces--;
    else if (["", ")", "}", "]"].includes(text))
      return i === ahead || list ? "shape" : arithmetic ? "expression" : "either";
    else if ([",", ".", ";"].includes(text)) list = true;
    else if (kind === "number") list ||= i > ahead && (previous.kind === "number" || previous.text === "}");
    else if (text === "n" && i === ahead && ["", ")", "}", "]"].includes(cursor.peek(i + 1).text)) list = true;
    else if (text === "n") arithmetic = true;
    else if (text === "-" || text === "/" || (text === "+" && i === ahead)) arithmetic = true;
    else if (text !== "+" && text !== "^") return "expression";
  }
}

/** Whether the bracket here holds no name but the n of a padded shape, and so is no argument. */
export function holdsShape(cursor: Cursor): boolean {
  const isName = ({ kind, text, isBound }: Token): boolean =>
    kind === "name" && (!!isBound || !/^(?:n|partition)$/i.test(text));
  return !cursor.ahead(bracketLength(cursor)).some(isName);
}

/** The shape alone, for a place that takes no skew shape. */
export function isPlain(shape: RawSkew): boolean {
  return shape.inner === undefined && shape.outer.padding === undefined;
}

/** The shape after a letter and any "^" or "_". In s_{21} and s_21 each digit is a part, if `splitsPairs` or there are three. */
export function readLettered(cursor: Cursor, isScript: boolean, splitsPairs: boolean): RawSkew {
  const digits = isScript && cursor.peek().kind === "number" && cursor.next();
  const raw: RawSkew = digits
    ? { outer: { parts: [{ digits: digits.text, count: 1 }], bracket: "{", span: cursor.spanOf(digits) } }
    : readBracketed(cursor);
  const isOnePart = !splitsPairs && raw.outer.parts[0]?.digits.length < 3 && !raw.outer.tight;
  if (!isScript || raw.outer.bracket !== "{" || isOnePart) return raw;
  return { outer: { ...raw.outer, scripted: true }, inner: raw.inner && { ...raw.inner, scripted: true } };
}
