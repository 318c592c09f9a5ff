import { expect, test } from "vitest";
import * as rimhook from "../../src/library/index.ts";
import { refusal } from "../support/answers.ts";

const {
  characterTable,
  column,
  decompose,
  dimension,
  directProduct,
  evaluate,
  expand,
  formatValue,
  group,
  kostka,
  kronecker,
  lr,
  scalar,
  value,
} = rimhook;

test.each([
  [() => value([2, 1], [21]), /sum to 21/],
  [() => value([21], [2, 1], { group: "S3" }), /size 21/],
  [() => characterTable("S3", { order: "GAP" }), /order must be one of "standard", "gap"/],
  [() => column([3], { order: "up" }), /order must be/],
  [() => characterTable(5), /such as "S5", but got the number 5/],
  [() => group(undefined), /Expected a group/],
  [() => decompose("[3,2]", "A5"), /Expected options/],
  [() => decompose("std", { group: 4 }), /"S4"/],
  [() => decompose(32), /text or an array/],
  [() => expand("s[2]", { basis: "schur" }), /basis must be/],
  [() => formatValue(1n, "tex"), /style must be/],
  [() => dimension("[n-1,1]"), /polynomial in n/],
  [() => directProduct([]), /at least one/],
  [() => kronecker([2, 1], [2, 1], [4]), /size 4/],
  [() => scalar("[2,1]), ([3]", "[3]"), /closes nothing/],
  [() => scalar("q s[1]", "s[1]"), /polynomial in q/],
])("%s is refused with its cause", (ask, cause) => {
  expect(refusal(ask).message).toMatch(cause);
});

test("an array of one part is that part, with no other reading", () => {
  expect(decompose([21])).toEqual({
    group: "S21",
    dimension: 1n,
    nature: "character",
    terms: [{ label: "[21]", multiplicity: 1n }],
  });
  expect(decompose("[21]").alternatives).toEqual(["[2,1]"]);
  expect([[2, 1], [3]].map(dimension)).toEqual([2n, 1n]);
});

test("the coefficients take text or arrays", () => {
  expect([kronecker([3, 2, 1], "3,2,1", "(3,2,1)"), lr([3, 2, 1], [2, 1], [2, 1]), kostka([3, 2], [1, 2, 2])]).toEqual([
    5n,
    2n,
    2n,
  ]);
  expect([scalar("std^3", "std", { group: "S6" }), scalar("h[2,1] # complete", "m[2,1]"), scalar([3], [3])]).toEqual([
    4n,
    1n,
    1n,
  ]);
});

test("evaluate gives a result of its kind for each line that binds no name", () => {
  expect(evaluate("V = [2,1]; dim(V); V^2 - V; ch(V) in h").results).toMatchObject([
    { kind: "number", value: 2n },
    { kind: "character", group: "S3", nature: "character", terms: [{ label: "[3]" }, { label: "[1,1,1]" }] },
    {
      kind: "function",
      basis: "h",
      terms: [
        { label: "[3]", coefficient: -1n },
        { label: "[2,1]", coefficient: 1n },
      ],
    },
  ]);
  expect(["[2] - [1,1]", "[2]/2"].map((text) => decompose(text).nature)).toEqual([
    "virtual character",
    "class function",
  ]);
});
