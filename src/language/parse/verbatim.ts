import type { Span } from "../../core/errors.ts";
import { CLOSERS, type Cursor } from "./cursor.ts";
import { isGeneratedName } from "./group.ts";
import { NUMBERED_FAMILY } from "./outline.ts";

/** An argument that has a reader of its own: a group, or else a class, a permutation or a word. */
export interface TextSyntax {
  readonly kind: "group" | "text";
  readonly span: Span;
  readonly text: string;
}

const FAMILY = String.raw`(?:${NUMBERED_FAMILY}|Z|D)\d+|(?:Sym|Alt|Dih|(?:Symmetric|Alternating|Cyclic|Dihedral)Group)\(\d+\)|GL(?:\(2,|2\()\d+\)`;
const GROUP = new RegExp(`^(?:${FAMILY})(?:x(?:${FAMILY}))*$`);

/** Whether the text has the look of a group's name, which `readGroup` has yet to accept. */
export function looksLikeGroup(text: string): boolean {
  if (text.length > 1000) return false;
  const plain = text.normalize("NFKC").replace(/\\(?:mathfrak|mathrm|mathbb|operatorname)|[\s$_{}]/g, "");
  return GROUP.test(plain.replace(/×|\\times/g, "x")) || (/^[A-Z]/.test(plain) && isGeneratedName(text));
}

/** How many tokens there are before the next comma or closing bracket that is not within a bracket of theirs. */
export function argumentLength(cursor: Cursor, stops: readonly string[], from: number = 0): number {
  for (let i = from, depth = 0; ; i++) {
    const { kind, text } = cursor.peek(i);
    depth += CLOSERS[text] ? 1 : [")", "]", "}"].includes(text) ? -1 : 0;
    if (kind === "end" || depth < 0 || (depth === 0 && stops.includes(text))) return i;
  }
}

/** How many tokens the bracket at `ahead` spans with its partner, or the rest if it has none. */
export function bracketLength(cursor: Cursor, ahead: number = 0): number {
  const { position } = cursor;
  cursor.position += ahead + 1;
  const inside = argumentLength(cursor, []);
  const closed = cursor.peek(inside).kind !== "end";
  cursor.position = position;
  return inside + (closed ? 2 : 1);
}

/** The text of the next tokens, which are not taken. */
export function textAhead(cursor: Cursor, source: string, length: number): string {
  return source.slice(cursor.peek().start, cursor.peek(length - 1).end);
}

/** Takes so many tokens as they were typed. */
export function takeText(cursor: Cursor, source: string, length: number, kind: TextSyntax["kind"]): TextSyntax {
  if (length === 0) throw cursor.unexpected(kind === "group" ? "a group, such as S5" : "an argument");
  const [first, text] = [cursor.peek(), textAhead(cursor, source, length)];
  cursor.position += length;
  return { kind, text, span: cursor.since(first) };
}
