import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { boxed, cosets, induced, namedCharacter, restricted } from "../../../src/core/class-functions/build.ts";
import { Evaluation } from "../../../src/core/class-functions/evaluate.ts";
import { classOfCycles } from "../../../src/core/groups/alternating/labels.ts";
import { innerProducts } from "../../../src/core/groups/class-functions.ts";
import { embed } from "../../../src/core/groups/embeddings/find.ts";
import { CycleCounts } from "../../../src/core/groups/generated/cycle-counts.ts";
import { listAll } from "../../../src/core/groups/listing.ts";
import { subgroupsOf, supergroupsOf } from "../../../src/core/groups/relatives.ts";
import { complexConjugate, divide, equals, multiply, sum } from "../../../src/core/numbers/value.ts";
import { labelText } from "../../../src/language/write/labels.ts";
import { group } from "../../../src/library/index.ts";
import fixtures from "../../fixtures/gap-subgroups.json";
import { refusal } from "../../support/answers.ts";

const SEED = 13;
const values = (character, classes) => new Evaluation().values(character, classes);
const irreducible = (G, i) => ({ kind: "irreducible", group: G, label: G.characters.at(i % Number(G.classes.count)) });
const trivial = (name) => namedCharacter(group(name), "triv");

function inner(a, b) {
  const [x, y] = [values(a), values(b)];
  return sum(
    listAll(a.group.classes).map((label, j) =>
      divide(multiply(x[j], complexConjugate(y[j])), a.group.centralizerOrder(label)),
    ),
  );
}

/** Each group, with subgroups of every kind that it takes. */
const PAIRS = Object.entries({
  S4: "S4 S3 S0 A4 A3 C4 C1 Dih4 Dih3 Dih2 B2 B1 S2xS2 S1xS2 B1xC2",
  S8: "S5 A8 C7 C8 Dih8 Dih7 B4 B3 S3xS5 S2xS3xS2 A4xA4 C3xDih5 B2xS3 A5xC2",
  A5: "A5 A4 A3 C5 C3 Dih5 Dih2 S1",
  A8: "A7 A5 C7 C3xC5 A3xA5 A5xA3 A4xA4 Dih5xC3 S1xA7",
  A9: "A8 C9 Dih9 C5xA3 S1xC3xA5",
  C12: "C1 C2 C4 C6 S1",
  Dih12: "C12 C3 C2 Dih6 Dih4 Dih3 Dih2 Dih1",
  Dih9: "C9 C2 Dih3 Dih1",
  B4: "B3 B2xB2 B1xB1xB1 S4 A4 C4 Dih4 S2xB2",
  S3xS4: "S3 S4 S2xA4 C3xDih4 S3xS2xS2 S2xS1xS4",
  "GL(2,3)xC6": "GL(2,3) C6 C3 GL(2,3)xC2",
  A5xB2: "C5xS2 A4xB1xB1",
}).flatMap(([G, subgroups]) => subgroups.split(" ").map((H) => [H, G]));

describe.each(PAIRS)("%s in %s", (...names) => {
  const [H, G] = names.map(group);

  test("the classes fuse as those of a subgroup do, and characters restrict to characters", () => {
    const { fuse } = embed(H, G);
    for (const label of listAll(H.classes)) {
      expect(G.elementOrder(fuse(label))).toBe(H.elementOrder(label));
      for (const k of [2, 3, 7, 11]) expect(G.powerMap(fuse(label), k)).toEqual(fuse(H.powerMap(label, k)));
    }
    for (const i of listAll(G.characters).keys()) {
      const multiplicities = innerProducts(H, values(restricted(irreducible(G, i), H)));
      expect(multiplicities.filter((m) => typeof m !== "bigint" || m < 0n)).toEqual([]);
    }
  });

  test("Frobenius reciprocity, and induction one class at a time", () => {
    fc.assert(
      fc.property(fc.nat(), fc.nat(), (i, j) => {
        const [below, above] = [irreducible(H, i), irreducible(G, j)];
        const up = induced(below, G);
        expect(inner(up, above)).toBe(inner(below, restricted(above, H)));
        const all = values(up);
        expect(listAll(G.classes).every((label, c) => equals(values(up, [label])[0], all[c]))).toBe(true);
      }),
      { seed: SEED, numRuns: 3 },
    );
  });
});

test.each(fixtures.embeddings)("induction from $subgroup to $group is GAP's, up to the labels", (known) => {
  const [H, G] = [known.subgroup, known.group].map(group);
  const degree = (K, label) => K.value(label, K.classes.at(0));
  const unlabelled = (rows) => rows.map(([own, terms]) => `${own}: ${terms.map(String).sort().join(" ")}`).sort();
  const found = listAll(H.characters).map((label, i) => [
    degree(H, label),
    innerProducts(G, values(induced(irreducible(H, i), G))).map((m, j) => [degree(G, G.characters.at(j)), m]),
  ]);
  expect(unlabelled(found)).toEqual(unlabelled(known.induced));
});

test("an outer product induces by stages as its irreducible does through the product", () => {
  const parts = [irreducible(group("C3"), 1), irreducible(group("S2"), 1), irreducible(group("S1xB1"), 1)];
  const box = boxed(parts);
  const whole = irreducible(box.group, 7);
  expect(values(box)).toEqual(values(whole));
  expect(values(box, listAll(box.group.classes))).toEqual(values(whole));
  const [staged, direct] = [box, whole].map((each) => values(induced(each, group("S10"))));
  expect(staged).toEqual(direct);
});

