import { expect, test } from "vitest";
import { OPERATIONS } from "../../src/language/operations/table.ts";
import { planLines } from "../../src/questions/lines.ts";
import { command } from "../support/command.ts";

const printed = async (text) => (await command("eval", text)).output.trim().replace(/\s+/g, " ");
const EXAMPLES = OPERATIONS.flatMap(({ examples }) => examples);

test.each(EXAMPLES)("%s gives %s, and so does its reading", async (input, answer) => {
  expect(await printed(input)).toBe(answer.trim().replace(/\s+/g, " "));
  const { reading, kind, warnings } = planLines(input).at(-1);
  expect(warnings).toEqual([]);
  const basis = kind === "function" ? ` in ${/[a-z](?=\[)/.exec(answer)?.[0] ?? "s"}` : "";
  expect(await printed(reading + basis)).toBe(await printed(input));
});

test("every operation has an example, and no two share a word", () => {
  const words = OPERATIONS.flatMap(({ name, spellings = [] }) => [name, ...spellings]).map((word) =>
    word.length > 1 ? word.toLowerCase() : word,
  );
  expect(words.filter((word, i) => words.indexOf(word) !== i)).toEqual([]);
  expect(OPERATIONS.filter(({ examples }) => examples.length === 0)).toEqual([]);
});
