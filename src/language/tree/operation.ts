import { InputError, LimitError } from "../../core/errors.ts";
import type { Coefficient } from "../../core/numbers/coefficient.ts";
import type { Steps } from "../../core/work/steps.ts";
import type { Display, PlacedDisplay } from "../write/display.ts";
import type { ItemType, Type, Value, ValueOf } from "./value.ts";

/** How an operation is written, which is all that the grammar knows of it. */
export interface Spelling {
  readonly name: string;
  /**
   * What follows the name. By default, arguments in brackets. Otherwise: nothing, as in std; a shape, as in s[2,1]; a
   * class, as in C[2,1]; an index, as in X.3; a list of values; or a list, which may be a `for`.
   */
  readonly takes?: "nothing" | "shape" | "class" | "index" | "values" | "list";
  /** Whether its first argument may be a superscript, as in Sym^2 A. */
  readonly raised?: boolean;
  /** Whether its one argument may do without brackets, as in dim S[3,2]. */
  readonly bare?: boolean;
  /** For an operation between groups, which script names the argument's group: the "_" of Ind_H^G A. */
  readonly from?: "_" | "^";
  /** From this index on, an argument may be a class, a permutation or a word as it is typed. */
  readonly textFrom?: number;
  /** Whether variables with their values follow its first argument, as in substitute(f, q: 2). They make two lists. */
  readonly named?: boolean;
}

/** An entry in the table of operations: all that the parser, the help, the manual and the evaluator know of one. */
export interface Operation extends Spelling {
  /** Other names. Those of more than one letter are read in any case, as `name` is. */
  readonly spellings?: readonly string[];
  /** The ways to write it, the plainest first. */
  readonly signatures: readonly string[];
  /** One line. */
  readonly help: string;
  /** Lines with their answers, as `rimhook eval` prints them. They run as tests. */
  readonly examples: readonly (readonly [input: string, answer: string])[];
  /** The one whose parameters best fit the arguments is taken, and among equals the first. */
  readonly overloads: readonly Overload[];
  /** Whether it is plain arithmetic, which stands for a multiple of triv where a character is wanted. */
  readonly isPlain?: boolean;
  /** Whether its result may lie in another group than its arguments. */
  readonly moves?: boolean;
  /** Whether it asks for all large n where there is no group, as a padded partition does. */
  readonly asksStable?: boolean;
}

/** An argument, for the overload that shows its call. */
export interface ShownArgument extends PlacedDisplay {
  /** Left out if it is not known yet. */
  readonly value?: Value;
}

/** The values of a call for many values of one argument. */
export interface Batch {
  /** Doubles are whole numbers below 2^53 in size. */
  readonly values: Float64Array | readonly Value[];
  /** The index of the value for this argument, or −1 if it is to be asked alone. */
  placeOf(item: Value): number;
  /** A name that the call's batches share if they have the same places. */
  readonly order?: string;
}

export interface BatchPlan {
  readonly seconds: number;
  run(): Steps<Batch>;
}

/** What an overload may declare so that loops go faster. None of it changes an answer. */
export interface LoopTraits<Args> {
  /** A way to its values as the argument with the index `moving` changes, and the others stay as they are. */
  batch?(args: Args, moving: number): BatchPlan | undefined;
  /** A way to one value that repays only if many are asked for. It gives nothing where it does not apply. */
  again?(args: Args): Value | undefined;
  /**
   * The same on whole numbers as doubles, with truths as 0 and 1. More than two arguments are taken from the left. A result
   * below 2^53 in size must be exact, and NaN stands for one that is refused.
   */
  onDoubles?(a: number, b: number): number;
  /** Whether the order of its arguments does not matter. */
  readonly commutes?: boolean;
  /**
   * Whether its value is conjugated, that is tensored with the sign, when these arguments are; or nothing, if there is no
   * such law. It has the values of the arguments that are known.
   */
  conjugation?(conjugated: readonly boolean[], values: readonly (Value | undefined)[]): boolean | undefined;
  /** Whether it depends on nothing but the size of its one partition. */
  readonly bySize?: boolean;
}

/** The law of a product, and of a number such as g(λ, μ, ν): two conjugations cancel. */
export function byParity(conjugated: readonly boolean[]): boolean {
  return conjugated.filter(Boolean).length % 2 === 1;
}

/** What a reducer may declare, likewise. */
export interface ReducerTraits<Result = Value> {
  /** Whether its rows may be taken in any grouping, and the results for the groups merged. */
  readonly merges?: boolean;
  /** For one that merges: its result for some rows that are given as doubles, and the index of the row that settles it. */
  condense?(items: Float64Array): { readonly result: Result; readonly at: number };
  /** Whether only the number of its rows matters. */
  readonly ignoresItems?: boolean;
}

