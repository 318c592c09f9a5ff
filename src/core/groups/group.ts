import type { Cyclotomic } from "../numbers/value.ts";
import type { Partition } from "../partitions/partition.ts";
import type { Reach } from "../work/limits.ts";
import type { Steps } from "../work/steps.ts";
import type { Permutation } from "./permutation.ts";

/** A class or an irreducible character: one of its family's few types, counted from 1, and a parameter within the type. */
export interface Label {
  readonly type: number;
  readonly parameter: readonly number[];
}

/** The classes or the characters of a group, counted and indexed from 0 without being listed. */
export interface Listing {
  readonly count: bigint;
  at(index: number): Label;
  /** The index of the label, or −1 if it is not one of these. */
  indexOf(label: Label): number;
}

/** Quicker ways to what `value` gives one entry at a time. Lists over all classes or characters are in their listing's order. */
export interface FastPaths {
  /** Σ c·χ on every class. */
  row?(terms: readonly (readonly [character: Label, coefficient: bigint])[]): Cyclotomic[];
  /** Every character at one class. */
  column?(conjugacyClass: Label): Cyclotomic[];
  /** Some characters at some classes. */
  block?(characters: readonly Label[], classes: readonly Label[]): Cyclotomic[][];
  /** The whole table: each of these characters on every class, one at a time. */
  rows?(characters: readonly Label[]): Iterable<Cyclotomic[]>;
  /** @internal The same, where every entry is a safe integer. Each row is overwritten by the next. */
  doubles?(characters: readonly Label[]): Iterable<Float64Array>;
  /** The multiplicities in a virtual character, from its values. */
  decompose?(values: readonly Cyclotomic[]): bigint[];
}

/** One member of a family: a finite group, known by its character table. */
export interface Group {
  readonly family: Family;
  readonly parameter: number;
  /** Such as "S5" or "GL(2,7)". */
  readonly name: string;
  readonly order: bigint;
  /** The identity comes first. */
  readonly classes: Listing;
  readonly characters: Listing;
  /** The characters in the order of GAP's library table, where that differs. */
  readonly gapCharacters?: Listing;
  centralizerOrder(conjugacyClass: Label): bigint;
  elementOrder(conjugacyClass: Label): bigint;
  /** The class of g^k, for k ≥ 0. */
  powerMap(conjugacyClass: Label, k: number): Label;
  /** One entry of the table, found without the rest. */
  value(character: Label, conjugacyClass: Label): Cyclotomic;
  readonly fast?: FastPaths;
  /** @internal The factors, if this is a direct product. None of them is a product. */
  readonly factors?: readonly Group[];
  /** @internal Its generators, if it is given by them. It is then the one member of its family, with the parameter 0. */
  readonly generated?: Generators;
  /** @internal How the group lies in a symmetric group, if it has a standard way. */
  readonly action?: Action;
  /** @internal Finds the table, if that takes work. Whatever needs the table sooner finds it without progress. */
  findTable?(): Steps<void>;
}

/** @internal A faithful action on the points 1, …, `points`. */
export interface Action {
  readonly points: number;
  /** Whether every element is an even permutation. */
  readonly even: boolean;
  cycleType(conjugacyClass: Label): Partition;
  /** The classes that have this cycle type, a partition of `points`. */
  classesOfType(cycleType: Partition): Iterable<Label>;
  generators(): readonly Permutation[];
  /** One element of the class. */
  element(conjugacyClass: Label): Permutation;
  /** The class of a permutation of these points, or nothing if it is not in the group. */
  classOf(images: Permutation): Label | undefined;
}

/** @internal All that describes a group from generators. Its labels depend only on the permutations that they generate. */
export interface Generators {
  readonly name: string;
  readonly points: number;
  readonly generators: readonly Permutation[];
}

/** What a label is: a partition, perhaps one half of it; a pair of partitions; [type,parameter]; or X.3 and 2a. */
export type LabelKind = "partition" | "bipartition" | "pair" | "numbered";

/** @internal A member of a built-in family, which is known by the letters that begin its members' names. */
export interface Member {
  readonly symbol: string;
  readonly parameter: number;
}

/** @internal The factors of a direct product, or one group. */
export type Members = readonly Member[];

/** A generic character table: a family of groups, described by functions of one parameter. */
export interface Family {
  /** Why the parameter names no member, or `undefined` if it names one. */
  whyInvalid(parameter: number): string | undefined;
  /** The member for a valid parameter. It must be quick, so it lists nothing. */
  member(parameter: number): Group;
  /** The largest parameter for one value, for a row or a decomposition, and for the whole table. */
  readonly limits?: Readonly<Record<Reach, number>>;
  /** @internal Whether this is S_n or A_n, whose parameters are partitions, with types 2 and 3 for split halves. */
  readonly labelledByPartitions?: boolean;
  /** @internal "pair" if it is left out. */
  readonly labels?: LabelKind;
  /** @internal Whether every member's table holds integers alone. */
  readonly rational?: boolean;
  /** @internal What its labels [type,parameter] mean. */
  readonly aboutLabels?: string;
  /** @internal The groups that a member is often restricted to, and induced to, the likeliest first. */
  subgroups?(parameter: number): Members[];
  /** @internal */
  supergroups?(parameter: number): Members[];
}
