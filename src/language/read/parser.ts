import { InputError, LimitError, type Span } from "../../core/errors.ts";
import { LIMITS } from "../../core/limits.ts";
import { CLOSERS, Cursor, quoted } from "./cursor.ts";
import { atShape, type RawSkew, readBracketed, readPair, readSkew } from "./shapes.ts";
import { PREFIXES, type Prefix, type ShapeSyntax, type Syntax } from "./syntax.ts";
import { type Token, tokenize } from "./tokens.ts";
import { splitEntries } from "./value-list.ts";

/** One grammar serves both languages. They differ in what a bare list of numbers is, and in what may stand side by side. */
export type Language = "characters" | "functions";

const NAMES = ["triv", "sgn", "std", "perm", "reg", "q"];
const CALLS = [
  "sym",
  "ext",
  "schur",
  "adams",
  "res",
  "ind",
  "values",
  "e",
  "sqrt",
  "plethysm",
  "kron",
  "omega",
  "scalar",
  "ch",
];
/** Calls that also read as Sym^2(A). */
const RAISED_CALLS = ["sym", "ext", "adams"];
const SYNONYMS = new Map(
  Object.entries({ trivial: "triv", sign: "sgn", wedge: "ext", lambda: "ext", alt: "ext", er: "sqrt" }),
);
const OPERATORS = ["+", "-", "*", "/", "^"];

/*
 * sum     = ["+" | "-"] product {("+" | "-") product}
 * product = power {["*" | "/"] power}
 * power   = primary ["^" count]
 */
class Parser {
  private readonly cursor: Cursor;
  private language: Language;

  constructor(cursor: Cursor, language: Language) {
    this.cursor = cursor;
    this.language = language;
  }

  whole(): Syntax {
    const syntax = this.sum();
    this.cursor.finish();
    return syntax;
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
    const factors = [this.power()];
    while (cursor.at("*", "/") || this.atImplicitFactor(factors[factors.length - 1])) {
      const start = cursor.peek();
      const divides = cursor.at("*", "/") && cursor.next().text === "/";
      const factor: Syntax = cursor.accept("-")
        ? { kind: "negative", of: this.power(), span: cursor.since(start) }
        : this.power();
      factors.push(divides ? { kind: "reciprocal", of: factor, span: factor.span } : factor);
    }
    return factors.length === 1 ? factors[0] : { kind: "product", factors, span: cursor.since(first) };
  }

  /** As in "3 A". Two characters side by side could be a sum or a product, so they are refused. */
  private atImplicitFactor(left: Syntax): boolean {
    const { cursor } = this;
    const { kind, start } = cursor.peek();
    if (kind !== "name" && !atShape(cursor)) return false;
    const base = left.kind === "power" ? left.of : left;
    const isCharacter = base.kind === "shape" ? !base.asNumber : ["name", "indexed", "pair"].includes(base.kind);
    if (this.language === "functions" || !isCharacter) return true;
    const span = { start: cursor.peek(-1).end, end: start };
    const mends = [" * ", " + "].map((text) => ({ span, text }));
    throw new InputError(
      "An operator is missing: put * for a tensor product, or + for a sum.",
      cursor.spanOf(cursor.peek()),
      mends,
    );
  }

  private power(): Syntax {
    const { cursor } = this;
    const first = cursor.peek();
    const base = this.primary();
    if (!cursor.accept("^")) return base;
    const exponent = cursor.count("a power");
    if (cursor.at("^"))
      throw new InputError(
        "A power of a power has two readings. Use brackets, as in (A^2)^3.",
        cursor.spanOf(cursor.peek()),
      );
    return { kind: "power", of: base, exponent, span: cursor.since(first) };
  }

  private primary(): Syntax {
    const { cursor } = this;
    const first = cursor.peek();
    if (first.kind === "number") return this.number();
    const pair = readPair(cursor);
    if (pair) return { kind: "pair", ...pair, span: cursor.since(first) };
    if (cursor.at("(", "{")) return this.roundGroup();
    if (atShape(cursor)) return this.shape(first, "", readBracketed(cursor));
    if (first.kind === "name") return this.named(cursor.next());
    throw cursor.unexpected(
      this.language === "characters" ? "a character, such as S[3,2]" : "a symmetric function, such as s[3,2]",
    );
  }

  private number(): Syntax {
    const { cursor } = this;
    const token = cursor.next();
    const span = cursor.spanOf(token);
    if (cursor.at("."))
      throw new InputError(
        "Numbers are exact, so a decimal point has no place here. Write a fraction, such as 3/2.",
        span,
      );
    if (token.text.length * Math.log2(10) > LIMITS.numberBits)
      throw new LimitError("This number is too large: it is past the limit on digits.", span);
    return { kind: "number", value: BigInt(token.text), span };
  }

  /** Brackets that hold a partition, an expression, or something like (2+3) that could be either. */
  private roundGroup(): Syntax {
    const { cursor } = this;
    const [first, position] = [cursor.peek(), cursor.position];
    const reading = readingOfRun(cursor, 1);
    if (reading === "shape") return this.shape(first, "", readBracketed(cursor));
    const grouped = { ...cursor.bracketed(() => this.sum()), span: cursor.since(first) };
    if (reading === "expression" || this.language === "functions") return grouped;
    cursor.position = position;
    return { ...this.shape(first, "", readBracketed(cursor)), asNumber: grouped };
  }

