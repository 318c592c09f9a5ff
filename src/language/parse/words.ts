import { InputError } from "../../core/errors.ts";
import { CLOSERS, type Cursor } from "./cursor.ts";
import type { Grammar } from "./grammar.ts";
import { isGroupName } from "./group.ts";
import { namesAt, readBound, resolved } from "./names.ts";
import { atShape, holdsShape, type RawSkew, readBracketed } from "./shapes.ts";
import type { ShapeSyntax, Syntax } from "./syntax.ts";
import type { Token } from "./tokens.ts";
import { atLabelledEntry, splitEntries } from "./value-list.ts";
import { argumentLength, bracketLength, looksLikeGroup, type TextSyntax, takeText, textAhead } from "./verbatim.ts";
import type { Spelling } from "./vocabulary.ts";

/* The part of the grammar that begins with an operation's name, and goes on with whatever its entry says it takes. */

/** What may follow a sign that belongs to a label. */
const AFTER_SIGN = ["", ")", "}", ",", "+", "-", "*", "/", "^", ">", "|", "⊠", "'", "in", "="];

function atSign(cursor: Cursor, ahead: number = 0): boolean {
  const [sign, next] = [cursor.peek(ahead), cursor.peek(ahead + 1)];
  const ends = AFTER_SIGN.includes(next.text) || (next.text === "x" && cursor.peek(ahead + 2).text === "[");
  return ["+", "-"].includes(sign.text) && !sign.spaced && ends;
}

/** A shape that has been read, with any inner shape and sign that follow it. */
export function shapeSyntax({ cursor }: Grammar, first: Token, prefix: string, raw: RawSkew): ShapeSyntax {
  const skewed = !raw.inner && cursor.at("/") && cursor.peek(1).text === "[" && cursor.next();
  const inner = skewed ? readBracketed(cursor).outer : raw.inner;
  // A sign that touches the bracket and has no term after it belongs to the label.
  const sign = prefix === prefix.toUpperCase() && atSign(cursor) ? (cursor.next().text as "+" | "-") : undefined;
  return { kind: "shape", prefix, outer: raw.outer, inner, sign, span: cursor.since(first) };
}

/** The group in a script: the {S_3} of Ind_{S_3}, or a bare S3. */
export function readScriptGroup(grammar: Grammar): TextSyntax {
  const { cursor, source } = grammar;
  if (CLOSERS[cursor.peek().text])
    return resolved(
      grammar,
      cursor.bracketed(() => takeText(cursor, source, argumentLength(cursor, []), "group")),
    );
  const digits = cursor.peek(1).text === "_" ? 2 : 1;
  const numbered = cursor.peek(digits).kind === "number" && !cursor.peek(1).spaced;
  let length = cursor.peek().kind === "end" ? 0 : numbered ? digits + 1 : 1;
  while (/^x(?:[SACB]|Dih)$/.test(cursor.peek(length).text) && cursor.peek(length + 1).kind === "number") length += 2;
  return resolved(grammar, takeText(cursor, source, length, "group"));
}

function readArgument(
  grammar: Grammar,
  { textFrom = Number.POSITIVE_INFINITY, from }: Spelling,
  index: number,
): Syntax {
  const { cursor, source, vocabulary } = grammar;
  if (index >= textFrom) return resolved(grammar, takeText(cursor, source, argumentLength(cursor, [","]), "text"));
  const length = from && index > 0 ? argumentLength(cursor, [","]) : 0;
  const text = length > 0 ? textAhead(cursor, source, length) : "";
  return (looksLikeGroup(text) || isGroupName(text)) && !vocabulary.names.has(text)
    ? takeText(cursor, source, length, "group")
    : grammar.expression();
}

function readArguments(grammar: Grammar, spelling: Spelling, given: readonly Syntax[] = []): Syntax[] {
  const { cursor } = grammar;
  if (!CLOSERS[cursor.peek().text]) throw cursor.unexpected(`“(” and the arguments of ${spelling.name}`);
  return cursor.bracketed(() => {
    const args = [...given];
    if (given.length > 0 && cursor.at(")")) return args;
    do args.push(readArgument(grammar, spelling, args.length));
    while (cursor.accept(","));
    return args;
  });
}

