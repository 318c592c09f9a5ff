import { expect, test } from "vitest";
import * as library from "../../../src/library/index.ts";
import { INPUTS } from "./inputs.ts";
import { digestOfInputs, outcomeOf, readFixture, readIntended, recorded } from "./outcome.ts";

/* Every difference from the release is one that was meant. `npm run differences` shows them in full, and lists them. */

const [fixture, intended] = [readFixture(), readIntended()];

test("the inputs are those that were recorded, and each listed difference is one, with a reason", () => {
  expect(digestOfInputs(INPUTS)).toBe(fixture.inputs);
  const then = new Map(INPUTS.map(({ name }, i) => [name, fixture.lines[i]]));
  const idle = [...intended].filter(([name, { now, reason }]) => !reason || (then.get(name) ?? now) === now);
  expect(idle).toEqual([]);
});

test.each(["evaluate", "decompose", "value", "expand"])("%s answers, refuses and offers as it did", (call) => {
  const differences = INPUTS.flatMap((input, i) => {
    if (input.call !== call) return [];
    const [meant, now] = [intended.get(input.name)?.now ?? fixture.lines[i], recorded(outcomeOf(library, input))];
    return now === meant && now !== "crashed" ? [] : [`${input.name}: ${now}, and not ${meant}`];
  });
  expect({ count: differences.length, first: differences.slice(0, 20) }).toEqual({ count: 0, first: [] });
});
