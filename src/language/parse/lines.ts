import type { Span } from "../../core/errors.ts";
import { namesAt } from "./names.ts";
import { printedBlocks } from "./printed.ts";
import { type Token, tokenize } from "./tokens.ts";

/** One line of a text, which may run over several. It is found by its form alone. */
export interface Line {
  readonly span: Span;
  /** The name that it binds, and where that stands. */
  readonly name?: string;
  readonly nameSpan?: Span;
  /** The expression: all of the line, or what follows its "=". */
  readonly body: Span;
  /** The names that it uses, of those that earlier lines bind. */
  readonly uses: readonly string[];
}

/** A line that ends or begins with one of these is not whole. */
const OPERATORS = ["+", "-", "*", "/", "^", "@", "⊠", ",", "=", "in"];

/** Sage's lines that make the ring and its bases under their usual letters, which are there already. */
const SAGE_SETUP =
  /^(?:\w+=SymmetricFunctions\([\w[\]'"]+\)|(?:\w+|SymmetricFunctions\(\w+\))\.inject_shorthands\(\)|([smpeh])=(?:\w+|SymmetricFunctions\(\w+\))\.(?:\1|(?=\1)(?:schur|monomial|power(?:sum)?|elementary|homogeneous))\(\))$/;

/** How many tokens make the name in "name =", or 0. */
function nameLength(tokens: readonly Token[], at: number): number {
  if (tokens[at].kind !== "name") return 0;
  const { length } = namesAt((ahead) => tokens[Math.min(at + ahead, tokens.length - 1)]);
  return tokens[at + length].text === "=" ? length : 0;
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
function breaksBefore(text: string, tokens: readonly Token[], at: number, depth: number): boolean {
  const [last, next] = [tokens[at - 1], tokens[at]];
  if (!next.spaced || !/(?<!\\\r?)\n|\r(?!\n)/.test(text.slice(last.end, next.start))) return false;
  // A binding always begins a line, so that one unclosed bracket does not take the rest.
  if (nameLength(tokens, at) > 0) return true;
  // A printed sum goes on with "- term", and begins with "-term".
  const goesOn = next.text === "-" ? tokens[at + 1].spaced : OPERATORS.includes(next.text);
  return depth === 0 && !goesOn && !wantsMore(text, last);
}

function deepening({ kind, text }: Token): number {
  return kind !== "symbol" ? 0 : "([{".includes(text) ? 1 : ")]}".includes(text) ? -1 : 0;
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
    const length = nameLength(tokens, from);
    const first = length > 0 ? from + length + 1 : from;
    const uses = new Set<string>();
    for (let i = first; i < to && bound.size > 0; i++) {
      if (tokens[i].kind !== "name") continue;
      for (const name of namesAt((ahead) => tokens[Math.min(i + ahead, to)])) if (bound.has(name)) uses.add(name);
    }
    const span = spanOf(from, to);
    const body = first < to ? spanOf(first, to) : { start: span.end, end: span.end };
    const name = tokens.slice(from, from + length).reduce((joined, token) => joined + token.text, "");
    lines.push({ span, body, uses: [...uses], ...(name && { name, nameSpan: spanOf(from, from + length) }) });
    if (name) bound.add(name);
  }

  const blockEnds = new Map(printedBlocks(text).map(({ start, end }) => [start, end]));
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
    const parts = kind === "end" || (word === ";" && depth === 0);
    if (parts || (at > from && breaksBefore(text, tokens, at, depth))) {
      add(from, at);
      [from, depth] = [parts ? at + 1 : at, 0];
    }
    depth = Math.max(0, depth + deepening(tokens[at]));
  }
  return lines;
}