/** f.plethysm(g) is plethysm(f, g). */
export function readMethod(grammar: Grammar, first: Token, of: Syntax): Syntax {
  const { cursor, vocabulary } = grammar;
  cursor.next();
  const start = cursor.peek();
  const names = namesAt((ahead) => cursor.peek(ahead));
  cursor.position += names.length;
  const word = names[names.length - 1];
  const spelling = vocabulary.find(word, "(");
  if (!spelling || spelling.takes) throw vocabulary.unknown(word, cursor.since(start));
  return { kind: "call", name: spelling.name, args: readArguments(grammar, spelling, [of]), span: cursor.since(first) };
}

function readValues(grammar: Grammar): Syntax[] {
  const { cursor, source } = grammar;
  if (!CLOSERS[cursor.peek().text]) throw cursor.unexpected("“(” and a value for each class");
  return cursor.bracketed(() => {
    if (!atLabelledEntry(cursor)) return splitEntries(cursor).map((tokens) => grammar.apart(tokens));
    const entries: Syntax[] = [];
    do {
      const label = takeText(cursor, source, argumentLength(cursor, [":", ",", ";"]), "text");
      if (!cursor.accept(":")) throw cursor.unexpected("“:” and the value on this class");
      entries.push({
        kind: "labelled",
        label: resolved(grammar, label),
        of: grammar.expression(),
        span: cursor.since(label.span),
      });
    } while ((cursor.accept(",") || cursor.accept(";")) && !cursor.at(")", "]", "}"));
    return entries;
  });
}

/** After S, s, h and the like: a shape, perhaps as a script; or an argument, as in Sage's s(p[2,2]). */
function readShaped(grammar: Grammar, word: Token, name: string): Syntax {
  const { cursor } = grammar;
  const script = cursor.at("^", "_") ? cursor.next().text : undefined;
  if (!script && !holdsShape(cursor))
    return { kind: "call", name, args: readArguments(grammar, { name }), span: cursor.since(word) };
  if (script && cursor.peek().kind === "name" && !atShape(cursor)) {
    const bound = readBound(grammar);
    if (bound) return { kind: "call", name, args: [bound], span: cursor.since(word) };
  }
  if (script && !holdsShape(cursor))
    return { kind: "call", name, args: [cursor.bracketed(() => grammar.expression())], span: cursor.since(word) };
  let raw: RawSkew;
  if (script && cursor.peek().kind === "number") {
    const part = cursor.next();
    if (
      word.text === "S" &&
      (cursor.at("(") || (script === "^" && (atShape(cursor) || cursor.peek().kind === "name")))
    ) {
      const span = cursor.spanOf(word);
      throw new InputError("S names an irreducible. Write a symmetric power as Sym^2(A).", span, [
        { span, text: "Sym" },
      ]);
    }
    raw = { outer: { parts: [{ digits: part.text, count: 1 }], bracket: "{", span: cursor.spanOf(part) } };
  } else {
    raw = readBracketed(cursor);
  }
  // Two digits after e, h or p are as often one part, as in p_{22}.
  const generator = !["s", "m", "S", "M"].includes(name) && raw.outer.parts[0]?.digits.length < 3 && !raw.outer.tight;
  if (!script || raw.outer.bracket !== "{" || generator) return shapeSyntax(grammar, word, name, raw);
  const inner = raw.inner && { ...raw.inner, scripted: true };
  return shapeSyntax(grammar, word, name, { outer: { ...raw.outer, scripted: true }, inner });
}

/** The label after C: one or more in brackets, joined by x, each perhaps with its sign. */
function readClassLabel({ cursor, source }: Grammar): TextSyntax {
  cursor.accept("_");
  let length = 0;
  while (CLOSERS[cursor.peek(length).text]) {
    const round = cursor.peek(length).text === "(";
    length += bracketLength(cursor, length);
    if (atSign(cursor, length)) length++;
    const next = cursor.peek(length);
    if (next.text === "x" && cursor.peek(length + 1).text === "[") length++;
    else if (!round || next.text !== "(" || next.spaced) break;
  }
  if (length === 0) throw cursor.unexpected("a class in brackets, as in C[2,1]");
  return takeText(cursor, source, length, "text");
}