  private shape(first: Token, prefix: Prefix, raw: RawSkew): ShapeSyntax {
    const { cursor } = this;
    const inner =
      !raw.inner && cursor.at("/") && cursor.peek(1).text === "[" && cursor.next()
        ? readBracketed(cursor).outer
        : raw.inner;
    // A sign that touches the bracket and has no term after it belongs to the label.
    const signed =
      cursor.at("+", "-") && !cursor.peek().spaced && ["", ")", "}", ",", ...OPERATORS].includes(cursor.peek(1).text);
    const sign = signed && this.language === "characters" ? (cursor.next().text as "+" | "-") : undefined;
    return { kind: "shape", prefix, outer: raw.outer, inner, sign, span: cursor.since(first) };
  }

  private named(token: Token): Syntax {
    const { cursor } = this;
    const lower = token.text.toLowerCase();
    const name = SYNONYMS.get(lower) ?? lower;
    const prefix = PREFIXES.find((each) => each === (name === "chi" ? "S" : name.length > 1 ? name : token.text));
    if ((token.text === "S" || token.text === "A") && cursor.peek(cursor.at("_") ? 1 : 0).kind === "number") {
      cursor.accept("_");
      return { kind: "group", symbol: token.text, parameter: cursor.count("n"), span: cursor.since(token) };
    }
    if (prefix) {
      const raised = cursor.accept("^") || cursor.accept("_");
      if (!raised || cursor.peek().kind !== "number") return this.shape(token, prefix, readBracketed(cursor));
      const part = cursor.next();
      if (prefix === "S" && cursor.at("(")) {
        const span = cursor.spanOf(token);
        throw new InputError("S names an irreducible. Write a symmetric power as Sym^2(A).", span, [
          { span, text: "Sym" },
        ]);
      }
      return this.shape(token, prefix, {
        outer: { parts: [{ digits: part.text, count: 1 }], bracket: "{", span: cursor.spanOf(part) },
      });
    }
    if (name === "x" && (cursor.accept(".") || cursor.accept("_"))) {
      return { kind: "indexed", index: cursor.count("the character's number"), span: cursor.since(token) };
    }
    if (name === "frac") {
      const [top, bottom] = [0, 1].map(() => cursor.bracketed(() => this.sum()));
      return {
        kind: "product",
        factors: [top, { kind: "reciprocal", of: bottom, span: bottom.span }],
        span: cursor.since(token),
      };
    }
    if (NAMES.includes(name)) return { kind: "name", name, span: cursor.spanOf(token) };
    if (CALLS.includes(name)) return { kind: "call", name, args: this.args(name), span: cursor.since(token) };
    const known =
      this.language === "characters"
        ? "S[…], M[…], triv, sgn, std, perm, reg, sym, ext, schur, adams, res, ind and values"
        : "s, m, p, e, h, path, qp, plethysm, kron, omega, scalar and ch";
    throw new InputError(
      `${quoted(token)} is not a name that Rimhook knows. The names are ${known}.`,
      cursor.spanOf(token),
    );
  }

  private args(name: string): Syntax[] {
    const { cursor, language } = this;
    if (RAISED_CALLS.includes(name) && cursor.accept("^")) {
      const first = cursor.peek();
      const k = Math.min(cursor.count("a power"), Number.MAX_VALUE);
      return [{ kind: "number", value: BigInt(k), span: cursor.since(first) }, cursor.nested(() => this.primary())];
    }
    if (!CLOSERS[cursor.peek().text]) throw cursor.unexpected(`“(” and the arguments of ${name}`);
    if (name === "values") return cursor.bracketed(() => splitEntries(cursor).map((tokens) => this.entry(tokens)));
    if (name === "ch") this.language = "characters";
    const args = cursor.bracketed(() => {
      const list = [this.sum()];
      while (cursor.accept(",")) list.push(this.sum());
      return list;
    });
    this.language = language;
    return args;
  }

  private entry(tokens: readonly Token[]): Syntax {
    const cursor = new Cursor(tokens);
    cursor.depth = this.cursor.depth;
    // An entry is a number, and that language never takes (2) for a partition.
    return new Parser(cursor, "functions").whole();
  }
}

/** What the tokens from `ahead` up to a closing bracket or the end can be. */
function readingOfRun(cursor: Cursor, ahead: number): "shape" | "expression" | "either" {
  let reading: "shape" | "expression" | "either" = "either";
  for (let i = ahead, braces = 0; ; i++) {
    const { kind, text } = cursor.peek(i);
    const previous = cursor.peek(i - 1);
    if (text === "{" && previous.text === "^") braces++;
    else if (text === "}" && braces > 0) braces--;
    else if (["", ")", "}"].includes(text)) return i === ahead ? "shape" : reading;
    else if ([",", ".", ";", "n"].includes(text)) reading = "shape";
    else if (kind === "number")
      reading = i > ahead && (previous.kind === "number" || previous.text === "}") ? "shape" : reading;
    else if (text === "-" || text === "/" || (text === "+" && i === ahead))
      reading = reading === "shape" ? reading : "expression";
    else if (text !== "+" && text !== "^") return "expression";
  }
}

/** Reads an expression. As a character, a bare list of numbers such as "3 1 1" is a partition, and "0" is zero. */
export function parse(text: string, language: Language): Syntax {
  const tokens = tokenize(text);
  const cursor = new Cursor(tokens);
  const whole: Span = { start: tokens[0].start, end: tokens.at(-2)?.end ?? 0 };
  const bare =
    language === "characters" &&
    (tokens[0].kind === "number" || cursor.at("n")) &&
    !(tokens.length === 2 && cursor.at("0"));
  if (!bare || readingOfRun(cursor, 0) === "expression") return new Parser(cursor, language).whole();
  const shape = readSkew(cursor);
  cursor.finish();
  return { kind: "shape", prefix: "", ...shape, span: whole };
}
