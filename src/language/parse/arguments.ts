import { InputError, type Span } from "../../core/errors.ts";
import { isClassName } from "./class-names.ts";
import { CLOSERS } from "./cursor.ts";
import type { Grammar } from "./grammar.ts";
import { isGroupName } from "./group.ts";
import { typeOfName } from "./names.ts";
import type { Of, Syntax } from "./syntax.ts";
import type { Token } from "./tokens.ts";
import { deepening, KEYWORDS } from "./tokens.ts";
import type { TextSyntax } from "./verbatim.ts";
import { argumentLength, bracketLength, looksLikeGroup, takeText, textAhead } from "./verbatim.ts";

/* Arguments that are a group, a class or a permutation: as they are typed, or made from names. */

/** The families whose parameter may be an expression, by the words for them. */
const FAMILY_WORDS: Readonly<Record<string, string | undefined>> = Object.assign(Object.create(null), {
  S: "S",
  Sym: "S",
  SymmetricGroup: "S",
  A: "A",
  Alt: "A",
  AlternatingGroup: "A",
  C: "C",
  Z: "C",
  CyclicGroup: "C",
  Dih: "Dih",
  B: "B",
  GL: "GL",
});

function spanOfAll(tokens: readonly Token[]): Span {
  return { start: tokens[0].start, end: tokens[tokens.length - 1].end };
}

/** One factor of a group: S_k, Sym(k), GL(2,q), Sk, a name, or a group as it is typed. */
function groupFactor(grammar: Grammar, tokens: readonly Token[]): Syntax | undefined {
  if (tokens.length === 0) return undefined;
  const [[first, second], span] = [tokens, spanOfAll(tokens)];
  const text = grammar.source.slice(span.start, span.end);
  if (tokens.length === 1 && first.isBound) {
    if (typeOfName(grammar, first) === "group") return grammar.apart(tokens);
    // S_{4} in a name is a character, and where a group must stand, the group.
    const meaning = grammar.names.get(first.text);
    const literal = meaning && "literal" in meaning && meaning.literal;
    return literal && looksLikeGroup(literal.text) ? { kind: "group", text: literal.text, span } : undefined;
  }
  const [, letter = first.text, name] = (tokens.length === 1 && /^([SABC]|Dih)([a-z])$/.exec(first.text)) || [];
  const family = FAMILY_WORDS[letter];
  const parameter: readonly Token[] = name
    ? [{ ...first, text: name, isBound: grammar.names.has(name) }]
    : second?.text === "_"
      ? tokens.slice(2)
      : tokens.slice(family === "GL" && tokens[2]?.text === "2" ? 4 : 2, -1);
  const isComputed =
    parameter.some((token) => token.isBound) || (parameter.length > 3 && parameter.some((token) => token.text === "n"));
  const isMember =
    family &&
    isComputed &&
    (name || second.text === "_" || (second.text === "(" && (family !== "GL" || tokens[3].text === ",")));
  if (!isMember) return looksLikeGroup(text) || isGroupName(text) ? { kind: "group", text, span } : undefined;
  const of = grammar.apart(parameter);
  return grammar.vocabulary.typeOf(of) === "number" ? { kind: "member", family, of, span } : undefined;
}

/** Takes so many tokens as a group, if they are one or a product of some. */
export function takeGroup(grammar: Grammar, length: number): Syntax | undefined {
  const { cursor } = grammar;
  const tokens = cursor.ahead(length);
  const pieces: Token[][] = [[]];
  let depth = 0;
  for (const token of tokens) {
    depth += deepening(token);
    if (depth === 0 && (token.text === "*" || (token.text === "x" && !token.isBound))) pieces.push([]);
    else pieces[pieces.length - 1].push(token);
  }
  const factors = tokens.some((token) => token.isBound)
    ? pieces.map((each) => groupFactor(grammar, each))
    : [groupFactor(grammar, tokens)];
  if (!factors.every((factor) => factor !== undefined)) return undefined;
  cursor.position += length;
  return factors.length === 1
    ? factors[0]
    : { kind: "call", name: "direct product", args: factors, span: spanOfAll(tokens) };
}

/** Whether the next tokens hold a bound name or a call, and so are no literal. The a of the class 2a is a name only if it is a number. */
function isComputed(grammar: Grammar, length: number): boolean {
  const { cursor, source, vocabulary } = grammar;
  const tokens = cursor.ahead(length);
  const isNamedClass = length > 0 && isClassName(textAhead(cursor, source, length).replace(/^[[({]|[\])}]$/g, ""));
  return tokens.some((token, i) => {
    if (token.isBound)
      return grammar.names.has(token.text) && (!isNamedClass || typeOfName(grammar, token) === "number");
    const spelling = token.kind === "name" && tokens[i + 1]?.text === "(" && vocabulary.find(token.text, "(");
    return token.text === "'" || (!!spelling && !spelling.takes && token.text.length > 3);
  });
}

