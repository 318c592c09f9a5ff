import { InputError, type Span } from "../../core/errors.ts";
import { isClassName } from "./class-names.ts";
import { CLOSERS } from "./cursor.ts";
import type { Grammar } from "./grammar.ts";
import { familyBegunBy, isGeneratedName, isGroupName } from "./group.ts";
import { typeOfName } from "./names.ts";
import { NUMBERED_FAMILY } from "./outline.ts";
import type { Of, Syntax } from "./syntax.ts";
import type { Token } from "./tokens.ts";
import { deepening, KEYWORDS } from "./tokens.ts";
import type { TextSyntax } from "./verbatim.ts";
import { argumentLength, bracketLength, looksLikeGroup, takeText, textAhead } from "./verbatim.ts";

/* Arguments that are a group, a class or a permutation: as they are typed, or made from names. */

/** Sk, as one word; and the x of S2xS3 with the letters that follow it. */
const [MEMBER_AT_NAME, TIMES_FAMILY] = [`^(${NUMBERED_FAMILY})([a-z])$`, `^x(?:${NUMBERED_FAMILY}|Q|F|Dic)$`].map(
  (pattern) => new RegExp(pattern),
);

/** What ends a group that stands as a term. */
const AFTER_GROUP = [",", "=", "==", "!=", "<", "<=", ">", ">=", "|", "+", "-", "*", "/", "..", ...KEYWORDS];

/** The operations that make a group. */
const GROUP_OPERATIONS = ["Group", "Sylow", "wr"];

function spanOfAll(tokens: readonly Token[]): Span {
  return { start: tokens[0].start, end: tokens[tokens.length - 1].end };
}

/** One factor of a group: S_k, Sym(k), GL(2,q), Sk, a name, or a group as it is typed. */
function groupFactor(grammar: Grammar, tokens: readonly Token[]): Syntax | undefined {
  if (tokens.length === 0) return undefined;
  const [[first], span] = [tokens, spanOfAll(tokens)];
  const text = grammar.source.slice(span.start, span.end);
  if (tokens.length === 1 && first.isBound) {
    if (typeOfName(grammar, first) === "group") return grammar.apart(tokens);
    // S_{4} in a name is a character, and where a group must stand, the group.
    const meaning = grammar.names.get(first.text);
    const literal = meaning && "literal" in meaning && meaning.literal;
    return literal && looksLikeGroup(literal.text) ? { kind: "group", text: literal.text, span } : undefined;
  }
  if (tokens.some((token) => token.isBound)) {
    const isBracketed = tokens.length > 2 && bracketSpans(tokens, first.kind === "name" ? 1 : 0);
    if (isBracketed && first.text === "(") return groupOf(grammar, tokens.slice(1, -1));
    const gives =
      isBracketed && !first.isBound && GROUP_OPERATIONS.includes(grammar.vocabulary.find(first.text, "(")?.name ?? "");
    if (gives) return grammar.apart(tokens);
  }
  const member = memberOf(grammar, tokens);
  if (member) return grammar.vocabulary.typeOf(member.of) === "number" ? member : undefined;
  if (tokens.some((token) => token.isBound)) return undefined;
  return looksLikeGroup(text) || isGroupName(text) ? { kind: "group", text, span } : undefined;
}

/** Whether a bracket opens at this token and closes at the last. */
function bracketSpans(tokens: readonly Token[], at: number): boolean {
  let depth = 0;
  for (let i = at; i < tokens.length; i++) {
    depth += deepening(tokens[i]);
    if (depth === 0) return tokens[at].text === "(" && i === tokens.length - 1;
  }
  return false;
}

