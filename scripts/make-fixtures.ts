import { writeFileSync } from "node:fs";
import { gap, scratchFolder } from "./programs.ts";

// Writes tests/fixtures/gap.json from GAP's library tables, so that the tests run without GAP.

/** Each family's name for a member, GAP's table of it, and the members to record. */
const FAMILIES: readonly (readonly [(n: number) => string, (n: number) => string, readonly number[]])[] = [
  [(n) => `S${n}`, (n) => `"Symmetric", ${n}`, [1, 2, 3, 4, 5, 6, 7, 8, 10]],
  [(n) => `A${n}`, (n) => `"Alternating", ${n}`, [2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 13]],
  [(q) => `C${q}`, (q) => `"Cyclic", ${q}`, [1, 2, 3, 6, 9, 12]],
  [(q) => `GL(2,${q})`, (q) => `"GL2", ${q}`, [2, 3, 4, 5, 7, 8]],
  [(n) => `Dih${n}`, (n) => `"Dihedral", ${2 * n}`, [1, 2, 3, 4, 5, 6, 9, 12]],
  [(n) => `B${n}`, (n) => `"WeylB", ${n}`, [1, 2, 3, 4, 6]],
];
const PRODUCTS = ["S2xS3", "C3xC9", "A5xC3", "Dih5xB2", "C2xA4xS3"];

const members = new Map(
  FAMILIES.flatMap(([name, table, parameters]) => parameters.map((n) => [name(n), `CharacterTable(${table(n)})`])),
);

const SCRIPT = `
Texts := list -> List(list, x -> Filtered(String(x), c -> c <> ' '));;
Labels := lists -> List(Cartesian(List(lists, Texts)), parts -> JoinStringsWithSeparator(parts, "x"));;
Dump := function(factors) local t, irr, chi, Parts;
  t := Iterated(factors, CharacterTableDirectProduct); irr := Irr(t); chi := irr[Length(irr)] + irr[QuoInt(Length(irr) + 1, 2)];
  Parts := f -> Texts(MatScalarProducts(t, irr, f)[1]);
  Print([Labels(List(factors, ClassParameters)), Labels(List(factors, CharacterParameters)),
    Texts(SizesCentralizers(t)),
    Texts(OrdersClassRepresentatives(t)), List([2, 3, 5, 7], p -> PowerMap(t, p)),
    List(irr, row -> Texts(ValuesOfClassFunction(row))),
    [Parts([chi * chi]), Parts(SymmetricParts(t, [chi], 3)), Parts(AntiSymmetricParts(t, [chi], 4))]], "\\n");
end;;`;

const FIELDS = ["classes", "characters", "centralizers", "orders", "powerMaps", "values", "decompositions"];
const folder = scratchFolder();
const wanted = [...members.keys(), ...PRODUCTS].map((group) => ({
  group,
  call: `Dump([${group.split("x").map((name) => members.get(name))}]);`,
}));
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
