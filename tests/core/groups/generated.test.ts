import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { inducedOnAll } from "../../../src/core/class-functions/induction.ts";
import { innerProducts, multiplicitiesOf, rowsOf } from "../../../src/core/groups/class-functions.ts";
import { embed } from "../../../src/core/groups/embeddings/find.ts";
import { findTable } from "../../../src/core/groups/families.ts";
import { StabilizerChain } from "../../../src/core/groups/generated/chain.ts";
import { generatedGroup } from "../../../src/core/groups/generated/group.ts";
import { PrimeField } from "../../../src/core/groups/generated/prime-field.ts";
import { sylow } from "../../../src/core/groups/generated/sylow.ts";
import { indicatorOf, kernelOf } from "../../../src/core/groups/irreducibles.ts";
import { listAll } from "../../../src/core/groups/listing.ts";
import { writePermutation } from "../../../src/core/groups/permutation.ts";
import { classHolding, elementOf, permutationsOf } from "../../../src/core/groups/products/permutations.ts";
import { subgroupsOf, supergroupsOf } from "../../../src/core/groups/relatives.ts";
import { complexConjugate, equals, multiply, sum } from "../../../src/core/numbers/value.ts";
import { labelText } from "../../../src/language/write/labels.ts";
import { formatValue, group } from "../../../src/library/index.ts";
import { refusal } from "../../support/answers.ts";

const SEED = 21;
const times = (a, b) => b.map((image) => a[image]);
const tableOf = (G) => [...rowsOf(G, listAll(G.characters))];
const written = (G) => tableOf(G).map((row) => row.map((value) => formatValue(value)).join(" "));
const classesOf = (G) => listAll(G.classes).map((c) => `${labelText(G, c)} ${writePermutation(elementOf(G, c))}`);
const degreesOf = (G) => tableOf(G).map(([degree]) => Number(degree));

/** Every element, by plain closure. */
function closure(generators, points) {
  const identity = [...Array(points).keys()];
  const elements = new Map([[String(identity), identity]]);
  for (const g of elements.values()) for (const s of generators) elements.set(String(times(g, s)), times(g, s));
  return [...elements.values()];
}

const elementsOf = (G) => closure(permutationsOf(G).generators, permutationsOf(G).points);
const some = (elements, most) => fc.array(fc.constantFrom(...elements), { minLength: 1, maxLength: most });

describe("labels", () => {
  // Links hold these labels, so they may never change.
  test("Q8, C7:C3 and SL(2,3) in full", () => {
    expect(classesOf(group("Q8"))).toEqual([
      "1a ()",
      "2a (1,3)(2,4)(5,7)(6,8)",
      "4a (1,2,3,4)(5,6,7,8)",
      "4b (1,5,3,7)(2,8,4,6)",
      "4c (1,6,3,8)(2,5,4,7)",
    ]);
    expect(written(group("Q8"))).toEqual(["1 1 1 1 1", "1 1 1 -1 -1", "1 1 -1 1 -1", "1 1 -1 -1 1", "2 -2 0 0 0"]);
    expect(classesOf(group("C7:C3"))).toEqual([
      "1a ()",
      "3a (2,3,5)(4,7,6)",
      "3b (2,5,3)(4,6,7)",
      "7a (1,2,3,4,5,6,7)",
      "7b (1,4,7,3,6,2,5)",
    ]);
    expect(written(group("C7:C3")).slice(1, 4)).toEqual([
      "1 E(3) E(3)^2 1 1",
      "1 E(3)^2 E(3) 1 1",
      "3 0 0 (-1+Sqrt(-7))/2 (-1-Sqrt(-7))/2",
    ]);
    expect(written(group("SL(2,3)")).slice(3)).toEqual([
      "2 -2 -E(3)^2 -E(3) 0 E(3) E(3)^2",
      "2 -2 -E(3) -E(3)^2 0 E(3)^2 E(3)",
      "2 -2 -1 -1 0 1 1",
      "3 3 0 0 -1 0 0",
    ]);
  });

  test("the points and labels of each recipe", async () => {
    const names = "Dic3 F20 AGL(1,8) AGL(1,9) SL(2,4) PSL(2,9) PGL(2,5) Sylow(2,S6) Sylow(2,A6) Sylow(2,M11) M11";
    const groups = [...names.split(" "), "S3 wr C2"].map((name) => group(name));
    const text = groups.flatMap((G) => [G.name, ...classesOf(G), ...written(G), ""]).join("\n");
    await expect(text).toMatchFileSnapshot("../../fixtures/generated-labels.txt");
  });

  test.each(["Q16", "SL(2,3)", "C3 wr C3", "PSL(2,7)", "AGL(1,8)"])("other generators of %s give the same", (name) => {
    const G = group(name);
    fc.assert(
      fc.property(some(elementsOf(G), 4), (generators) => {
        const H = generatedGroup(generators);
        fc.pre(H.order === G.order);
        expect([classesOf(H), written(H)]).toEqual([classesOf(G), written(G)]);
      }),
      { seed: SEED, numRuns: 6 },
    );
  });
});

