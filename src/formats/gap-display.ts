import type { Decomposition } from "../core/class-functions/decomposition.ts";
import { alternating } from "../core/groups/alternating/family.ts";
import type { Group } from "../core/groups/group.ts";
import { factorsOfGroup } from "../core/groups/products/labels.ts";
import { charactersIn } from "../core/groups/table.ts";
import { asQuadratic } from "../core/numbers/approximate.ts";
import { type Cyclotomic, complexConjugate, isRational, multiply, negate, subtract } from "../core/numbers/value.ts";
import { letters } from "../language/write/labels.ts";
import { writeValue } from "../language/write/values.ts";
import type { DecompositionAnswer, Entry } from "../questions/answer.ts";
import {
  type ClassHead,
  classHeads,
  type Format,
  fitting,
  isStable,
  longest,
  primesOf,
  type Single,
} from "./format.ts";
import { text, writeSum } from "./text.ts";

/** GAP fills an 80-column screen up to this column. */
const LINE_WIDTH = 78;

/** 1a, 2a, 2b, …: the element order, and a letter that counts the classes of that order. */
function classNames(heads: readonly ClassHead[]): string[] {
  const seen = new Map<bigint, number>();
  return heads.map(({ order }) => {
    const count = seen.get(order) ?? 0;
    seen.set(order, count + 1);
    return order + letters(count);
  });
}

function exponentOf(p: number, n: bigint): string {
  let exponent = 0;
  for (let rest = n; rest % BigInt(p) === 0n; rest /= BigInt(p)) exponent++;
  return exponent === 0 ? "." : String(exponent);
}

/** The other root of the minimal polynomial of a real quadratic irrational x + y√d, which is 2x minus it. */
function quadraticConjugate(value: Cyclotomic): Cyclotomic | undefined {
  const surd = isRational(value) || value.kind === "surds" ? value : asQuadratic(value);
  if (surd === undefined || isRational(surd) || surd.kind === "roots") return undefined;
  return subtract(multiply(surd.terms[0][0] === 1n ? surd.terms[0][1] : 0n, 2n), value);
}

/** Names irrationals A, B, …, with -A for the negative, /A for the complex conjugate and *A for a real quadratic one. */
class Legend {
  private readonly names = new Map<string, string>();
  readonly lines: string[] = [];

  name(value: Cyclotomic): string {
    if (isRational(value)) return value === 0n ? "." : writeValue(value);
    const known = this.names.get(writeValue(value));
    if (known) return known;
    const letter = letters(this.lines.length).toUpperCase();
    const relatives: [string, Cyclotomic | undefined][] = [
      ["", value],
      ["/", complexConjugate(value)],
      ["*", quadraticConjugate(value)],
    ];
    for (const [mark, relative] of relatives) {
      if (relative === undefined) continue;
      for (const [sign, each] of [
        ["", relative],
        ["-", negate(relative)],
      ] as const) {
        if (!this.names.has(writeValue(each))) this.names.set(writeValue(each), sign + mark + letter);
      }
    }
    const quadratic = value.kind === "roots" && asQuadratic(value);
    this.lines.push(
      `${letter} = ${writeValue(value)}\n${quadratic ? `${" ".repeat(letter.length)} = ${writeValue(quadratic)}\n` : ""}`,
    );
    return letter;
  }
}

