import { InputError, LimitError, type Span } from "../../core/errors.ts";
import { LIMITS } from "../../core/work/limits.ts";
import { checkMemory } from "../../core/work/memory.ts";
import { readGroupTerm, readLieGroup, readScriptGroup, takeArgument, takeGroup } from "./arguments.ts";
import { isClassName } from "./class-names.ts";
import { CLOSERS, Cursor } from "./cursor.ts";
import { standingFor } from "./foreign/form.ts";
import { translate } from "./foreign/translate.ts";
import type { Grammar, Names, Vocabulary } from "./grammar.ts";
import { holdsExpressions, readList, readLoop } from "./lists.ts";
import { readBound, typeOfName } from "./names.ts";
import { atBipartition, atShape, readBipartition, readBracketed, readingOfRun, readPair, readSkew } from "./shapes.ts";
import { readSuffixes } from "./suffixes.ts";
import type { Definition, Joint, Syntax } from "./syntax.ts";
import { endAt, KEYWORDS, type Token } from "./tokens.ts";
import { impliedVariables, variableDefinition } from "./variables.ts";
import { argumentLength, looksLikeGroup, takeText, textAhead } from "./verbatim.ts";
import { readWord, shapeSyntax } from "./words.ts";

/** From a printed sum at n = 50, with all that is made of it up to the answer. */
const MEGABYTES_PER_TOKEN = 6e-4;
/** The most calls of functions in one line, with those within their bodies. */
const MOST_CALLS = 10_000;

/** A longer line is not tried as a product of groups. */
const LONGEST_GROUP = 100;

const COMPARISONS = ["==", "!=", "<", "<=", ">", ">="];

/*
 * line        = expression {"," expression} "for" names "in" range {"for" names "in" range | "if" expression} | expression
 * expression  = disjunction {"in" (group | Lie group | basis)}
 * disjunction = conjunction {"or" conjunction}
 * conjunction = {"not"} comparison {"and" {"not"} comparison}
 * comparison  = range {("==" | "!=" | "<" | "<=" | ">" | ">=") range}
 * range       = sum [".." sum]
 * sum         = ["+" | "-"] product {("+" | "-") product}
 * product     = outer {["*" | "/"] outer}
 * outer       = composition {"⊠" composition}
 * composition = power {"@" power}
 * power       = postfix ["^" (["-"] primary | "⊥" power)]
 * postfix     = primary {"'" | "†" | "!" | ("↑" | "↓") group | "." method | "x" primary | "(" argument ")" | "[" argument "]"}
 */
class Parser implements Grammar {
  readonly cursor: Cursor;
  readonly source: string;
  readonly vocabulary: Vocabulary;
  names: Names;
  /** Shared with the parsers of its parts. */
  private readonly calls: { count: number };

  constructor(cursor: Cursor, source: string, vocabulary: Vocabulary, names: Names, calls = { count: 0 }) {
    this.cursor = cursor;
    this.source = source;
    this.vocabulary = vocabulary;
    this.names = names;
    this.calls = calls;
  }

  whole(): Syntax {
    const first = this.cursor.peek();
    const loop = readLoop(this);
    const syntax = loop ? this.placed(first, loop) : this.expression();
    if (this.cursor.at("=")) throw this.equation();
    this.cursor.finish();
    return syntax;
  }

  /** A parser of some of the tokens. */
  private over(tokens: readonly Token[]): Parser {
    const last = tokens[tokens.length - 1];
    const cursor = new Cursor(last.kind === "end" ? tokens : [...tokens, endAt(last.end)]);
    cursor.depth = this.cursor.depth;
    return new Parser(cursor, this.source, this.vocabulary, this.names, this.calls);
  }

  apart(tokens: readonly Token[]): Syntax {
    const parser = this.over(tokens);
    const syntax = parser.whole();
    this.cursor.deepest = Math.max(this.cursor.deepest, parser.cursor.deepest);
    return syntax;
  }

