import { InputError, LimitError } from "../core/errors.ts";
import type { Group } from "../core/groups/group.ts";
import type { Coefficient } from "../core/numbers/coefficient.ts";
import type { Partition } from "../core/partitions/partition.ts";
import { descends, size } from "../core/partitions/partition.ts";
import { LIMITS } from "../core/work/limits.ts";
import { readCall } from "../language/lines.ts";
import { within } from "../language/parse/tokens.ts";
import { evaluateNow, secondsOf } from "../language/tree/evaluate.ts";
import { readGroup } from "../questions/group.ts";

/* Arguments are checked here, since a program in JavaScript has no types to do it. */

/** An argument in Rimhook's notation, or the parts of a partition. */
export type Written = string | readonly number[];

function described(given: unknown): string {
  if (typeof given === "string") return `“${given.slice(0, 40)}”`;
  if (typeof given === "number" || typeof given === "bigint") return `the number ${given}`;
  return given === null || given === undefined || typeof given === "boolean"
    ? String(given)
    : Array.isArray(given)
      ? "an array"
      : `a value of type ${typeof given}`;
}

/** The text of an argument. An array is never split into digits: [21] is one part, even where only [2,1] would fit. */
export function asText(written: Written): string {
  if (typeof written === "string") return written;
  if (!Array.isArray(written))
    throw new InputError(`Expected text or an array of parts, but got ${described(written)}.`);
  return `[${written}${written.length === 1 ? "," : ""}]`;
}

/** The argument itself, if it is an array that needs no reading: whole parts that descend, within the limit. */
export function asPartition(written: Written): Partition | undefined {
  const isPlain =
    Array.isArray(written) &&
    written.every(Number.isInteger) &&
    descends(written) &&
    size(written) <= LIMITS.symmetric.value;
  return isPlain ? written : undefined;
}

/** The number that an operation of the language gives for these arguments. */
export function numberOfCall(name: string, args: readonly Written[], group?: Group): Coefficient {
  const { expr } = readCall(name, args.map(asText), group);
  return within(name, () => {
    secondsOf(expr);
    return evaluateNow(expr) as Coefficient;
  });
}

export function checkInteger(what: string, n: number, least: number, most: number): void {
  if (!Number.isInteger(n) || n < least)
    throw new InputError(`${what} must be a whole number, at least ${least}, but it is ${n}.`);
  if (n > most) throw new LimitError(`${what} is too large: the limit is ${most}.`);
}

/** A group that is given by name, or outright. */
export function asGroup(group: string | Group): Group {
  if (typeof group === "string") return readGroup(group);
  if (typeof group?.value === "function" && group.classes) return group;
  const example = typeof group === "number" ? `S${group}` : "S5";
  throw new InputError(`Expected a group or its name, such as "${example}", but got ${described(group)}.`);
}

/** The group among some options, once they are seen to be options. The index that `map` passes is none. */
export function groupAmong(options: { readonly group?: string | Group }): Group | undefined {
  if (typeof options === "string" || options === null || Array.isArray(options))
    throw new InputError(`Expected options, such as { group: "S5" }, but got ${described(options)}.`);
  return options.group === undefined || options.group === null ? undefined : asGroup(options.group);
}

/** An option that must be one of a few words, or left out. */
export function asChoice<Choice extends string>(
  what: string,
  given: Choice | undefined,
  choices: readonly Choice[],
): Choice | undefined {
  if (given === undefined || choices.includes(given)) return given;
  throw new InputError(
    `${what} must be one of ${choices.map((each) => JSON.stringify(each)).join(", ")}, but it is ${described(given)}.`,
  );
}
