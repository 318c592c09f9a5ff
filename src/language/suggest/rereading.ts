import type { Fix, InputError, Span } from "../../core/errors.ts";
import type { Syntax } from "../parse/syntax.ts";

/** One line as it was typed, and what came of it. */
export interface Typed {
  readonly source: string;
  /** Every expression in it, outermost first. There are none if it has no grammar. */
  readonly parts: readonly Syntax[];
  /** Whether it is given a name, so that its reading may wait for where the name is used. */
  readonly isDefinition?: boolean;
  /** Why it was refused, if it was. */
  readonly error?: InputError;
}

/** Other readings of a line. Only those that are valid, and differ from its own, are offered. */
export interface Offer {
  /** What was read and what else may be meant. Without this the offer is only for a line that was refused. */
  readonly warning?: string;
  /** For a line that was refused: why, where its own error would mislead. Then no other offers are made. */
  readonly cause?: { readonly message: string; readonly span: Span };
  /** Each is some changes that are made together. */
  readonly readings: readonly (readonly Fix[])[];
  /** Whether a refused line is answered in the first of these readings, if that is a character. */
  readonly isTakenIfCharacter?: boolean;
}

/** A pattern that may take more than linear time is tried only on a line of up to this length. */
export const LONGEST_TYPED = 300;

export type Rereading = (typed: Typed) => Offer | undefined;

export function textAt(source: string, { start, end }: Span): string {
  return source.slice(start, end);
}

/** Readings that each take the place of the whole line. */
export function insteadOf(source: string, ...texts: string[]): Fix[][] {
  return texts.map((text) => [{ span: { start: 0, end: source.length }, text }]);
}

/** Changes that do not overlap, as one. */
export function joined(source: string, changes: readonly Fix[]): Fix {
  const ordered = changes.toSorted((a, b) => a.span.start - b.span.start);
  const text = ordered
    .map((change, i) => (i > 0 ? source.slice(ordered[i - 1].span.end, change.span.start) : "") + change.text)
    .join("");
  return { span: { start: ordered[0].span.start, end: ordered[ordered.length - 1].span.end }, text };
}