test("a chain lists the elements in order, and a representative is the first of its class", () => {
  const permutation = fc.shuffledSubarray([0, 1, 2, 3, 4, 5], { minLength: 6 });
  fc.assert(
    fc.property(fc.array(permutation, { minLength: 1, maxLength: 2 }), (generators) => {
      const elements = closure(generators, 6).sort();
      const [chain, listed] = [new StabilizerChain(6), []];
      chain.generate(generators);
      chain.each((g) => void listed.push([...g]));
      expect(listed).toEqual(elements);
      const G = generatedGroup(generators);
      const places = elements.map((g) => G.classes.indexOf(classHolding(G, g)));
      for (const [j, label] of listAll(G.classes).entries()) {
        expect(writePermutation(elements[places.indexOf(j)])).toBe(writePermutation(elementOf(G, label)));
        const g = elements[places.indexOf(j)];
        const commuting = elements.filter((x) => String(times(x, g)) === String(times(g, x)));
        expect(G.centralizerOrder(label)).toBe(BigInt(commuting.length));
      }
    }),
    { seed: SEED, numRuns: 25 },
  );
});

test.each("S1 S2 S6 A3 A4 A5 A6 A7 C1 C12 Dih2 Dih7 Dih8 B1 B2 B4 S3xC4 A4xDih5xB1".split(" "))(
  "%s agrees with its generated copy",
  (name) => {
    const G = group(name);
    const copy = generatedGroup(permutationsOf(G).generators);
    const [there, back] = [embed(G, copy), embed(copy, G)];
    const classes = listAll(G.classes);
    expect([copy.order, copy.classes.count]).toEqual([G.order, G.classes.count]);
    expect(classes.map((label) => back.fuse(there.fuse(label)))).toEqual(classes);
    for (const label of classes) {
      expect(copy.centralizerOrder(there.fuse(label))).toBe(G.centralizerOrder(label));
      for (const k of [2, 3, 5]) expect(copy.powerMap(there.fuse(label), k)).toEqual(there.fuse(G.powerMap(label, k)));
    }
    const rows = listAll(copy.characters).map((chi) => classes.map((label) => copy.value(chi, there.fuse(label))));
    for (const [i, row] of tableOf(G).entries()) {
      const k = rows.findIndex((other) => other.every((value, j) => equals(value, row[j])));
      expect(indicatorOf(copy, copy.characters.at(k))).toBe(indicatorOf(G, G.characters.at(i)));
      expect(kernelOf(copy, copy.characters.at(k)).length).toBe(kernelOf(G, G.characters.at(i)).length);
    }
  },
);

