import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { exported, threeMatrices } from "./exported.ts";

/* What must hold in Sage and in NumPy once the export of each command has been loaded. */

const ORTHOGONAL = "table * diagonal_matrix(class_sizes) * table.conjugate_transpose() == sum(class_sizes)";
const SAGE = {
  "table S0": ORTHOGONAL,
  "table S8 --order gap": "table == SymmetricGroup(8).character_table()",
  "table S5 --permutation": "table[1, 0] == 5 and characters[1] == Partition([4, 1])",
  "table A7": ORTHOGONAL,
  "table C12": ORTHOGONAL,
  "table GL(2,5)": ORTHOGONAL,
  "decompose [4,2]*[3,2,1]": "result == basis[4, 2].itensor(basis[3, 2, 1])",
  "decompose values(1,0,0)": "result == basis[1]^3 / 6",
  "decompose [2,1]-[2,1]": "result == 0",
  "decompose [n-1,1]^2": 'result["[n-2,2]"] == 1',
  "row [3,1,1]+": 'result["[5]-"] == golden_ratio',
  "column [1,1] --group C5": 'result["[1,2]"] == E(5)^2',
  "expand plethysm(s[3],s[2])/2 --basis m": "result == SymmetricFunctions(R).s()[3](SymmetricFunctions(R).s()[2]) / 2",
  "expand qp[2]": "result == basis[2] - q * basis[1, 1]",
  "eval molien([3,1,1]+)": 'result["value"] == (1 + q^15) / ((1 - q^2) * (1 - q^6) * (1 - q^10))',
  "eval h[4][s[1]*(1-t)/(1-q)]": "result == basis[4](basis[1] * (1 - t) / (1 - q))",
  "eval sum(kostka(x, [3,2,2,1], t) * s[x] for x in partitions(8))":
    "result == SymmetricFunctions(R).hall_littlewood(t).Qp()[3, 2, 2, 1]",
  "eval s[3,1](x0, x1, x2)": 'result["value"] == SymmetricFunctions(QQ).s()[3, 1].expand(3)',
  "eval (triv + q*std)^2 in S3": "result == (basis[3] + q * basis[2, 1]).itensor(basis[3] + q * basis[2, 1])",
  "eval (1 + E(3)*q*X.2)/(1-t) in C3": 'result["[1,1]"] == E(3) * q / (1 - t)',
  "eval (1 + q*C[2,1])^2": "result[Partition([2, 1])] == 2 * q",
  "eval sym(3, weight(1,1)) in SU(3)":
    '(lambda A: sum(c * A(list(x) + [0] * (3 - len(x))) for x, c in result.items()).degree() == 120)(WeylCharacterRing("A2"))',
  "stats S9": 'result["zeros"] == 307',
  "table Dih7": ORTHOGONAL,
  "table B3": ORTHOGONAL,
  "table A5xC3": ORTHOGONAL,
  [threeMatrices("seminormal")]: "results[0] * results[1] == results[2]",
  [threeMatrices("orthogonal")]: "results[0] * results[1] == results[2] and result * result.transpose() == 1",
  "eval C[2,1]^2; block(2,[3]); dim([n-2,2])":
    'results[0][Partition([3])] == 3 and results[1] == [[3], [1, 1, 1]] and result["value"] == n * (n - 3) / 2',
};

const NUMPY = {
  "eval k^2, decimal(1/k) for k in 1..4": "result.shape == (4, 3) and list(result[3]) == [4, 16, 0.25]",
  "eval entries(i, 0; 0, 1/2)": "np.allclose(result @ result, [[-1, 0], [0, 0.25]])",
  [threeMatrices("natural")]: "result.dtype == np.int64 and (results[0] @ results[1] == results[2]).all()",
  [threeMatrices("orthogonal")]:
    "np.allclose(results[0] @ results[1], results[2]) and np.allclose(result @ result.T, np.eye(5))",
};

/** One run, since Sage is slow to start, loads every file and prints whether each claim holds. */
function check(
  folder: string,
  program: string,
  format: string,
  claims: Record<string, string>,
  load: (file: string) => string,
): void {
  const extension = program === "sage" ? "sage" : "py";
  const script = Object.entries(claims).map(([command, claim], i) => {
    writeFileSync(join(folder, `export${i}.${extension}`), exported(command, format));
    return `${load(`export${i}.${extension}`)}\nprint(bool(${claim}))\n`;
  });
  writeFileSync(join(folder, `claims.${extension}`), script.join(""));
  const verdicts = execFileSync(program, [`claims.${extension}`], { cwd: folder, encoding: "utf8" }).split("\n");
  for (const [i, command] of Object.keys(claims).entries()) {
    assert.equal(verdicts[i], "True", command);
    console.log(`${program} reads ${command}`);
  }
}

export function checkSage(folder: string): void {
  check(folder, "sage", "sage", SAGE, (file) => `result = table = None\nload("${file}")`);
}

export function checkNumpy(folder: string): void {
  check(folder, "python3", "numpy", NUMPY, (file) => `exec(open("${file}", encoding="utf-8").read())`);
}
