import { factorize, range } from "../numbers/integers.ts";
import { size } from "../partitions/partition.ts";
import { type FamilySymbol, type GroupOutline, type Member, nameOf, OUTLINES } from "./outlines.ts";

/* The groups that are worth offering for restriction and induction. Each has a standard embedding. */

/** A list offers at most this many ways to part the points in two, or divisors. */
const MOST_OF_A_KIND = 5;

function member(symbol: FamilySymbol, parameter: number): Member {
  return { symbol, parameter };
}

/** The ways to write n as a + b with a ≥ b ≥ `least`: the most uneven, and the most even. */
function halves(symbol: FamilySymbol, n: number, least: number): Member[][] {
  const smaller = range(least, Math.floor(n / 2) + 1);
  return smaller
    .filter((_, i) => i < MOST_OF_A_KIND - 1 || i === smaller.length - 1)
    .map((b) => [member(symbol, n - b), member(symbol, b)]);
}

/** The members whose parameters are n/p for a prime p. */
function maximalDivisors(symbol: FamilySymbol, n: number): Member[][] {
  return factorize(n)
    .slice(0, MOST_OF_A_KIND)
    .map(([p]) => [member(symbol, n / p)]);
}

function subgroupsOfMember({ symbol, parameter: n }: Member): Member[][] {
  const when = (holds: boolean, other: FamilySymbol, m: number): Member[][] => (holds ? [[member(other, m)]] : []);
  switch (symbol) {
    case "S":
      return [
        ...when(n > 1, "S", n - 1),
        ...halves("S", n, 2),
        ...when(n > 2, "A", n),
        ...when(n > 2, "C", n),
        ...when(n > 3, "Dih", n),
        ...when(n > 3 && n % 2 === 0, "B", n / 2),
      ];
    case "A":
      return [
        ...when(n > 2, "A", n - 1),
        ...halves("A", n, 3),
        ...when(n > 2, "C", n - 1 + (n % 2)),
        ...when(n > 3, "Dih", n === 4 ? 2 : n - ((n - 1) % 4)),
      ];
    case "C":
      return maximalDivisors("C", n);
    case "Dih":
      return [[member("C", n)], ...maximalDivisors("Dih", n)];
    case "B":
      return [...when(n > 1, "B", n - 1), ...halves("B", n, 1), [member("S", n)]];
    default:
      return [];
  }
}

function supergroupsOfMember({ symbol, parameter: n }: Member): Member[][] {
  const above: Partial<Record<FamilySymbol, Member[]>> = {
    S: [member("S", n + 1), member("S", n + 2), member("B", n)],
    A: [member("S", n), member("A", n + 1)],
    C: [member("S", n), ...(n % 2 === 1 ? [member("A", n)] : []), member("Dih", n), member("C", 2 * n)],
    Dih: [...(n > 2 ? [member("S", n)] : n === 2 ? [member("A", 4), member("S", 4)] : []), member("Dih", 2 * n)],
    B: [member("S", 2 * n), member("B", n + 1)],
  };
  return (above[symbol] ?? []).map((each) => [each]);
}

/** The product with one factor replaced by its first relative, for each factor in turn. */
function withOneChanged(members: readonly Member[], relatives: (of: Member) => Member[][]): Member[][] {
  return members.slice(0, MOST_OF_A_KIND).flatMap((each, f) =>
    relatives(each)
      .slice(0, 1)
      .map((other) => members.toSpliced(f, 1, ...other)),
  );
}

/** The names, without repeats, of those groups whose members all have rows. */
function offered({ name }: GroupOutline, groups: readonly (readonly Member[])[]): string[] {
  const hasRows = ({ symbol, parameter }: Member): boolean =>
    parameter <= OUTLINES[symbol].domain.limits.row && !OUTLINES[symbol].domain.whyInvalid(parameter);
  return [...new Set(groups.filter((members) => members.every(hasRows)).map(nameOf))].filter((each) => each !== name);
}

/** The names of the subgroups that people restrict to, the likeliest first. */
export function subgroupsOf(group: GroupOutline): string[] {
  const { members } = group;
  if (members.length === 1) return offered(group, subgroupsOfMember(members[0]));
  const occursOnce = (each: Member): boolean => members.filter((m) => nameOf([m]) === nameOf([each])).length === 1;
  const factors = members.filter(occursOnce).map((each) => [each]);
  return offered(group, [...factors.slice(0, MOST_OF_A_KIND), ...withOneChanged(members, subgroupsOfMember)]);
}

/** The names of the groups that people induce to, the likeliest first. */
export function supergroupsOf(group: GroupOutline): string[] {
  const { members } = group;
  if (members.length === 1) return offered(group, supergroupsOfMember(members[0]));
  const points = members.map(({ symbol, parameter }) => OUTLINES[symbol].points(parameter));
  const total = size(members.map(({ parameter }) => parameter));
  const { symbol } = members[0];
  const alike = (symbol === "A" || symbol === "B") && members.every((each) => each.symbol === symbol);
  return offered(group, [
    ...(alike ? [[member(symbol, total)]] : []),
    ...(points.every((each) => each !== undefined) ? [[member("S", size(points))]] : []),
    ...withOneChanged(members, supergroupsOfMember),
  ]);
}
