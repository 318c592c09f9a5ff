import fc from "fast-check";
import { expect, test } from "vitest";
import { runSynchronously } from "../../src/core/work/steps.ts";
import { askLines } from "../../src/questions/lines.ts";
import { readFile, textOf, writeFile } from "../../src/ui/worksheet/file.ts";

const values = (text) => runSynchronously(askLines(text)).results.map(({ value }) => value);

test("a file is plain lines, with the settings in comments", () => {
  const sheet = {
    q: "1/2",
    lines: [{ text: "f = h[2]", compared: true }, { text: "" }, { text: "- 1 # why", compared: true }],
  };
  const file = "# rimhook eval --q=1/2\nf = h[2]  # [compare]\n\n;- 1 # why  # [compare]\n";
  expect(writeFile(sheet)).toBe(file);
  for (const end of ["\n", "\r\n", "\r"]) expect(readFile(file.replaceAll("\n", end))).toEqual(sheet);
});

test("any sheet comes back from its file, with lines that are at fault too", () => {
  const texts = ["V = S[3,2]", "dim(V", "2)", "1 +", "+ 2", "-3", "; 4", "5;", "# note", "", "values(1,\n 1)", "in S3"];
  const line = fc.record({ text: fc.constantFrom(...texts) });
  fc.assert(
    fc.property(fc.array(line), fc.constantFrom("", "-1/3"), (some, q) => {
      const sheet = { lines: [...some, { text: "0" }], q };
      expect(readFile(writeFile(sheet))).toEqual(sheet);
    }),
    { seed: 19, numRuns: 500 },
  );
});

test("eval gives a file the answers that its lines have apart", () => {
  const text = fc.constantFrom("1 + 1", "- 2", "-3", "+ 4", "5; 6", "# note", "", "(7 +\n 1)", "dim([2,1]) # why");
  fc.assert(
    fc.property(fc.array(text, { minLength: 1 }), (texts) => {
      const file = writeFile({ lines: texts.map((text) => ({ text, compared: true })), q: "" });
      expect(values(file)).toEqual(texts.flatMap(values));
    }),
    { seed: 19 },
  );
});

test("a file is read as Windows saves it, and one that is no text is refused by name", async () => {
  const read = (bytes) => textOf(new File([bytes], "mine.txt"));
  const wide = Buffer.from("\ufeffV ⊗ V", "utf16le");
  for (const bytes of ["\ufeffV ⊗ V", wide, Buffer.from(wide).swap16()]) expect(await read(bytes)).toBe("V ⊗ V");
  await expect(read(Buffer.from("S[2²]", "latin1"))).rejects.toThrow(/mine.txt is not UTF-8/);
  await expect(read(" \n")).rejects.toThrow(/empty/);
  await expect(textOf({ name: "film.mp4", size: 2 ** 30 })).rejects.toThrow(/too large/);
});
