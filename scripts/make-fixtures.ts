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

/** GAP's lists, in which it may write a range. */
function parseLists(line: string): unknown[] {
  const upTo = (_: string, end: string): string => JSON.stringify(Array.from({ length: Number(end) }, (_, k) => k + 1));
  return JSON.parse(line.replace(/\[ 1 \.\. (\d+) \]/g, upTo)) as unknown[];
}

const tables = lines.map((line, i) => {
  const lists = parseLists(line);
  return JSON.stringify({ group: wanted[i].group, ...Object.fromEntries(FIELDS.map((field, j) => [field, lists[j]])) });
});
const origin = `GAP ${version} and its character table library, by scripts/make-fixtures.ts. The decompositions are of χ², Sym³χ and Λ⁴χ, where χ is the last character plus the middle one.`;
writeFileSync("tests/fixtures/gap.json", `{"origin":"${origin}","tables":[\n${tables.join(",\n")}\n]}\n`);

// Writes tests/fixtures/gap-subgroups.json from GAP's own induction between permutation groups.

const cycle = (from: number, to: number): string =>
  `MappingPermListList([${from}..${to}], Concatenation([${from + 1}..${to}], [${from}]))`;
const signed = (n: number): string => `WreathProduct(Group((1,2)), SymmetricGroup(${n}))`;
const DIH12 = `${cycle(1, 12)}, (2,12)(3,11)(4,10)(5,9)(6,8)`;

/** A subgroup and a group by their names, the subgroup's generators, and the group in GAP. */
const EMBEDDINGS = [
  ["C6", "S7", cycle(1, 6), "SymmetricGroup(7)"],
  ["Dih6", "S6", `${cycle(1, 6)}, (2,6)(3,5)`, "SymmetricGroup(6)"],
  ["B3", "S7", "(1,2), (1,3)(2,4), (1,3,5)(2,4,6)", "SymmetricGroup(7)"],
  ["A4xC3", "S7", "(1,2,3), (2,3,4), (5,6,7)", "SymmetricGroup(7)"],
  ["B2xS3", "S8", "(1,2), (1,3)(2,4), (5,6), (5,6,7)", "SymmetricGroup(8)"],
  ["Dih2", "A5", "(1,2)(3,4), (1,3)(2,4)", "AlternatingGroup(5)"],
  ["Dih5", "A6", `${cycle(1, 5)}, (2,5)(3,4)`, "AlternatingGroup(6)"],
  ["C7", "A7", cycle(1, 7), "AlternatingGroup(7)"],
  ["A5xC3", "A8", `(1,2,3), ${cycle(1, 5)}, (6,7,8)`, "AlternatingGroup(8)"],
  ["C9", "A9", cycle(1, 9), "AlternatingGroup(9)"],
  ["Dih9", "A9", `${cycle(1, 9)}, (2,9)(3,8)(4,7)(5,6)`, "AlternatingGroup(9)"],
  ["C4", "Dih12", `${cycle(1, 12)}^3`, `Group(${DIH12})`],
  ["Dih3", "Dih12", DIH12.replace("), (2,12)", ")^4, (2,12)"), `Group(${DIH12})`],
  ["S4", "B4", "(1,3)(2,4), (1,3,5,7)(2,4,6,8)", signed(4)],
  ["B2xS2", "B4", "(1,2), (1,3)(2,4), (5,7)(6,8)", signed(4)],
];

const INDUCE = `Induce := function(H, G)
  Print(List(Irr(H), chi -> [chi[1], List(Irr(G), psi -> [psi[1], ScalarProduct(InducedClassFunction(chi, G), psi)])]), "\\n");
end;;`;
const inductions = gap([INDUCE, ...EMBEDDINGS.map(([, , H, G]) => `Induce(Group(${H}), ${G});`)].join("\n"), folder)
  .trim()
  .split("\n")
  .map((line, i) => JSON.stringify({ subgroup: EMBEDDINGS[i][0], group: EMBEDDINGS[i][1], induced: parseLists(line) }));
const about = `GAP ${version}, by scripts/make-fixtures.ts. For each irreducible of the subgroup: its degree, and the degree and multiplicity of each irreducible in the induced character.`;
writeFileSync(
  "tests/fixtures/gap-subgroups.json",
  `{"origin":"${about}","embeddings":[\n${inductions.join(",\n")}\n]}\n`,
);