test("the stated generators lie in the stated classes", () => {
  const image = (H, G, index) => labelText(group(G), embed(group(H), group(G)).fuse(group(H).classes.at(index)));
  expect(embed(group("C5"), group("A5")).fuse(group("C5").classes.at(2))).toEqual(classOfCycles([[1, 3, 5, 2, 4]]));
  expect([image("C5", "A5", 1), image("Dih6", "S6", 4), image("Dih6", "S6", 5), image("B2", "S4", 1)]).toEqual([
    "[5]+",
    "[2,2,1,1]",
    "[2,2,2]",
    "[2,1,1]",
  ]);
});

test("a dimension in a large group lists no classes", () => {
  const up = induced(boxed([trivial("B100"), trivial("C800")]), group("S1000"));
  expect(values(up, [up.group.classes.at(0)])).toEqual([up.group.order / up.of.group.order]);
});

test.each([
  ["S3xS3", "S5", /6 points/],
  ["S2", "A4", /odd permutations/],
  ["Dih7", "A7", /odd permutations/],
  ["Dih1", "S4", /no standard action/],
  ["GL(2,2)", "S6", /no standard action/],
  ["C4", "C6", /4 does not divide 6/],
  ["B3xS2", "B4", /5 letters/],
  ["S3", "S3xS3", /S3xS1 or S1xS3/],
  ["S4xS2", "S2xS4", /in order/],
])("%s in %s is refused with both names", (H, G, reason) => {
  const { message } = refusal(() => embed(group(H), group(G)));
  expect(message).toContain(`${H} does not fit as a subgroup of ${G}`);
  expect(message).toMatch(reason);
});

test("every group that is offered above or below another has an embedding", () => {
  const members = ["S", "A", "C", "Dih", "B"].flatMap((symbol) => [1, 2, 3, 4, 5, 6, 9, 12].map((n) => symbol + n));
  let count = 0;
  for (const G of [...members, "S3xS3", "A4xA5", "B2xB3", "C3xDih5xS2", "GL(2,3)xC2", "S2xS3xS2"].map(group)) {
    for (const name of subgroupsOf(G)) count += Number(G.order % embed(group(name), G).subgroup.order === 0n);
    for (const name of supergroupsOf(G)) count += Number(embed(G, group(name)).group.order >= G.order);
  }
  expect(count).toBeGreaterThan(200);
  expect(subgroupsOf(group("S6"))).toEqual(["S5", "S4xS2", "S3xS3", "A6", "C6", "Dih6", "B3"]);
});

describe("cosets", () => {
  const cycle = (from, to) => Array.from({ length: to - from + 1 }, (_, i) => from + i);

  test.each([
    [
      "Dih6",
      "S7",
      [
        [cycle(1, 6)],
        [
          [2, 6],
          [3, 5],
        ],
      ],
    ],
    [
      "B3",
      "S6",
      [
        [[1, 2]],
        [
          [1, 3],
          [2, 4],
        ],
        [
          [1, 3, 5],
          [2, 4, 6],
        ],
      ],
    ],
    [
      "A4xS3",
      "S8",
      [
        [[1, 2, 3]],
        [[2, 3, 4]],
        [[5, 6]],
        [
          [5, 6],
          [6, 7],
        ],
      ],
    ],
    ["S1", "S3", [[]]],
  ])("of %s in %s, from generators", (H, G, generators) => {
    expect(values(cosets(generators, group(G)))).toEqual(values(induced(trivial(H), group(G))));
  });

  test("the order is that of the closure under products", () => {
    const toCycles = (images) => {
      const left = new Set(images);
      return [...left].map((start) => {
        const points = [];
        for (let point = start; left.delete(point); point = images[point]) points.push(point + 1);
        return points;
      });
    };
    const permutation = fc.shuffledSubarray([0, 1, 2, 3, 4, 5], { minLength: 6 });
    fc.assert(
      fc.property(fc.array(permutation, { minLength: 1, maxLength: 2 }), (generators) => {
        const elements = new Set(["012345"]);
        for (const element of elements) for (const g of generators) elements.add(g.map((i) => element[i]).join(""));
        expect(new CycleCounts(generators.map(toCycles), 6).order).toBe(elements.size);
      }),
      { seed: SEED, numRuns: 60 },
    );
  });

  test("the Mathieu group M11 has its order, and its elements of order 11", () => {
    const M11 = new CycleCounts(
      [
        [cycle(1, 11)],
        [
          [3, 7, 11, 8],
          [4, 10, 5, 6],
        ],
      ],
      11,
    );
    expect([M11.order, M11.countOfType([11])]).toEqual([7920, 1440]);
  });

  test("the limit on the order, and bad points", () => {
    const tens = [0, 1, 2, 3, 4, 5].map((i) => [cycle(10 * i + 1, 10 * i + 10)]);
    expect(new CycleCounts(tens, 62).order).toBe(1e6);
    expect(refusal(() => new CycleCounts([...tens, [[61, 62]]], 62)).message).toMatch(/1,000,000/);
    expect(refusal(() => new CycleCounts([[cycle(1, 1000)], [[1, 2]]], 1000)).message).toMatch(/1,000,000/);
    expect(refusal(() => cosets([[[1, 5]]], group("S4"))).message).toMatch(/5 is not among the points 1 to 4 of S4/);
    expect(refusal(() => cosets([[[1, 2, 1]]], group("S4"))).message).toMatch(/1 occurs twice/);
  });
});
