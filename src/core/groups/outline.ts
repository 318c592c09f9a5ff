import type { Family } from "./group.ts";

/** What can be said of a family without its tables. The page's own thread needs this and nothing more. */
export interface FamilyOutline {
  /** What a menu calls the family. */
  readonly title: string;
  /** The letter of its parameter. */
  readonly letter: "n" | "q";
  /** What comes before the parameter in a member's name, as people and other systems write it: lower case, no spaces. */
  readonly spellings: RegExp;
  readonly domain: Required<Pick<Family, "whyInvalid" | "limits" | "labelledByPartitions" | "labels" | "rational">>;
  name(parameter: number | string): string;
  order(parameter: number): bigint;
  classCount(parameter: number): bigint;
}
