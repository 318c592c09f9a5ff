import { InputError } from "../../core/errors.ts";
import type { Spelling } from "../tree/operation.ts";
import { readScriptGroup, takeArgument, takeGroup } from "./arguments.ts";
import { isClassName } from "./class-names.ts";
import { CLOSERS } from "./cursor.ts";
import type { Grammar } from "./grammar.ts";
import { atSign, holdsExpressions, readIndexedLoop, readList, readListArgument, readSign } from "./lists.ts";
import { readBound } from "./names.ts";
import type { RawSkew } from "./shapes.ts";
import { readBipartition, readBracketed, readLettered } from "./shapes.ts";
import type { ShapeSyntax, Syntax } from "./syntax.ts";
import { find, isCallOf } from "./syntax.ts";
import type { Token } from "./tokens.ts";
import { KEYWORDS, namesAt } from "./tokens.ts";
import { atLabelledEntry, splitEntries } from "./value-list.ts";
import { readAssignments } from "./variables.ts";
import type { TextSyntax } from "./verbatim.ts";
import { argumentLength, bracketLength } from "./verbatim.ts";

/* The part of the grammar that begins with an operation's name, and goes on with whatever its entry says it takes. */

/** A shape that has been read, with any inner shape and sign that follow it. */
export function shapeSyntax(grammar: Grammar, first: Token, prefix: string, raw: RawSkew): ShapeSyntax {
  const { cursor } = grammar;
  const skewed = !raw.inner && cursor.at("/") && cursor.peek(1).text === "[" && cursor.next();
  const inner = skewed ? readBracketed(cursor).outer : raw.inner;
  const sign = readSign(cursor, prefix);
  return { kind: "shape", prefix, outer: raw.outer, inner, sign, span: cursor.since(first) };
}

function readArgument(
  grammar: Grammar,
  { textFrom = Number.POSITIVE_INFINITY, from }: Spelling,
  index: number,
): Syntax {
  const { cursor } = grammar;
  if (index >= textFrom) return takeArgument(grammar, argumentLength(cursor, [","]), "text");
  return (from && index > 0 && takeGroup(grammar, argumentLength(cursor, [","]))) || grammar.argument();
}

