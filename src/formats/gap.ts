import type { Group } from "../core/groups/group.ts";
import { writePermutation } from "../core/groups/permutation.ts";
import { factorTexts, type LabelForm, labelForm } from "../language/write/labels.ts";
import { writeValue } from "../language/write/values.ts";
import { type Dialect, statementsOf } from "./cells.ts";
import {
  type ClassHead,
  caption,
  characterLabels,
  classHeads,
  type Format,
  fieldsOf,
  groupName,
  headings,
  joined,
  moduleColumns,
  primesOf,
  variablesOf,
  writeWith,
} from "./format.ts";
import { representatives } from "./representatives.ts";
import { joinedRows } from "./rows.ts";

/** A label as a GAP object: a list, a list with '+' or '-', a list of the factors' labels, or else a string, as for X.2 and [n-1,1]. */
function gapLabel(label: string): string {
  const factors = factorTexts(label);
  if (factors.length > 1) return `[${factors.map(gapLabel)}]`;
  if (/[^\d,[\]+-]/.test(label)) return `"${label}"`;
  return label.endsWith("]") ? label : `[${label.slice(0, -1)},'${label.at(-1)}']`;
}

/** A label as a [type, parameter] of GAP's generic tables. A product's is the list of its factors'. */
function gapParameter(label: string, form: LabelForm): string {
  const factors = factorTexts(label).map((text, f) => (form[f] === "pair" ? text : `[1,${gapLabel(text)}]`));
  return factors.length === 1 ? factors[0] : `[${factors}]`;
}

/** Without a point, GAP takes 1e9 for a name. */
function decimal(text: string): string {
  return text.replace(/^-?\d+(?=e|$)/, "$&.");
}

const DIALECT: Dialect = { style: "gapFile", truth: ["false", "true"], partition: String, decimal };

function declaration(variables: readonly string[]): string {
  return variables.map((variable) => `${variable} := Indeterminate(Rationals, "${variable}");;\n`).join("");
}

/** The place, from 1, of each class's pth power. In a rational table an order that p does not divide keeps its class. */
function powerMapOf(group: Group, heads: readonly ClassHead[], p: number): number[] {
  const prime = BigInt(p);
  return heads.map(({ conjugacyClass, order }, j) =>
    group.family.rational && order % prime !== 0n
      ? j + 1
      : group.classes.indexOf(group.powerMap(conjugacyClass, p)) + 1,
  );
}

export const gap: Format = {
  title: "GAP file",
  extension: "g",
  hint: "For GAP’s Read. A table is bound to tbl, and anything else to result.",
  *table({ table, reading }) {
    const { group } = table;
    const heads = classHeads(group);
    const form = labelForm(group);
    const parameters = (labels: readonly string[]): string => labels.map((label) => gapParameter(label, form)).join();
    const powerMaps: string[] = [];
    // GAP wants a power map even of the trivial group.
    for (const p of new Set([2, ...primesOf(heads)])) powerMaps[p - 1] = `\n[${powerMapOf(group, heads, p)}]`;
    const irreducible = table.kind === "irreducible";
    yield `# ${reading}\ntbl := rec(\nIdentifier := "${group.name}",\nUnderlyingCharacteristic := 0,\nSize := ${group.order},\n`;
    yield `SizesCentralizers := [${heads.map((head) => head.centralizer)}],\nOrdersClassRepresentatives := [${heads.map((head) => head.order)}],\n`;
    yield `ComputedPowerMaps := [${powerMaps}],\nClassParameters := [${parameters(heads.map((head) => head.label))}]`;
    const convert = ");;\nConvertToLibraryCharacterTableNC(tbl);;\n";
    if (irreducible) yield `,\nCharacterParameters := [${parameters(characterLabels(table))}],\nIrr := [`;
    else yield `${convert}shapes := [${characterLabels(table)}];;\npermchars := List([`;
    for (const [, values, i] of joinedRows(table, "gap", ",")) yield `${i > 0 ? "," : ""}\n[${values}]`;
    yield irreducible ? `]${convert}` : "], values -> Character(tbl, values));;\n";
    const elements = representatives(group);
    if (elements) yield `representatives := [${elements.map((each) => `\n${writePermutation(each)}`)}];;\n`;
  },
  *list(answer) {
    const about =
      answer.kind !== "expansion"
        ? `group := "${groupName(answer)}"`
        : answer.module
          ? `group := "${answer.module.group}"`
          : `basis := "${answer.basis}"`;
    const [more, cells] = moduleColumns(answer, "gapFile");
    yield `# ${caption(answer.reading)}\n# Each entry is [label, ${[headings(answer)[1], ...more].join(", ")}].\n`;
    yield `${declaration(variablesOf(answer))}result := rec(${about}, entries := [`;
    yield* joined(
      answer.entries,
      ({ label, value }, i) => `\n[${[gapLabel(label), writeValue(value, "gapFile"), ...cells(i)]}]`,
      ",",
    );
    yield "]);;\n";
  },
  *record(answer) {
    const fields = fieldsOf(answer, "gapFile").map(
      ([name, value]) => `${name} := ${answer.kind === "decimal" ? decimal(value) : value}`,
    );
    yield `# ${caption(answer.reading)}\n${declaration(variablesOf(answer))}result := rec(${fields.join(", ")});;\n`;
  },
  *partitions({ labels, reading }) {
    yield `# ${caption(reading)}\nresult := [`;
    yield* joined(labels, (label) => `\n${label}`, ",");
    yield "];;\n";
  },
  *matrix({ basis, rows, reading }) {
    yield `# ${caption(reading)}\n# It acts on columns, in the basis of these tableaux.\ntableaux := [`;
    yield* joined(basis, (tableau) => `\n${JSON.stringify(tableau)}`, ",");
    yield "];;\nresult := [";
    yield* joined(rows, (row) => `\n[${row.map((value) => writeValue(value))}]`, ",");
    yield "];;\n";
  },
  *tabulation(answer) {
    const columns = JSON.stringify(answer.columns.map(({ name }) => name));
    yield `# ${caption(answer.reading)}\nresult := rec(columns := ${columns}, rows := []);;\n`;
    yield* statementsOf(answer, DIALECT, declaration, (cells) => `Add(result.rows, [${cells}]);;\n`);
  },
  *results(answers) {
    yield "results := [];;\n";
    for (const answer of answers) {
      yield* writeWith(gap, answer);
      yield "Add(results, result);;\n";
    }
  },
};
