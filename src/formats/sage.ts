import { alternating } from "../core/groups/alternating/family.ts";
import type { Group } from "../core/groups/group.ts";
import { writePermutation } from "../core/groups/permutation.ts";
import { factorsOfGroup } from "../core/groups/products/labels.ts";
import { symmetric } from "../core/groups/symmetric/family.ts";
import { hasRationalCoefficients, isPolynomial } from "../core/numbers/coefficient.ts";
import { isRational } from "../core/numbers/value.ts";
import { writeValue } from "../language/write/values.ts";
import { type Dialect, statementsOf } from "./cells.ts";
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

const DIALECT: Dialect = { style: "sage", truth: ["False", "True"], partition: labelWriter(true) };

function fieldOf(group: Group): string {
  if (group.family.rational) return "ZZ";
  const hasSquareRoots = factorsOfGroup(group).some(({ family, generated }) => family === alternating || generated);
  return hasSquareRoots ? "QQbar" : "UniversalCyclotomicField()";
}

/** Only in S_n is every label a plain partition. */
function labelWriter(partitions: boolean): (label: string) => string {
  return (label) => (partitions ? `Partition(${label})` : `"${label}"`);
}

/** The line that makes the variables, if there are any. */
function declaration(variables: readonly string[]): string {
  const names = variables.join(", ");
  return names && `[${names}] = QQ["${names}"].gens()\n`;
}

/** The ring and basis in which the answer is a symmetric function, if it is one with rational coefficients. */
function asSymmetricFunction(answer: Listed, variables: readonly string[]): string | undefined {
  const isCharacter = answer.kind === "decomposition" && answer.group.family === symmetric && !isStable(answer);
  if (answer.kind === "expansion" ? answer.module : !isCharacter) return undefined;
  let hasQuotients = false;
  if (variables.length > 0 || (answer.kind === "decomposition" && answer.nature === "class function"))
    for (const { value } of answer.entries) {
      if (!hasRationalCoefficients(value)) return undefined;
      hasQuotients ||= !isPolynomial(value);
    }
  const ring =
    variables.length === 0 ? "QQ" : `QQ["${variables.join(", ")}"]${hasQuotients ? ".fraction_field()" : ""}`;
  const gens = variables.length === 0 ? "" : `${variables.join(", ")} = R.gen${variables.length > 1 ? "s" : ""}()\n`;
  return `R = ${ring}\n${gens}basis = SymmetricFunctions(R).${BASES[answer.kind === "expansion" ? answer.basis : "s"]}()`;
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
    const variables = variablesOf(answer);
    const ring = asSymmetricFunction(answer, variables);
    const label = labelWriter(answer.kind === "expansion" || (answer.group.family === symmetric && !isStable(answer)));
    yield `# ${caption(answer.reading)}\n${ring ? `${ring}\nterms` : `${declaration(variables)}result`} = {\n`;
    yield* joined(answer.entries, (entry) => `    ${label(entry.label)}: ${writeValue(entry.value, "sage")},\n`);
    yield ring ? "}\nresult = basis.sum_of_terms((shape, R(c)) for shape, c in terms.items())\n" : "}\n";
  },
  *record(answer) {
    if (answer.kind === "truth")
      return yield `# ${caption(answer.reading)}\nresult = {"value": ${DIALECT.truth[Number(answer.value)]}}\n`;
    const fields = fieldsOf(answer, "sage").map(([name, value]) => `"${name}": ${value}`);
    yield `# ${caption(answer.reading)}\n${declaration(variablesOf(answer))}`;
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
    yield `]\nresult = matrix(${rows.every((row) => row.every(isRational)) ? "QQ" : basis.length > 0 ? "AA" : "QQbar"}, [\n`;
    yield* joined(rows, (row) => `    [${row.map((value) => writeValue(value, "sage")).join(", ")}],\n`);
    yield "])\n";
  },
  *tabulation(answer) {
    const columns = JSON.stringify(answer.columns.map(({ name }) => name));
    yield `# ${caption(answer.reading)}\nresult = {"columns": ${columns}, "rows": []}\n`;
    const declare = (variables: string[]): string =>
      `[${variables.join(", ")}] = QQ["${variables.join(", ")}"].gens()\n`;
    yield* statementsOf(answer, DIALECT, declare, (cells) => `result["rows"].append([${cells.join(", ")}])\n`);
  },
  *results(answers) {
    yield "results = []\n";
    for (const answer of answers) {
      yield* writeWith(sage, answer);
      yield "results.append(result)\n";
    }
  },
};
