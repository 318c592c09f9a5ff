import type { Embedding } from "../groups/embeddings/embedding.ts";
import type { Group, Label } from "../groups/group.ts";
import type { Cyclotomic } from "../numbers/value.ts";
import type { Partition } from "../partitions/partition.ts";
import type { SchurSum, SchurTerm } from "../schur/schur-sum.ts";
import type { SupportBound } from "../schur/support.ts";
import type { Route } from "../work/choice.ts";
import type { Functor } from "./plethysm.ts";

/*
 * A class function is a node of a graph, and is computed only as far as a question needs. A node may be a part of many
 * others, so each pass keeps its result for such a node, and takes a time in proportion to the size of the graph.
 */

export type ClassFunction = Leaf | Term | Compound;

type Term = { readonly group: Group } & (
  | { readonly kind: "constant"; readonly value: Cyclotomic }
  | { readonly kind: "irreducible"; readonly label: Label }
);

/** `height` is the length of the longest path from the node to one that has no parts. */
type Compound = { readonly group: Group; readonly height: number } & (
  | { readonly kind: "sum" | "product"; readonly parts: readonly ClassFunction[] }
  /** The outer product. The group is the direct product of the parts' groups. */
  | { readonly kind: "box"; readonly parts: readonly ClassFunction[] }
  | { readonly kind: "power"; readonly k: number; readonly of: ClassFunction }
  | { readonly kind: "plethysm"; readonly functor: Functor; readonly of: ClassFunction }
  | { readonly kind: "dual"; readonly of: ClassFunction }
  | { readonly kind: "res" | "ind"; readonly embedding: Embedding; readonly of: ClassFunction }
);

export type Node<Kind extends ClassFunction["kind"]> = ClassFunction & { readonly kind: Kind };

/** Some classes, or `undefined` for all of them in order. */
export type Classes = readonly Label[] | undefined;

/** The sets of numbers that multiplicities may lie in, each within the next. */
export const [NATURAL, INTEGER, RATIONAL, CYCLOTOMIC] = [0, 1, 2, 3];

/** What the definition of a class function f shows, with nothing computed. */
export interface Form {
  /** A positive integer D such that the values of the numerator D·f are algebraic integers. */
  readonly denominator: bigint;
  /** A set that holds the multiplicities in the numerator. */
  readonly multiplicities: number;
}

export const CHARACTER: Form = { denominator: 1n, multiplicities: NATURAL };

/** A way to the numerator of a class function of S_n as a sum of Schur functions. `stage` is for the progress. */
export interface SchurRoute extends Route<SchurSum> {
  readonly stage: string;
  readonly support: SupportBound;
}

/** A class function with a formula of its own. Those in `leaves/` are examples. The optional members are fast paths. */
export interface Leaf {
  readonly kind: "leaf";
  readonly group: Group;
  /** The numbers that its definition lists, if any. */
  readonly numbers?: readonly Cyclotomic[];
  form(): Form;
  /** The values of the numerator. */
  numerators(classes: Classes): readonly Cyclotomic[];
  /** log₂ of a bound on those, and the steps to find them on so many classes, or on all. */
  cost(asked: number | undefined): { readonly bits: number; readonly steps: number };
  /** In S_n, the numerator as a sum of irreducibles, where a formula gives a short one. */
  shapes?(): SchurTerm[] | undefined;
  /** In S_n, a sparse route to any other. Only the shapes within the hull need come out right. */
  route?(within: Partition): SchurRoute | undefined;
  /** In A_n, a function of this S_n that restricts to it. */
  extension?(group: Group): Leaf | undefined;
}

export function partsOf(f: ClassFunction): readonly ClassFunction[] {
  return "parts" in f ? f.parts : "of" in f ? [f.of] : [];
}

/** The function and all those within it, each once. */
export function everyPart(f: ClassFunction): Set<ClassFunction> {
  const found = new Set([f]);
  for (const node of found) for (const part of partsOf(node)) found.add(part);
  return found;
}

/** Whether the node takes no time to speak of, so that no result is worth keeping for it. */
export function isTerm(f: ClassFunction): f is Term {
  return f.kind === "irreducible" || f.kind === "constant";
}

/** The pass with its results kept. Each lasts as long as its node. */
export function remembered<Result>(pass: (f: ClassFunction) => Result): (f: ClassFunction) => Result {
  const results = new WeakMap<ClassFunction, Result>();
  return (f) => {
    if (isTerm(f)) return pass(f);
    if (!results.has(f)) results.set(f, pass(f));
    return results.get(f) as Result;
  };
}

/** For one walk down a graph: keeps the large result of a node from when its first parent asks until its last has. */
export class Sharing<Result> {
  private readonly parents = new Map<ClassFunction, number>();
  private readonly kept = new Map<ClassFunction, { readonly result: Result; left: number }>();
  private readonly weigh: (result: Result) => number;
  /** The total weight of the results that are now kept. */
  held = 0;

  constructor(root: ClassFunction, weigh: (result: Result) => number = () => 0) {
    this.weigh = weigh;
    const nodes = [root];
    for (const part of nodes) {
      for (const each of partsOf(part)) {
        if (isTerm(each)) continue;
        const count = this.parents.get(each) ?? 0;
        if (count === 0) nodes.push(each);
        this.parents.set(each, count + 1);
      }
    }
  }

  isShared(f: ClassFunction): boolean {
    return (this.parents.get(f) ?? 0) > 1;
  }

  /** The result that is kept for the node, if there is one. */
  take(f: ClassFunction): Result | undefined {
    const entry = this.kept.get(f);
    if (entry && --entry.left === 0) {
      this.kept.delete(f);
      this.held -= this.weigh(entry.result);
    }
    return entry?.result;
  }

  /** Keeps the result if other parents are still to ask for it, and gives it back. */
  keep(f: ClassFunction, result: Result): Result {
    if (!this.isShared(f)) return result;
    this.kept.set(f, { result, left: (this.parents.get(f) as number) - 1 });
    this.held += this.weigh(result);
    return result;
  }
}
