import { InputError, LimitError, type Span } from "../../core/errors.ts";
import { LIMITS } from "../../core/work/limits.ts";
import { checkMemory } from "../../core/work/memory.ts";
import { Cursor } from "./cursor.ts";
import { readExponent } from "./exponent.ts";
import { standingFor } from "./foreign/form.ts";
import { translate } from "./foreign/translate.ts";
import type { Grammar } from "./grammar.ts";
import { readBound } from "./names.ts";
import { atShape, readBipartition, readBracketed, readingOfRun, readPair, readSkew } from "./shapes.ts";
import { readSuffixes } from "./suffixes.ts";
import type { Joint, Syntax } from "./syntax.ts";
import { endAt, type Token } from "./tokens.ts";
import { argumentLength, looksLikeGroup, takeText, textAhead } from "./verbatim.ts";
import type { Definition, Vocabulary } from "./vocabulary.ts";
import { readScriptGroup, readWord, shapeSyntax } from "./words.ts";

/** From a printed sum at n = 50, with all that is made of it up to the answer. */
const MEGABYTES_PER_TOKEN = 6e-4;
/** Names may make a line longer than it was typed by this many tokens, beside the longest definition. */
const MOST_GROWTH = 2 ** 20;

/*
 * expression  = sum ["in" group]
 * sum         = ["+" | "-"] product {("+" | "-") product}
 * product     = outer {["*" | "/"] outer}
 * outer       = composition {"⊠" composition}
 * composition = power {"@" power}
 * power       = postfix ["^" (count | "⊥" power)]
 * postfix     = primary {"'" | "†" | "!" | ("↑" | "↓") group | "." method | "x" primary | "(" argument ")" | "[" argument "]"}
 */
class Parser implements Grammar {
  readonly cursor: Cursor;
  readonly source: string;
  readonly vocabulary: Vocabulary;
  /** The definitions that the text uses, each as often as it does. */
  readonly used: Definition[];

  constructor(cursor: Cursor, source: string, vocabulary: Vocabulary, used: Definition[]) {
    this.cursor = cursor;
    this.source = source;
    this.vocabulary = vocabulary;
    this.used = used;
  }

  whole(): Syntax {
    const syntax = this.expression();
    if (this.cursor.at("=")) throw this.equation();
    this.cursor.finish();
    return syntax;
  }

  apart(tokens: readonly Token[]): Syntax {
    const cursor = new Cursor(tokens);
    cursor.depth = this.cursor.depth;
    return new Parser(cursor, this.source, this.vocabulary, this.used).whole();
  }

  private equation(): InputError {
    const sign = this.cursor.spanOf(this.cursor.peek());
    const [left, right] = [this.source.slice(0, sign.start).trim(), this.source.slice(sign.end).trim()];
    const span = { start: 0, end: this.source.length };
    const mends = [left, `${left} - (${right})`].map((text) => ({ span, text }));
    return new InputError(
      "Only a name can stand before “=”. To check an equation, ask for one side, or for the difference.",
      sign,
      mends,
    );
  }

  expression(): Syntax {
    const { cursor } = this;
    const first = cursor.peek();
    const of = (cursor.position === 0 && this.listBeforeGroup()) || this.sum();
    if (!cursor.accept("in")) return of;
    const group = takeText(cursor, this.source, argumentLength(cursor), "group");
    const span = cursor.since(first);
    const definition = this.vocabulary.names.get(group.text);
    if (definition) return { kind: "within", of, group: { ...group, text: definition.text }, span };
    const basis = /^[a-z]$/.test(group.text) && this.vocabulary.find(group.text, "");
    if (basis && basis.takes === "shape") return { kind: "call", name: basis.name, args: [of], span };
    return /^S_?n$/.test(group.text) ? of : { kind: "within", of, group, span };
  }

  /** The bare partition in "3 1 1 in S5". */
  private listBeforeGroup(): Syntax | undefined {
    const { cursor } = this;
    const tokens: Token[] = [];
    while (["number", "symbol"].includes(cursor.peek(tokens.length).kind)) tokens.push(cursor.peek(tokens.length));
    const [word, next] = [cursor.peek(tokens.length), cursor.peek(tokens.length + 1)];
    if (word.text !== "in" || /^[a-z]$/.test(next.text) || tokens[0]?.kind !== "number") return undefined;
    tokens.push(endAt(word.start));
    const list = bareList(new Parser(new Cursor(tokens), this.source, this.vocabulary, this.used), tokens);
    if (list) cursor.position += tokens.length - 1;
    return list;
  }

