import type { ClassSum } from "../../core/class-algebra/class-sum.ts";
import type { ClassFunction } from "../../core/class-functions/character.ts";
import type { Group } from "../../core/groups/group.ts";
import type { Cyclotomic } from "../../core/numbers/value.ts";
import type { Partition } from "../../core/partitions/partition.ts";
import type { SymmetricExpression } from "../../core/symmetric-functions/expression.ts";
import type { CallSyntax, Kind, Syntax } from "../parse/syntax.ts";
import type { Spelling } from "../parse/vocabulary.ts";
import type { Writable } from "../write/values.ts";
import type { Claim, Scope } from "./scope.ts";
import type { Later, Matrix } from "./term.ts";

/** An entry in the table of operations: all that the parser, the help, the manual and the evaluation know of one. */
export interface Operation<Use extends Syntax = CallSyntax> extends Spelling {
  /** Other names. Those of more than one letter are read in any case, as `name` is. */
  readonly spellings?: readonly string[];
  /** Those among the name and the spellings that a line may bind for its own use. */
  readonly free?: readonly string[];
  /** The ways to write it, the plainest first. */
  readonly signatures: readonly string[];
  /** The least and the most arguments in brackets. */
  readonly arity?: readonly [least: number, most: number];
  /** One line. */
  readonly help: string;
  /** Lines with their answers, as `rimhook eval` prints them. They run as tests. */
  readonly examples: readonly (readonly [input: string, answer: string])[];

  /** The kind of its result, or "argument" if that is a function or a character as its last argument is. */
  readonly gives: Kind | "argument";

  /** What it says of its group. Without this it says nothing. */
  claim?(use: Use, scope: Scope): Claim | undefined;
  /** Whether its result may lie in another group than its arguments. */
  readonly moves?: boolean;
  /** Its degree in the numbers of cycles, if it has one answer for all large n. */
  degree?(use: Use, degreeOf: (syntax: Syntax) => number, scope: Scope): number | undefined;
  /** Whether it asks for all large n where there is no group, as a padded partition does. */
  asksStable?(use: Use): boolean;

  /* Its evaluation, for each kind that it can give. The estimates of core give the cost of the first three. */
  character?(use: Use, scope: Scope, expected: Group | undefined): ClassFunction;
  formula?(use: Use, scope: Scope): SymmetricExpression;
  classes?(use: Use, scope: Scope, expected: Group | undefined): ClassSum;
  /** A number that costs nothing to find. */
  constant?(use: Use, scope: Scope): Cyclotomic;
  /** An operation that gives a character may have this too, for its answer where it is the whole line. */
  number?(use: Use, scope: Scope): Later<Writable>;
  partitions?(use: Use, scope: Scope): Later<readonly Partition[]>;
  matrix?(use: Use, scope: Scope): Later<Matrix>;
  /** Its result where a partition is wanted. */
  shape?(use: Use, scope: Scope, n: number | undefined): Partition;
}

export type NameSyntax = Syntax & { readonly kind: "name" };
