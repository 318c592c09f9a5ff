import { expect, test } from "vitest";
import { BASES } from "../../../src/core/symmetric-functions/bases.ts";
import { runSynchronously } from "../../../src/core/work/steps.ts";
import { askExpansion } from "../../../src/questions/expansion.ts";
import { refusal, terms } from "../../support/answers.ts";
import { all } from "../../support/plain.ts";

const written = (basis, expansion) =>
  Object.entries(expansion)
    .map(([label, c]) => `(${c})*${basis}${label}`)
    .join("+");

test.each(BASES.flatMap((from) => BASES.map((to) => [from, to])))(
  "from %s to %s and back is the identity",
  (from, to) => {
    const mixed = Object.fromEntries(
      [0, 1, 4, 7].flatMap(all).map((shape, i) => [`[${shape}]`, i % 2 ? `${i}/2` : `-${i + 1}`]),
    );
    expect(terms(written(to, terms(written(from, mixed), { basis: to })), { basis: from })).toEqual(mixed);
  },
);

test.each([
  ["s[2,1]*s[3,1]", "s[5,2]+s[5,1,1]+s[4,3]+2s[4,2,1]+s[4,1,1,1]+s[3,3,1]+s[3,2,2]+s[3,2,1,1]"],
  ["s[2,1,1]*p[4]", "s[6,1,1]-s[4,3,1]+s[3,3,2]+s[2,2,2,2]-s[2,1^6]"],
  ["path[3,2,1]", "6s[6] - 4s[5,1] + 2s[4,1,1] + 2s[3,3] - s[3,2,1]"],
  ["path[2,2,1]", "p[2,2,1] + p[4,1] + 2p[3,2] + 2p[5]"],
  ["qp[4]", "s[4] - q s[3,1] + q^2 s[2,1,1] - q^3 s[1^4]"],
  ["s[3,2,1/2,1]", "s[1]^3"],
  ["omega(e[3,2] + s[4,2])", "h[3,2] + s[2,2,1,1]"],
  ["h[3] + e[3]", "m[3] + m[2,1] + 2m[1,1,1]"],
  ["scalar(h[3,1] + 2, m[3,1] + m[2,2] + 5)", "11"],
  ["kron(s[3,1], s[2,2])", "ch(S[3,1]*S[2,2])"],
  ["ch(ind(S[2,1], M[1,1]))", "s[2,1] h[1,1]"],
  ["plethysm(h[3], h[2])", "s[6] + s[4,2] + s[2,2,2]"],
  ["plethysm(h[2], s[1] + 3)", "h[2] + 3s[1] + 6"],
  ["plethysm(s[3,1], -s[1])", "s[2,1,1]"],
  ["plethysm(e[3], -s[1])", "-h[3]"],
  ["plethysm(2 + p[2], q p[3])", "2 + q^2 p[6]"],
])("%s = %s", (left, right) => {
  expect(terms(left)).toEqual(terms(right));
  expect(terms(left)).not.toEqual({});
});

test("q stays a variable, or takes a value", () => {
  expect(terms("s[1]*qp[2]")).toEqual({ "[3]": "1", "[2,1]": "-q+1", "[1,1,1]": "-q" });
  expect(terms("s[3,2/1]*qp[3]", { q: 1n })).toEqual(terms("s[3,2/1]*p[3]"));
  expect(terms("qp[2]", { q: "-1/3" })).toEqual({ "[2]": "1", "[1,1]": "1/3" });
});

test("the Jacobi–Trudi determinant expands to its Schur function", () => {
  const determinant = (rows) =>
    rows.length === 0
      ? "1"
      : rows[0]
          .map(
            (k, j) =>
              `${j % 2 ? "-" : "+"}${k < 0 ? "0" : `h[${k}]`}*(${determinant(rows.slice(1).map((row) => row.toSpliced(j, 1)))})`,
          )
          .join("");
  for (const text of ["s[4,2,1]", "s[5,4,2/2,1]"])
    expect(terms(determinant(runSynchronously(askExpansion(text, { basis: "s" })).determinant))).toEqual(terms(text));
});

test("plethysm(s[6],s[6]) has its 2002 terms", () => {
  expect(Object.keys(terms("plethysm(s[6],s[6])"))).toHaveLength(2002);
});

test.each([
  ["s[2,1/3]", /does not contain/],
  ["s[501]*s[500]", /limit is 1000/],
  ["S[2,1]", /ch\(/],
  ["s[1]/s[1]", /rational/],
  ["qp[2,1]", /one positive/],
])("%s is refused", (text, reason) => {
  expect(refusal(() => terms(text)).message).toMatch(reason);
});
