import fc from "fast-check";
import { expect, test } from "vitest";
import { runSynchronously } from "../../src/core/work/steps.ts";
import { labelText } from "../../src/language/write/labels.ts";
import { readGroup } from "../../src/questions/group.ts";
import { askLines } from "../../src/questions/lines.ts";
import { JOBS } from "../../src/views/index.ts";
import { locate } from "../../src/views/locate.ts";
import { gathered, readPicks, writePicks } from "../../src/views/picks.ts";
import { unpackAll } from "../../src/worker/packed.ts";
import { Pool } from "../../src/worker/pool.ts";

const context = { pool: new Pool(), report() {}, async pause() {} };
const { answer } = JOBS;
const [plan, factors] = [JOBS.plan, JOBS.factors].map((job) => (input) => job(input, context));
const row = (label, times = 1) => ({ of: "irreducible", label, times });

/** The group and the terms of the page's answer. */
async function shown(asked) {
  const sent = [];
  await answer({ expression: "", ...asked }, { ...context, send: async (each) => sent.push(each) });
  const [{ rows, column }] = sent;
  const numbers = unpackAll(column.numbers);
  return [rows.group, ...unpackAll(column.labels).map((label, i) => `${numbers[i]} ${label}`)];
}

/** The same from the language alone. */
function evaluated(text, group) {
  const [result] = runSynchronously(askLines(text, { group })).results;
  return [result.group.name, ...Array.from(result.entries, ({ label, value }) => `${value} ${label}`)];
}

const GROUPS = [
  "Q8xS3",
  "C2xF20",
  "S1",
  "S2",
  "S6",
  "S12",
  "A4",
  "A5",
  "C6",
  "Dih4",
  "Dih5",
  "B3",
  "GL(2,3)",
  "S3xC2",
  "A3xB2",
  "Q8",
  "C7:C3",
];

test.each(GROUPS)("in %s, clicks, their link, and the text in the field all ask the same", async (name) => {
  const group = readGroup(name);
  const labelsOf = (of) => Array.from({ length: Number(group[of].count) }, (_, i) => labelText(group, group[of].at(i)));
  const some = (kinds, labels) =>
    fc.array(
      fc.record({ of: fc.constantFrom(...kinds), label: fc.constantFrom(...labels), times: fc.constantFrom(1, 1, 2) }),
      { minLength: 1, maxLength: 3 },
    );
  const tables = /^S\d+$/.test(name) ? ["irreducible", "permutation"] : ["irreducible"];
  const products = fc.oneof(some(tables, labelsOf("characters")), some(["class"], labelsOf("classes")));
  await fc.assert(
    fc.asyncProperty(products.map(gathered), fc.array(fc.nat(), { maxLength: 2 }), async (picks, choices) => {
      expect(readPicks(writePicks(picks))).toEqual(picks);
      const asked = { expression: "", group: name, picks, moves: [] };
      const planned = () => plan({ asked, powers: 1 });
      expect((await factors({ expression: (await planned()).text, group: name })).picks).toEqual(picks);
      for (const choice of choices) {
        const { subgroups, supergroups } = await planned();
        const all = [...subgroups.map((to) => ["res", to]), ...supergroups.map((to) => ["ind", to])];
        const small = all.filter(([, to]) => readGroup(to).classes.count < 200n);
        if (small.length > 0)
          asked.moves.push({ call: small[choice % small.length][0], group: small[choice % small.length][1] });
      }
      expect(await shown(asked)).toEqual(evaluated((await planned()).text, name));
    }),
    { seed: 19, numRuns: 15 },
  );
});

test("a row means the row, or its restriction, whatever group the result is in", async () => {
  // The sign character [1,1] of Dih5 is trivial on C5, unlike C5's own [1,1].
  const restriction = ["C5", "1 [1,1]", "1 [1,4]"];
  const moves = [{ call: "res", group: "C5" }];
  expect(await shown({ group: "Dih5", picks: [row("[2,1]"), row("[1,1]")], moves })).toEqual(restriction);
  expect(await shown({ group: "Dih5", expression: "res([2,1], C5)", picks: [row("[1,1]")] })).toEqual(restriction);
  expect(await factors({ group: "Dih5", expression: "[1,1] in C5" })).toMatchObject({ picks: [], takes: "rows" });
});

