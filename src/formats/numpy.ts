import { invariant } from "../core/errors.ts";
import { approximate } from "../core/numbers/approximate.ts";
import { abs } from "../core/numbers/integers.ts";
import type { Cyclotomic } from "../core/numbers/value.ts";
import { caption, type Format, forEveryShape, joined, type Single } from "./format.ts";

const IMPORT = "import numpy as np\n";

function fitsInt64(value: Cyclotomic): boolean {
  return typeof value === "bigint" && abs(value) < 2n ** 63n;
}

function decimal(value: Cyclotomic): string {
  if (value === 0n) return "0";
  const [real, imaginary] = approximate(value);
  invariant(imaginary === 0 && Number.isFinite(real), "a matrix is real");
  return String(real);
}

function* array(answer: Single): Generator<string> {
  invariant(answer.kind === "matrix", "only a matrix is written for NumPy");
  const exact = answer.rows.every((row) => row.every(fitsInt64));
  yield `# ${caption(answer.reading)}\n# It acts on columns, in the basis of these tableaux.\ntableaux = [\n`;
  yield* joined(answer.basis, (tableau) => `    ${JSON.stringify(tableau)},\n`);
  yield `]\n${exact ? "" : "# Not exact: the entries are rounded to decimals.\n"}result = np.array([\n`;
  yield* joined(answer.rows, (row) => `    [${row.map(exact ? String : decimal).join(", ")}],\n`);
  yield `], dtype=np.${exact ? "int64" : "float64"})\n`;
}

/** The one format that may round. */
export const numpy: Format = {
  title: "NumPy",
  extension: "py",
  hint: "Entries that are not integers are rounded to decimals. The matrix is bound to result.",
  refusal: (answer) =>
    answer.kind === "matrix"
      ? undefined
      : "The format numpy is for matrices, such as matrix([3,2], (1,2,3)). For Python, use the format json or sage.",
  ...forEveryShape(function* (answer) {
    yield IMPORT;
    yield* array(answer);
  }),
  *results(answers) {
    yield `${IMPORT}results = []\n`;
    for (const answer of answers) {
      yield* array(answer);
      yield "results.append(result)\n";
    }
  },
};