/** Ind_H^G A is ind(A in H, G). Either script may be left out. */
export function readBetweenGroups(grammar: Grammar, from: "_" | "^", operand: () => Syntax): Syntax[] {
  const { cursor } = grammar;
  const groups = new Map<string, TextSyntax>();
  while (cursor.at("_", "^") && !groups.has(cursor.peek().text))
    groups.set(cursor.next().text, readScriptGroup(grammar));
  const [source, target] = from === "_" ? [groups.get("_"), groups.get("^")] : [groups.get("^"), groups.get("_")];
  const of = cursor.nested(operand);
  const argument: Syntax = source ? { kind: "within", of, group: source, exact: true, span: of.span } : of;
  return target ? [argument, target] : [argument];
}

function readCall(grammar: Grammar, spelling: Spelling): Syntax[] {
  const { cursor } = grammar;
  if (spelling.takes === "values") return readValues(grammar);
  if (spelling.takes === "class") return [readClassLabel(grammar)];
  if (spelling.from && cursor.at("_", "^")) return readBetweenGroups(grammar, spelling.from, () => grammar.outer());
  if (spelling.bare && (cursor.peek().kind === "name" || (cursor.peek().spaced && cursor.at("["))))
    return [cursor.nested(() => grammar.primary())];
  if (!spelling.raised || !cursor.accept("^")) return readArguments(grammar, spelling);
  const first = cursor.peek();
  const k = Math.max(-1, Math.min(grammar.exponent(), Number.MAX_VALUE));
  return [{ kind: "number", value: BigInt(k), span: cursor.since(first) }, cursor.nested(() => grammar.primary())];
}

/** Reads an operation, from its name to the end of what it takes. */
export function readWord(grammar: Grammar): Syntax {
  const { cursor, source, vocabulary } = grammar;
  const groupLength = cursor.peek(1).text === "_" ? 3 : 2;
  if (cursor.peek(groupLength - 1).kind === "number" && looksLikeGroup(textAhead(cursor, source, groupLength)))
    return takeText(cursor, source, groupLength, "group");
  const names = namesAt((ahead) => cursor.peek(ahead));
  const joined = names.length > 2 && vocabulary.find(names[names.length - 1], "");
  const word = cursor.next();
  if (joined) cursor.position += names.length - 1;
  if (word.text === "binom" && cursor.at("{")) {
    const args = [0, 1].map(() => cursor.bracketed(() => grammar.expression()));
    return { kind: "call", name: "binomial", args, span: cursor.since(word) };
  }
  if (/^[dt]?frac$/.test(word.text)) {
    const [top, bottom] = [0, 1].map(() => cursor.bracketed(() => grammar.expression()));
    const factors: Syntax[] = [top, { kind: "reciprocal", of: bottom, span: bottom.span }];
    return { kind: "product", factors, joints: [{ span: bottom.span, written: "/" }], span: cursor.since(word) };
  }
  const spelling = joined || vocabulary.find(word.text, cursor.peek().text);
  const scripted = cursor.at("_");
  const indexed = spelling?.takes === "index" && (cursor.accept(".") || cursor.accept("_"));
  if (indexed)
    return { kind: "indexed", index: cursor.count("the character's number"), scripted, span: cursor.since(word) };
  if (!spelling || spelling.takes === "index")
    throw vocabulary.unknown(names[names.length - 1].replace(/_$/, ""), {
      start: word.start,
      end: cursor.peek(names.length - 2).end,
    });
  const { name, takes } = spelling;
  if (takes === "nothing") return { kind: "name", name, span: cursor.spanOf(word) };
  if (takes === "shape") return readShaped(grammar, word, name);
  return { kind: "call", name, args: readCall(grammar, spelling), span: cursor.since(word) };
}
