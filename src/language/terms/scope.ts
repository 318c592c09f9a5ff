import type { ClassSum } from "../../core/class-algebra/class-sum.ts";
import type { ClassFunction } from "../../core/class-functions/character.ts";
import { type Fix, InputError, type Span } from "../../core/errors.ts";
import type { Family, Group } from "../../core/groups/group.ts";
import type { Cyclotomic } from "../../core/numbers/value.ts";
import type { Partition } from "../../core/partitions/partition.ts";
import type { SymmetricExpression } from "../../core/symmetric-functions/expression.ts";
import type { Budget } from "../../core/work/limits.ts";
import type { Kind, Syntax } from "../parse/syntax.ts";
import type { Writable } from "../write/values.ts";
import type { Later, Stable } from "./term.ts";

/** What an expression says of its own group: the group itself, or only the n of S_n or A_n. */
export interface Claim {
  readonly n: number;
  readonly group?: Group;
  /** FIRM, or how readily it gives way to another claim. */
  readonly doubt: number;
}

/** In order of doubt: [3,2]; [21], which may be [2,1]; (5), which may be a number; bare 311, which settles nothing. */
export const [FIRM, BRACKETED_DIGITS, MAYBE_NUMBER, BARE_DIGITS] = [0, 1, 2, 3];

export function claimOfGroup(group: Group): Claim {
  return { n: group.parameter, group, doubt: FIRM };
}

/** What a class suggests of a character's group: its n, whether it has a sign, and an n for bare digits such as 311. */
export interface Hint {
  readonly n?: number;
  readonly split?: boolean;
  readonly ifDigits?: number;
}

/** Characters of one group. */
export interface Settled {
  readonly characters: readonly ClassFunction[];
  readonly group: Group;
  /** Set when they stand for every large n. They are then those of S_n for n = `from`. */
  readonly stable?: Stable;
}

/** The error for an expression that would be valid in some group, but names none. */
export class GroupMissing extends InputError {
  constructor(span: Span) {
    super(
      "Nothing here says which group this belongs to. Give the group, as with “in S5” at the end, or add a term that has a partition in numbers.",
      span,
    );
  }
}

/** What an operation may ask about its arguments. Each reader refuses an argument of another kind, at its place. */
export interface Scope {
  /** The text that the spans refer to. */
  readonly source: string;
  /** The group that the user chose, for the parts that name none. */
  readonly chosen: Group | undefined;
  /** Whether the group only stands in for every large n. */
  readonly stable: boolean;
  /** For the work of reading one line. */
  readonly budget: Budget;

  kindOf(syntax: Syntax): Kind;
  /** The firmest claim that the expression makes about its group. */
  claim(syntax: Syntax): Claim | undefined;
  /** Whether the expression may end in another group than the chosen one, as a restriction does. */
  moves(syntax: Syntax): boolean;

  /** A class function of `expected`, or if that is not given, of whatever group the expression leads to. */
  character(syntax: Syntax, expected: Group | undefined): ClassFunction;
  /** Characters of one group that nothing around them constrains. A partition among them outweighs the chosen group. */
  settle(syntaxes: readonly Syntax[], hint?: Hint): Settled;
  /** The same for all large n, whether or not a partition is padded. */
  stabilize(syntaxes: readonly Syntax[]): Settled & { readonly stable: Stable };
  formula(syntax: Syntax): SymmetricExpression;
  classes(syntax: Syntax): ClassSum;
  number(syntax: Syntax): Later<Writable>;
  /** A number that is no polynomial, computed at once. */
  value(syntax: Syntax): Cyclotomic;
  integer(syntax: Syntax, what: string, least: number, most: number): number;
  /** A partition. `n` settles how digits read, and is not enforced. */
  shape(syntax: Syntax, n?: number): Partition;
  /** The group that the argument names, if it names one. */
  group(syntax: Syntax): Group | undefined;
  /** Gives the argument's text to a reader of its own, such as that of classes, and places any fault in the line. */
  text<Result>(syntax: Syntax, read: (text: string) => Result): Result;

  member(family: Family, n: number): Group;
  choosing(group: Group | undefined): Scope;
  /** Says that the text has another reading. It is shown only if one of the mends gives valid input. */
  warn(message: string, span: Span, mends: readonly Fix[]): void;
}

/** The group of a part that names none. */
export function groupFor(scope: Scope, expected: Group | undefined, span: Span): Group {
  const group = expected ?? scope.chosen;
  if (!group) throw new GroupMissing(span);
  return group;
}
