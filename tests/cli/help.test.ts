import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { readInvocation } from "../../src/cli/arguments.ts";
import { COMMANDS } from "../../src/cli/commands.ts";
import { helpText } from "../../src/cli/help.ts";
import { loadHistory, saveHistory } from "../../src/cli/history.ts";
import { completions } from "../../src/cli/prompt.ts";
import { OPERATIONS } from "../../src/language/operations/table.ts";
import { isUnfinished } from "../../src/language/parse/lines.ts";
import { command, wordsOf } from "../support/command.ts";

test.each(Object.entries(COMMANDS))("%s has its own help, whose examples work", async (name, { examples }) => {
  expect(readInvocation([name, "--help"])).toEqual({ action: "help", topic: name });
  expect(helpText(name)).toMatch(new RegExp(`^Usage: rimhook ${name} `));
  for (const example of examples) {
    if (name === "serve") expect(readInvocation(wordsOf(example)).action).toBe("serve");
    else expect((await command(...wordsOf(example))).output, example).not.toBe("");
  }
});

test("the help of eval lists every operation, and each has a page", () => {
  for (const { name, signatures, examples } of OPERATIONS) {
    expect(helpText("eval")).toContain(signatures[0]);
    if (!Object.hasOwn(COMMANDS, name)) expect(helpText(name)).toContain(examples[0][0]);
  }
  expect(() => helpText("kostak")).toThrow(/Did you mean kostka/);
});

test("all that follows -- is arguments", async () => {
  expect((await command("eval", "--group", "S3", "--", "--std")).output).toBe("S[2,1]\n");
  expect(readInvocation(["eval", "--", "--help"])).toMatchObject({ action: "print", question: { args: ["--help"] } });
});

test("eval with no text is the prompt, and its words need no quotes", async () => {
  expect(readInvocation(["eval", "--group", "S4"])).toMatchObject({ action: "prompt", question: { group: "S4" } });
  expect((await command("eval", "std", "in", "S3")).output).toBe("S[2,1]\n");
});

test("the prompt completes operations and names, and waits for the rest of a line", () => {
  expect(completions("1 + kos", [])).toEqual([["kostka("], "kos"]);
  expect(completions("st", ["start", "V"])).toEqual([["start", "std", "stretch("], "st"]);
  expect(["<a,", "sym(2,", "A +", "[3,1,1]+", "A # (", "A"].map(isUnfinished)).toEqual([
    true,
    true,
    true,
    false,
    false,
    false,
  ]);
});

test("the prompt's history is kept between runs", () => {
  const folder = mkdtempSync(join(tmpdir(), "rimhook-"));
  vi.stubEnv("XDG_STATE_HOME", folder);
  expect(loadHistory()).toEqual([]);
  saveHistory(["V*V", "V = [4,1]"]);
  expect(loadHistory()).toEqual(["V*V", "V = [4,1]"]);
  vi.unstubAllEnvs();
  rmSync(folder, { recursive: true });
});

test.each([
  ["S4", 'rimhook table "S4"'],
  ["[3,1]*[2,2]", 'rimhook eval "[3,1]*[2,2]"'],
  ["kronecker 3,2 3,2 4,1", 'rimhook eval "kronecker([3,2], [3,2], [4,1])"'],
  ["table 5", "S5"],
  ["eval std^2 -n 5", "--group S5"],
  ["table S4 --latex", "--format latex"],
  ["table S4 -o t.csv", "> FILE"],
])("rimhook %s is told what to write", (line, advice) => {
  expect(() => readInvocation(wordsOf(line))).toThrow(advice);
});
