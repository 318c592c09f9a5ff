import { columnOf } from "../core/groups/class-functions.ts";
import type { Group } from "../core/groups/group.ts";
import { listAll } from "../core/groups/listing.ts";
import { factorsOfGroup } from "../core/groups/products/labels.ts";
import type { Coefficient } from "../language/write/values.ts";
import type { ResultsAnswer } from "../questions/answer.ts";
import { classHeads, isSum, type Single, variablesOf } from "./format.ts";

const ROOTS = "E(n) is the root of unity exp(2πi/n).";

function isRoot(value: Coefficient): boolean {
  return typeof value !== "bigint" && value.kind === "roots";
}

/** In each family, if any column has roots of unity, that of an element of the largest order has. */
function tableHasRoots(group: Group): boolean {
  if (group.generated) return listAll(group.classes).some((label) => columnOf(group, label).some(isRoot));
  const highest = classHeads(group).reduce((best, head) => (head.order > best.order ? head : best));
  return columnOf(group, highest.conjugacyClass).some(isRoot);
}

/** The factors whose labels need a word, in the group whose labels the answer prints. X.k and 2a need one in a table. */
function numberedFactors(answer: Single): Group[] {
  const labelled = "entries" in answer && answer.kind !== "expansion" && answer.entries.length > 0;
  const group = answer.kind === "table" ? answer.table.group : labelled ? answer.group : undefined;
  return (group ? factorsOfGroup(group) : []).filter(({ family, generated }) =>
    generated ? answer.kind === "table" : (family.labels ?? "pair") === "pair",
  );
}

function hasRoots(answer: Single): boolean {
  if (answer.kind === "value" || answer.kind === "number") return isRoot(answer.value);
  if (answer.kind === "table") return numberedFactors(answer).some(tableHasRoots);
  if (!("entries" in answer) || answer.kind === "expansion") return false;
  if (answer.kind === "decomposition" && answer.nature !== "class function") return false;
  for (const { value } of answer.entries) if (isRoot(value)) return true;
  return false;
}

function labelNote({ name, family, generated }: Group): string {
  if (generated) return "Characters X.k go by degree, and classes by order and size. GAP may break ties another way.";
  const meaning = family.aboutLabels;
  return `A label of ${name} is GAP's [type,parameter]${meaning ? `: ${meaning}` : ""}.`;
}

/** The variables that are not built in. */
function declaredIn(answer: Single): string[] {
  const names = answer.kind === "number" || isSum(answer) ? variablesOf(answer, "gap") : [];
  return names.filter((name) => !/^(?:[qtdn]|cycles\(.*)$/.test(name));
}

/** What the notation in an answer's text means, where it is GAP's and not a book's: E(n), and [type,parameter]; and the variables that it takes. */
export function notationNotes(answer: Single | ResultsAnswer): string[] {
  const answers = answer.kind === "results" ? answer.results : [answer];
  const declared = [...new Set(answers.flatMap(declaredIn))];
  const variables = declared.length > 0 ? [`To read this back, put “variables(${declared.join(", ")});” first.`] : [];
  return [
    ...variables,
    ...(answers.some(hasRoots) ? [ROOTS] : []),
    ...new Set(answers.flatMap(numberedFactors).map(labelNote)),
  ];
}
