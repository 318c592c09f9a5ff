import { afterEach, describe, expect, test, vi } from "vitest";
import * as library from "../../src/library/index.ts";
import { readLink } from "../../src/ui/state/link.ts";
import { readSheet, writtenSheet } from "../../src/ui/state/sheet.ts";
import { Shelf } from "../../src/ui/worksheet/shelf.ts";
import second from "../fixtures/release-a9ea318.json";
import first from "../fixtures/release-bf0035b.json";
import { command } from "../support/command.ts";
import { answersTo, call, lasting, storageOf } from "./plain.ts";

/* Programs written against a release keep working, and what users stored with it opens. Fields may be added. */

const RELEASES = [
  ["bf0035b", first],
  ["a9ea318", second],
];

/** The formats that people read, and the arguments whose names or notation in them have been changed on purpose. */
const TYPESET = ["markdown", "latex", "latex-fragment", "svg"];
const RENAMED = [
  // The classes of C_n and Dih_n are e, r, r², and their characters χ₁, χ₂.
  ...["C4", "Dih5", "S2xC3"],
  // The question that heads an answer is set from its tree, and may end with its group.
  ...["[3,1,1]+^2", "qp[3]/2", "(1+Sqrt(5))/2", "[n-1,1]^2", "qp[2]*s[1] in h", "V = [2,1]; dim(V); V^2"],
];

/** What outlasts such a change: the entries of a table, the right side of an equation, and that a picture is one. */
function withoutNames(text) {
  if (text.includes("<svg")) return text.trimEnd().endsWith("</svg>");
  const isRow = (line) => /^[|$].* [|&] /.test(line);
  const lines = text.replace(/ \\quad \([^$\n]*/g, "").split("\n");
  if (text.includes("|") || text.includes("tabular"))
    return lines
      .filter(isRow)
      .slice(1)
      .map((line) => line.replace(/^.+? [|&] /, ""));
  return lines.flatMap((line) => line.split(/= /).slice(1).slice(-1));
}

describe.each(RELEASES)("what worked in %s gives the same", (_, release) => {
  test("every export", () => {
    expect(Object.keys(library)).toEqual(expect.arrayContaining(release.exports));
  });

  test.each(release.commands)("rimhook %j", async (args, printed) => {
    const { output } = await command(...args);
    if (RENAMED.includes(args[1]) && TYPESET.includes(args.at(-1)))
      return expect(withoutNames(output)).toEqual(withoutNames(printed));
    // A sum whose labels do not settle its group read back as another character, so it now ends with the group.
    const corrected = release === first && args[0] === "decompose" && typeof printed === "string";
    const released = corrected ? output.replace(/ in [A-Z]\S+\n$/, "\n") : output;
    expect({ printed: lasting(released) }).toMatchObject({ printed });
  });

  test.each(release.calls)("%s", (expression, result) => {
    expect({ result: call(library, expression) }).toMatchObject({ result });
  });
});

describe.each(RELEASES)("what was stored with %s opens", (_, release) => {
  test.each(release.links)("the link %j", (link, view) => {
    expect(readLink(link)).toMatchObject({ view, problems: [] });
  });

  const printed = new Map(release.commands.map(([args, output]) => [args.join(), output]));
  const sums = release.commands.flatMap(([args, sum]) => {
    const json = printed.get([...args, "--format", "json"].join());
    const [answer, ...others] = json?.results ?? [json];
    return answer?.terms && others.length === 0
      ? [[args[0], sum, answer, args.includes("--group") ? ["--group", answer.group] : []]]
      : [];
  });

  test.each(sums)("%s reads back %j", async (name, sum, answer, group) => {
    const needsGroup = name === "decompose" && answer.group !== "Sn" && !sum.includes("S[");
    const options = needsGroup ? ["--group", answer.group] : group;
    const basis = name === "eval" && answer.basis ? ["--basis", answer.basis] : [];
    const json = JSON.parse((await command(name, sum, ...options, ...basis, "--format", "json")).output);
    expect((json.results?.[0] ?? json).terms).toEqual(answer.terms);
  });
});

describe("what a9ea318 kept in the browser opens", () => {
  afterEach(() => vi.unstubAllGlobals());

  test.each(second.sheets)("the worksheet $link", ({ link, stored, sheet, answers }) => {
    const { view, problems } = readLink(link);
    const kept = new Shelf(() => storageOf({ ...stored })).list();
    expect([problems, kept.length]).toEqual([[], 1]);
    for (const opened of [writtenSheet(view), kept[0].sheet].map(readSheet)) {
      expect(opened.problem).toBeUndefined();
      expect(opened).toMatchObject(sheet);
      expect(answersTo(library, opened)).toMatchObject(answers);
    }
  });

  test.each(second.preferences)("the preferences %j", async (stored, preferences) => {
    vi.stubGlobal("localStorage", storageOf({ ...stored }));
    const { usePreferences } = await import("../../src/ui/state/preferences.ts");
    expect(usePreferences.getState()).toMatchObject(preferences);
  });
});
