import { writeValue } from "../language/write/values.ts";
import {
  caption,
  characterLabels,
  classHeads,
  type Format,
  fieldsOf,
  headings,
  primesOf,
  writtenRows,
} from "./format.ts";

/** A label as a GAP object: a list, a list with '+' or '-', or a string if it has an n in it. */
function gapLabel(label: string): string {
  if (label.includes("n")) return `"${label}"`;
  return label.endsWith("]") ? label : `[${label.slice(0, -1)},'${label.at(-1)}']`;
}

export const gap: Format = {
  *table({ table, reading }) {
    const { group } = table;
    const heads = classHeads(group);
    const parameters = (labels: readonly string[]): string =>
      labels.map((label) => (group.family.labelledByPartitions ? `[1,${gapLabel(label)}]` : label)).join();
    const powerMaps: string[] = [];
    // GAP wants a power map even of the trivial group.
    for (const p of new Set([2, ...primesOf(heads)]))
      powerMaps[p - 1] =
        `\n[${heads.map((head) => group.classes.indexOf(group.powerMap(head.conjugacyClass, p)) + 1)}]`;
    const irreducible = table.kind === "irreducible";
    yield `# ${reading}\ntbl := rec(\nIdentifier := "${group.name}",\nUnderlyingCharacteristic := 0,\nSize := ${group.order},\n`;
    yield `SizesCentralizers := [${heads.map((head) => head.centralizer)}],\nOrdersClassRepresentatives := [${heads.map((head) => head.order)}],\n`;
    yield `ComputedPowerMaps := [${powerMaps}],\nClassParameters := [${parameters(heads.map((head) => head.label))}]`;
    const convert = ");;\nConvertToLibraryCharacterTableNC(tbl);;\n";
    if (irreducible) yield `,\nCharacterParameters := [${parameters(characterLabels(table))}],\nIrr := [`;
    else yield `${convert}shapes := [${characterLabels(table)}];;\npermchars := List([`;
    for (const [, values, i] of writtenRows(table, "gap")) yield `${i > 0 ? "," : ""}\n[${values.join()}]`;
    yield irreducible ? `]${convert}` : "], values -> Character(tbl, values));;\n";
  },
  *list(answer) {
    const hasQ = [...answer.entries].some(({ value }) => typeof value !== "bigint" && value.kind === "polynomial");
    const stable = answer.kind === "decomposition" && answer.stableFrom !== undefined;
    const about =
      answer.kind === "expansion" ? `basis := "${answer.basis}"` : `group := "${stable ? "Sn" : answer.group.name}"`;
    yield `# ${caption(answer.reading)}\n# Each entry is [label, ${headings(answer)[1]}].\n`;
    yield `${hasQ ? 'q := Indeterminate(Rationals, "q");;\n' : ""}result := rec(${about}, entries := [`;
    for (const [i, { label, value }] of [...answer.entries].entries())
      yield `${i > 0 ? "," : ""}\n[${gapLabel(label)},${writeValue(value)}]`;
    yield "]);;\n";
  },
  record: (answer) => [
    `# ${caption(answer.reading)}\nresult := rec(${fieldsOf(answer, "gap")
      .map(([name, value]) => `${name} := ${value}`)
      .join(", ")});;\n`,
  ],
};