  body(text: string, names: Names): Definition {
    if (++this.calls.count > MOST_CALLS)
      throw new LimitError(
        `This calls too many functions: the limit is ${MOST_CALLS.toLocaleString("en")} in one line.`,
      );
    return asDefinition(parse(text, this.vocabulary, names, this.calls));
  }

  private equation(): InputError {
    const sign = this.cursor.spanOf(this.cursor.peek());
    const [left, right] = [this.source.slice(0, sign.start).trim(), this.source.slice(sign.end).trim()];
    const span = { start: 0, end: this.source.length };
    const mends = [left, `${left} == ${right}`].map((text) => ({ span, text }));
    return new InputError("Only a name can stand before “=”. To check an equation, write “==”.", sign, mends);
  }

  expression(): Syntax {
    const first = this.cursor.peek();
    return this.placed(
      first,
      (this.cursor.position === 0 && this.listBeforeGroup()) ||
        this.joined("or", () => this.joined("and", () => this.comparison())),
    );
  }

  argument(): Syntax {
    const { cursor } = this;
    const [first, second] = [cursor.peek(), cursor.peek(1)];
    const length = argumentLength(cursor, [","]);
    // Such as 2b and e, but not 2i or 2k.
    const isClass =
      length === 1
        ? cursor.atWord("e") || cursor.atWord("id")
        : length === 2 &&
          !second.isBound &&
          this.vocabulary.find(second.text, "")?.takes !== "nothing" &&
          isClassName(textAhead(cursor, this.source, 2));
    if (isClass) return takeText(cursor, this.source, length, "text");
    // Here S(3), S_{3}, S^3 and C(3) are a character and a class.
    const isLabel =
      /^[SMC]$/.test(first.text) && (second.text === "^" || !!CLOSERS[cursor.peek(second.text === "_" ? 2 : 1).text]);
    const mayBeGroup = /^[A-Z]/.test(first.text) && !isLabel;
    return (mayBeGroup && takeGroup(this, length)) || this.expression();
  }

  /** The expression with any "in G" or "in h" that follows it. */
  private placed(first: Token, of: Syntax): Syntax {
    const { cursor } = this;
    if (!cursor.accept("in")) return of;
    const lie = readLieGroup(this);
    if (lie) return cursor.nested(() => this.placed(first, { kind: "module", of, ...lie, span: cursor.since(first) }));
    const length = argumentLength(cursor, [",", "=", ...COMPARISONS, ...KEYWORDS]);
    const letter =
      length === 1 &&
      typeOfName(this, cursor.peek()) !== "group" &&
      /^[a-z]$/.test(cursor.peek().text) &&
      this.vocabulary.find(cursor.peek().text, "");
    const basis = letter && letter.takes === "shape" && cursor.next() && letter.name;
    const group = basis ? undefined : takeArgument(this, length, "group");
    const span = cursor.since(first);
    const isForAllLargeN = group?.kind === "group" && /^S_?n$/.test(group.text);
    const syntax: Syntax = basis
      ? { kind: "call", name: basis, args: [of], span }
      : group && !isForAllLargeN
        ? { kind: "within", of, group, span }
        : of;
    return cursor.nested(() => this.placed(first, syntax));
  }

  private joined(name: "and" | "or", read: () => Syntax): Syntax {
    const { cursor } = this;
    const first = cursor.peek();
    const args = [read()];
    while (cursor.atWord(name) && cursor.next()) args.push(read());
    return args.length === 1 ? args[0] : { kind: "call", name, args, span: cursor.since(first) };
  }

  /** A chain such as 1 < k ≤ 5 asks that each link hold. */
  private comparison(): Syntax {
    const { cursor } = this;
    const first = cursor.peek();
    if (cursor.atWord("not") && cursor.next())
      return { kind: "call", name: "not", args: [cursor.nested(() => this.comparison())], span: cursor.since(first) };
    const links: Syntax[] = [];
    let left = this.range();
    while (cursor.at(...COMPARISONS)) {
      const [name, right] = [cursor.next().text, this.range()];
      links.push({ kind: "call", name, args: [left, right], span: cursor.since(left.span) });
      left = right;
    }
    return links.length > 1
      ? { kind: "call", name: "and", args: links, span: cursor.since(first) }
      : (links[0] ?? left);
  }

