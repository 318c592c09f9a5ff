import type { Span } from "../../core/errors.ts";
import { printedBlocks } from "./printed.ts";
import { deepening, namesAt, type Token, tokenize } from "./tokens.ts";

/** One line of a text, which may run over several. It is found by its form alone. */
export interface Line {
  readonly span: Span;
  /** The name that it binds, and where that stands. */
  readonly name?: string;
  readonly nameSpan?: Span;
  /** For a function, the names in its brackets. */
  readonly parameters?: readonly string[];
  /** Whether it is one name in variables(x, y). Its body is then that name. */
  readonly isVariable?: boolean;
  /** The expression: all of the line, or what follows its "=". */
  readonly body: Span;
  /** The names that it uses, of those that earlier lines bind. */
  readonly uses: readonly string[];
}

/** A line that ends or begins with one of these is not whole. */
const OPERATORS = [
  "+",
  "-",
  "*",
  "/",
  "^",
  "@",
  "⊠",
  ",",
  "=",
  "in",
  "==",
  "!=",
  "<=",
  ">=",
  "..",
  "for",
  "if",
  "and",
  "or",
];

/** Sage's lines that make the ring and its bases under their usual letters, which are there already. */
const SAGE_SETUP =
  /^(?:\w+=SymmetricFunctions\([\w[\]'"]+\)|(?:\w+|SymmetricFunctions\(\w+\))\.inject_shorthands\(\)|([smpeh])=(?:\w+|SymmetricFunctions\(\w+\))\.(?:\1|(?=\1)(?:schur|monomial|power(?:sum)?|elementary|homogeneous))\(\))$/;

interface Head {
  readonly name: string;
  readonly nameLength: number;
  readonly parameters?: string[];
  /** Its tokens, through the "=". */
  readonly length: number;
}

/** The "name =" or "f(x, y) =" that begins here, if one does. With `isNew`, so does "name ==" for a name that passes it. */
function headAt(tokens: readonly Token[], at: number, isNew?: (name: string) => boolean): Head | undefined {
  let next = at;
  const nameHere = (): string | undefined => {
    if (tokens[next].kind !== "name") return undefined;
    const names = namesAt((ahead) => tokens[Math.min(next + ahead, tokens.length - 1)]);
    next += names.length;
    return names.at(-1);
  };
  const name = nameHere();
  if (name === undefined) return undefined;
  const nameLength = next - at;
  const sign = tokens[next].text;
  if (sign === "=" || (sign === "==" && isNew?.(name))) return { name, nameLength, length: nameLength + 1 };
  const parameters: string[] = [];
  while (tokens[next].text === (parameters.length === 0 ? "(" : ",")) {
    next++;
    const parameter = nameHere();
    if (parameter === undefined) return undefined;
    parameters.push(parameter);
  }
  const isHead = parameters.length > 0 && tokens[next].text === ")" && tokens[next + 1].text === "=";
  return isHead ? { name, nameLength, parameters, length: next + 2 - at } : undefined;
}

/** The names in "variables(x, y)", each with its place, if these tokens are that. */
function declaredAt(tokens: readonly Token[], from: number, to: number): [string, Span][] | undefined {
  if (tokens[from].text !== "variables" || tokens[to - 1].text !== ")") return undefined;
  const declared: [string, Span][] = [];
  for (let at = from + 1; at < to - 1; ) {
    const first = at + 1;
    if (tokens[at].text !== (at === from + 1 ? "(" : ",") || tokens[first].kind !== "name") return undefined;
    const names = namesAt((ahead) => tokens[Math.min(first + ahead, to)]);
    at = first + names.length;
    declared.push([names[names.length - 1], { start: tokens[first].start, end: tokens[at - 1].end }]);
  }
  return declared;
}

/** Whether the text ends in the label of a split character or class, such as [3,1,1]+, and so not in an operator. */
function endsInSign(text: string): boolean {
  const [, letter, list] = /([a-zA-Z]?)\[([\d,^²³⁴⁵⁶⁷⁸⁹ ]+)\][+-]$/.exec(text.slice(-200)) ?? [];
  if (!list || !["", "S", "C"].includes(letter)) return false;
  const parts = list.split(",").flatMap((run) => {
    const [part, count = "1"] = run
      .replace(/[²³⁴-⁹]+/, "^$&")
      .normalize("NFKC")
      .split("^");
    return new Array<number>(Math.min(Number(count) || 0, 1000)).fill(Number(part));
  });
  if (letter === "C") return parts.every((part, i) => part % 2 === 1 && part !== parts[i + 1]);
  return parts.every((part, i) => part === parts.filter((other) => other > i).length);
}

function wantsMore(text: string, last: Token): boolean {
  return OPERATORS.includes(last.text) && !endsInSign(text.slice(Math.max(0, last.end - 200), last.end));
}

/** Whether a line end stands before the token, and parts two lines there. */
function breaksBefore(
  text: string,
  tokens: readonly Token[],
  at: number,
  depth: number,
  isClosed: () => boolean,
): boolean {
  const [last, next] = [tokens[at - 1], tokens[at]];
  if (!next.spaced || !/#|(?<!\\\r?)\n|\r(?!\n)/.test(text.slice(last.end, next.start))) return false;
  if (headAt(tokens, at)) return true;
  // A printed sum goes on with "- term", and begins with "-term".
  const goesOn = next.text === "-" ? tokens[at + 1].spaced : OPERATORS.includes(next.text);
  // A bracket that is never closed does not take the lines below it.
  return !goesOn && !wantsMore(text, last) && (depth === 0 || (deepening(last) <= 0 && !isClosed()));
}

/** For each token, how many open brackets are closed from there on, before the next binding. */
function deepestFalls(tokens: readonly Token[]): Int32Array {
  const falls = new Int32Array(tokens.length);
  for (let at = tokens.length - 2; at >= 0; at--)
    falls[at] =
      tokens[at].text === "=" && tokens[at - 2]?.text !== "{" ? 0 : Math.max(0, falls[at + 1] - deepening(tokens[at]));
  return falls;
}

/** Whether the text is a saved GAP or Maple file: its statements use ":=" and end in ";". There, line ends are only space. */
function isSavedFile(text: string, tokens: readonly Token[]): boolean {
  const signs = tokens.flatMap((token, at) => (token.text === "=" ? [at] : []));
  const endsBefore = (at: number): boolean => {
    let first = at - 1;
    while (first > 0 && !tokens[first].spaced && tokens[first - 1].text !== ";") first--;
    return first <= 0 || tokens[first - 1].text === ";";
  };
  return (
    tokens.at(-2)?.text === ";" &&
    signs.length > 0 &&
    signs.every((at) => text.startsWith(":=", tokens[at].start) && endsBefore(at))
  );
}

/** Whether the text stops within a bracket or after an operator. */
export function isUnfinished(text: string): boolean {
  const tokens = tokenize(text);
  const depth = tokens.reduce((total, token) => total + deepening(token), 0);
  return depth > 0 || text.endsWith("\\") || (tokens.length > 1 && wantsMore(text, tokens[tokens.length - 2]));
}

/** The lines of a text, parted by line ends or by ";" outside brackets. Empty ones and comments are left out. `known` names are bound already. */
export function splitLines(text: string, known: Iterable<string> = []): Line[] {
  const tokens = tokenize(text);
  const lines: Line[] = [];
  const bound = new Set(known);
  const spanOf = (from: number, to: number): Span => ({ start: tokens[from].start, end: tokens[to - 1].end });

  function add(from: number, to: number): void {
    if (
      from >= to ||
      (to - from < 20 &&
        SAGE_SETUP.test(
          tokens
            .slice(from, to)
            .map((token) => token.text)
            .join(""),
        ))
    )
      return;
    const declared = bound.has("variables") ? undefined : declaredAt(tokens, from, to);
    for (const [name, body] of declared ?? []) {
      lines.push({ span: spanOf(from, to), body, name, nameSpan: body, isVariable: true, uses: [] });
      bound.add(name);
    }
    if (declared) return;
    // The first releases had no comparisons, and took "V == std" to bind V.
    const isNew = (name: string): boolean =>
      !bound.has(name) &&
      !/^(?:[a-z]|triv|sgn|std|perm|reg)$/.test(name) &&
      !tokens.slice(from, to).some((token) => token.text === "for");
    const head = headAt(tokens, from, isNew);
    const first = from + (head?.length ?? 0);
    const uses = new Set<string>();
    for (let i = first; i < to && bound.size > 0; i++) {
      if (tokens[i].kind !== "name") continue;
      for (const name of namesAt((ahead) => tokens[Math.min(i + ahead, to)])) if (bound.has(name)) uses.add(name);
    }
    const span = spanOf(from, to);
    const body = first < to ? spanOf(first, to) : { start: span.end, end: span.end };
    lines.push({
      span,
      body,
      uses: [...uses],
      ...(head && { name: head.name, nameSpan: spanOf(from, from + head.nameLength) }),
      ...(head?.parameters && { parameters: head.parameters }),
    });
    if (head) bound.add(head.name);
  }

  const blockEnds = new Map(printedBlocks(text).map(({ start, end }) => [start, end]));
  const [isSaved, falls] = [isSavedFile(text, tokens), deepestFalls(tokens)];
  let [from, depth] = [0, 0];
  for (let at = 0; at < tokens.length; at++) {
    const blockEnd = depth === 0 && blockEnds.get(tokens[at].start);
    if (blockEnd) {
      add(from, at);
      for (from = at; tokens[at].kind !== "end" && tokens[at].end <= blockEnd; ) at++;
      add(from, at);
      from = at--;
      continue;
    }
    const { kind, text: word } = tokens[at];
    const parts = kind === "end" || (word === ";" && (depth === 0 || falls[at] < depth));
    if (parts || (at > from && !isSaved && breaksBefore(text, tokens, at, depth, () => falls[at] >= depth))) {
      add(from, at);
      [from, depth] = [parts ? at + 1 : at, 0];
    }
    depth = Math.max(0, depth + deepening(tokens[at]));
  }
  return lines;
}
