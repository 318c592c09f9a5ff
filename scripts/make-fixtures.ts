import { writeFileSync } from "node:fs";
import { gap, scratchFolder } from "./programs.ts";

// Writes tests/fixtures/gap.json from GAP's library tables, so that the tests run without GAP.

const TABLES: readonly (readonly [name: (n: number) => string, family: string, parameters: readonly number[]])[] = [
  [(n) => `S${n}`, "Symmetric", [1, 2, 3, 4, 5, 6, 7, 8, 10]],
  [(n) => `A${n}`, "Alternating", [2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 13]],
  [(q) => `C${q}`, "Cyclic", [1, 2, 6, 9, 12]],
  [(q) => `GL(2,${q})`, "GL2", [2, 3, 4, 5, 7, 8]],
];

const SCRIPT = `
Texts := list -> List(list, x -> Filtered(String(x), c -> c <> ' '));;
Dump := function(family, n) local t, irr, chi, Parts;
  t := CharacterTable(family, n); irr := Irr(t); chi := irr[Length(irr)] + irr[QuoInt(Length(irr) + 1, 2)];
  Parts := f -> Texts(MatScalarProducts(t, irr, f)[1]);
  Print([Texts(ClassParameters(t)), Texts(CharacterParameters(t)), Texts(SizesCentralizers(t)),
    Texts(OrdersClassRepresentatives(t)), List([2, 3, 5, 7], p -> PowerMap(t, p)),
    List(irr, row -> Texts(ValuesOfClassFunction(row))),
    [Parts([chi * chi]), Parts(SymmetricParts(t, [chi], 3)), Parts(AntiSymmetricParts(t, [chi], 4))]], "\\n");
end;;`;

const FIELDS = ["classes", "characters", "centralizers", "orders", "powerMaps", "values", "decompositions"];
const folder = scratchFolder();
const wanted = TABLES.flatMap(([name, family, parameters]) =>
  parameters.map((n) => ({ group: name(n), call: `Dump("${family}", ${n});` })),
);
const [version, ...lines] = gap(
  `Print(GAPInfo.Version, "\\n");${SCRIPT}\n${wanted.map(({ call }) => call).join("\n")}`,
  folder,
)
  .trim()
  .split("\n");
const tables = lines.map((line, i) => {
  const lists = JSON.parse(
    line.replace(/\[ 1 \.\. (\d+) \]/g, (_, end: string) =>
      JSON.stringify(Array.from({ length: Number(end) }, (_, k) => k + 1)),
    ),
  ) as unknown[];
  return JSON.stringify({ group: wanted[i].group, ...Object.fromEntries(FIELDS.map((field, j) => [field, lists[j]])) });
});
const origin = `GAP ${version} and its character table library, by scripts/make-fixtures.ts. The decompositions are of χ², Sym³χ and Λ⁴χ, where χ is the last character plus the middle one.`;
writeFileSync("tests/fixtures/gap.json", `{"origin":"${origin}","tables":[\n${tables.join(",\n")}\n]}\n`);
