import {
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from "@codemirror/autocomplete";
import type { Extension } from "@codemirror/state";
import type { ReferenceEntry } from "../../views/reference.ts";
import { needsOf } from "./needs.ts";
import { useSheet } from "./store.ts";

/** Single letters are bases and names, so the list waits for a second, unless it is asked for. */
const FEWEST_LETTERS = 2;

/** What follows the name of an operation, by what it takes. */
const OPENERS = { nothing: "", shape: "[", class: "[", index: ".", list: "(", values: "(", arguments: "(" };

/** The words of a loop, which are no operations. */
const KEYWORDS: readonly Completion[] = [
  {
    label: "for",
    displayLabel: "… for k in 1..9",
    detail: "a row for each value, or with sum(…) around it, their sum",
    apply: "for ",
  },
  {
    label: "if",
    displayLabel: "… for k in 1..9 if …",
    detail: "only the values for which a condition holds",
    apply: "if ",
  },
];

/** The names that lines above this one bind, each with its latest definition. */
function namesAbove(id: number): Completion[] {
  const { lines } = useSheet.getState().sheet;
  const texts = lines
    .slice(
      0,
      lines.findIndex((line) => line.id === id),
    )
    .map(({ text }) => text);
  const bound = needsOf(texts).flatMap(({ statements }, i) =>
    statements.flatMap(({ name, body }): [string, string][] =>
      name ? [[name, texts[i].slice(body.start, body.end)]] : [],
    ),
  );
  return [...new Map(bound)].map(([label, body]) => ({ label, detail: `= ${body.slice(0, 60)}` }));
}

/** Offers the names and operations that begin with the word before the caret. */
export function completion(id: number, operations: () => readonly ReferenceEntry[]): Extension {
  function source(context: CompletionContext): CompletionResult | null {
    const word = context.matchBefore(/[a-z]\w*/i) ?? { from: context.pos, text: "" };
    if (word.text.length < FEWEST_LETTERS && !context.explicit) return null;
    if (context.state.sliceDoc(0, context.pos).includes("#")) return null;
    const begins = (name: string): boolean => name.toLowerCase().startsWith(word.text.toLowerCase());
    const opened = /[([]/.test(context.state.sliceDoc(context.pos, context.pos + 1));
    const options = [
      ...[...namesAbove(id), ...KEYWORDS].filter(({ label }) => begins(label)),
      ...operations()
        .filter(({ name, spellings = [] }) => [name, ...spellings].some(begins))
        .toSorted((a, b) => Number(begins(b.name)) - Number(begins(a.name)))
        .map((each) => ({
          label: each.name,
          displayLabel: each.signatures[0],
          detail: each.help,
          apply: opened ? each.name : each.name + OPENERS[each.takes ?? "arguments"],
        })),
    ];
    const whole = ["in", "or"].includes(word.text) || options.some(({ label }) => label === word.text);
    return whole && !context.explicit ? null : { from: word.from, options, filter: false };
  }
  // With nothing chosen at first, Enter still ends the line.
  return autocompletion({ override: [source], icons: false, selectOnOpen: false, interactionDelay: 0 });
}
