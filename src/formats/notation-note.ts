import { columnOf } from "../core/groups/class-functions.ts";
import type { Group } from "../core/groups/group.ts";
import { factorsOfGroup } from "../core/groups/products/labels.ts";
import type { Writable } from "../language/write/values.ts";
import type { ResultsAnswer } from "../questions/answer.ts";
import { classHeads, type Single } from "./format.ts";

const ROOTS = "E(n) is the root of unity exp(2πi/n).";

/** What [type,parameter] means, by the letters of the group's name. */
const PAIRS: Readonly<Partial<Record<string, string>>> = {
  C: "the class [1,k] is x^k, for a generator x, and the character [1,l] takes x to exp(2πil/q), where q is the order",
  Dih: "the class [1,k] holds the rotation r^k and [2,j] the reflection s·r^j; characters of type 1 have degree 1, and those of type 2 degree 2",
  GL: "classes of types 1 to 4 are scalar, not diagonalizable, split and not split; characters of types 1 to 4 have degrees 1, q, q+1 and q−1",
};

function isRoot(value: Writable): boolean {
  return typeof value !== "bigint" && value.kind === "roots";
}

/** In each family, if any column has roots of unity, that of an element of the largest order has. */
function tableHasRoots(group: Group): boolean {
  const highest = classHeads(group).reduce((best, head) => (head.order > best.order ? head : best));
  return columnOf(group, highest.conjugacyClass).some(isRoot);
}

/** The factors whose labels are [type,parameter], in the group whose labels the answer prints. */
function pairedFactors(answer: Single): Group[] {
  const labelled = "entries" in answer && answer.kind !== "expansion" && answer.entries.length > 0;
  const group = answer.kind === "table" ? answer.table.group : labelled ? answer.group : undefined;
  return group ? factorsOfGroup(group).filter(({ family }) => (family.labels ?? "pair") === "pair") : [];
}

function hasRoots(answer: Single): boolean {
  if (answer.kind === "value" || answer.kind === "number") return isRoot(answer.value);
  if (answer.kind === "table") return pairedFactors(answer).some(tableHasRoots);
  if (!("entries" in answer) || answer.kind === "expansion") return false;
  if (answer.kind === "decomposition" && answer.nature !== "class function") return false;
  for (const { value } of answer.entries) if (isRoot(value)) return true;
  return false;
}

function pairNote({ name }: Group): string {
  const meaning = PAIRS[name.replace(/[^A-Za-z]/g, "")];
  return `A label of ${name} is GAP's [type,parameter]${meaning ? `: ${meaning}` : ""}.`;
}

/** What the notation in an answer's text means, where it is GAP's and not a book's: E(n), and [type,parameter]. */
export function notationNotes(answer: Single | ResultsAnswer): string[] {
  const answers = answer.kind === "results" ? answer.results : [answer];
  return [...(answers.some(hasRoots) ? [ROOTS] : []), ...new Set(answers.flatMap(pairedFactors).map(pairNote))];
}
