import fc from "fast-check";
import { expect, test } from "vitest";
import { applyFix, InputError, tried } from "../../src/core/errors.ts";
import { MATRIX_FORMS } from "../../src/core/specht/matrix.ts";
import { OPERATIONS } from "../../src/language/operations/table.ts";
import { evaluate } from "../../src/library/index.ts";
import { planLines } from "../../src/questions/lines.ts";
import { command } from "../support/command.ts";

/* Seeded runs over the whole language: well-formed lines with doubtful parts, and the table's examples damaged. */

const ATOMS = [
  "[2,1]",
  "[21]",
  "(3)",
  "(21)",
  "21",
  "2",
  "1/2",
  "q",
  "t",
  "std",
  "perm",
  "sgn",
  "X.2",
  "X_2",
  "[n-1,1]",
  "M[2,1]",
  "[1,1,1]+",
  "s[2]",
  "s_{21}",
  "p_{11}",
  "h2",
  "[3,1,0]",
  "values(2,-1,0)",
  "E(3)",
  "C[2,1]",
  "cycles(2)",
  "2+1",
  "χ₂",
  "[2]",
];
const JOINTS = ["+", " - ", "*", "⊗", " x ", " ", "", "@", "⊠", "/"];
const UNARY = ["dim", "res", "ind", "ch", "omega", "conjugate", "dual", "sim", "polynomial", "s", "S", ""];
const BINARY = [
  "scalar",
  "kron",
  "sym",
  "ext",
  "schur",
  "value",
  "kostka",
  "skew",
  "coefficient",
  "ind",
  "gldim",
  "core",
  "matrix",
];

const { expression } = fc.letrec((tie) => ({
  expression: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom(...ATOMS),
    fc.tuple(tie("expression"), fc.constantFrom(...JOINTS), tie("expression")).map((pieces) => pieces.join("")),
    fc.tuple(fc.constantFrom(...UNARY), tie("expression")).map(([name, a]) => `${name}(${a})`),
    fc
      .tuple(fc.constantFrom(...BINARY), tie("expression"), tie("expression"))
      .map(([name, a, b]) => `${name}(${a}, ${b})`),
    fc
      .tuple(tie("expression"), fc.constantFrom("^2", "'", " in S3", " in A4", " in C3", " in h"))
      .map((pieces) => pieces.join("")),
  ),
}));
const named = fc
  .tuple(expression, fc.constantFrom("A", "A*A", "dim(A)", "2 A in S3", "s[A]"))
  .map(([a, use]) => `A = ${a}; ${use}`);
const damaged = fc
  .tuple(
    fc.constantFrom(...OPERATIONS.flatMap(({ examples }) => examples.map(([input]) => input))),
    fc.nat(40),
    fc.nat(2),
    fc.constantFrom("", ..."()[]{}<>,;=^_'.!|:n0-"),
  )
  .map(([text, at, cut, put]) => text.slice(0, at) + put + text.slice(at + cut));
const text = fc.oneof(expression, expression, named, damaged);
const group = fc.constantFrom(undefined, undefined, "S3", "A4", "C3");

/** The errors or the warnings of a text. Any other failure is a defect. */
function remarks(typed, name) {
  try {
    return planLines(typed, { group: name }).flatMap(({ warnings }) => warnings);
  } catch (error) {
    if (error instanceof InputError) return [error];
    throw error;
  }
}

test("every remark has a place, and every offer is valid input", () => {
  let offered = 0;
  const check = (typed, name) => {
    for (const { source, span, mends } of remarks(typed, name)) {
      expect(source === typed && 0 <= span.start && span.start <= span.end && span.end <= typed.length).toBe(true);
      for (const mend of mends) {
        offered++;
        expect(() => planLines(applyFix(typed, mend), { group: name })).not.toThrow();
      }
    }
  };
  fc.assert(fc.property(text, group, check), { seed: 10, numRuns: 2000 });
  expect(offered).toBeGreaterThan(250);
});

test("a printed matrix reads back as itself, alone or among other answers", async () => {
  const permutation = fc.shuffledSubarray([1, 2, 3, 4, 5], { minLength: 2 });
  const line = fc
    .tuple(fc.constantFrom("[4,1]", "[3,2]", "[3,1,1]", "[2,2,1]"), permutation, fc.constantFrom(...MATRIX_FORMS))
    .map(([shape, cycle, form]) => `matrix(${shape}, (${cycle}), ${form})`);
  const check = async (lines) => {
    const { output } = await command("eval", lines.join("; "));
    expect((await command("eval", "--", output)).output).toBe(output);
    const results = (again) => evaluate(again).results.map(({ kind, rows }) => [kind, rows]);
    expect(results(output)).toEqual(results(lines.join("; ")));
  };
  const lines = fc.array(fc.oneof(line, line, fc.constantFrom("-3", "[2,1]^2")), { minLength: 1, maxLength: 3 });
  await fc.assert(fc.asyncProperty(lines, check), { seed: 12, numRuns: 100 });
});

test("every other printed result, and every reading, reads back as the same result", async () => {
  const kinds = new Set();
  const check = async (typed, name) => {
    const found = tried(() => evaluate(typed, { group: name }));
    const result = found.results?.at(-1) ?? {};
    if (
      !["number", "character", "function", "classes"].includes(result.kind) ||
      planLines(typed, { group: name }).filter((line) => !line.name).length > 1
    )
      return;
    kinds.add(result.kind);
    const chosen = name ? ["--group", name] : [];
    const { output } = await command("eval", ...chosen, "--", typed);
    const { reading } = planLines(typed, { group: name }).findLast((line) => !line.name);
    const shown = async (again, ...options) =>
      (await command("eval", "--basis", result.basis ?? "s", ...options, "--", again)).output;
    expect(await shown(result.basis ? `(${reading}) in ${result.basis}` : reading, ...chosen), reading).toBe(output);
    // A character polynomial is the character itself.
    if (result.value?.kind === "cycles" || (result.kind === "number" && typed.includes("polynomial")))
      expect(await shown(`polynomial(${output})`)).toBe(output);
    else expect(await shown(output)).toBe(output);
  };
  await fc.assert(fc.asyncProperty(text, group, check), { seed: 11, numRuns: 1500 });
  expect([...kinds].sort()).toEqual(["character", "classes", "function", "number"]);
});
