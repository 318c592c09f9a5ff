import { InputError, invariant } from "../core/errors.ts";
import { approximate } from "../core/numbers/approximate.ts";
import { type Coefficient, isCyclotomic } from "../core/numbers/coefficient.ts";
import { abs } from "../core/numbers/integers.ts";
import { type Cyclotomic, complexConjugate, isRational, subtract } from "../core/numbers/value.ts";
import type { TabulationAnswer } from "../questions/answer.ts";
import { caption, type Format, forEveryShape, joined, type Single } from "./format.ts";
import { rationalOf } from "./numerals.ts";

const IMPORT = "import numpy as np\n";

function fitsInt64(value: Cyclotomic): boolean {
  return typeof value === "bigint" && abs(value) < 2n ** 63n;
}

function decimal(value: Cyclotomic): string {
  if (value === 0n) return "0";
  const [real, imaginary] = approximate(value);
  if (!Number.isFinite(real) || !Number.isFinite(imaginary))
    throw new InputError("An entry is too large for NumPy's float64. Use the format sage or json, which are exact.");
  return isReal(value) ? String(real) : `complex(${real}, ${imaginary})`;
}

function isReal(value: Cyclotomic): boolean {
  if (isRational(value)) return true;
  return value.kind === "surds" ? value.terms.every(([d]) => d > 0n) : subtract(value, complexConjugate(value)) === 0n;
}

/** Binds `result` to the rows, in the narrowest of three types that holds them all. */
function* arrayOf(rows: readonly (readonly Cyclotomic[])[]): Generator<string> {
  const exact = rows.every((row) => row.every(fitsInt64));
  const type = exact ? "int64" : rows.every((row) => row.every(isReal)) ? "float64" : "complex128";
  yield `${exact ? "" : "# Not exact: the entries are rounded to decimals.\n"}result = np.array([\n`;
  yield* joined(rows, (row) => `    [${row.map(exact ? String : decimal).join(", ")}],\n`);
  yield `], dtype=np.${type})\n`;
}

/** The cells of a table of numbers. A decimal is taken at its written value. */
function numbersOf({ columns, rows }: TabulationAnswer): Cyclotomic[][] {
  return Array.from(rows, (row) =>
    row.map(({ text, value }, j) => {
      if (columns[j].type === "decimal") return rationalOf(text) as Cyclotomic;
      if (isCyclotomic(value as Coefficient)) return value as Cyclotomic;
      throw new InputError(`NumPy cannot hold the polynomial ${caption(text)}. Use the format sage or json.`);
    }),
  );
}

function holds(answer: Single): boolean {
  if (answer.kind !== "tabulation") return answer.kind === "matrix";
  return answer.columns.every(({ type }) => type === "number" || type === "decimal");
}

function* array(answer: Single): Generator<string> {
  if (answer.kind === "tabulation") {
    yield `# ${caption(answer.reading)}\ncolumns = ${JSON.stringify(answer.columns.map(({ name }) => name))}\n`;
    return yield* arrayOf(numbersOf(answer));
  }
  invariant(answer.kind === "matrix", "only a matrix is written for NumPy");
  yield `# ${caption(answer.reading)}\n# It acts on columns, in the basis of these tableaux.\ntableaux = [\n`;
  yield* joined(answer.basis, (tableau) => `    ${JSON.stringify(tableau)},\n`);
  yield "]\n";
  yield* arrayOf(answer.rows);
}

/** The one format that may round. */
export const numpy: Format = {
  title: "NumPy",
  extension: "py",
  hint: "Entries that are not integers are rounded to decimals. The matrix is bound to result.",
  refusal: (answer) =>
    holds(answer)
      ? undefined
      : "The format numpy is for matrices, such as matrix([3,2], (1,2,3)), and for tables of numbers. For Python, use the format json or sage.",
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