test.each(["C6", "Dih2", "Dih6", "Dih5", "B3", "A5", "S2xC3"])("%s holds just its own permutations", (name) => {
  const G = group(name);
  const all = elementsOf(group(`S${permutationsOf(G).points}`));
  expect(all.filter((g) => classHolding(G, g)).sort()).toEqual(elementsOf(G).sort());
});

test.each(["S5", "A6", "B3", "Dih6", "SL(2,3)", "PSL(2,7)", "Q8xS3"])("Frobenius reciprocity holds in %s", (name) => {
  const G = group(name);
  fc.assert(
    fc.property(some(elementsOf(G), 2), (generators) => {
      const H = generatedGroup(generators);
      const embedding = embed(H, G);
      const up = tableOf(H).map((row) => multiplicitiesOf(G, inducedOnAll(embedding, row), true));
      const places = listAll(H.classes).map((label) => G.classes.indexOf(embedding.fuse(label)));
      const down = tableOf(G).map((row) =>
        multiplicitiesOf(
          H,
          places.map((j) => row[j]),
          true,
        ),
      );
      expect(up).toEqual(up.map((_, i) => down.map((column) => column[i])));
      expect(up.flat().every((multiplicity) => multiplicity >= 0n)).toBe(true);
    }),
    { seed: SEED, numRuns: 6 },
  );
});

test.each(["SL(2,7)", "PSL(2,13)", "C13:C4", "Q32"])("in %s, traces and inner products decompose alike", (name) => {
  const G = group(name);
  const rows = tableOf(G);
  const f = rows.at(-2).map((x, j) => sum([multiply(multiply(x, 10n ** 30n), complexConjugate(rows[2][j])), -7n]));
  expect(G.fast.decompose(f)).toEqual(innerProducts(G, f));
});

// The degrees are GAP 4.12's.
test.each([
  ["M12", 95040n, [1, 11, 11, 16, 16, 45, 54, 55, 55, 55, 66, 99, 120, 144, 176]],
  ["SL(2,5)", 120n, [1, 2, 2, 3, 3, 4, 4, 5, 6]],
  ["Sylow(2,S8)", 128n, [1, 1, 1, 1, 1, 1, 1, 1, 2, 2, 2, 2, 2, 2, 4, 4, 4, 4, 4, 4]],
])("the degrees of %s", (name, order, degrees) => {
  expect([group(name).order, degreesOf(group(name))]).toEqual([order, degrees]);
});

test("indicators count the square roots of the identity, and tell Q8 from Dih4", () => {
  for (const G of ["Q8", "Dih4", "SL(2,5)", "A7", "Q8xC3", "Q8xQ8", "GL(2,3)", "B3"].map((name) => group(name))) {
    const signs = listAll(G.characters).map((chi) => indicatorOf(G, chi));
    const roots = listAll(G.classes).filter((label) => G.elementOrder(label) <= 2n);
    expect(sum(degreesOf(G).map((degree, i) => BigInt(degree * signs[i])))).toBe(
      sum(roots.map((label) => G.order / G.centralizerOrder(label))),
    );
    if (G.order === 8n) expect(signs).toEqual([1, 1, 1, 1, G.generated ? -1 : 1]);
  }
});

test.each(["S7", "A8", "A9", "B3", "Dih12", "C12", "M11", "SL(2,5)", "A4xQ8"])("the Sylow subgroups of %s", (name) => {
  const G = group(name);
  for (const p of [2, 3, 5, 7]) {
    const P = sylow(p, G);
    expect(embed(P, G).subgroup).toBe(P);
    expect([BigInt(p) ** 20n % P.order, G.order % P.order]).toEqual([0n, 0n]);
    expect((G.order / P.order) % BigInt(p)).not.toBe(0n);
  }
});

test("a Sylow subgroup does not depend on the generators", () => {
  const G = group("PSL(2,7)");
  const again = generatedGroup(elementsOf(G).slice(-9));
  expect([again.order, classesOf(sylow(2, again))]).toEqual([168n, classesOf(sylow(2, G))]);
});

