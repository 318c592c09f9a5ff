import { alternating } from "../core/groups/alternating/family.ts";
import type { Group } from "../core/groups/group.ts";
import { writePermutation } from "../core/groups/permutation.ts";
import { factorsOfGroup } from "../core/groups/products/labels.ts";
import { symmetric } from "../core/groups/symmetric/family.ts";
import { isRational } from "../core/numbers/value.ts";
import { writeValue } from "../language/write/values.ts";
import {
  caption,
  characterLabels,
  classHeads,
  type Format,
  fieldsOf,
  isStable,
  joined,
  type Listed,
  variablesOf,
  writeWith,
} from "./format.ts";
import { representatives } from "./representatives.ts";
import { joinedRows } from "./rows.ts";

const BASES = { s: "schur", m: "monomial", p: "powersum", e: "elementary", h: "homogeneous" };

function fieldOf(group: Group): string {
  if (group.family.rational) return "ZZ";
  const hasSquareRoots = factorsOfGroup(group).some(({ family, generated }) => family === alternating || generated);
  return hasSquareRoots ? "QQbar" : "UniversalCyclotomicField()";
}

/** Only in S_n is every label a plain partition. */
function labelWriter(partitions: boolean): (label: string) => string {
  return (label) => (partitions ? `Partition(${label})` : `"${label}"`);
}

/** The ring and basis in which the answer is a symmetric function, if it is one with rational coefficients. */
function asSymmetricFunction(answer: Listed): string | undefined {
  if (answer.kind === "expansion")
    return `${variablesOf(answer).length > 0 ? 'R = QQ["q"]\nq = R.gen()' : "R = QQ"}\nbasis = SymmetricFunctions(R).${BASES[answer.basis]}()`;
  if (answer.kind !== "decomposition" || answer.group.family !== symmetric || isStable(answer)) return undefined;
  if (answer.nature === "class function")
    for (const { value } of answer.entries) if (!isRational(value)) return undefined;
  return "R = QQ\nbasis = SymmetricFunctions(R).schur()";
}

export const sage: Format = {
  title: "Sage",
  extension: "sage",
  hint: "For Sage’s load. A table is bound to table, and anything else to result.",
  *table({ table, reading }) {
    const { group } = table;
    const [heads, label] = [classHeads(group), labelWriter(group.family === symmetric)];
    yield `# ${reading}\nclasses = [${heads.map((head) => label(head.label)).join(", ")}]\n`;
    yield `class_sizes = [${heads.map((head) => head.size).join(", ")}]\n`;
    const elements = representatives(group)?.map((each) => `"${writePermutation(each)}"`);
    if (elements) yield `representatives = [${elements.join(", ")}]\n`;
    yield `characters = [${characterLabels(table).map(label).join(", ")}]\ntable = matrix(${fieldOf(group)}, [\n`;
    for (const [, values] of joinedRows(table, "sage", ", ")) yield `    [${values}],\n`;
    yield "])\n";
  },
  *list(answer) {
    const ring = asSymmetricFunction(answer);
    const label = labelWriter(answer.kind === "expansion" || (answer.group.family === symmetric && !isStable(answer)));
    yield `# ${caption(answer.reading)}\n${ring ? `${ring}\nterms` : "result"} = {\n`;
    yield* joined(answer.entries, (entry) => `    ${label(entry.label)}: ${writeValue(entry.value, "sage")},\n`);
    yield ring ? "}\nresult = basis.sum_of_terms((shape, R(c)) for shape, c in terms.items())\n" : "}\n";
  },
  *record(answer) {
    const variables = variablesOf(answer).join(", ");
    const fields = fieldsOf(answer, "sage").map(([name, value]) => `"${name}": ${value}`);
    yield `# ${caption(answer.reading)}\n${variables && `[${variables}] = QQ["${variables}"].gens()\n`}`;
    yield `result = {${fields.join(", ")}}\n`;
  },
  *partitions({ labels, reading }) {
    yield `# ${caption(reading)}\nresult = [\n`;
    yield* joined(labels, (label) => `    Partition(${label}),\n`);
    yield "]\n";
  },
  *matrix({ basis, rows, reading }) {
    yield `# ${caption(reading)}\n# It acts on columns, in the basis of these tableaux.\ntableaux = [\n`;
    yield* joined(basis, (tableau) => `    StandardTableau(${JSON.stringify(tableau)}),\n`);
    yield `]\nresult = matrix(${rows.every((row) => row.every(isRational)) ? "QQ" : "AA"}, [\n`;
    yield* joined(rows, (row) => `    [${row.map((value) => writeValue(value, "sage")).join(", ")}],\n`);
    yield "])\n";
  },
  *results(answers) {
    yield "results = []\n";
    for (const answer of answers) {
      yield* writeWith(sage, answer);
      yield "results.append(result)\n";
    }
  },
};
