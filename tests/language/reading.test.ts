import { describe, expect, test } from "vitest";
import { compactLabel } from "../../src/language/write/labels.ts";
import { column, decompose, group, value } from "../../src/library/index.ts";
import { askValue } from "../../src/questions/values.ts";
import { parts, refusal } from "../support/answers.ts";

test.each([
  "[3,1,1]",
  "(3,1,1)",
  "{3,1,1}",
  "3,1,1",
  "3 1 1",
  "3+1+1",
  "[ 3, 1, 1 ]",
  "[3,1,1,0]",
  "[3,1^2]",
  "[3,1^{2}]",
  "3,1²",
  "3.1^2",
  "Partition([3,1,1])",
  "[1,1,3]",
  "311",
  "31²",
  "［３，１，１］",
  "3\u00a01\u00a01",
  "[3,1,1,]",
  "$(3,1^2)$",
  "S^(3,1,1)",
  "S^{(3,1,1)}",
  "\\chi^{(3,1^{2})}",
  "χ^(3,1,1)",
  "\\left(3,1,1\\right)",
])("%s is the character [3,1,1]", (text) => {
  expect(parts(text, "S5")).toEqual({ "[3,1,1]": "1" });
  expect(value(text, "[2,2,1]")).toBe(-2n);
});

test.each(["[]", "()", "∅"])("%s is the empty partition", (text) => {
  expect(parts(text)).toEqual({ "[]": "1" });
});

test.each([
  ["s_30", "S30"],
  ["S 30", "S30"],
  ["Sym(30)", "S30"],
  ["Alt(12)", "A12"],
  ["GL2(7)", "GL(2,7)"],
  ["gl(2, 7)", "GL(2,7)"],
  ["C₅", "C5"],
])("%s is the group %s", (text, name) => {
  expect(group(text).name).toBe(name);
});

test.each([
  ["(1,2)(3,4,5)", "S5", "[3,2]"],
  ["(1 2)(3 4 5)", "S5", "[3,2]"],
  ["(12)(345)", "S5", "[3,2]"],
  ["[2,3]", "S5", "[3,2]"],
  ["(3,2)", "S5", "[3,2]"],
  ["32", "S5", "[3,2]"],
  ["[3]", "S5", "[3,1,1]"],
  ["(1,2,3)", "S6", "[3,1,1,1]"],
  ["(123)", "S5", "[3,1,1]"],
  ["(2,2)", "S5", "[2,2,1]"],
  ["()", "S3", "[1,1,1]"],
  ["e", "S3", "[1,1,1]"],
  ["id", "S3", "[1,1,1]"],
  ["(12)", "S12", "[12]"],
  ["[5]-", "A5", "[5]-"],
  ["(1,2,3,4,5)", "A5", "[5]+"],
  ["(1,3,5,2,4)", "A5", "[5]-"],
  ["[3,[0,1]]", "GL(2,3)", "[3,[0,1]]"],
  ["id", "C4", "[1,0]"],
])("%s in %s is the class %s", (text, name, label) => {
  expect(askValue("triv", text, group(name)).label).toBe(label);
});

describe("the language", () => {
  test.each([
    ["2 S[3,2] + S[4,1] - S[5]", "S[4,1] ⊕ S[3,2]*2 − triv"],
    ["Λ^2(S^(3,2))", "EXT(2,[3,2])"],
    ["\\wedge^2 [3,2]", "schur([1,1],[3,2])"],
    ["Sym^3(M^{(3,2)})", "schur([3],M[3,2])"],
    ["[3,2]^3", "sym(3,[3,2]) + 2 schur([2,1],[3,2]) + ext(3,[3,2])"],
    ["adams(2,[3,2])", "sym(2,[3,2]) - ext(2,[3,2])"],
    ["[3,2]^0", "[5]"],
    ["S[3,2,1/2,1]", "M[1,1,1]"],
    ["res([3,2])", "[2,2] + [3,1]"],
    ["res([3,2],3)", "2 [2,1] + [3]"],
    ["ind([2,1])", "[3,1] + [2,2] + [2,1,1]"],
    ["ind(res([3,2]))", "[3,2]*perm"],
    ["ind([2],[2])", "M[2,2]"],
    ["[3,1]*res(std)", "[3,1]*perm"],
    ["values(3 −1 -1 . 1)", "[3,1]*sgn"],
    ["values(4;2\t0 & 1,0)", "M[3,1]"],
    ["values(1,0,0)", "M[1,1,1]/6"],
    ["res([3,1,1],A5)", "[3,1,1]+ + [3,1,1]-"],
  ])("%s = %s", (left, right) => {
    expect(parts(left)).toEqual(parts(right));
  });

  test("res and ind say which group they end in", () => {
    expect(decompose("res(std)", { group: "S5" }).group).toBe("S4");
    expect(decompose("ind([2,1],[3,1])").group).toBe("S7");
  });

  test("one value agrees with the row, for every operation", () => {
    const text = "schur([2,1], ind(S[3,1/1], sgn*[2,1])) - adams(2, res(M[4,3])) * ext(2, std)";
    const multiplicities = decompose(text).terms;
    for (const cycles of ["[1^6]", "[2,2,1,1]", "[4,2]", "[6]"]) {
      const values = Object.fromEntries(column(cycles).map((entry) => [entry.label, entry.value]));
      expect(value(text, cycles)).toBe(
        multiplicities.reduce((sum, term) => sum + term.multiplicity * values[term.label], 0n),
      );
    }
  });

  test("a class function may have irrational multiplicities", () => {
    expect(parts("values(0,3,0)", "C3")).toEqual({ "[1,0]": "1", "[1,1]": "E(3)^2", "[1,2]": "E(3)" });
  });

  test.each([
    "[n-2,2]*[n-1,1]",
    "sym(2,[n-1,1])",
    "schur([2,1],M[n-1,1]) - adams(2,[n-2,1,1])",
    "[n-3,3]^0",
    "(2)*[n-1,1]",
  ])("the answer for %s holds from the n that it names", (text) => {
    const { terms, stableFrom, dimension } = decompose(text);
    for (const n of [Math.max(3, stableFrom), stableFrom + 5]) {
      const padded = terms.map((term) => `(${term.multiplicity}+0*triv)*${term.label}`).join("+");
      expect(parts(padded, `S${n}`)).toEqual(parts(text, `S${n}`));
      expect(value(`triv*(0*triv+${dimension.replace(/n/g, `${n}`)})`, "id", { group: "S1" })).toBe(
        decompose(text, { group: `S${n}` }).dimension,
      );
    }
  });
});

