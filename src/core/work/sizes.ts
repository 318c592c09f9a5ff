import { LimitError } from "../errors.ts";
import { memoryLimit } from "./memory.ts";

/** The limits of sparse sums. */
export const SPARSE_LIMITS = {
  /** The degree of a symmetric function. */
  degree: 1000,
  /** Steps of work for one question. A step takes about 10 ns. */
  steps: 3e9,
  /** Bytes in one table of shapes or of partial fillings. */
  tableBytes: 3e8,
  /** Terms in one answer, and the parts of all their shapes. */
  terms: 3e6,
  parts: 6e7,
} as const;

export const ADVICE = "One coefficient, or rows(d, …), takes less.";

/** The limits on tables and terms shrink in proportion where a job may take less memory than this. */
const FULL_MEGABYTES = 1200;

function fitted(limit: number): number {
  return Math.floor(limit * Math.min(1, memoryLimit() / FULL_MEGABYTES));
}

/** Refuses tables that take this many bytes between them, if that is past the limit. */
export function checkHeld(bytes: number): void {
  if (bytes > fitted(SPARSE_LIMITS.tableBytes))
    throw new LimitError(`This is too large: it is past the limit on memory. ${ADVICE}`);
}

/** Refuses a list of this many terms, with this many parts in all, if that is past the limit. */
export function checkTerms(terms: number, parts: number): void {
  if (terms <= fitted(SPARSE_LIMITS.terms) && parts <= fitted(SPARSE_LIMITS.parts)) return;
  const [most, mostParts] = [SPARSE_LIMITS.terms, SPARSE_LIMITS.parts].map((limit) =>
    fitted(limit).toLocaleString("en"),
  );
  throw new LimitError(`This is too large: the limit is ${most} terms, with ${mostParts} parts in all. ${ADVICE}`);
}