  private sum(): Syntax {
    const { cursor } = this;
    const first = cursor.peek();
    const terms: Syntax[] = [];
    do {
      const start = cursor.peek();
      let negative = false;
      while (cursor.at("+", "-")) negative = (cursor.next().text === "-") !== negative;
      const term = this.product();
      terms.push(negative ? { kind: "negative", of: term, span: cursor.since(start) } : term);
    } while (cursor.at("+", "-"));
    return terms.length === 1 ? terms[0] : { kind: "sum", terms, span: cursor.since(first) };
  }

  private product(): Syntax {
    const { cursor } = this;
    const first = cursor.peek();
    const factors = [this.outer()];
    const joints: Joint[] = [];
    for (;;) {
      const start = cursor.peek();
      const explicit = cursor.at("*", "/") || this.atCross();
      if (!explicit && !cursor.at("<") && !atShape(cursor) && (start.kind !== "name" || cursor.at("in"))) break;
      const span = explicit ? cursor.spanOf(cursor.next()) : { start: cursor.peek(-1).end, end: start.start };
      const written = !explicit ? "" : span.end - span.start > 8 ? "*" : this.source.slice(span.start, span.end);
      const factor: Syntax = cursor.accept("-")
        ? { kind: "negative", of: this.outer(), span: cursor.since(start) }
        : this.outer();
      joints.push({ span, written });
      factors.push(start.text === "/" ? { kind: "reciprocal", of: factor, span: factor.span } : factor);
    }
    return factors.length === 1 ? factors[0] : { kind: "product", factors, joints, span: cursor.since(first) };
  }

  /** An x that stands for some product, as in std x std. */
  private atCross(): boolean {
    const { cursor } = this;
    const next = cursor.peek(1);
    const operand = (next.kind === "name" && next.text !== "in") || ["(", "["].includes(next.text);
    return cursor.at("x") && operand && !this.vocabulary.names.has("x");
  }

  outer(): Syntax {
    const { cursor } = this;
    const first = cursor.peek();
    const args = [this.composition()];
    while (cursor.accept("⊠")) args.push(this.composition());
    return args.length === 1 ? args[0] : { kind: "call", name: "box", args, span: cursor.since(first) };
  }

  private composition(): Syntax {
    const { cursor } = this;
    const first = cursor.peek();
    const left = this.power();
    if (!cursor.accept("@")) return left;
    return {
      kind: "call",
      name: "plethysm",
      args: [left, cursor.nested(() => this.composition())],
      span: cursor.since(first),
    };
  }

  private power(): Syntax {
    const { cursor } = this;
    const first = cursor.peek();
    const base = readSuffixes(this, first, this.primary());
    if (!cursor.accept("^")) return base;
    if (cursor.accept("⊥"))
      return { kind: "call", name: "skew", args: [cursor.nested(() => this.power()), base], span: cursor.since(first) };
    const exponent = this.exponent();
    if (cursor.at("^"))
      throw new InputError(
        "A power of a power has two readings. Use brackets, as in (A^2)^3.",
        cursor.spanOf(cursor.peek()),
      );
    return { kind: "power", of: base, exponent, span: cursor.since(first) };
  }

  exponent(): number {
    return readExponent(this.cursor, () => this.primary());
  }

  primary(): Syntax {
    const { cursor } = this;
    const first = cursor.peek();
    if (first.kind === "number") return this.number();
    const pair = readPair(cursor);
    if (pair) return { kind: "pair", ...pair, span: cursor.since(first) };
    const shapes = readBipartition(cursor);
    if (shapes) return { kind: "bipartition", shapes, span: cursor.since(first) };
    if (cursor.at("(", "{")) return this.roundGroup();
    if (cursor.at("<")) return cursor.nested(() => this.innerProduct());
    if (atShape(cursor)) return shapeSyntax(this, first, "", readBracketed(cursor));
    if (first.kind === "name") return readBound(this) ?? readWord(this);
    throw cursor.unexpected("a term, such as S[3,2], s[3,2] or a number");
  }

  private number(): Syntax {
    const { cursor } = this;
    const token = cursor.next();
    const span = cursor.spanOf(token);
    if (cursor.at(".")) throw decimalError(this.source, span, cursor.peek(1));
    if (token.text.length * Math.log2(10) > LIMITS.numberBits)
      throw new LimitError("This number is too large: it is past the limit on digits.", span);
    return { kind: "number", value: BigInt(token.text), span };
  }

