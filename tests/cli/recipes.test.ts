import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { command } from "../support/command.ts";

const blocks = ["recipes", "generated-groups", "polynomials"]
  .flatMap((page) => readFileSync(`docs/${page}.md`, "utf8").split("```console\n").slice(1))
  .filter((block) => block.startsWith("$ rimhook eval"));

test.each(blocks.map((block) => /^\$ rimhook eval "(.*)"\n([^`]*)```/.exec(block).slice(1)))(
  "the recipe %s prints what the manual shows",
  async (text, output) => {
    expect((await command("eval", text)).output).toBe(output);
  },
);
