import { factorize, lcm, multiplyMod, smallGcd } from "../../numbers/integers.ts";
import type { Family, Group, Label } from "../group.ts";
import { integers, listingByType, type Parameters, pairs } from "../listing.ts";
import { NO_ROOT, type RootTable, rootTablePaths, rootTableValue } from "../root-table.ts";
import { outline } from "./outline.ts";

/*
 * GL(2,q), after Steinberg (1951). Let σ generate the multiplicative group of the field of q² elements, and let
 * ρ = σ^(q+1), which generates that of q elements.
 */

/** Types of class, with eigenvalues ρ^a twice; the same in a Jordan block; ρ^a and ρ^b; σ^a and σ^(aq). */
export const [SCALAR, JORDAN, DIAGONAL, ELLIPTIC] = [1, 2, 3, 4];
/** Types of character, of degrees 1, q, q + 1 and q − 1. */
const [LINEAR, STEINBERG, PRINCIPAL] = [1, 2, 3];

/** The a modulo q² − 1 with a < aq. Multiplying by q swaps the two digits of a in base q, so these have them increasing. */
function ellipticParameters(q: number): Parameters {
  const digits = pairs(0, q);
  return {
    count: digits.count,
    at: (index) => [digits.at(index).reduce((high, low) => high * q + low)],
    indexOf: ([a, ...rest]) => (rest.length === 0 ? digits.indexOf([Math.floor(a / q), a % q]) : -1),
  };
}

/** The table, in ζ = E(q² − 1). Exponents stay below 4·10^12 for q ≤ 10^6, apart from those given to `multiplyMod`. */
function steinbergTable(q: number): RootTable {
  const order = q * q - 1;
  /** The exponent of ζ for E(q − 1)^e. */
  const small = (e: number): number => (e % (q - 1)) * (q + 1);
  return {
    order,
    write({ type, parameter: character }, { type: classType, parameter }, entry) {
      const k = character[0];
      const a = parameter[0];
      entry.second = NO_ROOT;
      if (type === LINEAR || type === STEINBERG) {
        const determinant = classType === ELLIPTIC ? a % (q - 1) : classType === DIAGONAL ? a + parameter[1] : 2 * a;
        entry.first = small(k * determinant);
        entry.factor =
          type === LINEAR || classType === DIAGONAL ? 1 : classType === SCALAR ? q : classType === JORDAN ? 0 : -1;
      } else if (type === PRINCIPAL) {
        const l = character[1];
        const b = classType === DIAGONAL ? parameter[1] : a;
        entry.factor = classType === SCALAR ? q + 1 : classType === ELLIPTIC ? 0 : 1;
        entry.first = classType === ELLIPTIC ? 0 : small(k * a + l * b);
        if (classType === DIAGONAL) entry.second = small(k * b + l * a);
      } else if (classType === ELLIPTIC) {
        entry.factor = -1;
        entry.first = multiplyMod(k, a, order);
        entry.second = multiplyMod(entry.first, q, order);
      } else {
        entry.factor = classType === SCALAR ? q - 1 : classType === JORDAN ? -1 : 0;
        entry.first = small((k % (q - 1)) * a);
      }
    },
  };
}

function powerOfClass(q: number, characteristic: number, { type, parameter }: Label, k: number): Label {
  if (type === ELLIPTIC) {
    const a = multiplyMod(parameter[0], k, q * q - 1);
    if (a % (q + 1) === 0) return { type: SCALAR, parameter: [a / (q + 1)] };
    return { type, parameter: [Math.min(a, multiplyMod(a, q, q * q - 1))] };
  }
  const exponents = parameter.map((a) => multiplyMod(a, k, q - 1)).sort((a, b) => a - b);
  const scalar = type === JORDAN ? k % characteristic === 0 : exponents[0] === exponents[1];
  return scalar ? { type: SCALAR, parameter: [exponents[0]] } : { type, parameter: exponents };
}

function member(q: number): Group {
  const Q = BigInt(q);
  const order = outline.order(q);
  const characteristic = factorize(q)[0][0];
  const table = steinbergTable(q);
  const [units, elliptic] = [integers(0, q - 1), ellipticParameters(q)];
  const centralizers = [order, Q * Q - Q, (Q - 1n) ** 2n, Q * Q - 1n];
  const group: Group = {
    family: generalLinear,
    parameter: q,
    name: outline.name(q),
    order,
    classes: listingByType([units, units, pairs(0, q - 1), elliptic]),
    // GAP numbers the pairs of the principal series from 1.
    characters: listingByType([units, units, pairs(1, q - 1), elliptic]),
    centralizerOrder: ({ type }) => centralizers[type - 1],
    elementOrder({ type, parameter }) {
      const cycle = type === ELLIPTIC ? q * q - 1 : q - 1;
      return parameter
        .map((a) => BigInt(cycle / smallGcd(cycle, a)))
        .reduce(lcm, BigInt(type === JORDAN ? characteristic : 1));
    },
    powerMap: (label, k) => powerOfClass(q, characteristic, label, k),
    value: (character, conjugacyClass) => rootTableValue(table, character, conjugacyClass),
    fast: rootTablePaths(table, () => group),
  };
  return group;
}

/** The groups GL(2,q) of invertible 2 × 2 matrices over the field of q elements. */
export const generalLinear: Family = {
  ...outline.domain,
  member,
  aboutLabels:
    "classes of types 1 to 4 are scalar, not diagonalizable, split and not split; characters of types 1 to 4 have degrees 1, q, q+1 and q−1",
};
