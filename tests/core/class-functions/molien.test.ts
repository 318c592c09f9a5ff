import fc from "fast-check";
import { expect, test } from "vitest";
import {
  constant,
  irreducible,
  namedCharacter,
  productOf,
  sumOf,
  symmetricPower,
} from "../../../src/core/class-functions/build.ts";
import { solve } from "../../../src/core/class-functions/decompose.ts";
import { molienSeries } from "../../../src/core/class-functions/molien.ts";
import { labelKey } from "../../../src/core/groups/listing.ts";
import { fraction } from "../../../src/core/numbers/rational.ts";
import { seriesCoefficient } from "../../../src/core/numbers/series.ts";
import { runSynchronously } from "../../../src/core/work/steps.ts";
import { writeValue } from "../../../src/language/write/values.ts";
import { group } from "../../../src/library/index.ts";
import { holds } from "../../support/sparse.ts";

const molien = (a, b) => runSynchronously(molienSeries(a, b));

test.each(["S1", "S6", "A5", "A7", "C12", "Dih10", "B3", "GL(2,4)", "GL(2,5)", "S3xC4"])(
  "in %s the terms of a Molien series are the multiplicities in the symmetric powers",
  (name) => {
    const G = group(name);
    const labels = fc.nat(Number(G.characters.count) - 1).map((i) => G.characters.at(i));
    holds(5, fc.tuple(fc.array(labels, { minLength: 1, maxLength: 2 }), labels), ([parts, wanted]) => {
      const A = sumOf(parts.map((label) => irreducible(G, label)));
      const series = molien(A, irreducible(G, wanted));
      for (const k of [0, 1, 2, 3, 4, 5, 11]) {
        const terms = [...runSynchronously(solve(symmetricPower(A, k))).terms()];
        const expected = terms.find(([label]) => labelKey(label) === labelKey(wanted))?.[1] ?? 0n;
        expect(seriesCoefficient(series, [["q", k]])).toBe(expected);
      }
    });
  },
);

test("a reflection group's series shows its degrees, and that of the zero character is constant", () => {
  const G = group("S5");
  const [std, triv] = ["std", "triv"].map((name) => namedCharacter(G, name));
  expect(writeValue(molien(std, triv))).toBe("1/((1-q^2)*(1-q^3)*(1-q^4)*(1-q^5))");
  expect(molien(constant(G, 0n), triv)).toBe(1n);
});

test("what is no character, or is too large, is refused", () => {
  const G = group("S8");
  const [std, triv] = ["std", "triv"].map((name) => namedCharacter(G, name));
  expect(() => molien(productOf([constant(G, -1n), std]), triv)).toThrow(/negative/);
  expect(() => molien(std, constant(G, fraction(1n, 2n)))).toThrow(/whole/);
  expect(() => molien(namedCharacter(G, "reg"), triv)).toThrow(/degree 40320/);
});
