import { InputError, type Span } from "../../core/errors.ts";
import { CLOSERS, type Cursor } from "./cursor.ts";

/** A list of parts as it was typed, before anyone knows what it is a list of. */
export interface RawShape {
  /** Each part's digits, and how often it is repeated. */
  readonly parts: readonly { readonly digits: string; readonly count: number }[];
  /** The d of a first part n − d, which is not among `parts`. */
  readonly padding?: number;
  /** The bracket nearest the parts, or "" for none. */
  readonly bracket: string;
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

/** Reads parts up to a closing bracket, a "/" or the end. */
function readParts(cursor: Cursor, bracket: string): RawShape {
  const first = cursor.peek();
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
  const shape = { parts, padding, bracket, span: cursor.since(first) };
  checkDots(separators, shape, hasExponent);
  return shape;
}

/** Whether a bracketed shape begins here. */
export function atShape(cursor: Cursor): boolean {
  return cursor.at("(", "[", "{", "∅") || cursor.peek().text.toLowerCase() === "partition";
}

function readOne(cursor: Cursor, bracket: string): RawSkew {
  if (!atShape(cursor)) return { outer: readParts(cursor, bracket) };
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
