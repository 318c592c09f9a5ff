import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { gap, rimhook } from "../programs.ts";

/**
 * A function in GAP that says whether an exported table is that of a group: the representatives lie one in each class,
 * and with the classes so matched, the centralizers, the power maps and the irreducibles are GAP's own.
 */
export const IS_TABLE_OF = `function(G, tbl, representatives)
  local own, classes, places;
  own := CharacterTable(G);
  classes := ConjugacyClasses(own);
  places := List(representatives, g -> PositionProperty(classes, class -> g in class));
  return SortedList(places) = [1..Length(classes)]
    and SizesCentralizers(tbl) = SizesCentralizers(own){places}
    and OrdersClassRepresentatives(tbl) = List(representatives, Order)
    and ForAll(Union([2], PrimeDivisors(Size(G))), p -> places{ComputedPowerMaps(tbl)[p]} = PowerMap(own, p){places})
    and SortedList(List(Irr(tbl), ValuesOfClassFunction)) = SortedList(List(Irr(own), chi -> chi{places}));
end`;

/** 120 groups of order up to 250 and 80 transitive groups of degree up to 20, from a fixed seed. Each is a line of generators. */
const SAMPLE = `source := RandomSource(IsMersenneTwister, 21);;
show := function(G) Print(JoinStringsWithSeparator(List(GeneratorsOfGroup(G), String), ","), "\\n"); end;;
chosen := [];;
while Length(chosen) < 120 do
  n := Random(source, Concatenation([2..250], [8, 16 .. 248], [24, 48 .. 240]));
  id := [n, Random(source, 1, NumberSmallGroups(n))];
  G := SmallGroup(id);
  if not id in chosen and (not IsAbelian(G) or Length(chosen) < 20) then
    Add(chosen, id);
    show(Image(SmallerDegreePermutationRepresentation(Image(IsomorphismPermGroup(G)))));
  fi;
od;
chosen := [];;
while Length(chosen) < 80 do
  n := Random(source, 5, 20);
  id := [n, Random(source, 1, NrTransitiveGroups(n))];
  G := TransitiveGroup(id[1], id[2]);
  if not id in chosen and Size(G) <= 10^6 and NrConjugacyClasses(G) <= 100 then
    Add(chosen, id);
    show(G);
  fi;
od;`;

/** Each recipe's name, with a group in GAP that must have an equivalent table. */
const NAMED = {
  Q16: "QuaternionGroup(16)",
  Dic5: "SmallGroup(20, 1)",
  F21: "SmallGroup(21, 1)",
  "AGL(1,9)": "SmallGroup(72, 39)",
  "SL(2,9)": "SL(2, 9)",
  "PSL(2,16)": "PSL(2, 16)",
  "PGL(2,25)": "PGL(2, 25)",
  "Q8 wr C3": "WreathProduct(QuaternionGroup(IsPermGroup, 8), Group((1,2,3)))",
  "Sylow(2,A10)": "SylowSubgroup(AlternatingGroup(10), 2)",
  "Sylow(3,M12)": "SylowSubgroup(MathieuGroup(12), 3)",
  M11: "MathieuGroup(11)",
  M22: "MathieuGroup(22)",
};

export function checkGenerated(folder: string): void {
  const sample = gap(SAMPLE, folder).replaceAll(" ", "").trim().split("\n");
  const claims = [
    ...sample.map((generators) => [`Group(${generators})`, `isTableOf(Group(${generators}), tbl, representatives)`]),
    ...Object.entries(NAMED).map(([name, inGap]) => [
      name,
      `TransformingPermutationsCharacterTables(tbl, CharacterTable(${inGap})) <> fail and isTableOf(Group(representatives), tbl, representatives)`,
    ]),
  ];
  const script = claims.map(([name, claim], i) => {
    const file = join(folder, `generated${i}.g`);
    writeFileSync(file, rimhook("table", name, "--format", "gap"));
    return `Read("${file}"); Print(${claim}, "\\n");`;
  });
  const verdicts = gap(`isTableOf := ${IS_TABLE_OF};;\n${script.join("\n")}`, folder).split("\n");
  for (const [i, [name]] of claims.entries()) assert.equal(verdicts[i], "true", name);
  console.log(
    `GAP has the same tables for ${sample.length} of its groups, and ${Object.keys(NAMED).length} named ones`,
  );
}
