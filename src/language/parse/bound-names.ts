import type { Token } from "./tokens.ts";
import { namesAt } from "./tokens.ts";

/* A bound name wins over every other reading of its letters, so it becomes one token before anything else is read. */

/** The names that the loops among the tokens bind. */
function loopVariables(tokens: readonly Token[]): string[] {
  const variables = [] as string[];
  const last = tokens.length - 1;
  for (let at = 0; at < last; at++) {
    const isIndexed = /^(?:sum|prod|product)$/.test(tokens[at].text) && tokens[at + 1].text === "_";
    if (tokens[at].text !== "for" && !isIndexed) continue;
    for (
      let next = at + (isIndexed ? 3 : 1);
      next < last && tokens[next].kind === "name" && tokens[next].text !== "in";
    ) {
      const start = next;
      const names = namesAt((ahead) => tokens[Math.min(start + ahead, last)]);
      variables.push(names[names.length - 1]);
      next += names.length;
      if (tokens[next++].text !== ",") break;
    }
  }
  return variables;
}

/** Whether the letters are built in here though they are bound: p in p[2], X in X.3, A in A5, and a method's name. */
function keepsMeaning(name: string, before: Token | undefined, [next, after]: readonly Token[]): boolean {
  if (next.kind === "parts" || (next.text === "[" && /^[SMsmpeh]$/.test(name))) return true;
  if (next.text === "." && after.kind === "number") return true;
  return (next.kind === "number" && !next.spaced) || (before?.text === "." && next.text === "(");
}

/** The tokens with each bound name as one, and a test of whether a name is bound anywhere among them. */
export function withNamesJoined(
  typed: Token[],
  names: Pick<ReadonlySet<string>, "has" | "size">,
): { tokens: Token[]; isBound(name: string): boolean } {
  const variables = new Set(names.has("for") ? [] : loopVariables(typed));
  const isBound = (name: string): boolean => names.has(name) || variables.has(name);
  if (names.size + variables.size === 0) return { tokens: typed, isBound };
  const tokens: Token[] = [];
  for (let at = 0; at < typed.length; at++) {
    const token = typed[at];
    const candidates = token.kind === "name" ? namesAt((ahead) => typed[Math.min(at + ahead, typed.length - 1)]) : [];
    const last = candidates.findLastIndex(isBound);
    if (last < 0 || keepsMeaning(candidates[last], typed[at - 1], typed.slice(at + last + 1, at + last + 3))) {
      tokens.push(token);
      continue;
    }
    at += last;
    tokens.push({ ...token, text: candidates[last], end: typed[at].end, isBound: true });
  }
  return { tokens, isBound };
}
