import { expect, test } from "vitest";
import { TOPICS } from "../../src/language/operations/table.ts";

const code = (text) => `\`${text.replaceAll("|", "\\|")}\``;
/** Longer examples are left to `rimhook help NAME`. */
const LONGEST_EXAMPLE = 72;

function row({ signatures, help, examples }) {
  const [input, answer] = examples.find((example) => example.join("").length <= LONGEST_EXAMPLE) ?? [];
  return `| ${signatures.map(code).join("<br>")} | ${help.replace(/[|*_<]/g, "\\$&")} | ${
    input
      ? `${code(input)}<br>→ ${answer
          .split("\n")
          .map((line) => code(line.trim()))
          .join("<br>")}`
      : ""
  } |`;
}

// To rewrite the page: npx vitest run tests/language/reference --update
test("the manual's reference is the table of operations", async () => {
  const topics = TOPICS.map(
    ([title, operations]) =>
      `## ${title}\n\n| write | meaning | example |\n| --- | --- | --- |\n${operations.map(row).join("\n")}\n`,
  );
  const page = `# Operations

A and B are characters, f and g symmetric functions, and λ, μ and ν partitions. [The language](notation.md) says how they
combine. \`rimhook help NAME\` gives an operation's other spellings and examples.

<!-- Made from src/language/operations by tests/language/reference.test.ts. -->

${topics.join("\n")}`;
  await expect(page).toMatchFileSnapshot("../../docs/operations.md");
});
