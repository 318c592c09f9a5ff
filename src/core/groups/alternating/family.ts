import { invariant } from "../../errors.ts";
import { factorize, range, smallGcd } from "../../numbers/integers.ts";
import { powerMod } from "../../numbers/modular.ts";
import { squareRoot } from "../../numbers/surds.ts";
import { add, type Cyclotomic, complexConjugate, divide, multiply, negate, subtract } from "../../numbers/value.ts";
import { centralizerOrder, elementOrder, isOdd, powerMap } from "../../partitions/cycle-types.ts";
import { compare, type Partition, principalHooks } from "../../partitions/partition.ts";
import { countPartitions, rank } from "../../partitions/ranking.ts";
import { column } from "../../sn-table/columns.ts";
import { decompose } from "../../sn-table/decomposition.ts";
import { block, row } from "../../sn-table/rows.ts";
import { streamRows } from "../../sn-table/whole-table.ts";
import type { Family, FastPaths, Group, Label, Listing } from "../group.ts";
import { listAll } from "../listing.ts";
import { halves, only } from "../members.ts";
import { cyclesOf, cycleTypeOf, fromCycles } from "../permutation.ts";
import { integerValues } from "../symmetric/family.ts";
import {
  alternatingCharacters,
  alternatingClasses,
  classesOfType,
  classOfCycles,
  cyclesOfClass,
  MINUS,
  PLUS,
  WHOLE,
} from "./labels.ts";
import { outline } from "./outline.ts";

/**
 * χ⁺ − χ⁻ on the + class of the principal hook lengths h. By Frobenius it is ±√(ε·∏ h_i), with
 * ε = (−1)^(Σ (h_i − 1)/2). The sign, −ε, is GAP's.
 */
function splitDifference(hooks: Partition): Cyclotomic {
  const epsilon = hooks.reduce((sign, hook) => (hook % 4 === 1 ? sign : -sign), 1);
  const root = hooks.reduce<Cyclotomic>((total, hook) => multiply(total, squareRoot(hook)), squareRoot(epsilon));
  return multiply(root, BigInt(-epsilon));
}

/** The value of a character of A_n, given that of χ^λ at the same cycle type. The halves differ on one type alone. */
function restricted(character: Label, conjugacyClass: Label, symmetricValue: bigint): Cyclotomic {
  if (character.type === WHOLE) return symmetricValue;
  const differ =
    conjugacyClass.type !== WHOLE && compare(principalHooks(character.parameter), conjugacyClass.parameter) === 0;
  if (!differ) return symmetricValue / 2n;
  const difference = splitDifference(conjugacyClass.parameter);
  return divide(add(symmetricValue, character.type === conjugacyClass.type ? difference : negate(difference)), 2n);
}

/** By Zolotarev, raising an l-cycle to the kth power conjugates it by a permutation whose sign is the Jacobi symbol (k/l). */
function powerOfClass({ type, parameter }: Label, k: number): Label {
  if (type === WHOLE || parameter.some((length) => smallGcd(length, k) > 1))
    return { type: WHOLE, parameter: powerMap(parameter, k) };
  const nonResidues = parameter
    .flatMap(factorize)
    .filter(([p, e]) => e % 2 === 1 && powerMod(k % p, (p - 1) / 2, p) !== 1);
  return { type: nonResidues.length % 2 === 0 ? type : PLUS + MINUS - type, parameter };
}

/**
 * By Frobenius reciprocity, the multiplicity of χ^λ in the induced character is that of its restriction in f: for a
 * split λ, the sum for the two halves. Their difference is an inner product over the two classes where they differ.
 */
