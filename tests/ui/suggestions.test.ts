import { expect, test } from "vitest";
import { OPERATIONS } from "../../src/language/operations/table.ts";
import { examplesFor, placeholderFor, twoIrreducibles } from "../../src/ui/result/suggestions.ts";
import { chosenGroup } from "../../src/ui/state/view.ts";
import { plan } from "../../src/views/plan.ts";
import { reference } from "../../src/views/reference.ts";

/** Why the field would not simply answer the text, if it would not. */
async function trouble(expression, group) {
  try {
    return (await plan({ asked: { expression, group }, powers: 1 })).warnings.map(
      ({ message }) => `${expression}: ${message}`,
    );
  } catch (error) {
    return [`${expression}: ${error.message}`];
  }
}

const SMALL = [
  "S0",
  "S1",
  "S2",
  "S3",
  "S4",
  "A2",
  "A3",
  "A4",
  "A5",
  "C1",
  "C2",
  "C6",
  "GL(2,2)",
  "GL(2,5)",
  "Dih2",
  "Dih3",
  "Dih5",
  "B1",
  "B2",
  "B3",
];
const LARGE = ["S12", "S21", "S60", "S1000", "A100", "C5000", "GL(2,101)", "B20", "S2xS3", "C3xB2xDih4", "S100xS100"];

test.each([...SMALL, ...LARGE])("the examples and the placeholder in %s can be asked there", async (name) => {
  const group = chosenGroup(name);
  const examples = [...examplesFor(group), { text: placeholderFor(group).split(" ").at(-1) }];
  for (const { text, stable } of examples) expect(await trouble(text, stable ? undefined : name)).toEqual([]);
});

test.each([
  ["S6", ["M[5,1]", "sym(2, S[5,1])", "value(S[5,1], (1,2,3))"]],
  ["S1000", ["dim(S[999,1])"]],
  ["B3", ["ext(2, [[2],[1]])", "M[3,2] in S5"]],
])("the guide in %s has examples that can be asked there", async (group, some) => {
  const [irreducible] = twoIrreducibles(chosenGroup(group));
  const examples = reference({ group, irreducible }).flatMap(({ entries }) =>
    entries.flatMap((entry) => entry.examples.flat()),
  );
  if (group[0] === "S") expect(examples).toHaveLength(OPERATIONS.length);
  expect(examples).toEqual(expect.arrayContaining(some));
  for (const example of examples) expect(await trouble(example, group)).toEqual([]);
});