  range(): Syntax {
    const { cursor } = this;
    const first = cursor.peek();
    const from = this.sum();
    return cursor.accept("..")
      ? { kind: "call", name: "..", args: [from, this.sum()], span: cursor.since(first) }
      : from;
  }

  /** The bare partition in "3 1 1 in S5". */
  private listBeforeGroup(): Syntax | undefined {
    const { cursor } = this;
    const tokens: Token[] = [];
    while (["number", "symbol"].includes(cursor.peek(tokens.length).kind)) tokens.push(cursor.peek(tokens.length));
    const [word, next] = [cursor.peek(tokens.length), cursor.peek(tokens.length + 1)];
    if (word.text !== "in" || /^[a-z]$/.test(next.text) || tokens[0]?.kind !== "number") return undefined;
    tokens.push(endAt(word.start));
    const list = bareList(this.over(tokens), tokens);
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

  product(): Syntax {
    const { cursor } = this;
    const first = cursor.peek();
    let left = this.factors();
    while (cursor.atWord("mod") && cursor.next())
      left = { kind: "call", name: "mod", args: [left, this.factors()], span: cursor.since(first) };
    return left;
  }

  /** Whether "<" opens an inner product here, as in 2<A,B>, and is no comparison. */
  private atInnerProduct(): boolean {
    const { cursor } = this;
    if (!cursor.at("<")) return false;
    const stops = [">", "for", "if", "and", "or"];
    const length = argumentLength(cursor, stops);
    if (cursor.peek(length).text !== ">" || argumentLength(cursor, [",", "|"]) >= length) return false;
    // In k < <A,B> the one ">" closes the second "<".
    return cursor.peek(1).text !== "<" || cursor.peek(argumentLength(cursor, stops, length + 1)).text === ">";
  }

  private factors(): Syntax {
    const { cursor } = this;
    const first = cursor.peek();
    const factors = [this.outer()];
    const joints: Joint[] = [];
    for (;;) {
      const start = cursor.peek();
      const explicit = cursor.at("*", "/") || this.atCross();
      const isWord = start.kind === "name" && (start.isBound || !KEYWORDS.includes(start.text));
      if (!explicit && !isWord && !atShape(cursor) && !this.atInnerProduct()) break;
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
    const operand = (next.kind === "name" && !KEYWORDS.includes(next.text)) || ["(", "["].includes(next.text);
    return cursor.atWord("x") && operand;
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

  exponent(): Syntax {
    const { cursor } = this;
    const first = cursor.peek();
    if (cursor.accept("-"))
      return { kind: "negative", of: cursor.nested(() => this.exponent()), span: cursor.since(first) };
    // As in V^{\otimes 3}.
    if (cursor.at("{") && cursor.peek(1).text === "*") return cursor.bracketed(() => cursor.next() && this.sum());
    if (cursor.at("(", "{")) return cursor.bracketed(() => this.sum());
    if (first.kind === "name") return cursor.nested(() => this.primary());
    if (first.kind !== "number") throw cursor.unexpected("a whole number");
    return { kind: "number", value: BigInt(cursor.next().text), span: cursor.spanOf(first) };
  }

  primary(): Syntax {
    const { cursor } = this;
    const first = cursor.peek();
    if (first.kind === "number") return this.number();
    if (cursor.at("[") && holdsExpressions(cursor) && !atBipartition(cursor)) return readList(this, first, "");
    const pair = readPair(cursor);
    if (pair) return { kind: "pair", ...pair, span: cursor.since(first) };
    const shapes = readBipartition(cursor);
    if (shapes) return { kind: "bipartition", shapes, span: cursor.since(first) };
    if (cursor.at("(", "{")) return this.roundGroup();
    if (cursor.at("<")) return cursor.nested(() => this.innerProduct());
    if (atShape(cursor)) return shapeSyntax(this, first, "", readBracketed(cursor));
    if (first.kind === "name") return readGroupTerm(this) ?? readBound(this) ?? readWord(this);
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
    const side = (): Syntax => this.placed(cursor.peek(), this.sum());
    const left = side();
    if (!cursor.accept(",") && !cursor.accept("|"))
      throw cursor.unexpected("“,” and the second argument of the inner product");
    const right = side();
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
    const items = cursor.bracketed(() => {
      const loop = readLoop(this);
      const inside = [loop ?? this.expression()];
      while (cursor.at(",") && this.vocabulary.typeOf(inside[0]) === "number" && cursor.next())
        inside.push(this.expression());
      return inside;
    });
    const [[inside], span] = [items, cursor.since(first)];
    if (items.length > 1 && items.some((item) => this.vocabulary.typeOf(item) !== "number"))
      throw new InputError("Round brackets with commas hold only numbers. An inner product is written <A, B>.", span);
    if (items.length > 1) return { kind: "list", prefix: "", isRound: first.text === "(", items, span };
    const grouped = inside.kind === "call" && inside.args.length === 0 ? inside : { ...inside, span, isGrouped: true };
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
  const bare = (tokens[0].kind === "number" || cursor.atWord("n")) && !(tokens.length === 2 && cursor.at("0"));
  const reading = bare ? readingOfRun(cursor, 0) : "expression";
  if (reading === "expression") return undefined;
  // A lone n is the variable, as dim(perm) prints it, except where only a character will do.
  const asNumber = reading === "either" || (tokens.length === 2 && cursor.at("n")) ? parser.apart(tokens) : undefined;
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

function tokensOf(source: string, names: Names): Token[] {
  const tokens = translate(source, names);
  checkMemory(tokens.length * MEGABYTES_PER_TOKEN, "Give it in several parts.");
  return tokens;
}

/** Reads a printed matrix, as if it stood within entries(…). */
export function parseMatrix(source: string, vocabulary: Vocabulary, names: Names): Definition {
  const [start, end] = [0, source.length].map((at) => ({ start: at, end: at }));
  const tokens = [
    ...standingFor("entries(", start, false),
    ...tokensOf(source, names).slice(0, -1),
    ...standingFor(")", end, false),
  ];
  const cursor = new Cursor([...tokens, endAt(source.length)]);
  return { text: source, syntax: new Parser(cursor, source, vocabulary, names).whole(), depth: cursor.deepest };
}

/** Reads one expression. */
export function parse(source: string, vocabulary: Vocabulary, given: Names, calls?: { count: number }): Definition {
  const typed = tokensOf(source, given);
  const variables = impliedVariables(typed, given, vocabulary);
  const names =
    variables.length === 0
      ? given
      : new Map([...given, ...variables.map((name) => [name, variableDefinition(name)] as const)]);
  const tokens = names === given ? typed : tokensOf(source, names);
  const cursor = new Cursor(tokens);
  const parser = new Parser(cursor, source, vocabulary, names, calls);
  const hasNames = tokens.some((token) => token.isBound);
  const isGroup = hasNames
    ? tokens.length < LONGEST_GROUP && /^[A-Z]/.test(source) && !/^S[({]|^S_\{/.test(source)
    : looksLikeGroup(source) && !/[{^]/.test(source);
  const syntax = (isGroup && takeGroup(parser, tokens.length - 1)) || (bareList(parser, tokens) ?? parser.whole());
  const literal = hasNames
    ? undefined
    : ({ kind: "text", text: source, span: { start: 0, end: source.length } } as const);
  return { text: source, syntax, depth: cursor.deepest, literal, variables };
}

/** The expression as a name holds it. After "a = 2" the name is a number, though a bare 2 may be a partition. */
export function asDefinition(parsed: Definition): Definition {
  const { syntax } = parsed;
  return syntax.kind === "shape" && syntax.asNumber ? { ...parsed, syntax: syntax.asNumber } : parsed;
}
