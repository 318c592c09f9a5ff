import type { ClassSum } from "../../core/class-algebra/class-sum.ts";
import type { ClassFunction } from "../../core/class-functions/build.ts";
import type { Group, Label } from "../../core/groups/group.ts";
import type { Permutation } from "../../core/groups/permutation.ts";
import type { Coefficient } from "../../core/numbers/coefficient.ts";
import type { Monomial } from "../../core/numbers/polynomial.ts";
import type { Cyclotomic } from "../../core/numbers/value.ts";
import type { Partition } from "../../core/partitions/partition.ts";
import type { SymmetricExpression } from "../../core/symmetric-functions/expression.ts";
import type { LieGroup, Module } from "../../core/symmetric-functions/modules.ts";

export interface ConjugacyClass {
  readonly group: Group;
  readonly label: Label;
}

export interface Matrix {
  /** Standard tableaux, each a list of rows. A matrix that was given by its entries has none. */
  readonly basis: readonly (readonly (readonly number[])[])[];
  readonly rows: readonly (readonly Cyclotomic[])[];
}

/** Values that are counted without being listed, and made as they are taken. */
export interface List<Item> extends Iterable<Item> {
  readonly count: bigint;
  /** The items from this index on, where that is quicker than passing over the others. */
  from?(index: number): Iterator<Item>;
  /** Its items, if they are whole numbers below 2^53 in size and are at hand as doubles. */
  doubles?(): Float64Array;
  /** The n, if it is all the partitions of n from [n] down. */
  readonly partitionsOf?: number;
}

/** What each type holds. Characters, functions and sums of classes are graphs, of which nothing is computed until it is asked for. */
interface Items {
  number: Coefficient;
  truth: boolean;
  /** A rounded number, which is only for reading. */
  decimal: string;
  /** A choice among a few, such as the form of a matrix. */
  word: string;
  partition: Partition;
  /** Whole numbers in the order that they were written: a content, or a label such as [1,0]. */
  parts: readonly number[];
  permutation: Permutation;
  group: Group;
  class: ConjugacyClass;
  character: ClassFunction;
  function: SymmetricExpression;
  classes: ClassSum;
  matrix: Matrix;
  /** The q^k of coefficient(f, q^k). It names its variables even where their exponents are 0. */
  monomial: Monomial;
  lie: LieGroup;
  /** It is written as a character is, so only an expression has this type, and no syntax. */
  module: Module;
}

export type ItemType = keyof Items;
export type Type = ItemType | `${ItemType}[]`;

export type ValueOf<T extends Type> = T extends ItemType
  ? Items[T]
  : T extends `${infer Item extends ItemType}[]`
    ? List<Items[Item]>
    : never;

/** Anything that an expression may stand for. A value carries no tag, since the type of every expression is known. */
export type Value = ValueOf<Type>;

/** The type of a list's items, if this is the type of a list. */
export function itemTypeOf(type: Type): ItemType | undefined {
  return type.endsWith("[]") ? (type.slice(0, -2) as ItemType) : undefined;
}

export function listOf<Item>(items: readonly Item[]): List<Item> {
  return { count: BigInt(items.length), [Symbol.iterator]: () => items[Symbol.iterator]() };
}

const NOUNS: Readonly<Record<ItemType, readonly [one: string, several: string]>> = {
  number: ["a number", "numbers"],
  truth: ["true or false", "truths"],
  decimal: ["a decimal, which is only for reading", "decimals"],
  word: ["a word", "words"],
  partition: ["a partition", "partitions"],
  parts: ["a list of parts", "lists of parts"],
  permutation: ["a permutation", "permutations"],
  group: ["a group", "groups"],
  class: ["a class", "classes"],
  character: ["a character", "characters"],
  function: ["a symmetric function", "symmetric functions"],
  classes: ["a sum of classes", "sums of classes"],
  matrix: ["a matrix", "matrices"],
  monomial: ["a power of a variable", "powers of variables"],
  lie: ["GL(d) or SU(d)", "Lie groups"],
  module: ["a module of GL(d) or SU(d)", "modules"],
};

/** What a message calls a value of the type. */
export function nounOf(type: Type): string {
  const item = itemTypeOf(type);
  return item ? `a list of ${NOUNS[item][1]}` : NOUNS[type as ItemType][0];
}
