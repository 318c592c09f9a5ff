import { expect, test } from "vitest";
import { decompose, evaluate, formatValue, row } from "../../src/library/index.ts";
import { parts, refusal } from "../support/answers.ts";
import { command } from "../support/command.ts";

test.each([
  '"3","1","-1","0","-1",,',
  "3.0,1.0,-1.0,0.0,-1.00",
  "3,0;1,0;-1,0;0,0;-1,0",
  "\ufeff3\t1\t-1\t0\t-1\t\r\n",
  '"[3,1]",3,1,-1,0,-1',
])("the spreadsheet's row %j is a character", (text) => {
  expect(parts(text, "S4")).toEqual({ "[3,1]": "1" });
});

test("a row of any length is read", () => {
  const values = row("[17,2,1]").map(({ value }) => formatValue(value));
  expect(parts(values.join(","))).toEqual({ "[17,2,1]": "1" });
});

test("a row with decimal commas that is also a partition is offered", () => {
  expect(decompose("4,0;2,0;0,0;1,0;0,0").alternatives).toEqual(["values(4;2;0;1;0)"]);
});

test.each([
  ["3,1,-1,NaN,-1", /cell 4 is “NaN”/],
  ["3,1,-1,,-1", /cell 4 is empty/],
  ["3.00E+00,1,-1,0,-1", /cell 1 is “3E\+00”|cell 1 is “3.00E\+00”/],
  ["My row\n3,1,-1,0,-1", /row alone/],
  ["3,1,-1,0,-2", /no character here/],
])("%j is refused as a row", (text, message) => {
  expect(refusal(() => decompose(text, { group: "S4" })).message).toMatch(message);
});

test.each([
  ["JSON", ["decompose", "[2,1]^2", "--format", "json"]],
  ["JSON", ["eval", "1+1", "--format", "json"]],
  ["CSV", ["table", "S4", "--format", "csv"]],
  ["CSV", ["row", "[2,1]", "--format", "csv"]],
])("pasted %s is told what it is: %j", async (name, args) => {
  const { output } = await command(...args);
  for (const ask of [evaluate, decompose]) expect(refusal(() => ask(output)).message).toContain(name);
});