describe("errors point at their place and offer a mend", () => {
  test.each([
    ["S[2,3,1]", /in order/, "2,3,1", "S[3,2,1]"],
    ["S[3,2", /never closed/, "[", "S[3,2]"],
    ["S[3,2] S[4,1]", /operator is missing/, "S", "S[3,2] * S[4,1]"],
    ["s[2,1]*s[2,1]", /expand/, "s[2,1]", "S[2,1]*S[2,1]"],
    ["[n-3,2]", /sum to n/, "n-3,2", "[n-2,2]"],
    ["311", /two readings/, "311", "[3,1,1]"],
    ["(2+3)*[3,2]", /two readings/, "(2+3)", "[3,2]*[3,2]"],
    ["S[3,-1]", /negative/, "-1"],
    ["[2.5,1]", /fractional/, "2.5,1"],
    ["S[3,2]*S[3,1]", /size 4.*S5/, "S[3,1]", "ind(S[3,2], S[3,1])"],
    ["S[3,2]*", /found the end/, ""],
    ["std*std", /group/, "std", "[n-1,1]*[n-1,1]"],
    ["[3,2]^101", /limit is 100/, "[3,2]^101"],
    ["[2,1]*%", /no meaning/, "%"],
    ["values(1,2,3,4)", /4 classes/, "values(1,2,3,4)"],
    ["sgn*[n-1,1]", /all large n/, "sgn"],
    ["[1^99999999999]", /limit/, "[1^99999999999]"],
  ])("%s", (text, message, place, mended = undefined) => {
    const error = refusal(() => decompose(text));
    expect(error.message).toMatch(message);
    expect(text.slice(error.span.start, error.span.end)).toBe(place);
    expect(error.mends.map(({ span, text: put }) => text.slice(0, span.start) + put + text.slice(span.end))[0]).toBe(
      mended,
    );
  });

  test.each([
    ["(3,2)", "S7", /permutation \(3 2\).*cycle type \[3,2,1²\]/],
    ["(1,2)(2,3)", "S5", /not disjoint/],
    ["[3,3]", "S5", /sum to 6/],
    ["[5]", "A5", /splits/],
    ["(0,1,2)", "S5", /point 0/],
    ["[2]", "A5", /odd/],
  ])("the class %s in %s", (text, name, message) => {
    expect(refusal(() => value("triv", text, { group: name })).message).toMatch(message);
  });

  test.each(
    [
      `${"(".repeat(101)}[2,1]${")".repeat(101)}`,
      `[2,1]${" ".repeat(2 ** 26)}+1`,
      "sym(100,sym(100,sym(100,[3,2])))",
      "[11,9,7,6,5,4,3,2,2,1]^100",
      "[12,11,10,9,8,7,6,5,4,3,2,1]^2",
    ].map((text) => [text.slice(0, 40), text]),
  )("%s is past a limit", (_, text) => {
    expect(refusal(() => decompose(text)).name).toBe("LimitError");
  });
});

test("digits are settled by an argument that then needs no 1s added, and are never taken silently for a number", () => {
  for (const cycles of ["221", "(1,2)(3,4)(5)"]) expect(value("311", cycles)).toBe(-2n);
  expect(refusal(() => value("311", "311")).message).toMatch(/two readings/);
  for (const text of ["32*41", "sym(2,32)"]) expect(refusal(() => parts(text, "S5")).mends[0].text).toBe("[3,2]");
  expect(parts("32 S[4,1]")).toEqual({ "[4,1]": "32" });
});

test("res and ind never take a character of A_n for one of S_n", () => {
  expect(decompose("res(X.2)", { group: "A5" }).group).toBe("A4");
  expect(parts("res([4,2], A5)", "A5")).toEqual({ "[4,1]": "1", "[3,2]": "1" });
});

test("labels are made compact by whole parts", () => {
  const labels = [
    "[]",
    "[11,1,1]",
    "[1,1,11]",
    "[12,12,12,1]",
    "[2,2,21]",
    "[n-2,1,1]",
    "[3,3,2]+",
    "[1,1,1,1,1,1,1,1,1,1,1,1]",
  ];
  expect(labels.map((label) => compactLabel(label, true))).toEqual([
    "[]",
    "[11,1²]",
    "[1²,11]",
    "[12³,1]",
    "[2²,21]",
    "[n-2,1²]",
    "[3²,2]+",
    "[1¹²]",
  ]);
});
