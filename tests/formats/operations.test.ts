import { expect, test } from "vitest";
import { runSynchronously } from "../../src/core/work/steps.ts";
import { OPERATIONS } from "../../src/language/operations/table.ts";
import { askLines } from "../../src/questions/lines.ts";
import { GENERAL, written } from "./samples.ts";

test("every operation's examples can be written in every general format, and drawn", () => {
  for (const [input] of OPERATIONS.flatMap(({ examples }) => examples)) {
    const answer = runSynchronously(askLines(input));
    for (const format of [...GENERAL.filter((name) => name !== "gap-display"), "svg"]) {
      const text = written(answer, format);
      expect(text, `${input} as ${format}`).toMatch(/\S.*\n$/);
      expect(text, `${input} as ${format}`).not.toMatch(/undefined|NaN|object Object/);
    }
  }
});
