import { factorize } from "../numbers/integers.ts";
import { size } from "../partitions/partition.ts";
import { FAMILIES, hasReach } from "./families.ts";
import type { Group, Members } from "./group.ts";
import { MOST_OF_A_KIND, only } from "./members.ts";
import { OUTLINES } from "./outlines.ts";
import { factorsOfGroup, operandName, pointsOf } from "./products/labels.ts";

/* The groups that are worth offering for restriction and induction. Each has a standard embedding. */

type Direction = "subgroups" | "supergroups";

/** The name of the group, or nothing unless each of its factors has rows. */
function nameIfBrowsable(members: Members): string | undefined {
  const hasRows = members.every(
    ({ symbol, parameter }) =>
      !FAMILIES[symbol].whyInvalid(parameter) && hasReach(FAMILIES[symbol].member(parameter), "row"),
  );
  return hasRows ? members.map(({ symbol, parameter }) => OUTLINES[symbol].name(parameter)).join("x") : undefined;
}

/** For a group that is no product. One from generators has its Sylow subgroups, and lies in A_n or S_n. */
function relativesOfFactor(
  { family, parameter, generated, action, order, name }: Group,
  direction: Direction,
): (string | undefined)[] {
  if (!generated) return (family[direction]?.(parameter) ?? []).map(nameIfBrowsable);
  if (direction === "supergroups")
    return [...only("S", generated.points), ...only("A", generated.points, !!action?.even)].map(nameIfBrowsable);
  const primes = factorize(Number(order));
  return primes.length > 1 ? primes.map(([p]) => `Sylow(${p},${name})`) : [];
}

/** The product with one factor replaced by its first relative, for each factor in turn. */
function withOneChanged(factors: readonly Group[], direction: Direction): (string | undefined)[] {
  const names = factors.map(operandName);
  return factors.slice(0, MOST_OF_A_KIND).map((factor, f) => {
    const [other] = relativesOfFactor(factor, direction);
    const othersHaveRows = factors.every((each, i) => i === f || hasReach(each, "row"));
    return other && othersHaveRows ? names.with(f, other).join("x") : undefined;
  });
}

function offered(group: Group, names: readonly (string | undefined)[]): string[] {
  // The name of a member of a user's own family would not read back.
  if (factorsOfGroup(group).some(({ family }) => !family.labels)) return [];
  return [...new Set(names)].filter((name): name is string => name !== undefined && name !== group.name);
}

/** The names of the subgroups that people restrict to, the likeliest first. */
export function subgroupsOf(group: Group): string[] {
  const { factors } = group;
  if (!factors) return offered(group, relativesOfFactor(group, "subgroups"));
  const single = factors.filter((factor) => factors.filter(({ name }) => name === factor.name).length === 1);
  const names = single.slice(0, MOST_OF_A_KIND).map((factor) => (hasReach(factor, "row") ? factor.name : undefined));
  return offered(group, [...names, ...withOneChanged(factors, "subgroups")]);
}

/** The names of the groups that people induce to, the likeliest first. */
export function supergroupsOf(group: Group): string[] {
  const factors = factorsOfGroup(group);
  if (factors.length === 1) return offered(group, relativesOfFactor(group, "supergroups"));
  const [points, total] = [pointsOf(group), size(factors.map(({ parameter }) => parameter))];
  const alike = ["A", "B"].flatMap((symbol) =>
    only(
      symbol,
      total,
      factors.every(({ family }) => family === FAMILIES[symbol]),
    ),
  );
  const whole = [...alike, ...only("S", points ?? 0, points !== undefined)];
  return offered(group, [...whole.map(nameIfBrowsable), ...withOneChanged(factors, "supergroups")]);
}
