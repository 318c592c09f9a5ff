import { InputError, LimitError, type Span } from "../../core/errors.ts";
import { LIMITS } from "../../core/work/limits.ts";
import type { Token } from "./tokens.ts";
import { deepening } from "./tokens.ts";

export const CLOSERS: Readonly<Record<string, string | undefined>> = Object.assign(Object.create(null), {
  "(": ")",
  "[": "]",
  "{": "}",
});

/** A token as it is named in a message. */
function quoted(token: Token): string {
  if (token.kind === "end") return "the end";
  return `“${token.text.length > 24 ? `${token.text.slice(0, 24)}…` : token.text}”`;
}

/** A place in a list of tokens, and the steps that every reader takes through one. */
export class Cursor {
  private readonly tokens: readonly Token[];
  position = 0;
  depth = 0;
  /** The greatest depth so far. */
  deepest = 0;

  /** Whether there is a “for” to look ahead for. */
  readonly hasLoops: boolean;

  constructor(tokens: readonly Token[]) {
    this.tokens = tokens;
    this.hasLoops = tokens.some(({ text }) => text === "for");
  }

  /** The next tokens, which are not taken. */
  ahead(length: number): Token[] {
    return this.tokens.slice(this.position, this.position + length);
  }

  /** Whether a word of the grammar stands here, and is not the user's own name. */
  atWord(text: string, ahead: number = 0): boolean {
    return this.peek(ahead).text === text && !this.peek(ahead).isBound;
  }

  /** Reads one item or more, parted by commas. */
  parted<T>(read: () => T): T[] {
    const items = [read()];
    while (this.accept(",")) items.push(read());
    return items;
  }

  peek(ahead: number = 0): Token {
    return this.tokens[Math.max(0, Math.min(this.position + ahead, this.tokens.length - 1))];
  }

  next(): Token {
    const token = this.peek();
    if (token.kind !== "end") this.position++;
    return token;
  }

  at(...texts: string[]): boolean {
    return texts.includes(this.peek().text);
  }

  accept(text: string): boolean {
    return this.at(text) && this.next() !== undefined;
  }

  /** The stretch from `first` through the last token taken. */
  since(first: Span): Span {
    return { start: first.start, end: Math.max(first.start, this.peek(-1).end) };
  }

  unexpected(wanted: string): InputError {
    const { start, end } = this.peek();
    return new InputError(`Expected ${wanted}, but found ${quoted(this.peek())}.`, { start, end });
  }

  /** Reads what stands between an opening bracket and its partner. */
  bracketed<T>(read: () => T): T {
    const closer = CLOSERS[this.peek().text];
    if (!closer) throw this.unexpected("an opening bracket");
    const opener = this.next();
    const inside = this.nested(read);
    if (this.accept(closer)) return inside;
    if (this.peek().kind !== "end") {
      // A bracket of the wrong kind is put right, and a missing one is put in.
      const isBalanced = this.tokens.reduce((depth, token) => depth + deepening(token), 0) === 0;
      const span = isBalanced ? this.spanOf(this.peek()) : { start: this.peek(-1).end, end: this.peek(-1).end };
      throw Object.assign(this.unexpected(`“${closer}” to close ${quoted(opener)}`), {
        mends: [{ span, text: closer }],
      });
    }
    throw new InputError(`This ${quoted(opener)} is never closed. Add “${closer}”.`, this.spanOf(opener), [
      { span: { start: this.peek(-1).end, end: this.peek(-1).end }, text: closer },
    ]);
  }

  /** Reads something one level deeper. */
  nested<T>(read: () => T): T {
    if (++this.depth > LIMITS.nesting)
      throw new LimitError(
        `This is nested too deep: the limit is ${LIMITS.nesting} levels.`,
        this.spanOf(this.peek(-1)),
      );
    this.deepest = Math.max(this.deepest, this.depth);
    const result = read();
    this.depth--;
    return result;
  }

  /** A whole number, bare or in brackets, as after ^ or _. It may be too large to be exact, for a limit to refuse. */
  count(what: string): number {
    if (this.at("(", "{")) return this.bracketed(() => this.count(what));

    if (this.peek().kind !== "number") throw this.unexpected(`${what}, a whole number that is not negative`);
    return Number(this.next().text);
  }

  finish(): void {
    if (this.peek().kind === "end") return;
    const span = this.spanOf(this.peek());
    if (this.at(")", "]", "}"))
      throw new InputError(`This ${quoted(this.peek())} closes nothing. Remove it.`, span, [{ span, text: "" }]);
    throw this.unexpected("an operator or the end");
  }

  spanOf({ start, end }: Token): Span {
    return { start, end };
  }
}