/** The layout for the classes with the given indices, in as many blocks of columns as the width needs. */
function* display(
  group: Group,
  rowNames: readonly string[],
  column: (j: number) => readonly Cyclotomic[],
  only?: number,
): Generator<string> {
  const heads = classHeads(group);
  const [names, primes, legend] = [classNames(heads), primesOf(heads), new Legend()];
  // `undefined` stands for a blank line.
  const margin = [...primes.map(String), undefined, "", ...primes.map((p) => `${p}P`), undefined, ...rowNames];
  const firstRow = margin.length - rowNames.length;
  const marginWidth = longest(rowNames) + 3;
  function* columns(): Generator<{ cells: string[]; width: number }> {
    for (const j of only === undefined ? heads.keys() : [only]) {
      const { centralizer, conjugacyClass } = heads[j];
      const powers = primes.map((p) => names[group.classes.indexOf(group.powerMap(conjugacyClass, p))]);
      const cells = [
        ...primes.map((p) => exponentOf(p, centralizer)),
        "",
        names[j],
        ...powers,
        "",
        ...column(j).map((value) => legend.name(value)),
      ];
      yield { cells, width: longest(cells) + 1 };
    }
  }
  yield `${group.name}\n`;
  for (const block of fitting(columns(), (each) => each.width, LINE_WIDTH - marginWidth)) {
    yield "\n";
    for (const [i, name] of margin.entries()) {
      const start = i < firstRow ? name?.padStart(marginWidth) : name?.padEnd(marginWidth);
      yield start === undefined
        ? "\n"
        : `${start}${block.map(({ cells, width }) => cells[i].padStart(width)).join("")}\n`;
    }
  }
  if (legend.lines.length > 0) yield `\n${legend.lines.join("")}`;
}

/** Irreducibles are X.1, X.2, … in GAP's order, so that the names read back. Other characters are Y.1, Y.2, …. */
function rowNames(count: number, irreducible: boolean): string[] {
  return Array.from({ length: count }, (_, i) => `${irreducible ? "X" : "Y"}.${i + 1}`);
}

/** The decomposition with GAP's names for its terms. */
function numbered(answer: DecompositionAnswer): Iterable<string> {
  const solved = answer.solved as Decomposition;
  const listing = charactersIn(answer.group, "gap");
  function* entries(): Generator<Entry> {
    for (const [label, value] of solved.terms("gap")) yield { label: `X.${listing.indexOf(label) + 1}`, value };
  }
  return writeSum({ length: solved.count, [Symbol.iterator]: entries }, (label) => label);
}

/** The characters of A_n are numbered by listing them all. So many, at n = 71, take about 2 GB. */
const MOST_LISTED = 2_500_000;

function canNumber(group: Group): boolean {
  const isListable = ({ family, characters }: Group): boolean =>
    family !== alternating || characters.count <= MOST_LISTED;
  return group.characters.count <= Number.MAX_SAFE_INTEGER && factorsOfGroup(group).every(isListable);
}

function refusal(answer: Single): string | undefined {
  if (answer.kind === "expansion" || (answer.kind === "decomposition" && isStable(answer)))
    return "The format gap-display numbers the characters of one group, and this answer has none. Use the format gap or text.";
  if (answer.kind === "decomposition" && !answer.solved)
    return "The format gap-display is for characters without variables. Use the format gap or text.";
  if (answer.kind === "decomposition" && !canNumber(answer.group))
    return `${answer.group.name} has too many characters for the format gap-display to number. Use the format gap or text.`;
  return undefined;
}

/** Tables and columns must be in GAP's order, which `orderFor` sees to. */
export const gapDisplay: Format = {
  title: "GAP Display",
  extension: "txt",
  refusal,
  table: ({ table }) =>
    display(table.group, rowNames(table.size, table.kind === "irreducible"), (j) =>
      table.column(table.group.classes.at(j)),
    ),
  list(answer) {
    if (answer.kind === "row") return display(answer.group, ["Y.1"], (j) => [answer.entries[j].value]);
    if (answer.kind === "column") {
      const { group, table, conjugacyClass } = answer;
      const values = answer.entries.map((entry) => entry.value);
      return display(
        group,
        rowNames(table.size, table.kind === "irreducible"),
        () => values,
        group.classes.indexOf(conjugacyClass),
      );
    }
    return answer.kind === "decomposition" ? numbered(answer) : text.list(answer);
  },
  heading: text.heading,
  record: text.record,
  partitions: text.partitions,
  matrix: text.matrix,
  tabulation: text.tabulation,
};
