import { expect, test } from "vitest";
import { univariate } from "../../src/core/numbers/coefficient.ts";
import { runSynchronously } from "../../src/core/work/steps.ts";
import { classHeads } from "../../src/formats/format.ts";
import { askDecomposition } from "../../src/questions/decomposition.ts";
import { optionalGroup } from "../../src/questions/group.ts";
import { columnOf, rowsIn } from "../../src/views/column.ts";
import { findRows } from "../../src/views/find.ts";
import { chooseRows, sortRows, weights } from "../../src/views/rows.ts";
import { show } from "../../src/views/shown.ts";
import { pack, unpack, unpackFrom } from "../../src/worker/packed.ts";

const context = { report() {}, async pause() {} };
const decomposed = (text, group) => runSynchronously(askDecomposition(text, optionalGroup(group)));
const shown = (text, group) => runSynchronously(show(decomposed(text, group)));
const lines = (packed) => Array.from(packed.ends, (_, i) => unpack(packed, i));

/** An equation on one line, or its dimensions. */
function written({ left, right, more }, part = ({ factor, name }) => factor + name) {
  const side = (pieces) => pieces.flatMap((piece) => [piece.joint, part(piece)].filter(Boolean)).join(" ");
  return `${side(left)} = ${side(right)}${more ? ` ${more} …` : ""}`;
}

test("lines of any script and number are packed and read back", () => {
  const texts = Array.from({ length: 9000 }, (_, i) => ["", "ζ₅²", String(i)][i % 3]);
  expect([lines(pack(texts)), lines(pack([]))]).toEqual([texts, []]);
});

test.each([
  ["S[3,1]*S[2,2]", "S4", "S[3,1] ⊗ S[2²] = S[3,1] ⊕ S[2,1²]", "3 ⊗ 2 = 3 ⊕ 3"],
  ["std^3", "S3", "std ⊗ std ⊗ std = S[3] ⊕ 3S[2,1] ⊕ S[1³]", "2 ⊗ 2 ⊗ 2 = 1 ⊕ 3·2 ⊕ 1"],
  ["(triv+sgn)*std", "S3", "(triv + sgn) ⊗ std = 2S[2,1]", "2 ⊗ 2 = 2·2"],
  ["sgn-2*triv", "S3", "sgn − 2 · triv = − 2S[3] + S[1³]", "(-1) = − 2·1 + 1"],
])("%s in %s is set with its dimensions", (text, group, line, under) => {
  const { equation } = shown(text, group);
  expect([written(equation), written(equation, (piece) => piece.under)]).toEqual([line, under]);
});

test("a long decomposition has its first terms, and counts that are of it alone", async () => {
  const { equation, column, irreducibles, rows, largest } = shown("[7,7,7,7]^2");
  expect([equation.right.length, equation.more, column.labels.ends.length, irreducibles]).toEqual([
    6,
    "⊕",
    3476,
    "3718",
  ]);
  expect(BigInt(largest.multiplicity)).toBe(
    lines(column.numbers)
      .map(BigInt)
      .sort((a, b) => Number(b - a))[0],
  );
  const missing = await chooseRows(
    { kind: rows, order: "standard", labels: [column.labels], which: "missing" },
    context,
  );
  expect([missing.rows.length, unpackFrom([column.labels, missing.labels], missing.rows[0])]).toEqual([242, "[27,1]"]);
});

test("a later column adds its own rows after those there are", () => {
  const { rows, column } = shown("std", "S4");
  const square = runSynchronously(columnOf(rows, decomposed("2*triv+3*std+4*sgn", "S4").entries, [column.labels]));
  expect([lines(square.labels), lines(square.numbers)]).toEqual([
    ["[4]", "[1,1,1,1]"],
    ["3", "2", "4"],
  ]);
});

test.each([
  ["reg", "S12", "1", ["[1,1,1,1,1,1,1,1,1,1,1,1]"]],
  ["reg", "S6", "[4,1", ["[4,1,1]"]],
  ["reg", "S6", "2^2", ["[2,2,2]", "[2,2,1,1]"]],
  ["[n-1,1]^2", undefined, "1", ["[n-1,1]", "[n-2,1,1]"]],
  ["reg", "A5", "]-", ["[3,1,1]-"]],
])("in %s of %s, a search for %s finds whole parts", (text, group, search, found) => {
  const { rows, column } = shown(text, group);
  const places = findRows({ kind: rows, labels: [column.labels], search, count: column.labels.ends.length });
  expect(Array.from(places, (row) => unpack(column.labels, row))).toEqual(found);
});

test("rows are sorted exactly, with irrationals lowest and rows past the column's end as 0", async () => {
  const numbers = pack(["9007199254740993", "-1/2", "√5", "9007199254740992", "1/3", "-3"]);
  expect([...(await sortRows({ by: { numbers }, count: 7, ascending: true }, context))]).toEqual([2, 5, 1, 6, 4, 3, 0]);
});

test.each(["S5", "A5", "C4", "GL(2,3)", "Dih6", "B3", "A4xB2xC3"])(
  "in the regular character of %s each multiplicity is the degree",
  (group) => {
    const { rows, column } = shown("reg", group);
    expect(weights({ kind: rows, labels: lines(column.labels) })).toEqual(lines(column.numbers));
  },
);

test.each(["S5", "A5", "GL(2,3)", "Dih6", "B3", "A4xB2xC3"])(
  "the class sizes of %s are read from their labels",
  (name) => {
    const group = optionalGroup(name);
    const heads = classHeads(group);
    expect(weights({ kind: rowsIn(group, "classes"), labels: heads.map((head) => head.label) })).toEqual(
      heads.map((head) => String(head.size)),
    );
  },
);

test("a polynomial in d is also shown factored, unless it has no factors to show", () => {
  const factored = (value) => runSynchronously(show({ kind: "number", value, reading: "f", notes: [] })).factored;
  const inD = (...coefficients) => univariate("d", coefficients);
  expect([factored(inD(0n, -1n, 0n, 1n)), factored(inD(0n, 0n, 1n)), factored(148n)]).toEqual([
    { top: "d(d-1)(d+1)", bottom: "1" },
    undefined,
    undefined,
  ]);
});

test.each([
  ["reg - triv - 11*std - sgn", "S12", ["S[12]", "S[11,1]", "S[1¹²]"]],
  ["reg - X.1 - X.30", "C30", ["χ₁", "χ₃₀"]],
  ["[6,4,3,1,1]^2", "S15", ["S[2,1¹³]", "S[1¹⁵]"]],
  ["reg", "S12", undefined],
  ["M[4,4,4]^2", "S12", ["S[3,1⁹]", "S[2²,1⁸]", "S[2,1¹⁰]", "S[1¹²]"]],
  ["M[6,6]^3", "S12", undefined],
])("the summary of %s in %s names the missing if they are few", (text, group, absent) => {
  expect(shown(text, group).absent).toEqual(absent);
});

test("a restriction's group is left to the summary, and other notes are kept", () => {
  expect(decomposed("-res(std, S3)", "S4").notes).toHaveLength(2);
  expect(shown("-res(std, S3)", "S4").notes).toEqual([expect.stringContaining("virtual")]);
});
