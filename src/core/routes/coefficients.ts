import { add, complexConjugate, multiply, type Value } from "../arithmetic/value.ts";
import type { Character } from "../class-functions/character.ts";
import { labelKey } from "../groups/listing.ts";
import { symmetric, whole } from "../groups/symmetric.ts";
import { contains, type Partition, size, sorted } from "../partitions/partition.ts";
import { Fillings } from "../tableaux/fillings.ts";
import { estimateSolve, solve } from "./solve.ts";
import type { Steps } from "./steps.ts";

/** ⟨a, b⟩ for class functions of one group. It is conjugate-linear in b. */
export function* innerProduct(a: Character, b: Character): Steps<Value> {
  for (const character of [a, b]) estimateSolve(character);
  const right = new Map(Array.from((yield* solve(b)).terms(), ([label, c]) => [labelKey(label), c]));
  let total: Value = 0n;
  for (const [label, c] of (yield* solve(a)).terms())
    total = add(total, multiply(c, complexConjugate(right.get(labelKey(label)) ?? 0n)));
  return total;
}

function irreducible(shape: Partition): Character {
  return { kind: "irreducible", group: symmetric.member(size(shape)), label: whole(shape) };
}

/** g(λ, μ, ν), the multiplicity of χ^λ in χ^μ·χ^ν. It is 0 unless the three have one size. */
export function* kroneckerCoefficient(lambda: Partition, mu: Partition, nu: Partition): Steps<bigint> {
  if (size(lambda) !== size(mu) || size(mu) !== size(nu)) return 0n;
  const parts = [mu, nu].map(irreducible);
  return (yield* innerProduct({ kind: "product", group: parts[0].group, parts }, irreducible(lambda))) as bigint;
}

/** c^λ_(μν), the coefficient of s_λ in s_μ·s_ν. */
export function* lrCoefficient(lambda: Partition, mu: Partition, nu: Partition): Steps<bigint> {
  if (size(lambda) !== size(mu) + size(nu) || !contains(lambda, mu)) return 0n;
  const right = irreducible(nu);
  const skew: Character = { kind: "shape", group: right.group, table: "irreducible", shape: lambda, inner: mu };
  return (yield* innerProduct(skew, right)) as bigint;
}

/** K(λ, content), the number of semistandard tableaux. The content may be in any order. */
export function* kostkaNumber(lambda: Partition, content: readonly number[]): Steps<bigint> {
  if (size(lambda) !== size(content)) return 0n;
  yield { stage: "Counting tableaux" };
  return new Fillings("semistandard", sorted(content).toReversed()).tally(lambda).count;
}