test.each([
  ["S5", "S[3,2]·S[4,1]", "[3,2]*[4,1]", ""],
  ["S5", "triv*sgn*std^2*[n-2,2]*M[n-1,1]*reg", "[5]*[1^5]*[4,1]^2*[3,2]*M[4,1]", "reg"],
  ["S5", "V = std; (V*X.3)^2 # twice", "[4,1]^2*[2,2,1]^2", ""],
  ["S5", "32", "[3,2]", ""],
  ["S5", "C[2]*C[3,1^2]^2", "C[2,1^3]*C[3,1,1]^2", ""],
  ["A5", "sgn*[2,1,1,1]*[3,1,1]+^2", "[5]*[4,1]*[3,1,1]+^2", ""],
  ["S3xC2", "([1^3]x[1,1])^2*([3]x[1,0])", "([1^3]x[1,1])^2*[3]x[1,0]", ""],
  ["S5", "std + sgn", "", "std + sgn"],
  ["S5", "2*std", "[4,1]", "2 · triv"],
  ["S5", "2 · triv", "", "2 · triv"],
  ["q8", "X.5 ⊗ X.2", "X.5*X.2", ""],
])("in %s, %s has the rows %s, and the rest %j", async (group, expression, picks, rest) => {
  const found = await factors({ expression, group });
  expect([writePicks(found.picks), found.rest]).toEqual([picks, rest]);
});

test.each(["dim(std)", "S[4,2]*S[3,3]", "ind(std, S6)", "std; sgn", "V = std", "(("])(
  "in S5, %s is no factor of any row",
  async (expression) => expect(await factors({ expression, group: "S5" })).toEqual({ picks: [], rest: expression }),
);

test.each([
  ["sym(2, std)", "sym(2, std)*S[3,2]"],
  ["std + sgn", "(std + sgn)*S[3,2]"],
  ["A = std+sgn; A^2 # a*b (", "A = std+sgn; A^2*S[3,2] # a*b ("],
])("%s times a clicked row reads %s", async (expression, text) => {
  const asked = { expression, group: "S5", picks: [row("[3,2]")] };
  expect((await plan({ asked, powers: 1 })).text).toBe(text);
  expect(await shown(asked)).toEqual(evaluated(text, "S5"));
});

test.each([
  [[row("[4,2]")], /no row \[4,2\]/],
  [[row("[2,3]")], /no row/],
  [[row("[[3,2]")], /no row/],
  [[row("[[3],[2]]")], /no row/],
  [[row("[3,2]x[1]")], /no row/],
  [[row("[3,2]"), { of: "class", label: "[5]", times: 1 }], /class multiplies only/],
])("a link that picks %j in S5 is refused", (picks, message) =>
  expect(plan({ asked: { expression: "", group: "S5", picks }, powers: 1 })).rejects.toThrow(message),
);

test.each([
  ["C6", ["e", "r", "r^2", "r³", "r^-2", "r^{11}"]],
  ["Dih4", ["r^4", "r^3", "r²", "s", "s*r^3"]],
  ["Dih5", ["e", "r", "r^3", "sr"]],
])("Go to finds the classes of %s by their elements", (group, elements) => {
  const name = { group, kind: "irreducible", order: "standard" };
  expect(elements.map((column) => locate({ name, row: "", column }).column)).toEqual([...elements.keys()]);
  expect(evaluated(`C[${elements[2]}]`, group)).toEqual([group, "1 [1,2]"]);
});

test.each([
  ["S5", "std", 1],
  ["S5", "sgn", 6],
  ["S5", "M[3,2]", 2],
  ["S5", "2 2 1", 4],
  ["A5", "3,1,1", 3],
  ["Dih5", "X.4", 3],
])("Go to finds in %s the row %s", (group, text, index) => {
  const name = { group, kind: "irreducible", order: "standard" };
  expect(locate({ name, row: text, column: "" }).row).toBe(index);
});
