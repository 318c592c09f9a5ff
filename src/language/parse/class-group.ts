import { groupOfClass } from "./class.ts";
import { splitOutsideBrackets, TIMES } from "./products.ts";

/** The group that one factor's label belongs to, if it says: S_n for a cycle type, A_n with a sign, B_n for a pair of them. */
function groupNameOf(text: string): string | undefined {
  const pair = /^\s*\[\s*(\[[^[\]]*\]|∅)\s*,\s*(\[[^[\]]*\]|∅)\s*\]\s*$/.exec(text);
  if (pair) {
    const [a, b] = pair.slice(1).map((half) => (/\d/.test(half) ? groupOfClass(half, false).n : 0));
    return a === undefined || b === undefined ? undefined : `B${a + b}`;
  }
  if (/\[.*\[/s.test(text)) return undefined;
  const { n, split } = groupOfClass(text, true);
  return n === undefined ? undefined : `${split ? "A" : "S"}${n}`;
}

/** The name of the group that a class belongs to, if the label of each factor says. */
export function groupNameOfClass(text: string): string | undefined {
  const stretches = splitOutsideBrackets(text, { start: 0, end: text.length }, TIMES);
  const names = stretches.map(({ start, end }) => groupNameOf(text.slice(start, end).padStart(end)));
  return names.includes(undefined) ? undefined : names.join("x");
}
