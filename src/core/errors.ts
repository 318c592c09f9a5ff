/** A stretch of typed text, from `start` up to but not including `end`, in UTF-16 code units. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A way to mend typed text: put `text` in the place of `span`. */
export interface Fix {
  readonly span: Span;
  readonly text: string;
}

/** Typed text that was answered in one reading, and has another. */
export interface Warning {
  readonly message: string;
  readonly source: string;
  readonly span: Span;
  /** Each gives another reading. */
  readonly mends: readonly Fix[];
}

/** The text with the mend made. */
export function applyFix(source: string, { span, text }: Fix): string {
  return source.slice(0, span.start) + text + source.slice(span.end);
}

/** The whole texts that ask for a question's other readings, if it has any. */
export function alternativesOf(warnings: readonly Warning[] = []): string[] | undefined {
  const texts = warnings.flatMap(({ source, mends }) => mends.map((mend) => applyFix(source, mend)));
  return texts.length > 0 ? [...new Set(texts)] : undefined;
}

/** Input that cannot be answered. The message names the cause. */
export class InputError extends Error {
  override name = "InputError";
  /** The typed text that `span` and `mends` refer to. */
  source?: string;
  /** Where in `source` the fault lies. */
  span?: Span;
  readonly mends: readonly Fix[];

  constructor(message: string, span?: Span, mends: readonly Fix[] = []) {
    super(message);
    this.span = span;
    this.mends = mends;
  }
}

/** Valid input that is past one of the limits. The message gives the limit and what would work. */
export class LimitError extends InputError {
  override name = "LimitError";
}

/** Throws if something that the mathematics guarantees has failed: no answer is better than a doubtful one. */
export function invariant(holds: boolean, what: string): asserts holds {
  if (!holds) throw new Error(`Internal check failed: ${what}.`);
}

/** The result of the work, or the error of its input. */
export function tried<Result>(work: () => Result): Result | InputError {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}
