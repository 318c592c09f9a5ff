import { LimitError } from "../errors.ts";
import { LIMITS } from "./limits.ts";
import { memoryLimit } from "./memory.ts";

export const ADVICE = "One coefficient, or rows(d, …), takes less.";

/** The limits on tables and terms shrink in proportion where a job may take less memory than this. */
const FULL_MEGABYTES = 1200;

function fitted(limit: number): number {
  return Math.floor(limit * Math.min(1, memoryLimit() / FULL_MEGABYTES));
}

/** Refuses tables that take this many bytes between them, if that is past the limit. */
export function checkHeld(bytes: number): void {
  if (bytes > fitted(LIMITS.sparse.tableBytes))
    throw new LimitError(`This is too large: it is past the limit on memory. ${ADVICE}`);
}

/** Refuses a list of this many terms, with this many parts in all, if that is past the limit. */
export function checkTerms(terms: number, parts: number): void {
  if (terms <= fitted(LIMITS.sparse.terms) && parts <= fitted(LIMITS.sparse.parts)) return;
  const [most, mostParts] = [LIMITS.sparse.terms, LIMITS.sparse.parts].map((limit) =>
    fitted(limit).toLocaleString("en"),
  );
  throw new LimitError(`This is too large: the limit is ${most} terms, with ${mostParts} parts in all. ${ADVICE}`);
}