test("the groups that are offered fit", () => {
  expect(subgroupsOf(group("F21"))).toEqual(["Sylow(3,F21)", "Sylow(7,F21)"]);
  expect(supergroupsOf(group("F21"))).toEqual(["S7", "A7"]);
  for (const G of ["F20", "S3 wr S2", "Q8xS3", "(C7:C3)xC3"].map((name) => group(name))) {
    for (const name of subgroupsOf(G)) expect(embed(group(name), G).subgroup.order).toBeLessThan(G.order);
    for (const name of supergroupsOf(G)) expect(embed(G, group(name)).group.order).toBeGreaterThan(G.order);
  }
});

test("a table is found in steps, which may be given up, and is then kept", () => {
  const name = "PGL(2,11)xS2";
  const abandoned = findTable(group(name));
  abandoned.next();
  abandoned.return(undefined);
  const stages = new Set([...findTable(group(name))].map(({ stage }) => stage));
  expect([...stages]).toEqual(expect.arrayContaining(["Finding the classes", "Checking the table"]));
  expect([...findTable(group(name))]).toEqual([]);
});

test("arithmetic modulo the largest primes is exact, and a larger one is not taken", () => {
  const field = new PrimeField(2, 1.34e8);
  const half = (field.p - 1) / 2;
  const vector = new Float64Array(1000).fill(half);
  expect(BigInt(field.natural(field.dot(vector, vector)))).toBe((1000n * BigInt(half) ** 2n) % BigInt(field.p));
  expect(() => new PrimeField(2, 1.35e8)).toThrow();
});

describe("refusals", () => {
  const cycle = (first, last) => `(${[...Array(last - first + 1).keys()].map((i) => first + i)})`;

  test.each([
    ["M24", /244,823,040/],
    ["PSL(2,127)", /1,024,128/],
    ["S6 wr S2", /1,036,800.*plethysm\(h\[2\], h\[6\]\)/],
    ["Sylow(2,S24)", /4,194,304/],
    ["SL(2,32)", /1,023 points/],
    [`Group(${cycle(1, 1001)})`, /1000/],
    [`Group((1,2),${cycle(1, 7)},(8,9),${cycle(8, 14)})`, /25,401,600/],
    [`Group((1,2),${cycle(1, 500)},(501,502),${cycle(501, 1000)})`, /order is past the limit/],
  ])("group %# is past a limit", (name, message) => {
    expect(refusal(() => group(name))).toMatchObject({ name: "LimitError", message: expect.stringMatching(message) });
  });

  test("the limits themselves are allowed", () => {
    expect(group(`Group(${[0, 1, 2, 3, 4, 5].map((i) => cycle(10 * i + 1, 10 * i + 10))})`).order).toBe(10n ** 6n);
    expect(group(`Group(${cycle(1, 1000)})`).classes.count).toBe(1000n);
    const over = group(`Group(${cycle(1, 7)},${cycle(8, 18)},${cycle(19, 31)})`);
    expect(refusal(() => over.classes.count).message).toMatch(/of order 1,001.*1000 classes/);
  });

  test.each([
    [`Group((1,2),${cycle(1, 10)})`, "S10"],
    [`Group((1,2,3),${cycle(1, 999)})`, "A999"],
  ])("group %# is offered by its name", (name, instead) => {
    expect(refusal(() => group(name)).mends.map(({ text }) => text)).toEqual([instead]);
  });

  test.each([
    ["Group((1,2))", "F20", /Group\(\(1,2\)\) does not fit as a subgroup of F20: its element \(1,2\)/],
    ["C3", "F21", /Group\(\(2,3,5\)\(4,7,6\)\) is a cyclic subgroup/],
    ["F20", "A5", /odd/],
    ["Q8", "S7", /8 points/],
    ["Q8", "GL(2,3)", /no standard action/],
  ])("%s is not in %s", (subgroup, name, message) => {
    expect(refusal(() => embed(group(subgroup), group(name))).message).toMatch(message);
  });
});
