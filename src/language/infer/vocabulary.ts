import type { Span } from "../../core/errors.ts";
import { InputError } from "../../core/errors.ts";
import { OPERATIONS } from "../operations/table.ts";
import type { Operation } from "../tree/operation.ts";

/** A word of one letter keeps its case, since S and s differ. */
function folded(word: string): string {
  return word.length > 1 ? word.toLowerCase() : word;
}

const WORDS = new Map(
  OPERATIONS.flatMap((each) => [each.name, ...(each.spellings ?? [])].map((word) => [folded(word), each] as const)),
);

export function operationNamed(word: string): Operation | undefined {
  return WORDS.get(word) ?? WORDS.get(folded(word));
}

/** The operations whose words no line may bind. Any other word may be, so that a new one never spoils a saved worksheet. */
const RESERVED = new Set(
  `triv sgn std perm reg values conjugate dual sym ext schur adams scalar coefficient kronecker lr kostka dim value classsize
  centralizer Sqrt factorial binomial res ind box cosets path qp plethysm kron skew omega rows ch matrix entries gldim cycles
  polynomial core quotient block`.split(/\s+/),
);

/** Their spellings that are free all the same. */
const FREE = ["g", "K", "lambda", "psi", "restrictedclassfunction", "inducedclassfunction", "degreeofcharacter"];

/** Refuses a name that a line may not bind. */
export function checkFree(name: string, span: Span): void {
  const operation = operationNamed(name);
  const isReserved = operation && RESERVED.has(operation.name) && !FREE.includes(folded(name));
  if (!isReserved && name !== "in" && name !== "frac") return;
  throw new InputError(
    `“${name}” is built in${operation ? `: it is ${operation.help}` : ""}. Choose another name, such as ${name}1.`,
    span,
  );
}

/** `next` is the token after the word. */
export function findWord(word: string, next: string): Operation | undefined {
  const operation = operationNamed(word);
  // λ and g are more often names that were never bound, unless they have what the operation takes.
  const isSpare =
    operation &&
    !operation.takes &&
    (FREE.includes(word) || !RESERVED.has(operation.name)) &&
    !operation.bare &&
    !["(", "^"].includes(next);
  return isSpare ? undefined : operation;
}