  private innerProduct(): Syntax {
    const { cursor } = this;
    const first = cursor.next();
    const left = this.expression();
    if (!cursor.accept(",") && !cursor.accept("|"))
      throw cursor.unexpected("“,” and the second argument of the inner product");
    const right = this.expression();
    if (!cursor.accept(">")) throw cursor.unexpected("“>” to close the inner product");
    const of: Syntax = { kind: "call", name: "scalar", args: [left, right], span: cursor.since(first) };
    if (!cursor.accept("_")) return of;
    return { kind: "within", of, group: readScriptGroup(this), span: cursor.since(first) };
  }

  /** Brackets that hold a partition, an expression, or something like (2+3) that could be either. */
  private roundGroup(): Syntax {
    const { cursor } = this;
    const [first, position] = [cursor.peek(), cursor.position];
    const reading = readingOfRun(cursor, 1);
    if (reading === "shape") return shapeSyntax(this, first, "", readBracketed(cursor));
    const inside = cursor.bracketed(() => this.expression());
    const grouped = inside.kind === "name" ? inside : { ...inside, span: cursor.since(first) };
    if (reading === "expression") return grouped;
    cursor.position = position;
    return { ...shapeSyntax(this, first, "", readBracketed(cursor)), asNumber: grouped };
  }
}

function decimalError(source: string, whole: Span, after: Token): InputError {
  const digits = after.kind === "number" && after.text.length < 20 ? after.text : undefined;
  const text =
    digits &&
    `(${BigInt(source.slice(whole.start, whole.end).replace(/\D/g, "") + digits)}/1${"0".repeat(digits.length)})`;
  const mends = text ? [{ span: { start: whole.start, end: after.end }, text }] : [];
  return new InputError(
    "Numbers are exact, so a decimal point has no place here. Write a fraction, such as 3/2.",
    whole,
    mends,
  );
}

/** A bare list of numbers, such as "3 1 1", is a partition. One like 3+1+1 or 311 may also be a number. */
function bareList(parser: Parser, tokens: readonly Token[]): Syntax | undefined {
  const { cursor } = parser;
  const bare = (tokens[0].kind === "number" || cursor.at("n")) && !(tokens.length === 2 && cursor.at("0"));
  const reading = bare ? readingOfRun(cursor, 0) : "expression";
  if (reading === "expression") return undefined;
  const asNumber = reading === "either" ? parser.apart(tokens) : undefined;
  try {
    const shape = readSkew(cursor);
    cursor.finish();
    return {
      kind: "shape",
      prefix: "",
      ...shape,
      asNumber,
      span: { start: tokens[0].start, end: cursor.peek(-1).end },
    };
  } catch (error) {
    if (asNumber && error instanceof InputError) return asNumber;
    throw error;
  }
}

function tokensOf(source: string, vocabulary: Vocabulary): Token[] {
  const tokens = translate(source, (name) => vocabulary.names.has(name));
  checkMemory(tokens.length * MEGABYTES_PER_TOKEN, "Give it in several parts.");
  return tokens;
}

/** Reads a printed matrix, as if it stood within entries(…). */
export function parseMatrix(source: string, vocabulary: Vocabulary): Definition {
  const inside = tokensOf(source, vocabulary);
  const [start, end] = [0, source.length].map((at) => ({ start: at, end: at }));
  const tokens = [...standingFor("entries(", start, false), ...inside.slice(0, -1), ...standingFor(")", end, false)];
  const cursor = new Cursor([...tokens, endAt(source.length)]);
  const syntax = new Parser(cursor, source, vocabulary, []).whole();
  return { text: source, syntax, weight: tokens.length, depth: cursor.deepest };
}

/** Reads one expression, as a definition of a name would hold it. */
export function parse(source: string, vocabulary: Vocabulary): Definition {
  const tokens = tokensOf(source, vocabulary);
  const cursor = new Cursor(tokens);
  const parser = new Parser(cursor, source, vocabulary, []);
  const isGroup =
    looksLikeGroup(textAhead(cursor, source, tokens.length - 1)) &&
    !/[{^]/.test(source) &&
    !vocabulary.names.has(source.trim());
  const syntax = isGroup
    ? takeText(cursor, source, tokens.length - 1, "group")
    : (bareList(parser, tokens) ?? parser.whole());
  const growth = parser.used.reduce((total, { weight }) => total + weight, 0);
  if (growth > MOST_GROWTH + 4 * Math.max(0, ...[...new Set(parser.used)].map(({ text }) => text.length)))
    throw new LimitError("This is too large: with its names written out, it passes the limit of a million symbols.");
  return { text: source, syntax, weight: tokens.length + growth, depth: cursor.deepest };
}
