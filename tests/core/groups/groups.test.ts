import { describe, expect, test } from "vitest";
import {
  columnOf,
  combinationOf,
  innerProducts,
  multiplicitiesOf,
  rowsOf,
} from "../../../src/core/groups/class-functions.ts";
import { listAll } from "../../../src/core/groups/listing.ts";
import { factorsOfGroup } from "../../../src/core/groups/products/labels.ts";
import { openTable } from "../../../src/core/groups/table.ts";
import { divide, galoisImage, inRoots, isRational, sum } from "../../../src/core/numbers/value.ts";
import { readPlainNumber } from "../../../src/language/lines.ts";
import { factorTexts, labelText } from "../../../src/language/write/labels.ts";
import {
  add,
  characterTable,
  complexConjugate,
  equals,
  formatValue,
  group,
  multiply,
  value,
} from "../../../src/library/index.ts";
import fixtures from "../../fixtures/gap.json";
import { parts, refusal } from "../../support/answers.ts";
import { total } from "../../support/plain.ts";

const same = (a, b) => a.length === b.length && a.every((x, i) => equals(x, b[i]));

describe.each([
  "S0",
  "S1",
  "S6",
  "A1",
  "A2",
  "A3",
  "A4",
  "A7",
  "A9",
  "C1",
  "C7",
  "C12",
  "GL(2,2)",
  "GL(2,3)",
  "GL(2,4)",
  "GL(2,5)",
  "Dih1",
  "Dih2",
  "Dih7",
  "Dih8",
  "B1",
  "B2",
  "B5",
  "S3xS4",
  "S0xB2",
  "C3xA5",
  "C2xC3xDih5",
  "Group(())",
  "Q8",
  "SL(2,5)",
  "PSL(2,8)",
  "C3 wr S2",
  "(C7:C3)xS2",
  "S3xQ8",
])("%s", (name) => {
  const G = group(name);
  const [classes, characters] = [listAll(G.classes), listAll(G.characters)];
  const table = characters.map((character) => classes.map((label) => G.value(character, label)));

  test("labels index back, and the class equation holds", () => {
    expect(classes.map(G.classes.indexOf)).toEqual([...classes.keys()]);
    expect(characters.map(G.characters.indexOf)).toEqual([...classes.keys()]);
    expect(total(classes.map((label) => G.order / G.centralizerOrder(label)))).toBe(G.order);
  });

  test("rows and columns are orthogonal", () => {
    for (const [i, values] of table.entries()) {
      const products = table.map((other) =>
        sum(
          classes.map((label, j) => divide(multiply(values[j], complexConjugate(other[j])), G.centralizerOrder(label))),
        ),
      );
      expect(products).toEqual(classes.map((_, j) => BigInt(i === j)));
      const columns = classes.map((_, j) => sum(table.map((each) => multiply(each[i], complexConjugate(each[j])))));
      expect(columns).toEqual(classes.map((label, j) => (i === j ? G.centralizerOrder(label) : 0n)));
    }
  });

  test("power maps compose, respect orders, and act on values as Galois automorphisms", () => {
    for (const [j, label] of classes.entries()) {
      const order = Number(G.elementOrder(label));
      for (let k = 1; k <= order; k++) expect(G.classes.indexOf(G.powerMap(label, k)) === 0).toBe(k === order);
      expect(G.powerMap(G.powerMap(label, 2), 3)).toEqual(G.powerMap(label, 6));
      for (const p of [11, 13, 17]) {
        const image = G.classes.indexOf(G.powerMap(label, p));
        expect(
          same(
            table.map((each) => each[image]),
            table.map((each) => (isRational(each[j]) ? each[j] : galoisImage(inRoots(each[j]), p))),
          ),
        ).toBe(true);
      }
    }
  });

  test("the fast paths agree with single values", () => {
    expect([...rowsOf(G, characters)]).toEqual(table);
    expect(characters.map((character) => combinationOf(G, [[character, 1n]]))).toEqual(table);
    expect(classes.map((label) => columnOf(G, label))).toEqual(classes.map((_, j) => table.map((each) => each[j])));
    const f = table.at(-1).map((x, j) => multiply(multiply(x, 10n ** 40n), add(x, table[table.length >> 1][j])));
    expect(multiplicitiesOf(G, f, true)).toEqual(innerProducts(G, f));
  });
});

