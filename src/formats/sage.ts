import { cyclic } from "../core/groups/cyclic.ts";
import { generalLinear } from "../core/groups/general-linear.ts";
import type { Group } from "../core/groups/group.ts";
import { symmetric } from "../core/groups/symmetric.ts";
import { writeValue } from "../language/write/values.ts";
import type { ListAnswer } from "../questions/answer.ts";
import { caption, characterLabels, classHeads, type Format, fieldsOf, writtenRows } from "./format.ts";

const BASES = { s: "schur", m: "monomial", p: "powersum", e: "elementary", h: "homogeneous" };

function fieldOf(group: Group): string {
  if (group.family === symmetric) return "ZZ";
  return group.family === cyclic || group.family === generalLinear ? "UniversalCyclotomicField()" : "QQbar";
}

/** Only in S_n is every label a plain partition. */
function labelWriter(partitions: boolean): (label: string) => string {
  return (label) => (partitions ? `Partition(${label})` : `"${label}"`);
}

/** The ring and basis in which the answer is a symmetric function, if it is one with rational coefficients. */
function asSymmetricFunction(answer: ListAnswer): string | undefined {
  const kinds = new Set(
    Array.from(answer.entries, ({ value }) => (typeof value === "bigint" ? "fraction" : value.kind)),
  );
  if (answer.kind === "expansion")
    return `${kinds.has("polynomial") ? 'R = QQ["q"]\nq = R.gen()' : "R = QQ"}\nbasis = SymmetricFunctions(R).${BASES[answer.basis]}()`;
  const plain = answer.kind === "decomposition" && answer.group.family === symmetric && answer.stableFrom === undefined;
  return plain && !kinds.has("roots") && !kinds.has("surds")
    ? "R = QQ\nbasis = SymmetricFunctions(R).schur()"
    : undefined;
}

export const sage: Format = {
  *table({ table, reading }) {
    const { group } = table;
    const [heads, label] = [classHeads(group), labelWriter(group.family === symmetric)];
    yield `# ${reading}\nclasses = [${heads.map((head) => label(head.label)).join(", ")}]\n`;
    yield `class_sizes = [${heads.map((head) => head.size).join(", ")}]\n`;
    yield `characters = [${characterLabels(table).map(label).join(", ")}]\ntable = matrix(${fieldOf(group)}, [\n`;
    for (const [, values] of writtenRows(table, "sage")) yield `    [${values.join(", ")}],\n`;
    yield "])\n";
  },
  *list(answer) {
    const ring = asSymmetricFunction(answer);
    const stable = answer.kind === "decomposition" && answer.stableFrom !== undefined;
    const label = labelWriter(answer.kind === "expansion" || (answer.group.family === symmetric && !stable));
    yield `# ${caption(answer.reading)}\n${ring ? `${ring}\nterms` : "result"} = {\n`;
    for (const entry of answer.entries) yield `    ${label(entry.label)}: ${writeValue(entry.value, "sage")},\n`;
    yield ring ? "}\nresult = basis.sum_of_terms((shape, R(c)) for shape, c in terms.items())\n" : "}\n";
  },
  record: (answer) => [
    `# ${caption(answer.reading)}\nresult = {${fieldsOf(answer, "sage")
      .map(([name, value]) => `"${name}": ${value}`)
      .join(", ")}}\n`,
  ],
};