/** A member whose parameter is an expression: S_k, Sym(k), PSL(2,q) or Sk. */
function memberOf(grammar: Grammar, tokens: readonly Token[]): Of<"member"> | undefined {
  const [[first, second], span] = [tokens, spanOfAll(tokens)];
  const [, letters, name] = (tokens.length === 1 && MEMBER_AT_NAME.exec(first.text)) || [];
  const start = second?.text === "_" ? 2 : second?.text === "(" ? (tokens[3]?.text === "," ? 4 : 2) : tokens.length;
  const parameter: readonly Token[] = name
    ? [{ ...first, text: name, isBound: grammar.names.has(name) }]
    : tokens.slice(start, second?.text === "(" ? -1 : undefined);
  const isComputed =
    parameter.some((token) => token.isBound) || (parameter.length > 3 && parameter.some((token) => token.text === "n"));
  const head =
    letters ??
    tokens
      .slice(0, start)
      .map((token) => token.text)
      .join("");
  const family = isComputed && /^[A-Z]/.test(head) && familyBegunBy(head);
  return family ? { kind: "member", family, of: grammar.apart(parameter), span } : undefined;
}

/** The signs between groups, the loosest first, each with the call that it makes. */
const SIGNS: readonly (readonly [signs: readonly string[], name: string])[] = [
  [["*", "x"], "direct product"],
  [["wr"], "wr"],
  [[":"], "affine maps"],
];

/** The group that the tokens make, if they make one. Between two groups, x is their product even if it is a name too. */
function groupOf(grammar: Grammar, tokens: readonly Token[], level: number = 0): Syntax | undefined {
  if (level === SIGNS.length || !tokens.some((token) => token.isBound)) return groupFactor(grammar, tokens);
  const [signs, name] = SIGNS[level];
  const pieces: Token[][] = [[]];
  let depth = 0;
  for (const [i, token] of tokens.entries()) {
    depth += deepening(token);
    const piece = pieces[pieces.length - 1];
    const isBetween = piece.length > 0 && tokens[i - 1].text !== "_" && i < tokens.length - 1;
    if (depth === 0 && isBetween && signs.includes(token.text)) pieces.push([]);
    else piece.push(token);
  }
  const args = pieces.map((each) => groupOf(grammar, each, level + 1));
  if (!args.every((each) => each !== undefined)) return undefined;
  return args.length === 1 ? args[0] : { kind: "call", name, args, span: spanOfAll(tokens) };
}

/** Takes so many tokens as a group, if they are one. */
export function takeGroup(grammar: Grammar, length: number): Syntax | undefined {
  const { cursor } = grammar;
  const group = cursor.nested(() => groupOf(grammar, cursor.ahead(length)));
  if (group) cursor.position += length;
  return group;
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
  while (TIMES_FAMILY.test(cursor.peek(length).text) && cursor.peek(length + 1).kind === "number") length += 2;
  return takeArgument(grammar, length, "group");
}

/** A term such as SL(2,3), C7:C3 or G wr S3. A call that has names in it, as Group(a, b) has, is left to the table. */
function readGeneratedTerm(grammar: Grammar): Syntax | undefined {
  const { cursor, source } = grammar;
  const [first, second] = [cursor.peek(), cursor.peek(1)];
  const mayBegin = first.isBound ? typeOfName(grammar, first) === "group" : /^[A-Z]/.test(first.text);
  if (!mayBegin || second.kind === "parts" || ["[", "."].includes(second.text)) return undefined;
  const length = argumentLength(cursor, AFTER_GROUP);
  const tokens = cursor.ahead(length);
  if (!tokens.some((token) => token.isBound))
    return isGeneratedName(textAhead(cursor, source, length)) ? takeText(cursor, source, length, "group") : undefined;
  const hasSign = ["wr", ":"].some((sign) => argumentLength(cursor, [sign]) < length);
  return hasSign ? takeGroup(grammar, length) : undefined;
}

/** A group that stands as a term, such as S5 or S_k. */
export function readGroupTerm(grammar: Grammar): Syntax | undefined {
  const { cursor, source } = grammar;
  const generated = readGeneratedTerm(grammar);
  if (generated) return generated;
  const [first, isScript] = [cursor.peek(), cursor.peek(1).text === "_"];
  const length = isScript ? 3 : 2;
  if (cursor.peek(length - 1).kind === "number")
    return !first.isBound && looksLikeGroup(textAhead(cursor, source, length))
      ? takeText(cursor, source, length, "group")
      : undefined;
  if (!/^[A-Z]/.test(first.text) || cursor.peek(1).kind === "parts") return undefined;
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
