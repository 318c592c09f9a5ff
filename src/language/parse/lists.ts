import type { Clause, Variable } from "../tree/expr.ts";
import { partOf } from "../tree/expr.ts";
import { CLOSERS, type Cursor } from "./cursor.ts";
import type { Grammar } from "./grammar.ts";
import type { ListSyntax, Of, Syntax } from "./syntax.ts";
import { isCallOf } from "./syntax.ts";
import type { Token } from "./tokens.ts";
import { argumentLength, bracketLength } from "./verbatim.ts";

/* The part of the grammar for expressions in brackets, and for loops. */

/** Whether the bracket here holds more than digits: a name, apart from the n of [n−2,2]; a range; or several lists. */
export function holdsExpressions(cursor: Cursor): boolean {
  if (!CLOSERS[cursor.peek().text]) return false;
  const tokens = cursor.ahead(bracketLength(cursor));
  const first = tokens.findIndex(({ text }) => !CLOSERS[text]);
  const afterPadding = tokens[first + (tokens[first + 1]?.text === "-" ? 3 : 1)]?.text ?? "";
  const isPadding = (i: number): boolean =>
    i === first && tokens[i].text === "n" && !["+", "-", "*", "/"].includes(afterPadding);
  const isWord = ({ kind, text, isBound }: Token, i: number): boolean =>
    kind === "name" && (!!isBound || !(isPadding(i) || text.toLowerCase() === "partition"));
  if (tokens.some((token, i) => token.text === ".." || isWord(token, i))) return true;
  return tokens[0].text === "[" && !!CLOSERS[tokens[1]?.text] && cursor.peek(1 + bracketLength(cursor, 1)).text === ",";
}

/** Reads expressions in brackets, however many those are. A range or a loop in square brackets is itself. */
export function readList(grammar: Grammar, first: Token, prefix: string): Syntax {
  const { cursor } = grammar;
  const opener = cursor.peek().text;
  const items = cursor.bracketed(() => {
    const loop = readLoop(grammar);
    return loop ? [loop] : cursor.at("]") ? [] : cursor.parted(() => grammar.argument());
  });
  const [only] = items.length === 1 ? items : [];
  if (only && prefix === "" && (only.kind === "loop" || isCallOf(only, ".."))) return only;
  const isWrapped = only?.kind === "list" && only.prefix === "" && (prefix !== "" || opener !== "[");
  const inner = cursor.at("/") && cursor.peek(1).text === "[" && cursor.next() && grammar.primary();
  const parts = isWrapped ? only.items : items;
  const sign = readSign(cursor, prefix);
  const list: ListSyntax = {
    kind: "list",
    prefix,
    isRound: opener === "(",
    items: parts,
    sign,
    span: cursor.since(first),
  };
  if (!inner) return list;
  const factors: Syntax[] = [
    { ...list, prefix: "" },
    { kind: "reciprocal", of: inner, span: inner.span },
  ];
  return {
    ...list,
    items: [{ kind: "product", factors, joints: [{ span: inner.span, written: "/" }], span: list.span }],
  };
}

/** What may follow a sign that belongs to a label. */
const AFTER_SIGN = ["", ")", "}", "]", ",", "+", "-", "*", "/", "^", ">", "|", "⊠", "'", "in", "=", "==", "!=", "for"];

export function atSign(cursor: Cursor, ahead: number = 0): boolean {
  const [sign, next] = [cursor.peek(ahead), cursor.peek(ahead + 1)];
  const ends =
    AFTER_SIGN.includes(next.text) || (next.text === "x" && ["[", "X"].includes(cursor.peek(ahead + 2).text));
  return ["+", "-"].includes(sign.text) && !sign.spaced && ends;
}

/** A sign that touches the bracket and has no term after it belongs to the label. */
export function readSign(cursor: Cursor, prefix: string): "+" | "-" | undefined {
  return prefix === prefix.toUpperCase() && atSign(cursor) ? (cursor.next().text as "+" | "-") : undefined;
}

/** Reads what a variable runs over. Here numbers in square brackets are a list, and need be no partition. */
function readRange(grammar: Grammar): Syntax {
  const { cursor } = grammar;
  const after = cursor.at("[") && cursor.peek(bracketLength(cursor)).text;
  const isWhole = after !== false && ["", ")", "]", "}", "for", "if", "in"].includes(after);
  return isWhole ? readList(grammar, cursor.peek(), "") : grammar.range();
}

