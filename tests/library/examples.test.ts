import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import * as rimhook from "../../src/library/index.ts";
import { command, wordsOf } from "../support/command.ts";

const blocks = (language) =>
  ["README.md", "docs/library.md", "docs/command-line.md", "docs/notation.md"].flatMap((file) =>
    [...readFileSync(file, "utf8").matchAll(new RegExp(`\`\`\`${language}\\n(.*?)\`\`\``, "gs"))].map(([, code]) => [
      file,
      code,
    ]),
  );

test.each(blocks("js"))("example %# in %s gives what its comments say", (_, code) => {
  expect.hasAssertions();
  const body = code
    .replace(/import (\{.*\}) from "rimhook"/, "const $1 = rimhook")
    .replace(/^(.*); \/\/ => (.*)$/gm, "expect($1).toEqual($2);");
  new Function("rimhook", "expect", body)(rimhook, expect);
});

const commands = blocks("console").flatMap(([, code]) =>
  [...code.matchAll(/^\$ (?:npx )?rimhook (.*)\n([^$]*)/gm)].map(([, line, output]) => [line, output]),
);

test.each(commands)("rimhook %s prints what the docs show", async (line, output) => {
  expect((await command(...wordsOf(line))).output).toBe(output);
});

test("the package exports these names, and each is kept for good", () => {
  expect(Object.keys(rimhook).sort().join(" ")).toBe(
    "InputError LimitError add alternating block characterPolynomial characterTable classProduct column complexConjugate core cyclic decompose dihedral dimension directProduct distinguish equals evaluate expand explain formatValue generalLinear glDimension group hyperoctahedral integers kostka kronecker listingByType lr multiply partitions quotient recoverPartition representationMatrix rootOfUnity row scalar specialize squareRoot stats symmetric value",
  );
});
