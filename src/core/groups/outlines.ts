import { InputError, LimitError } from "../errors.ts";
import type { Reach } from "../work/limits.ts";
import { outline as alternating } from "./alternating/outline.ts";
import { outline as cyclic } from "./cyclic/outline.ts";
import { outline as dihedral } from "./dihedral/outline.ts";
import { outline as generalLinear } from "./general-linear/outline.ts";
import type { Family, LabelKind, Member } from "./group.ts";
import { outline as hyperoctahedral } from "./hyperoctahedral/outline.ts";
import type { FamilyOutline } from "./outline.ts";
import { checkClassCount, checkFactorCount } from "./products/reach.ts";
import { outline as symmetric } from "./symmetric/outline.ts";

/* What can be said of the built-in groups without their tables. The page's own thread needs this and nothing more. */

/** The built-in families, by the letters that begin their members' names. */
export const OUTLINES: Record<FamilySymbol, FamilyOutline> = {
  S: symmetric,
  A: alternating,
  C: cyclic,
  Dih: dihedral,
  B: hyperoctahedral,
  GL: generalLinear,
};

export type FamilySymbol = string;

export type { Member };

/** A built-in group: one member of a family, or the direct product of several. */
export interface GroupOutline {
  readonly name: string;
  readonly members: readonly Member[];
  /** What each member's labels are. */
  readonly labels: readonly LabelKind[];
  readonly order: bigint;
  readonly classCount: bigint;
}

/** Which parameters a family has. */
type Domain = Omit<Family, "member">;

export function nameOf(members: readonly Member[]): string {
  return members.map(({ symbol, parameter }) => OUTLINES[symbol].name(parameter)).join("x");
}

/** The outline of the product of the members. It refuses a parameter that names none. */
export function outlineOf(members: readonly Member[]): GroupOutline {
  checkFactorCount(members.length);
  for (const { symbol, parameter } of members) checkParameter(OUTLINES[symbol].domain, parameter);
  const productOf = (field: "order" | "classCount"): bigint =>
    members.reduce((total, { symbol, parameter }) => total * OUTLINES[symbol][field](parameter), 1n);
  return {
    name: nameOf(members),
    members,
    labels: members.map(({ symbol }) => OUTLINES[symbol].domain.labels),
    order: productOf("order"),
    classCount: productOf("classCount"),
  };
}

/** Refuses a job that needs more of the group than the limits allow. */
export function checkOutlineReach({ name, members, classCount }: GroupOutline, reach: Reach): void {
  for (const { symbol, parameter } of members)
    checkLimit(OUTLINES[symbol].domain, OUTLINES[symbol].name, parameter, reach);
  if (members.length > 1) checkClassCount(name, classCount, reach);
}

/** Refuses a parameter that names no member of the family. */
export function checkParameter(domain: Domain, parameter: number): void {
  if (!Number.isInteger(parameter) || parameter < 0)
    throw new InputError(`A group's parameter is a whole number, not ${parameter}.`);
  const { value, row, table } = domain.limits ?? { value: Number.MAX_SAFE_INTEGER };
  if (parameter > value) {
    const others =
      row === undefined ? "" : ` for one value, ${row} for rows and decompositions, and ${table} for a whole table`;
    throw new LimitError(`This group is too large: the limit on its parameter is ${value}${others}.`);
  }
  const fault = domain.whyInvalid(parameter);
  if (fault) throw new InputError(fault);
}

/** Refuses a job that needs more of a member than its family's limits allow, and says what would work. */
export function checkLimit(
  { limits }: Domain,
  name: (parameter: number) => string,
  parameter: number,
  reach: Reach,
): void {
  if (!limits || parameter <= limits[reach]) return;
  const what = reach === "table" ? "a whole table" : "browsing, rows, columns and decompositions";
  const instead =
    parameter <= limits.row
      ? `Rows, columns and decompositions work up to ${name(limits.row)}.`
      : "Single values and dimensions still work.";
  throw new LimitError(`${name(parameter)} is too large for ${what}: the limit is ${name(limits[reach])}. ${instead}`);
}
