import { InputError, LimitError } from "../core/errors.ts";

/** An argument in Rimhook's notation, or the parts of a partition. */
export type Written = string | readonly number[];

export function asText(written: Written): string {
  if (typeof written === "string") return written;
  if (!Array.isArray(written)) throw new InputError(`Expected text or an array of parts, but got ${typeof written}.`);
  return `[${written}]`;
}

export function checkInteger(what: string, n: number, least: number, most: number): void {
  if (!Number.isInteger(n) || n < least)
    throw new InputError(`${what} must be a whole number, at least ${least}, but it is ${n}.`);
  if (n > most) throw new LimitError(`${what} is too large: the limit is ${most}.`);
}
