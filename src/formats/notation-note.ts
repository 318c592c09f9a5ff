import type { Table } from "../core/groups/table.ts";
import { labelText } from "../language/write/labels.ts";
import type { Writable } from "../language/write/values.ts";
import type { ResultsAnswer } from "../questions/answer.ts";
import { classHeads, hasPartitions, type Single } from "./format.ts";

const ROOTS = "E(n) is the root of unity exp(2πi/n).";
const PAIRS =
  "A label [type,parameter] is that of GAP's generic table. In C_q, the class [1,k] is x^k, and the character [1,l] takes x to E(q)^l.";

/** A type and a parameter, as a whole label or as one factor's. */
const PAIR = /(?:^|x)\[\d+,[\d[]/;

function isRoot(value: Writable): boolean {
  return typeof value !== "bigint" && value.kind === "roots";
}

/** In each family, if any column has roots of unity, that of an element of the largest order has. */
function tableHasRoots(table: Table): boolean {
  const highest = classHeads(table.group).reduce((best, head) => (head.order >= best.order ? head : best));
  return table.column(highest.conjugacyClass).some(isRoot);
}

function hasRoots(answer: Single): boolean {
  if (answer.kind === "value" || answer.kind === "number") return isRoot(answer.value);
  if (answer.kind === "table") return !answer.table.group.family.labelledByPartitions && tableHasRoots(answer.table);
  if (!("entries" in answer) || answer.kind === "expansion") return false;
  if (answer.kind === "decomposition" && answer.nature !== "class function") return false;
  for (const { value } of answer.entries) if (isRoot(value)) return true;
  return false;
}

function hasPairs(answer: Single): boolean {
  if (answer.kind === "table") {
    const { group } = answer.table;
    return !group.family.labelledByPartitions && PAIR.test(labelText(group, group.classes.at(0)));
  }
  if (!("entries" in answer) || hasPartitions(answer)) return false;
  const [first] = answer.entries;
  return first !== undefined && PAIR.test(first.label);
}

/** What the notation in an answer's text means, where it is GAP's and not a book's: E(n), and [type,parameter]. */
export function notationNotes(answer: Single | ResultsAnswer): string[] {
  const answers = answer.kind === "results" ? answer.results : [answer];
  return [...(answers.some(hasRoots) ? [ROOTS] : []), ...(answers.some(hasPairs) ? [PAIRS] : [])];
}