/** Brings a variable into scope. */
function declare(grammar: Grammar, token: Token, range: Syntax): Clause<Syntax> {
  const name = grammar.source.slice(token.start, token.end).replace("\\", "");
  const variable: Variable = { name, type: grammar.vocabulary.itemTypeOf(range), setAt: 0 };
  grammar.names = new Map(grammar.names).set(token.text, variable);
  return { variable, range };
}

function readVariable(cursor: Cursor): Token {
  if (!cursor.peek().isBound) throw cursor.unexpected("the name of a variable, as in “for k in 1..5”");
  return cursor.next();
}

function readClauses(grammar: Grammar): Clause<Syntax>[] {
  const { cursor } = grammar;
  const clauses: Clause<Syntax>[] = [];
  while (cursor.atWord("for") || cursor.atWord("if")) {
    if (cursor.next().text === "if") {
      clauses.push({ condition: grammar.expression() });
      continue;
    }
    const variables = cursor.parted(() => readVariable(cursor));
    if (!cursor.accept("in"))
      throw cursor.unexpected("“in” and what the variable runs over, such as 1..5 or partitions(6)");
    const range = readRange(grammar);
    clauses.push(...variables.map((token) => declare(grammar, token, range)));
  }
  return clauses;
}

/** Reads `EXPR, … for x in RANGE if CONDITION`, if that is what runs from here to a closing bracket or the end. */
export function readLoop(grammar: Grammar): Of<"loop"> | undefined {
  const { cursor, names } = grammar;
  const length = cursor.hasLoops ? argumentLength(cursor, ["for"]) : 0;
  if (length === 0 || !cursor.atWord("for", length)) return undefined;
  const [first, start] = [cursor.peek(), cursor.position];
  // The clauses come first, since they say what the names in the body are.
  cursor.position += length;
  const clauses = cursor.nested(() => readClauses(grammar));
  const [end, span] = [cursor.position, cursor.since(first)];
  cursor.position = start;
  const body = cursor.parted(() => grammar.expression());
  if (cursor.position !== start + length) throw cursor.unexpected("an operator or “for”");
  cursor.position = end;
  grammar.names = names;
  // An "in G" that ends the line is read with the last condition, and is meant for the body too.
  const last = partOf(clauses[clauses.length - 1]);
  const isPlaced = (each: Syntax): boolean => each.kind !== "variable" && each.kind !== "number";
  const placed =
    last.kind === "within" && !last.isGrouped
      ? body.map((of) => (isPlaced(of) ? { ...last, of, span: of.span } : of))
      : body;
  return { kind: "loop", body: placed, clauses, span };
}

/** The arguments of sum and its kin: a loop, a list, or the items of one. */
export function readListArgument(grammar: Grammar): Syntax {
  const { cursor } = grammar;
  const first = cursor.peek();
  if (!CLOSERS[first.text]) throw cursor.unexpected("“(” and a list, or an expression with “for”");
  const items = cursor.bracketed(() => {
    const loop = readLoop(grammar);
    if (loop) return [loop];
    return cursor.at("[") && cursor.peek(bracketLength(cursor)).text === ")"
      ? [readRange(grammar)]
      : cursor.parted(() => grammar.expression());
  });
  if (items.length === 1) return items[0];
  return {
    kind: "list",
    prefix: "",
    isRound: false,
    items: items.map((item) => ({ ...item, isGrouped: true })),
    span: cursor.since(first),
  };
}

/** What follows Σ or Π: _{λ ⊢ n}, _{k=1}^{n} or _{x ∈ L}, and then the term. */
export function readIndexedLoop(grammar: Grammar): Of<"loop"> {
  const { cursor, names } = grammar;
  const first = cursor.next();
  const [variable, relation, operand] = cursor.bracketed(() => {
    const token = readVariable(cursor);
    if (!cursor.at("⊢", "=", "in")) throw cursor.unexpected("“⊢”, “=” or “∈”");
    return [token, cursor.next().text, readRange(grammar)] as const;
  });
  if (relation === "=" && !cursor.accept("^")) throw cursor.unexpected("“^” and the last value");
  const args = relation === "=" ? [operand, grammar.exponent()] : [operand];
  const name = relation === "=" ? ".." : "partitions";
  const clause = declare(
    grammar,
    variable,
    relation === "in" ? operand : { kind: "call", name, args, span: cursor.since(first) },
  );
  const body = [cursor.nested(() => grammar.product())];
  grammar.names = names;
  return { kind: "loop", body, clauses: [clause], span: cursor.since(first) };
}
