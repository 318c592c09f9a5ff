import type { Line as Statement } from "../../language/parse/lines.ts";
import type { LineQuestion } from "../../views/worksheet.ts";
import { statementsOf } from "./statements.ts";

interface Definition {
  readonly text: string;
  /** Its line, from 0, and its place among all definitions. */
  readonly line: number;
  readonly order: number;
  readonly uses: readonly Definition[];
}

/** All that a line's answer depends on, beside its own text. */
export interface Needs {
  readonly statements: readonly Statement[];
  /** The earlier definitions that it rests on, in their order. A ";" keeps an unfinished one from taking the next. */
  readonly after: string;
  /** For each of them: the line that holds it, from 0, and where it starts in `after`. */
  readonly places: readonly { readonly line: number; readonly start: number }[];
}

/** A binding at the start of a line is a statement of its own even after a bracket that is not closed. */
const BETWEEN = "\n;\n";

/** What each line needs. A name means its latest definition above. */
export function needsOf(texts: readonly string[]): Needs[] {
  const latest = new Map<string, Definition>();
  let order = 0;
  return texts.map((text, line) => {
    const statements = statementsOf(text, latest.keys());
    const needed = new Set<Definition>();
    for (const { name, span, uses: names } of statements) {
      const uses = names.flatMap((used) => latest.get(used) ?? []);
      for (const used of uses) needed.add(used);
      if (name) latest.set(name, { text: text.slice(span.start, span.end), line, order: order++, uses });
    }
    // A set goes on to what is added while it is walked.
    for (const { uses } of needed) for (const used of uses) needed.add(used);
    const earlier = [...needed].filter((each) => each.line < line).sort((a, b) => a.order - b.order);
    let end = 0;
    const places = earlier.map((each) => {
      const start = end;
      end += each.text.length + BETWEEN.length;
      return { line: each.line, start };
    });
    return { statements, after: earlier.map((each) => each.text).join(BETWEEN), places };
  });
}

/** The line, from 0, that holds this place in `after`. */
export function lineAt({ places }: Needs, at: number): number {
  return (places.findLast(({ start }) => start <= at) ?? places[0]).line;
}

/** What a line asks, if anything. One with no q does not depend on its value. */
export function questionOf(text: string, { statements, after }: Needs, q: string): LineQuestion | undefined {
  if (statements.length === 0) return undefined;
  return { text, after, q: q.trim() !== "" && /q/i.test(text + after) ? q : undefined };
}