/** What an overload may say of itself beside its types. */
export interface Traits<Args> extends LoopTraits<Args> {
  /** About how many seconds it takes. It refuses arguments that are past a limit. With this, a call is not run until it is asked for. */
  seconds?(args: Args): number;
  /** Whether its last parameter is not written, but is the group that the call stands in, as that of std is. */
  readonly inGroup?: boolean;
  /** Whether its characters may stand for all large n. */
  readonly allowsStable?: boolean;
  /**
   * For a character: a bound on its degree in the numbers of cycles, if it has one answer for all large n. It is given
   * the degree of its character, and the other arguments that are written.
   */
  degree?(of: number, others: readonly Value[]): number | undefined;
  /** What settles how the digits of its partitions read: the chosen group, or the one that is written with commas. */
  readonly sizedBy?: "group" | "each other";
  /** For a group: whether it follows from what was typed, as that of a partition does, and so is not shown. */
  readonly isImplied?: boolean;
  /** For `and` and `or`: the first argument that has this value is the answer. */
  readonly stopsAt?: boolean;
  /** What else the user should know of the answer. */
  notes?(args: Args): readonly string[];
  /** How a call is shown back, if not as name(arguments). */
  show?(args: readonly ShownArgument[]): Display;
  /** Whether the text of a call settles the group of its character. By default, if that of an argument does. */
  settles?(args: readonly ShownArgument[]): boolean;
}

/** One signature of an operation, with what it does. It sees values, and never syntax. */
export interface Overload extends Traits<readonly Value[]>, ReducerTraits {
  readonly params: readonly Type[];
  /** Whether it takes any number of arguments, all of its one type. */
  readonly repeats?: boolean;
  readonly gives: Type;
  /** It has one of these three. */
  run?(args: readonly Value[]): Value;
  steps?(args: readonly Value[]): Steps<Value>;
  start?(): Accumulator;
}

/** Folds the values of a list or of a `for`, one at a time. */
export interface Accumulator<Item = Value, Result = Value> {
  /** "here" if this row is now where the result is reached, and "stop" if no later row can change that. */
  add(item: Item): "here" | "stop" | undefined;
  /** Takes the result for some more rows, where that is not the same as adding it as an item. */
  merge?(result: Result): undefined;
  result(): Result;
}

type Arguments<Params extends readonly Type[]> = { readonly [I in keyof Params]: ValueOf<Params[I]> };

/** An overload that is quick, or is done at one go. */
export function overload<const Params extends readonly Type[], Gives extends Type>(
  params: Params,
  gives: Gives,
  run: (args: Arguments<Params>) => ValueOf<Gives>,
  traits?: Traits<Arguments<Params>>,
): Overload {
  return { params, gives, run, ...traits } as Overload;
}

/** An overload that reports its progress, and may share its work. */
export function stepwise<const Params extends readonly Type[], Gives extends Type>(
  params: Params,
  gives: Gives,
  steps: (args: Arguments<Params>) => Steps<ValueOf<Gives>>,
  traits?: Traits<Arguments<Params>>,
): Overload {
  return { params, gives, steps, ...traits } as Overload;
}

/** An overload on any number of arguments of one type. */
export function variadic<Param extends Type, Gives extends Type>(
  param: Param,
  gives: Gives,
  run: (args: readonly ValueOf<Param>[]) => ValueOf<Gives>,
  traits?: Traits<readonly ValueOf<Param>[]>,
): Overload {
  return { params: [param], repeats: true, gives, run, ...traits } as Overload;
}

/** An overload that folds a list, which is never held whole. */
export function reducer<Item extends ItemType, Gives extends Type>(
  item: Item,
  gives: Gives,
  start: () => Accumulator<ValueOf<Item>, ValueOf<Gives>>,
  traits?: ReducerTraits<ValueOf<Gives>>,
): Overload {
  return { params: [`${item}[]`], gives, start, ...traits } as Overload;
}

/** An argument that must be a whole number in a range. `what` names it in a refusal. */
export function wholeNumber(value: Coefficient, what: string, least: number, most: number): number {
  if (typeof value !== "bigint" || value < least)
    throw new InputError(`${what} must be a whole number${least < 0 ? "" : `, at least ${least}`}.`);
  if (value > most) throw new LimitError(`${what} is too large: the limit is ${most.toLocaleString("en")}.`);
  return Number(value);
}

/** For an overload that only changes the type of its first argument, and so is not shown. */
export const AS_ITS_FIRST: Traits<unknown> = { show: ([first]) => first.display };

/** A call that people mean in two ways. `readings` could each stand in its place. */
export class TwoMeanings extends InputError {
  readonly readings: readonly string[];

  constructor(message: string, readings: readonly string[]) {
    super(message);
    this.readings = readings;
  }
}
