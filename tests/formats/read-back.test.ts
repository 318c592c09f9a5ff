import fc from "fast-check";
import { expect, test } from "vitest";
import { group } from "../../src/library/index.ts";
import { command } from "../support/command.ts";

async function printed(...args) {
  return (await command(...args)).output;
}

async function meaning(text, ...options) {
  const [{ kind, group, basis, terms, value }] = JSON.parse(
    await printed("eval", ...options, "--format", "json", "--", text),
  ).results;
  return { kind, group, basis, terms, value };
}

const GROUPS = "S0 S1 S4 S8 S12 A1 A3 A4 A5 A9 C1 C5 C12 GL(2,3) Dih1 Dih6 B1 B3 S2xS3 A5xC3 C2xB2 S1xS1".split(" ");
const COEFFICIENTS = ["0", "1", "2", "-1", "-21", "1/2", "-3/2", "E(3)", "1+E(5)", "-Sqrt(5)/2", "10^30"];

test.each(GROUPS)("a sum in %s reads back with no group given", async (name) => {
  const count = Number(group(name).classes.count);
  const term = fc.tuple(fc.constantFrom(...COEFFICIENTS), fc.integer({ min: 1, max: count }));
  const sums = fc.sample(fc.array(term, { minLength: 1, maxLength: 3 }), { seed: count, numRuns: 6 });
  for (const text of [
    "0*triv",
    "triv",
    "reg",
    ...sums.map((terms) => terms.map(([c, i]) => `(${c})*X.${i}`).join("+")),
  ]) {
    const sum = await printed("decompose", "--group", name, "--", text);
    expect(await meaning(sum), sum).toEqual(await meaning(text, "--group", name));
  }
});

test.each([
  "[n-1,1]^2",
  "[n-1,1]-[n-1,1]",
  "s[2,1]*s[2] in p",
  "qp[3]/3 in h",
  "s[2]-s[2]",
  "s[2]-s[2] in h",
  "3*s[]",
  "3*s[] in m",
  "C[2,1,1]^2",
  "C[3]-C[3]",
  "0*C[5]+",
  "C[3,1,1]^2 in A5",
  "C[5]+*C[5]-",
  "C[1,1]^2 in C5",
  "C[[2],[1]]^2",
])("the answer to %s reads back", async (text) => {
  const sum = await printed("eval", text);
  const meant = await meaning(text);
  expect(await meaning(sum, "--basis", meant.basis ?? "s"), sum).toEqual(meant);
});

test("a group is named only where the labels leave it open", async () => {
  expect(await printed("decompose", "X.2^2", "--group", "C5")).toBe("[1,2] in C5\n");
  expect(await printed("decompose", "std", "--group", "A5")).toBe("[4,1] in A5\n");
  expect(await printed("decompose", "[3,1,1]+")).toBe("[3,1²]+\n");
  expect(await printed("decompose", "[2,1]-[2,1]")).toBe("0 in S3\n");
});
