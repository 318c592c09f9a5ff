import { describe, expect, test } from "vitest";
import * as library from "../../src/library/index.ts";
import { readLink } from "../../src/ui/state/link.ts";
import release from "../fixtures/release-bf0035b.json";
import { command } from "../support/command.ts";
import { call, lasting } from "./plain.ts";

/* Programs written against a release keep working, and what users stored with it opens. Fields may be added. */

describe("what worked in the release gives the same", () => {
  test("every export", () => {
    expect(Object.keys(library)).toEqual(expect.arrayContaining(release.exports));
  });

  test.each(release.commands)("rimhook %j", async (args, printed) => {
    const { output } = await command(...args);
    // A sum whose labels do not settle its group read back as another character, so it now ends with the group.
    const released =
      args[0] === "decompose" && typeof printed === "string" ? output.replace(/ in [A-Z]\S+\n$/, "\n") : output;
    expect({ printed: lasting(released) }).toMatchObject({ printed });
  });

  test.each(release.calls)("%s", (expression, result) => {
    expect({ result: call(library, expression) }).toMatchObject({ result });
  });
});

describe("what was stored with the release opens", () => {
  test.each(release.links)("the link %j", (link, view) => {
    expect(readLink(link)).toMatchObject({ view, problems: [] });
  });

  const sums = release.commands.flatMap(([[name, , ...options], json], i) => {
    const next = release.commands[i + 1];
    return json.terms && typeof next[1] === "string" && !next[0].includes("--format")
      ? [[name, next[1], json, options.includes("--group") ? ["--group", json.group] : []]]
      : [];
  });

  test.each(sums)("%s reads back %j", async (name, sum, json, group) => {
    const needsGroup = name === "decompose" && json.group !== "Sn" && !sum.includes("S[");
    const { output } = await command(name, sum, ...(needsGroup ? ["--group", json.group] : group), "--format", "json");
    expect(JSON.parse(output).terms).toEqual(json.terms);
  });
});
