import { InputError } from "../errors.ts";
import type { Group, Label } from "../groups/group.ts";
import { labelKey } from "../groups/listing.ts";
import type { RationalFunction } from "../numbers/coefficient.ts";
import { abs, log2 } from "../numbers/integers.ts";
import { longLcm } from "../numbers/lehmer.ts";
import { denominator, numerator, type Rational } from "../numbers/rational.ts";
import { checkNumberBits } from "../work/limits.ts";

/**
 * An expression in the class sums of a group: an element of the centre of its group algebra. It is a graph, in which a
 * part may be used many times, and every pass visits that part once.
 */
export type ClassSum = { readonly group: Group } & (
  | { readonly kind: "class"; readonly label: Label }
  /** A multiple of the identity. */
  | { readonly kind: "constant"; readonly value: Rational }
  /** The same, with variables. See `graded.ts`. */
  | { readonly kind: "variable"; readonly value: RationalFunction }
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

/** The same sum with one term for each class. */
export function gathered(terms: readonly ClassTerm[]): ClassTerm[] {
  const byClass = new Map<string, ClassTerm>();
  for (const [label, c] of terms) {
    const key = labelKey(label);
    byClass.set(key, [label, c + (byClass.get(key)?.[1] ?? 0n)]);
  }
  return [...byClass.values()];
}

function multipleOfIdentity(group: Group, c: bigint): Element {
  return { kind: "terms", terms: [[group.classes.at(0), c]] };
}

function scaled(group: Group, element: Element, factor: bigint): Element {
  if (factor === 1n) return element;
  if (element.kind !== "terms") return { kind: "product", parts: [multipleOfIdentity(group, factor), element] };
  return { kind: "terms", terms: element.terms.map(([label, c]) => [label, checkedProduct([c, factor])]) };
}

function checkedProduct(factors: readonly bigint[]): bigint {
  checkNumberBits(factors.reduce((bits, factor) => bits + log2(factor), 0));
  return factors.reduce((a, b) => a * b, 1n);
}

function partsOf<Node>(node: { kind: string; parts?: readonly Node[]; of?: Node }): readonly Node[] {
  return node.parts ?? (node.of ? [node.of] : []);
}

/**
 * The value of the root, where that of each node is made from those of its parts. A value is found once, and let go
 * after its last use, since it may be as long as a row of the table. It uses no stack, so the graph may be deep.
 */
export function fold<Node extends ClassSum | Element, T>(root: Node, make: (node: Node, parts: T[]) => T): T {
  const within = partsOf as (node: Node) => readonly Node[];
  const uses = new Map([[root, 1]]);
  for (const node of uses.keys()) for (const part of within(node)) uses.set(part, (uses.get(part) ?? 0) + 1);
  const values = new Map<Node, T>();
  const take = (part: Node): T => {
    const [value, left] = [values.get(part) as T, (uses.get(part) as number) - 1];
    uses.set(part, left);
    if (left === 0) values.delete(part);
    return value;
  };
  for (const path = [{ node: root, next: 0 }]; path.length > 0; ) {
    const top = path[path.length - 1];
    const part = within(top.node)[top.next++];
    if (part && !values.has(part)) path.push({ node: part, next: 0 });
    if (part) continue;
    values.set(top.node, make(top.node, within(top.node).map(take)));
    path.pop();
  }
  return take(root);
}

/** The element top/bottom. */
export interface Cleared {
  readonly top: Element;
  readonly bottom: bigint;
}

function clearedFrom(x: ClassSum, parts: readonly Cleared[]): Cleared {
  const { group } = x;
  switch (x.kind) {
    case "class":
      return { top: { kind: "terms", terms: [[x.label, 1n]] }, bottom: 1n };
    case "variable":
      throw new InputError("This sum of classes has a variable in its coefficients, where only numbers will do.");
    case "constant":
      return { top: multipleOfIdentity(group, numerator(x.value)), bottom: denominator(x.value) };
    case "power": {
      if (x.k < 2) return x.k === 1 ? parts[0] : { top: multipleOfIdentity(group, 1n), bottom: 1n };
      const [{ top, bottom }] = parts;
      checkNumberBits(x.k * log2(bottom));
      return { top: { kind: "power", k: x.k, of: top }, bottom: bottom ** BigInt(x.k) };
    }
    case "product": {
      const factor = checkedProduct(x.parts.map((part) => (part.kind === "constant" ? numerator(part.value) : 1n)));
      const others = parts.filter((_, i) => x.parts[i].kind !== "constant").map(({ top }) => top);
      const top: Element =
        others.length > 1 ? { kind: "product", parts: others } : (others[0] ?? multipleOfIdentity(group, 1n));
      return { top: scaled(group, top, factor), bottom: checkedProduct(parts.map(({ bottom }) => bottom)) };
    }
    case "sum": {
      const bottom = parts.reduce((common, part) => longLcm(common, part.bottom), 1n);
      const tops = parts.map((part) => scaled(group, part.top, bottom / part.bottom));
      const terms = gathered(tops.flatMap((top) => (top.kind === "terms" ? top.terms : [])));
      const [written, others]: [Element, Element[]] = [
        { kind: "terms", terms },
        tops.filter((top) => top.kind !== "terms"),
      ];
      return { top: others.length === 0 ? written : { kind: "sum", parts: [written, ...others] }, bottom };
    }
  }
}

/** The expression over one denominator. */
export function cleared(x: ClassSum): Cleared {
  return fold(x, clearedFrom);
}

/** The operations of a commutative ring, and a ring map to it from the sums of classes. */
export interface Image<T> {
  terms(terms: readonly ClassTerm[]): T;
  add(a: T, b: T): T;
  multiply(a: T, b: T): T;
  power(a: T, k: number): T;
}

export function imageOf<T>(element: Element, image: Image<T>): T {
  return fold<Element, T>(element, (node, parts) => {
    if (node.kind === "terms") return image.terms(node.terms);
    if (node.kind === "power") return image.power(parts[0], node.k);
    return parts.reduce((a, b) => (node.kind === "sum" ? image.add(a, b) : image.multiply(a, b)));
  });
}

/** The same graph with other terms. */
export function withTerms(element: Element, change: (terms: readonly ClassTerm[]) => ClassTerm[]): Element {
  return fold<Element, Element>(element, (node, parts) => {
    if (node.kind === "terms") return { kind: "terms", terms: change(node.terms) };
    return node.kind === "power" ? { ...node, of: parts[0] } : { ...node, parts };
  });
}

/** log₂ of a bound on the sum of the sizes of the coefficients of the group's elements. */
export function bitsOf(group: Group, element: Element): number {
  return imageOf(element, {
    terms: (terms) => log2(terms.reduce((total, [label, c]) => total + abs(c) * classSizeIn(group, label), 0n) || 1n),
    add: (a, b) => Math.max(a, b) + (a === b ? 1 : Math.log2(1 + 2 ** -Math.abs(a - b))),
    multiply: (a, b) => a + b,
    power: (a, k) => a * k,
  });
}

/** The sum of the coefficients of the group's elements. */
export function augmentation(group: Group, element: Element): bigint {
  return imageOf(element, {
    terms: (terms) => terms.reduce((total, [label, c]) => total + c * classSizeIn(group, label), 0n),
    add: (a, b) => a + b,
    multiply: (a, b) => a * b,
    power: (a, k) => a ** BigInt(k),
  });
}
