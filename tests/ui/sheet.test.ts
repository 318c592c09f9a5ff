import fc from "fast-check";
import { expect, test } from "vitest";
import { readLink, writeLink } from "../../src/ui/state/link.ts";
import { readSheet, writeSheet, writtenSheet } from "../../src/ui/state/sheet.ts";
import { DEFAULT_VIEW } from "../../src/ui/state/view.ts";
import { Shelf } from "../../src/ui/worksheet/shelf.ts";

const linked = (fragment) => readSheet(writtenSheet(readLink(fragment).view));

test("version 1 of the link reads as it was written down", () => {
  expect(
    linked("#view=worksheet&sheet=1;rows:1:3;compare:1;compare:3;q:1/2%0Af%3Dh[2]%0A%0Avalues(1,%0A%092)"),
  ).toEqual({
    lines: [{ text: "f=h[2]", rows: 3, compared: true }, { text: "" }, { text: "values(1,\n2)", compared: true }],
    q: "1/2",
  });
});

test("any sheet comes back from its link", () => {
  const text = fc.string({ unit: fc.constantFrom(..."a1;:=&#%+ \n\t⊗") }).filter((text) => text[0] !== "\t");
  const line = fc.record({ text });
  fc.assert(
    fc.property(fc.array(line), fc.string(), (lines, q) => {
      expect(linked(writeLink({ ...DEFAULT_VIEW, sheet: writeSheet({ lines, q }) }))).toEqual({ lines, q });
    }),
    { seed: 1 },
  );
});

test.each([
  ["2;new\nstd", /newer version/],
  ["std^2\nsgn", /does not begin/],
])("%j keeps all its text, and says what is wrong", (written, problem) => {
  expect(readSheet(written)).toEqual({
    lines: written.split("\n").map((text) => ({ text })),
    q: "",
    problem: expect.stringMatching(problem),
  });
});

function storage() {
  const items = new Map();
  return {
    items,
    full: false,
    get length() {
      return items.size;
    },
    key: (i) => [...items.keys()][i],
    getItem: (key) => items.get(key) ?? null,
    removeItem: (key) => items.delete(key),
    setItem(key, value) {
      if (this.full) throw new Error("Quota");
      items.set(key, value);
    },
  };
}

const sheets = (shelf) =>
  shelf
    .list()
    .map(({ sheet }) => sheet)
    .sort();

test("an edit takes the place of its sheet, unless another tab has changed that", () => {
  const store = storage();
  const [one, two] = [new Shelf(() => store), new Shelf(() => store)];
  const shared = one.save("ab", one.save("a", undefined));
  expect(sheets(two)).toEqual(["ab"]);
  const first = one.save("ab1", shared);
  two.save("ab22", two.save("ab2", shared));
  one.save("ab11", first);
  two.remove(first);
  expect(sheets(one)).toEqual(["ab11", "ab22"]);
});

test("a full storage keeps what it had, and takes the edit once there is room", () => {
  const store = storage();
  const shelf = new Shelf(() => store);
  const stored = shelf.save("a", undefined);
  store.full = true;
  const refused = shelf.save("abc", shelf.save("ab", stored));
  expect([shelf.unsaved, sheets(shelf), sheets(new Shelf(() => store))]).toEqual([true, ["a", "abc"], ["a"]]);
  store.full = false;
  shelf.save("abcd", refused);
  expect([shelf.unsaved, sheets(new Shelf(() => store))]).toEqual([false, ["a", "abcd"]]);
});

test("version 1 of the saved form reads, and any other record is left alone", () => {
  const store = storage();
  const others = { "rimhook.sheet.b": '{"version":2,"saved":6,"sheet":"2"}', "rimhook.sheet.c": "{", other: "null" };
  for (const [key, value] of Object.entries(others)) store.setItem(key, value);
  store.setItem("rimhook.sheet.a", '{"version":1,"saved":5,"sheet":"1\\nstd"}');
  const shelf = new Shelf(() => store);
  expect(shelf.list()).toEqual([{ key: "rimhook.sheet.a", saved: 5, sheet: "1\nstd" }]);
  shelf.save("1\nsgn", { key: "rimhook.sheet.b", saved: 6, sheet: "2" });
  expect(Object.fromEntries(store.items)).toMatchObject(others);
});
