import { expect, test } from "vitest";
import { univariate } from "../../src/core/numbers/coefficient.ts";
import { fraction } from "../../src/core/numbers/rational.ts";
import { notationNotes } from "../../src/formats/notation-note.ts";
import { render } from "../../src/formats/render.ts";
import { group } from "../../src/library/index.ts";
import { askRow, askTable } from "../../src/questions/values.ts";
import { decomposed } from "../support/answers.ts";
import { CLASSES, GENERAL, MATRIX, number, PARTITIONS, results, written } from "./samples.ts";

const ALL = results(number(148n), decomposed("[2,1]^2"), CLASSES, PARTITIONS, MATRIX);

test("results as text", () => {
  expect(written(ALL, "text")).toBe(
    "148\nS[3] + S[2,1] + S[1³]\n3 C[1³] + 3 C[3]\n\n[3]\n[1³]\n\n     -1/2  Sqrt(3)/2\nSqrt(3)/2        1/2\n",
  );
});

test("results as JSON have a kind each", () => {
  expect(JSON.parse(written(ALL, "json")).results).toMatchObject([
    { kind: "number", value: "148" },
    { kind: "character", group: "S3", dimension: "4", terms: [{ label: "[3]", multiplicity: "1" }, {}, {}] },
    { kind: "classes", group: "S3", terms: [{ label: "[1,1,1]", coefficient: "3" }, {}] },
    { kind: "partitions", labels: ["[3]", "[1,1,1]"] },
    {
      kind: "matrix",
      basis: [
        [["1", "3"], ["2"]],
        [["1", "2"], ["3"]],
      ],
      rows: [
        ["-1/2", "Sqrt(3)/2"],
        ["Sqrt(3)/2", "1/2"],
      ],
    },
  ]);
  expect(JSON.parse(written(results(), "json"))).toEqual({ results: [] });
});

test("JSON offers the other readings whole, and only where there are some", () => {
  const span = { start: 2, end: 4 };
  const warnings = [{ message: "", source: 's[21]"', span, mends: [{ span, text: "2,1" }] }];
  for (const answer of ALL.results) {
    expect(JSON.parse(written({ ...answer, warnings }, "json")).alternatives).toEqual(['s[2,1]"']);
    expect(written(answer, "json")).not.toContain("alternatives");
  }
});

test.each([
  ["X.2*X.2", "C5", "[1,2] in C5"],
  ["[4,1]", "A5", "[4,1] in A5"],
  ["[4,1] + [3,1,1]+", "A5", "[4,1] + [3,1²]+"],
  ["[2,1]-[2,1]", "S3", "0 in S3"],
])("%s in %s names its group unless its labels do", (text, name, sum) => {
  expect(written(results(decomposed(text, group(name))), "text")).toBe(`${sum}\n`);
});

test("one document holds all the results", () => {
  expect(written(ALL, "latex").match(/\\(begin|end)\{document\}/g)).toHaveLength(2);
  expect(written(ALL, "gap").match(/^Add\(results, result\);;$/gm)).toHaveLength(5);
  expect(written(ALL, "sage").match(/^results.append\(result\)$/gm)).toHaveLength(5);
  const polynomial = number(univariate("d", [0n, fraction(1n, 2n)]));
  expect(written(polynomial, "gap")).toContain('d := Indeterminate(Rationals, "d");;\nresult := rec(value := 1/2*d)');
});

test.each(GENERAL)("%s takes a long sum a piece at a time", (format) => {
  let taken = 0;
  const entries = {
    length: 1e6,
    *[Symbol.iterator]() {
      for (taken = 0; taken < 1e6; taken++) yield { label: "[2,1]", value: 2n };
    },
  };
  let length = 0;
  for (const piece of render(results({ ...CLASSES, entries }), format)) {
    length += piece.length;
    if (length > 1e4) break;
  }
  expect(taken).toBeGreaterThan(0);
  expect(taken).toBeLessThan(2e4);
});

test("a note says what GAP's notation means, only where it is printed", () => {
  const about = (answer) => notationNotes(answer).map((note) => note.slice(0, 4));
  const table = (name) => askTable(group(name), "irreducible", "standard");
  expect(["S5", "A5", "C2", "C5", "GL(2,3)"].map((name) => about(table(name)))).toEqual([
    [],
    [],
    ["A la"],
    ["E(n)", "A la"],
    ["E(n)", "A la"],
  ]);
  expect(about(askRow("X.1", group("C5")))).toEqual(["A la"]);
  expect(about(results(number(1n), decomposed("E(3)*[2,1]")))).toEqual(["E(n)"]);
});
