import { writeFileSync } from "node:fs";
import { gap, scratchFolder } from "./programs.ts";

// Writes tests/fixtures/class-products.json from GAP's library tables, so that the tests run without GAP.

/** Each group's factors, by Rimhook's name and by the arguments of GAP's `CharacterTable`. */
const GROUPS: readonly (readonly (readonly [name: string, family: string, parameter: number])[])[] = [
  ...[1, 4, 6, 9].map((n) => [[`S${n}`, "Symmetric", n] as const]),
  ...[3, 4, 5, 7, 9].map((n) => [[`A${n}`, "Alternating", n] as const]),
  ...[1, 12].map((q) => [[`C${q}`, "Cyclic", q] as const]),
  ...[2, 3, 4, 5].map((q) => [[`GL(2,${q})`, "GL2", q] as const]),
  ...[5, 8].map((n) => [[`Dih${n}`, "Dihedral", 2 * n] as const]),
  ...[2, 4].map((n) => [[`B${n}`, "WeylB", n] as const]),
  [
    ["S3", "Symmetric", 3],
    ["B2", "WeylB", 2],
  ],
  [
    ["C3", "Cyclic", 3],
    ["Dih5", "Dihedral", 10],
  ],
  [
    ["A5", "Alternating", 5],
    ["C4", "Cyclic", 4],
  ],
];

/** About this many pairs of classes are taken from a table, evenly spaced. */
const PAIRS = 40;

const SCRIPT = `
Dump := function(tables) local t, k, pairs, step;
  t := Iterated(tables, CharacterTableDirectProduct); k := NrConjugacyClasses(t);
  pairs := UnorderedTuples([1 .. k], 2); step := QuoInt(Length(pairs) - 1, ${PAIRS}) + 1;
  pairs := pairs{Filtered([1 .. Length(pairs)], i -> (Length(pairs) - i) mod step = 0)};
  Print([List(tables, each -> List(ClassParameters(each), x -> Filtered(String(x), c -> c <> ' '))),
    List(pairs, p -> [p[1] - 1, p[2] - 1, JoinStringsWithSeparator(
      List([1 .. k], c -> String(ClassMultiplicationCoefficient(t, p[1], p[2], c))), " ")])], "\\n");
end;;`;

const calls = GROUPS.map(
  (factors) => `Dump([${factors.map(([, family, n]) => `CharacterTable("${family}", ${n})`)}]);`,
);
const [version, ...lines] = gap(`Print(GAPInfo.Version, "\\n");${SCRIPT}\n${calls.join("\n")}`, scratchFolder())
  .trim()
  .split("\n");
const groups = lines.map((line, i) => {
  const [classes, products] = JSON.parse(line) as unknown[];
  return JSON.stringify({ group: GROUPS[i].map(([name]) => name).join("x"), classes, products });
});
const origin = `ClassMultiplicationCoefficient in GAP ${version}, by scripts/make-class-fixtures.ts. The classes are listed for each factor, and the last changes fastest. A product has the positions of two classes, and the coefficient of each.`;
writeFileSync("tests/fixtures/class-products.json", `{"origin":"${origin}","groups":[\n${groups.join(",\n")}\n]}\n`);
