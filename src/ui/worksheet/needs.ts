import type { Line as Statement } from "../../language/parse/lines.ts";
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
  /** The lines that hold them, from 0. */
  readonly lines: readonly number[];
}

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
    return {
      statements,
      after: earlier.map((each) => each.text).join("\n;"),
      lines: [...new Set(earlier.map((each) => each.line))],
    };
  });
}