describe.each(fixtures.tables)("$group against GAP", (known) => {
  const G = group(known.group);
  const factors = factorsOfGroup(G);
  /** GAP's parameters as our label, one factor at a time. */
  const ours = (parameters, respell = (text) => text) =>
    factorTexts(parameters)
      .map((text, f) =>
        factors[f].family.labels === "pair"
          ? text
          : respell(text.slice(3, -1).replace(/^\[(.*),'(.)'\]$/, "$1$2"), factors[f]),
      )
      .join("x");
  const classLabels = known.classes.map((each) => ours(each));
  // GAP names a character of A_n by the smaller partition, so that is read and written back.
  const characterLabels = known.characters.map((each) =>
    ours(each, (text, factor) => (factor.family.labelledByPartitions ? Object.keys(parts(text, factor))[0] : text)),
  );

  test("labels, orders, power maps and every entry", () => {
    const table = characterTable(G, { order: "gap" });
    expect(table.classes.map((each) => [each.label, String(each.centralizer), String(each.order)])).toEqual(
      classLabels.map((label, j) => [label, known.centralizers[j], known.orders[j]]),
    );
    expect([2, 3, 5, 7].map((p) => listAll(G.classes).map((label) => labelText(G, G.powerMap(label, p))))).toEqual(
      known.powerMaps.map((map) => map.map((j) => classLabels[j - 1])),
    );
    const rows = [...table.characters];
    expect(rows.map((each) => each.label)).toEqual(characterLabels);
    expect(
      rows.filter(
        (each, i) =>
          !same(
            each.values,
            known.values[i].map((text) => readPlainNumber(text)),
          ),
      ),
    ).toEqual([]);
  });

  test("a product, a symmetric power and an exterior power", () => {
    const chi = `(X.${characterLabels.length} + X.${(characterLabels.length + 1) >> 1})`;
    expect([`${chi}^2`, `sym(3,${chi})`, `ext(4,${chi})`].map((text) => parts(text, G))).toEqual(
      known.decompositions.map((list) =>
        Object.fromEntries(list.map((m, i) => [characterLabels[i], m]).filter(([, m]) => m !== "0")),
      ),
    );
  });
});

test("a table of B_n by rows is its table by columns, on both sides of the entries that are converted once", () => {
  const table = openTable(group("B9"), "irreducible", "standard");
  const characters = listAll(table.characters);
  const rows = [...table.rows()];
  for (const j of [0, 1, 200]) {
    const column = table.column(table.group.classes.at(j));
    expect(characters.map((_, i) => rows[i][j])).toEqual(column);
  }
});

test("large members are counted, indexed and evaluated without being listed", () => {
  const G = group("GL(2,999983)");
  expect(G.classes.count).toBe(999983n ** 2n - 1n);
  for (const index of [2e6, 4e11, 9e11]) expect(G.characters.indexOf(G.characters.at(index))).toBe(index);
  expect(formatValue(value("[4,1]", "[4,1]", { group: G }))).toMatch(
    /^-?E\(999966000288\)\S*[+-]E\(999966000288\)\^\d+$/,
  );
  expect(formatValue(value("[51,1^50]+", "[101]-"))).toBe("(1+Sqrt(101))/2");
  // OEIS A000702.
  expect(group("A20").classes.count).toBe(324n);
});

test.each([
  ["GL(2,6)", /prime power/],
  ["GL(2,1)", /prime power/],
  ["C0", /at least 1/],
  ["A0", /start at A1/],
  ["Dih0", /start at Dih1/],
  ["B21", /limit is B20/],
  ["S20xS20", /40,000 classes/],
  ["S41xS1", /limit is S40/],
  ["C2^101", /100 factors/],
  ["S1001", /limit/],
  ["S41", /limit is S40/],
  ["GL(2,81)", /limit is GL\(2,64\)/],
])("the table of %s is refused with its reason", (name, reason) => {
  expect(refusal(() => characterTable(name)).message).toMatch(reason);
});
