import { append } from "../../../core/collections.ts";
import { withNamesJoined } from "../bound-names.ts";
import { checkNoStrays, type Token, tokenize } from "../tokens.ts";
import { COEFFICIENTS } from "./coefficients.ts";
import { type ForeignForm, type Place, type Rewriting, standingFor } from "./form.ts";
import { GAP } from "./gap.ts";
import { LABELS } from "./labels.ts";
import { MAPLE } from "./maple.ts";
import { NUMBERS } from "./numbers.ts";
import { PAPERS } from "./papers.ts";
import { SAGE } from "./sage.ts";

/* Other systems' forms that have one meaning become tokens of the one language here, before the grammar sees them. */

const FORMS = new Map<string, ForeignForm[]>();
for (const form of [...LABELS, ...PAPERS, ...COEFFICIENTS, ...SAGE, ...GAP, ...MAPLE, ...NUMBERS])
  for (const text of form.begins) append(FORMS, text, form);

/** A form within a form's kept tokens is rewritten too, to this depth. Deeper ones are left for the grammar to refuse. */
const DEEPEST = 20;

/** The tokens of the text, in the one language. Each still has its place in the text. */
export function translate(source: string, names: Pick<ReadonlySet<string>, "has" | "size"> = new Set()): Token[] {
  const { tokens: typed, isBound } = withNamesJoined(tokenize(source), names);
  const end = typed[typed.length - 1];
  const tokens: Token[] = [];

  function emit(at: number, { length, pieces }: Rewriting, depth: number): void {
    const span = { start: typed[at].start, end: typed[at + length - 1].end };
    for (const [i, piece] of pieces.entries()) {
      if (typeof piece !== "string") copy(at + piece[0], at + piece[1], depth + 1);
      else for (const token of standingFor(piece, span, i === 0 && typed[at].spaced)) tokens.push(token);
    }
  }

  function copy(from: number, to: number, depth: number): void {
    let at = from;
    const place: Place = { source, isBound, peek: (ahead) => (at + ahead < to && typed[at + ahead]) || end };
    while (at < to) {
      let rewriting: Rewriting | undefined;
      if (depth < DEEPEST && !typed[at].isBound)
        for (const form of FORMS.get(typed[at].text) ?? []) rewriting ??= form.rewrite(place);
      if (rewriting) emit(at, rewriting, depth);
      else tokens.push(typed[at]);
      at += rewriting?.length ?? 1;
    }
  }

  copy(0, typed.length, 0);
  checkNoStrays(tokens);
  return tokens;
}
