import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { gap } from "../programs.ts";
import { exported, threeMatrices } from "./exported.ts";

/** Each group with the arguments of GAP's CharacterTable for its factors. */
const TABLES = {
  S1: ['"Symmetric", 1'],
  S12: ['"Symmetric", 12'],
  A21: ['"Alternating", 21'],
  C30: ['"Cyclic", 30'],
  "GL(2,9)": ['"GL2", 9'],
  "GL(2,11)": ['"GL2", 11'],
  Dih15: ['"Dihedral", 30'],
  Dih24: ['"Dihedral", 48'],
  B1: ['"WeylB", 1'],
  B7: ['"WeylB", 7'],
  S2xS3: ['"Symmetric", 2', '"Symmetric", 3'],
  A5xC9: ['"Alternating", 5', '"Cyclic", 9'],
  "Dih5xB2xGL(2,3)": ['"Dihedral", 10', '"WeylB", 2', '"GL2", 3'],
};

const FACTS =
  "t -> [List(Irr(t), ValuesOfClassFunction), SizesCentralizers(t), OrdersClassRepresentatives(t), List([2, 3, 5], p -> PowerMap(t, p))]";

function sameTable(factors: readonly string[]): string {
  const own = `Iterated([${factors.map((factor) => `CharacterTable(${factor})`)}], CharacterTableDirectProduct)`;
  return `IsInternallyConsistent(tbl) and Size(Set([tbl, ${own}], ${FACTS})) = 1`;
}

const PRODUCT = "results[1] * results[2] = results[3] and results[2] * results[1] <> results[3]";

/** What must hold once the export of each command has been read. */
const CLAIMS: Readonly<Record<string, string>> = {
  ...Object.fromEntries(
    Object.entries(TABLES).map(([name, factors]) => [`table ${name} --order gap`, sameTable(factors)]),
  ),
  "table B4xS3": "IsInternallyConsistent(tbl) and MatScalarProducts(tbl, Irr(tbl), Irr(tbl)) = IdentityMat(60)",
  "table S6 --permutation": "ScalarProduct(permchars[2], permchars[3]) = 2",
  "decompose [3,1,1]+^2": "result.entries[3] = [[[3,1,1],'+'],1]",
  "decompose [2]x[2,1]^1": "result.entries = [[[[2],[2,1]],1]]",
  "expand qp[2]": "result.entries[2][2] = -q",
  "eval molien([3,1,1]+)": "result.value = (1 + q^15) / ((1 - q^2) * (1 - q^6) * (1 - q^10))",
  "eval molien([4,1,1], [3,3])":
    'CallFuncList(t -> result.value * q^0 = MolienSeries(t, Irr(t)[8], Irr(t)[7]), [CharacterTable("Symmetric", 6)])',
  "eval s[2](x1, 1/x2)/(1 - q*t)": "result.value * (1 - q*t) = x1^2 + x1/x2 + x2^-2",
  "eval (triv + E(3)*q*std/(1-t))^2 in S3": "result.entries[3] = [[1,1,1], E(3)^2 * q^2 / (1-t)^2]",
  "eval (1 + q*C[2,1])^2": "result.entries[2] = [[2,1], 2*q]",
  "eval [2,1]^2 in SU(3)":
    'result.group = "SU(3)" and Sum(result.entries, e -> e[2] * e[3]) = 64 and result.entries[1][4] = [2,2]',
  "eval V^2 in GL(d)": "Sum(result.entries, e -> e[2] * e[3]) = d^2",
  "stats S9": "result.zeros = 307",
  "eval kostka(λ,[1^3],q), decimal(dim(λ)*10^9,1), decimal(-1/10^9), dim(λ) > 1, λ^2 for λ in partitions(3)":
    'result.rows[2] = [[2,1], q^2+q, 2.e9, -1.e-9, true, "S[3] + S[2,1] + S[1,1,1]"]',
  "eval all(k > 0 for k in 1..3); decimal(1/4)": "results[1].value and result.value = 0.25",
  [threeMatrices("natural")]: PRODUCT,
  [threeMatrices("seminormal")]: PRODUCT,
  [threeMatrices("orthogonal")]: `${PRODUCT} and IsOne(result * TransposedMat(result))`,
  "eval C[2,1]^2; block(2,[3]); kronecker([2,1],[2,1],[3]); dim([n-2,2]); polynomial([n-1,1])":
    "results[1].entries = [[[1,1,1],3],[[3],3]] and results[2] = [[3],[1,1,1]] and List(results{[3..5]}, r -> r.value) = [1, n*(n-3)/2, X1-1]",
};

export function checkGap(folder: string): void {
  const script = Object.entries(CLAIMS).map(([command, claim], i) => {
    const file = join(folder, `export${i}.g`);
    writeFileSync(file, exported(command, "gap"));
    return `Read("${file}"); Print(${claim}, "\\n");`;
  });
  const verdicts = gap(script.join("\n"), folder).split("\n");
  for (const [i, command] of Object.keys(CLAIMS).entries()) {
    assert.equal(verdicts[i], "true", command);
    console.log(`GAP reads ${command}`);
  }
  // GAP's own first line is the table's name, which differs.
  const body = (text: string): string => text.slice(text.indexOf("\n")).trimEnd();
  assert.equal(
    body(exported("table S9", "gap-display")),
    body(gap('Display(CharacterTable("Symmetric", 9));', folder)),
  );
  console.log("The layout of S9 is that of GAP's Display");
}
