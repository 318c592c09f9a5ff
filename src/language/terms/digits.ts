import type { ClassFunction } from "../../core/class-functions/character.ts";
import { InputError, type Span } from "../../core/errors.ts";
import { descends, size } from "../../core/partitions/partition.ts";
import { find, type Syntax } from "../parse/syntax.ts";

export function partitionOrNumber(span: Span, partition: string, number: string): InputError {
  const mends = [partition, number].map((text) => ({ span, text }));
  return new InputError(`This has two readings: the partition ${partition}, or a number.`, span, mends);
}

/** Refuses a number such as 32 that stands where a character belongs, if its digits are a partition of n. */
export function checkNotDigits(syntax: Syntax, character: ClassFunction): ClassFunction {
  const { family, parameter } = character.group;
  if (character.kind !== "constant" || !family.labelledByPartitions) return character;
  const digitsOf = (part: Syntax): number[] => (part.kind === "number" ? [...String(part.value)].map(Number) : []);
  const isShape = (digits: number[]): boolean => digits.length > 1 && size(digits) === parameter && descends(digits);
  const found = find(
    syntax,
    (part) => isShape(digitsOf(part)),
    (part) => part.kind !== "bound" && part.kind !== "call",
  );
  if (!found) return character;
  throw partitionOrNumber(found.span, `[${digitsOf(found)}]`, `(${digitsOf(found).join("")} triv)`);
}
