import fc from "fast-check";
import { expect, test } from "vitest";
import { runSynchronously } from "../../src/core/work/steps.ts";
import { render } from "../../src/formats/render.ts";
import { column, decompose, equals, expand, explain, group, InputError, value } from "../../src/library/index.ts";
import { askExpansion } from "../../src/questions/expansion.ts";
import { decomposed } from "../support/answers.ts";

const printed = (answer) => [...render(answer, "text")].join("");

function sameEntries(a, b) {
  const [left, right] = [[...a.entries], [...b.entries]];
  return (
    left.length === right.length &&
    left.every(({ label, value }, i) => label === right[i].label && equals(value, right[i].value))
  );
}

function expressions(leaves, wrappers) {
  const tree = (depth) =>
    depth === 0
      ? fc.constantFrom(...leaves)
      : fc
          .tuple(fc.constantFrom(...wrappers), tree(depth - 1), tree(depth - 1))
          .map(([form, a, b]) => form.replace("@", a).replace("%", b));
  return fc.oneof(tree(0), tree(1), tree(2));
}

const FORMS = ["@ + %", "@ - 2*(%)", "(@)*(%)", "-(@)^2", "sym(2,@)", "ext(2,@)/3", "adams(3,@)", "schur([2,1],@)"];

test.each([
  ["S5", ["[3,2]", "M[3,1,1]", "S[4,2/1]", "sgn", "values(1,0,2,0,0,-1,1/2)", "res([4,2])"]],
  ["A5", ["([3,1,1]+)", "([3,1,1]-)", "std", "values(0,0,0,1,0)"]],
  ["C6", ["X.2", "[1,4]", "E(3)*X.3"]],
  ["GL(2,3)", ["X.6", "[3,[1,2]]", "[2,1]"]],
])("in %s, a printed decomposition and a reading each read back to the same value", (name, leaves) => {
  const G = group(name);
  const check = (text) => {
    const answer = decomposed(text, G);
    for (const again of [printed(answer), answer.reading.replace(/ in \S+, of dimension.*/, "")]) {
      expect(sameEntries(decomposed(again, G), answer), again).toBe(true);
    }
  };
  fc.assert(fc.property(expressions(leaves, FORMS), check), { seed: 5, numRuns: 120 });
});

test("a printed answer for all large n reads back", () => {
  const answer = decomposed("[n-2,1,1]*[n-2,2] - triv");
  expect([...decomposed(printed(answer)).entries]).toEqual([...answer.entries]);
});

test("a printed expansion and its reading read back", () => {
  const functions = expressions(
    ["s[2,1]", "m[1,1]", "qp[2]", "1/2", "e[2]", "ch(M[1,1])"],
    ["@ + %", "@ - %", "(@)*(%)", "omega(@)", "plethysm(p[2],@)", "kron(@,%)"],
  );
  const check = (text, basis) => {
    const answer = runSynchronously(askExpansion(text, { basis }));
    for (const again of [printed(answer), answer.reading])
      expect([...runSynchronously(askExpansion(again, { basis })).entries]).toEqual([...answer.entries]);
  };
  fc.assert(fc.property(functions, fc.constantFrom(..."smpeh"), check), { seed: 6, numRuns: 150 });
});

const SCRAPS = [
  ..."()[]{},+-*/^_.;& 0123nqSMX²χ∅\\$",
  "[2,1]",
  "[3]",
  "(2)",
  "S[",
  "s[2]",
  "[n-1,1]",
  "sym(2,",
  "ext^",
  "schur(",
  "res(",
  "ind(",
  "values(",
  "adams(",
  "E(",
  "Sqrt(",
  "ch(",
  "plethysm(",
  "qp[",
  "X.2",
  "A3",
  "std",
  "99999999999999999999",
  "\\frac",
];
const VALID = [
  "sym(2,[2,1])*M[2,1]^2 - 3 std",
  "res(ind([2],[1]),2)",
  "values(1, -1/2, E(3))",
  "schur([2],[n-1,1])",
  "(1,2)(3)",
  "plethysm(s[2],p[1]+q)/2",
  "[3,[0,1]]",
  "S[3,1/1]",
];
const scraps = fc.array(fc.constantFrom(...SCRAPS), { maxLength: 9 }).map((list) => list.join(""));
const damaged = fc
  .tuple(fc.constantFrom(...VALID), fc.nat(30), fc.nat(3), fc.constantFrom("", ...SCRAPS))
  .map(([text, at, cut, put]) => text.slice(0, at) + put + text.slice(at + cut));

test.each([
  ["decompose", (text, name) => decompose(text, { group: name })],
  ["value", (text, name) => value(text, "id", { group: name })],
  ["class", (text, name) => column(text, { group: name ?? "S4" })],
  ["expand", (text) => expand(text)],
  ["explain", (text) => explain(text, text)],
  ["group", (text) => group(text)],
])("%s gives a result or a positioned error for any text", (_, ask) => {
  const check = (text, name) => {
    try {
      ask(text, name);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const { start, end } = error.span;
      expect(0 <= start && start <= end && end <= error.source.length, error.message).toBe(true);
    }
  };
  const text = fc.oneof(scraps, damaged, fc.string({ unit: "binary", maxLength: 8 }));
  fc.assert(fc.property(text, fc.constantFrom(undefined, "S3", "A3", "GL(2,3)"), check), { seed: 7, numRuns: 3000 });
});
