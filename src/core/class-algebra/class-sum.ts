import type { Group, Label } from "../groups/group.ts";
import { abs, lcm, log2 } from "../numbers/integers.ts";
import { denominator, numerator, type Rational } from "../numbers/rational.ts";
import { checkNumberBits } from "../work/limits.ts";

/** An expression in the class sums of a group: an element of the centre of its group algebra. */
export type ClassSum = { readonly group: Group } & (
  | { readonly kind: "class"; readonly label: Label }
  /** A multiple of the identity. */
  | { readonly kind: "constant"; readonly value: Rational }
  | { readonly kind: "sum" | "product"; readonly parts: readonly ClassSum[] }
  | { readonly kind: "power"; readonly k: number; readonly of: ClassSum }
);

export type ClassTerm<Coefficient = bigint> = readonly [conjugacyClass: Label, coefficient: Coefficient];

/** The same with integer coefficients, and with every part that needs no product written out as its terms. */
export type Element =
  | { readonly kind: "terms"; readonly terms: readonly ClassTerm[] }
  | { readonly kind: "sum" | "product"; readonly parts: readonly Element[] }
  | { readonly kind: "power"; readonly k: number; readonly of: Element };

export function classSizeIn(group: Group, conjugacyClass: Label): bigint {
  return group.order / group.centralizerOrder(conjugacyClass);
}

function scaled(group: Group, element: Element, factor: bigint): Element {
  if (factor === 1n) return element;
  if (element.kind === "terms") return { kind: "terms", terms: element.terms.map(([label, c]) => [label, c * factor]) };
  return { kind: "product", parts: [{ kind: "terms", terms: [[group.classes.at(0), factor]] }, element] };
}

/** The expression as top/bottom. */
export function cleared(x: ClassSum): { top: Element; bottom: bigint } {
  const { group } = x;
  switch (x.kind) {
    case "class":
      return { top: { kind: "terms", terms: [[x.label, 1n]] }, bottom: 1n };
    case "constant":
      return {
        top: { kind: "terms", terms: [[group.classes.at(0), numerator(x.value)]] },
        bottom: denominator(x.value),
      };
    case "power": {
      if (x.k < 2) return cleared(x.k === 1 ? x.of : { group, kind: "constant", value: 1n });
      const { top, bottom } = cleared(x.of);
      checkNumberBits(x.k * log2(bottom));
      return { top: { kind: "power", k: x.k, of: top }, bottom: bottom ** BigInt(x.k) };
    }
    case "product": {
      const constants = x.parts.flatMap((part) => (part.kind === "constant" ? [part.value] : []));
      const others = x.parts.filter((part) => part.kind !== "constant").map(cleared);
      const top: Element =
        others.length === 1 ? others[0].top : { kind: "product", parts: others.map((part) => part.top) };
      return {
        top: scaled(
          group,
          top,
          constants.reduce<bigint>((total, c) => total * numerator(c), 1n),
        ),
        bottom: [...constants.map(denominator), ...others.map((part) => part.bottom)].reduce((a, b) => a * b, 1n),
      };
    }
    case "sum": {
      const parts = x.parts.map(cleared);
      const bottom = parts.reduce((common, part) => lcm(common, part.bottom), 1n);
      const tops = parts.map((part) => scaled(group, part.top, bottom / part.bottom));
      const written: Element = { kind: "terms", terms: tops.flatMap((top) => (top.kind === "terms" ? top.terms : [])) };
      const others = tops.filter((top) => top.kind !== "terms");
      return { top: others.length === 0 ? written : { kind: "sum", parts: [written, ...others] }, bottom };
    }
  }
}

/** The operations of a commutative ring, and a ring map to it from the sums of classes. */
export interface Image<T> {
  terms(terms: readonly ClassTerm[]): T;
  add(a: T, b: T): T;
  multiply(a: T, b: T): T;
  power(a: T, k: number): T;
}

export function imageOf<T>(group: Group, element: Element, image: Image<T>): T {
  if (element.kind === "terms") return image.terms(element.terms);
  if (element.kind === "power") return image.power(imageOf(group, element.of, image), element.k);
  const [first, ...others] = element.parts;
  const combine = element.kind === "sum" ? image.add : image.multiply;
  return others.reduce(
    (total, part) => combine(total, imageOf(group, part, image)),
    first ? imageOf(group, first, image) : image.terms([[group.classes.at(0), 1n]]),
  );
}

/** log₂ of a bound on the sum of the sizes of the coefficients of the group's elements. */
export function bitsOf(group: Group, element: Element): number {
  return imageOf(group, element, {
    terms: (terms) => log2(terms.reduce((total, [label, c]) => total + abs(c) * classSizeIn(group, label), 0n) || 1n),
    add: (a, b) => Math.max(a, b) + Math.log2(1 + 2 ** -Math.abs(a - b)),
    multiply: (a, b) => a + b,
    power: (a, k) => a * k,
  });
}

/** The sum of the coefficients of the group's elements. */
export function augmentation(group: Group, element: Element): bigint {
  return imageOf(group, element, {
    terms: (terms) => terms.reduce((total, [label, c]) => total + c * classSizeIn(group, label), 0n),
    add: (a, b) => a + b,
    multiply: (a, b) => a * b,
    power: (a, k) => a ** BigInt(k),
  });
}