function readArguments(grammar: Grammar, spelling: Spelling, given: readonly Syntax[] = []): Syntax[] {
  const { cursor } = grammar;
  if (!CLOSERS[cursor.peek().text]) throw cursor.unexpected(`“(” and the arguments of ${spelling.name}`);
  return cursor.bracketed(() => {
    if (spelling.named) {
      const of = given[0] ?? grammar.expression();
      if (given.length === 0 && !cursor.accept(","))
        throw cursor.unexpected("“,” and a variable with its value, as in q: 2");
      return [of, ...readAssignments(grammar)];
    }
    let index = given.length;
    if (index > 0 && cursor.at(")")) return [...given];
    return [...given, ...cursor.parted(() => readArgument(grammar, spelling, index++))];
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
  if (!spelling || spelling.takes) throw vocabulary.unknown(word, cursor.since(start), []);
  return { kind: "call", name: spelling.name, args: readArguments(grammar, spelling, [of]), span: cursor.since(first) };
}

function readValues(grammar: Grammar): Syntax[] {
  const { cursor } = grammar;
  if (!CLOSERS[cursor.peek().text]) throw cursor.unexpected("“(” and a value for each class");
  if (cursor.ahead(bracketLength(cursor)).some(({ text, isBound }) => text === "for" && !isBound))
    return [readListArgument(grammar)];
  return cursor.bracketed(() => {
    if (!atLabelledEntry(cursor)) return splitEntries(cursor).map((tokens) => grammar.apart(tokens));
    const entries: Syntax[] = [];
    do {
      const label = takeArgument(grammar, argumentLength(cursor, [":", ",", ";"]), "text");
      if (!cursor.accept(":")) throw cursor.unexpected("“:” and the value on this class");
      entries.push({ kind: "labelled", label, of: grammar.expression(), span: cursor.since(label.span) });
    } while ((cursor.accept(",") || cursor.accept(";")) && !cursor.at(")", "]", "}"));
    return entries;
  });
}

/** After S, s, h and the like: a shape, perhaps as a script; or an argument, as in Sage's s(p[2,2]). */
function readShaped(grammar: Grammar, word: Token, name: string): Syntax {
  const { cursor, vocabulary } = grammar;
  const script = cursor.at("^", "_") ? cursor.next().text : undefined;
  const bound = script && readBound(grammar);
  if (bound) return { kind: "list", prefix: name, isRound: false, items: [bound], span: cursor.since(word) };
  // Sage writes a skew shape as a pair of partitions.
  const pair =
    name === "s" &&
    cursor.at("(") &&
    cursor.peek(1).text === "[" &&
    cursor.peek(2).text === "[" &&
    !cursor.peek(3).isBound;
  if (pair) {
    const [outer, inner] = cursor.bracketed(() => readBipartition(cursor) ?? [readBracketed(cursor).outer]);
    return shapeSyntax(grammar, word, name, { outer, inner });
  }
  if (holdsExpressions(cursor)) {
    const list = readList(grammar, word, name);
    const args = list.kind === "list" ? list.items : [];
    // As in Sage, s(f.scalar(g)) and s(q) are constant functions.
    const isFunction = (of: Syntax): boolean =>
      vocabulary.typeOf(of) === "function" ||
      !!(list.kind === "list" && list.isRound && find(of, (part) => isCallOf(part, "scalar", "coefficient", "q")));
    return args.length === 1 && isFunction(args[0]) && name !== name.toUpperCase()
      ? { kind: "call", name, args, span: list.span }
      : list;
  }
  const after = cursor.peek(1);
  const isApplied =
    after.text === "(" ||
    (script === "^" &&
      (after.kind === "parts" ||
        "[{∅".includes(after.text || " ") ||
        (after.kind === "name" && !KEYWORDS.includes(after.text))));
  if (word.text === "S" && script && cursor.peek().kind === "number" && isApplied) {
    const span = cursor.spanOf(word);
    throw new InputError("S names an irreducible. Write a symmetric power as Sym^2(A).", span, [{ span, text: "Sym" }]);
  }
  // Two digits after e, h or p are as often one part, as in p_{22}.
  return shapeSyntax(grammar, word, name, readLettered(cursor, !!script, ["s", "m", "S", "M"].includes(name)));
}

/** The label after C: one or more in brackets, joined by x, each perhaps with its sign. */
function readClassLabel(grammar: Grammar): Syntax {
  const { cursor } = grammar;
  if (cursor.accept("_") && cursor.peek().isBound) return takeArgument(grammar, 1, "text");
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
  const label = takeArgument(grammar, length, "text");
  return label.kind === "text" ? withoutOuterBrackets(label) : label;
}

/** In C[(1,2)], C_{[2,1]}, C_{21}, C[e] and C[2b], the outer brackets are no part of the class. */
export function withoutOuterBrackets(label: TextSyntax): TextSyntax {
  const [, before, open, inside = ""] = /^(\s*)([[({])(.*)[\])}]\s*$/s.exec(label.text) ?? [];
  const isPair = /[)\]]\s*[,;]/.test(inside);
  const wraps =
    /^\s*(?:e|id)\s*$/.test(inside) ||
    isClassName(inside) ||
    (open === "[" ? /^\s*[(rsP]/ : open === "{" ? /^\s*[[(]|^\d+$/ : /^\s*[[(]/).test(inside);
  if (!wraps || isPair) return label;
  const start = label.span.start + before.length + 1;
  return { kind: "text", text: inside, span: { start, end: start + inside.length } };
}

/** Ind_H^G A is ind(A in H, G). Either script may be left out. */
export function readBetweenGroups(grammar: Grammar, from: "_" | "^", operand: () => Syntax): Syntax[] {
  const { cursor } = grammar;
  const groups = new Map<string, Syntax>();
  while (cursor.at("_", "^") && !groups.has(cursor.peek().text))
    groups.set(cursor.next().text, readScriptGroup(grammar));
  const [source, target] = from === "_" ? [groups.get("_"), groups.get("^")] : [groups.get("^"), groups.get("_")];
  const of = cursor.nested(operand);
  const argument: Syntax = source ? { kind: "within", of, group: source, exact: true, span: of.span } : of;
  return target ? [argument, target] : [argument];
}

function readCall(grammar: Grammar, spelling: Spelling): Syntax[] {
  const { cursor } = grammar;
  if (spelling.takes === "nothing") return [];
  if (spelling.takes === "values") return readValues(grammar);
  if (spelling.takes === "class") return [readClassLabel(grammar)];
  if (spelling.takes === "list") return [cursor.at("_") ? readIndexedLoop(grammar) : readListArgument(grammar)];
  if (spelling.from && cursor.at("_", "^")) return readBetweenGroups(grammar, spelling.from, () => grammar.outer());
  if (spelling.bare && (cursor.peek().kind === "name" || (cursor.peek().spaced && cursor.at("["))))
    return [cursor.nested(() => grammar.primary())];
  if (!spelling.raised || !cursor.accept("^")) return readArguments(grammar, spelling);
  return [grammar.exponent(), cursor.nested(() => grammar.primary())];
}

/** Reads an operation, from its name to the end of what it takes. */
export function readWord(grammar: Grammar): Syntax {
  const { cursor, vocabulary } = grammar;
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
  if (spelling?.takes === "index" && (cursor.accept(".") || cursor.accept("_")))
    return { kind: "indexed", index: grammar.exponent(), scripted, span: cursor.since(word) };
  if (!spelling || spelling.takes === "index") {
    const span = { start: word.start, end: cursor.peek(names.length - 2).end };
    throw vocabulary.unknown(names[names.length - 1].replace(/_$/, ""), span, grammar.names.keys());
  }
  if (spelling.takes === "shape") return readShaped(grammar, word, spelling.name);
  return { kind: "call", name: spelling.name, args: readCall(grammar, spelling), span: cursor.since(word) };
}