function decomposeByInduction(
  n: number,
  classes: Listing,
  characters: Listing,
  values: readonly Cyclotomic[],
): bigint[] {
  const induced = new Array<Cyclotomic>(countPartitions(n)).fill(0n);
  listAll(classes).forEach(({ type, parameter }, j) => {
    induced[rank(parameter)] = add(induced[rank(parameter)], multiply(values[j], type === WHOLE && n > 1 ? 2n : 1n));
  });
  const totals = decompose(n, integerValues(induced));
  return listAll(characters).map(({ type, parameter }) => {
    if (type === WHOLE) return totals[rank(parameter)];
    const hooks = principalHooks(parameter);
    const plus = classes.indexOf({ type: PLUS, parameter: hooks });
    const pairing = multiply(subtract(values[plus], values[plus + 1]), complexConjugate(splitDifference(hooks)));
    const excess = divide(pairing, centralizerOrder(hooks));
    const multiplicity = divide(add(totals[rank(parameter)], type === PLUS ? excess : negate(excess)), 2n);
    invariant(typeof multiplicity === "bigint", "a virtual character has integer multiplicities");
    return multiplicity;
  });
}

function fastPaths(n: number, classes: Listing, characters: Listing): Required<Omit<FastPaths, "doubles">> {
  const shapes = (labels: readonly Label[]): Partition[] => labels.map((label) => label.parameter);
  return {
    row(terms) {
      const labels = listAll(classes);
      const wholes = row(
        n,
        "irreducible",
        terms.filter(([{ type }]) => type === WHOLE).map(([label, c]) => [label.parameter, c]),
      );
      let total: Cyclotomic[] = labels.map((label) => wholes[rank(label.parameter)]);
      for (const [half, c] of terms.filter(([{ type }]) => type !== WHOLE)) {
        const values = row(n, "irreducible", [[half.parameter, 1n]]);
        total = labels.map((label, j) =>
          add(total[j], multiply(c, restricted(half, label, values[rank(label.parameter)]))),
        );
      }
      return total;
    },
    column(label) {
      const values = column(n, "irreducible", label.parameter);
      return listAll(characters).map((character) => restricted(character, label, values[rank(character.parameter)]));
    },
    block: (some, labels) =>
      block(
        n,
        "irreducible",
        shapes(some).map((shape) => [[shape, 1n]]),
        shapes(labels),
      ).map((values, i) => values.map((value, j) => restricted(some[i], labels[j], value))),
    *rows(some) {
      const labels = listAll(classes);
      let i = 0;
      for (const values of streamRows(n, "irreducible", shapes(some).map(rank), shapes(labels).map(rank))) {
        const character = some[i++];
        yield character.type === WHOLE ? values : values.map((value, j) => restricted(character, labels[j], value));
      }
    },
    decompose: (values) => decomposeByInduction(n, classes, characters, values),
  };
}

function member(n: number): Group {
  const [classes, characters] = [alternatingClasses(n), alternatingCharacters(n, "standard")];
  const index = n < 2 ? 1n : 2n;
  const fast = fastPaths(n, classes, characters);
  return {
    family: alternating,
    parameter: n,
    name: outline.name(n),
    order: outline.order(n),
    classes,
    characters,
    gapCharacters: alternatingCharacters(n, "gap"),
    centralizerOrder: ({ type, parameter }) => centralizerOrder(parameter) / (type === WHOLE ? index : 1n),
    elementOrder: (label) => elementOrder(label.parameter),
    powerMap: powerOfClass,
    value: (character, conjugacyClass) => fast.block([character], [conjugacyClass])[0][0],
    action: {
      points: n,
      even: true,
      cycleType: (label) => label.parameter,
      classesOfType,
      generators: () => (n < 3 ? [] : [range(1, 4), range(2 - (n % 2), n + 1)].map((cycle) => fromCycles([cycle], n))),
      element: (label) => fromCycles(cyclesOfClass(label), n),
      classOf: (images) => (isOdd(cycleTypeOf(images)) ? undefined : classOfCycles(cyclesOf(images))),
    },
    fast,
  };
}

/** The alternating groups A_n, by restriction from S_n. */
export const alternating: Family = {
  ...outline.domain,
  member,
  subgroups: (n) => [
    ...only("A", n - 1, n > 2),
    ...halves("A", n, 3),
    ...only("C", n - 1 + (n % 2), n > 2),
    ...only("Dih", n === 4 ? 2 : n - ((n - 1) % 4), n > 3),
  ],
  supergroups: (n) => [...only("S", n), ...only("A", n + 1)],
};