/** Takes so many tokens where a group must stand, or else a class, a permutation or a word. */
export function takeArgument(grammar: Grammar, length: number, kind: TextSyntax["kind"]): Syntax {
  const { cursor, source } = grammar;
  const group = length > 0 && takeGroup(grammar, length);
  if (group) return group;
  if (!isComputed(grammar, length)) return takeText(cursor, source, length, kind);
  const tokens = cursor.ahead(length);
  cursor.position += length;
  return grammar.apart(tokens);
}

/** The group in a script: the {S_3} of Ind_{S_3}, or a bare S3. */
export function readScriptGroup(grammar: Grammar): Syntax {
  const { cursor } = grammar;
  if (CLOSERS[cursor.peek().text])
    return cursor.bracketed(() => takeArgument(grammar, argumentLength(cursor, []), "group"));
  const digits = cursor.peek(1).text === "_" ? 2 : 1;
  const numbered =
    (cursor.peek(digits).kind === "number" || (digits === 2 && cursor.peek(2).isBound)) && !cursor.peek(1).spaced;
  let length = cursor.peek().kind === "end" ? 0 : numbered ? digits + 1 : 1;
  while (/^x(?:[SACB]|Dih)$/.test(cursor.peek(length).text) && cursor.peek(length + 1).kind === "number") length += 2;
  return takeArgument(grammar, length, "group");
}

/** A group that stands as a term, such as S5 or S_k. */
export function readGroupTerm(grammar: Grammar): Syntax | undefined {
  const { cursor, source } = grammar;
  const [first, isScript] = [cursor.peek(), cursor.peek(1).text === "_"];
  const length = isScript ? 3 : 2;
  if (cursor.peek(length - 1).kind === "number")
    return !first.isBound && looksLikeGroup(textAhead(cursor, source, length))
      ? takeText(cursor, source, length, "group")
      : undefined;
  if (!FAMILY_WORDS[first.text]) return undefined;
  if (isScript && cursor.peek(2).isBound) return takeGroup(grammar, length);
  // S_{k}, S(k) and C_{k} are a character and a class, as they are with a number.
  const isBracketed =
    CLOSERS[cursor.peek(length - 1).text] && !first.isBound && !grammar.vocabulary.find(first.text, "(");
  return isBracketed ? takeGroup(grammar, length - 1 + bracketLength(cursor, length - 1)) : undefined;
}

/** U(d) has the polynomial modules of GL(d), and SL(d) those of SU(d). */
const LIE_FAMILIES: ReadonlyMap<string, "GL" | "SU"> = new Map([
  ["GL", "GL"],
  ["U", "GL"],
  ["SU", "SU"],
  ["SL", "SU"],
]);

/** Reads GL(3), SU(3), SU_3 or GL(d), if one stands here. With two numbers, as in GL(2,3), the group is finite. */
export function readLieGroup(grammar: Grammar): Pick<Of<"module">, "family" | "d"> | undefined {
  const { cursor } = grammar;
  const [start, family] = [cursor.position, cursor.peek().isBound ? undefined : LIE_FAMILIES.get(cursor.peek().text)];
  const ahead = cursor.ahead(argumentLength(cursor, [",", ...KEYWORDS]));
  const typed = ahead.map(({ text }) => text).join("");
  if (!cursor.peek().isBound && /^(?:(?:S?O|U?Sp|Spin)[_(\d][^,]{0,20}|G_?2|F_?4|E_?[678])$/.test(typed))
    throw new InputError(
      `${typed} is not in Rimhook. Of the Lie groups it has only GL(d) and SU(d). LiE and Sage have the others.`,
      spanOfAll(ahead),
    );
  if (!family) return undefined;
  cursor.next();
  cursor.accept("_");
  const length = CLOSERS[cursor.peek().text] ? bracketLength(cursor) : 1;
  const isWhole = ["", ")", "]", "}", ",", ">", "==", "!=", ...KEYWORDS].includes(cursor.peek(length).text);
  if (isWhole && cursor.peek().kind !== "end" && !cursor.ahead(length).some(({ text }) => text === ","))
    return { family, d: grammar.exponent() };
  cursor.position = start;
  return undefined;
}
