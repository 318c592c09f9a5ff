import type { Job } from "./job.ts";
import { gapLoop, type Peer } from "./peers.ts";

/** The degrees are by the hook formula, which is quicker in GAP than its character values. */
const FIRST_ROWS = gapLoop(`
  order := Factorial(50);;
  degree := function(shape)
    local columns, hooks, i, j;
    columns := AssociatedPartition(shape);
    hooks := 1;
    for i in [1..Length(shape)] do for j in [1..shape[i]] do hooks := hooks * (shape[i] - j + columns[j] - i + 1); od; od;
    return order / hooks;
  end;;
  answer := Sum(Partitions(50), shape -> shape[1] * degree(shape)^2);;`);

/** A loop over the table of S_n, in which `product(i, j)` is the multiplicities in the product of two irreducibles. */
function overTable(n: number, loop: string): Peer {
  return gapLoop(`
    t := CharacterTable("Symmetric", ${n});; irr := Irr(t);; all := [1..Length(irr)];;
    product := function(i, j) return MatScalarProducts(t, irr, [irr[i] * irr[j]])[1]; end;;
    answer := ${loop};;`);
}

const LARGEST_OF_ALL = overTable(16, "Maximum(List(all, i -> Maximum(List(all, j -> Maximum(product(i, j))))))");

/** These take each pair of factors in one order only, as a careful user of GAP would. */
const LARGEST = overTable(16, "Maximum(List(all, i -> Maximum(List([1..i], j -> Maximum(product(i, j))))))");

function overPairs(each: string): Peer {
  return overTable(16, `Sum(all, i -> Sum([1..i], j -> (1 + SignInt(i - j)) * ${each}))`);
}

function loop(name: string, text: string, rest: Partial<Job>): Job {
  return { name, args: ["eval", text], ...rest };
}

function fullSquares(n: number, count: number, rest: Partial<Job>): Job {
  return loop(`squares-${n}`, `count(λ for λ in partitions(${n}) if count(constituents(λ^2)) == ${count})`, rest);
}

const SHUFFLED = `P = (1/52 + 2/52^2*C[2,1^50])^103; decimal(sum(classsize(μ)*abs(coefficient(P, C[μ]) - 1/52!) for μ in partitions(52))/2)`;

export const LOOPS: readonly Job[] = [
  fullSquares(20, 627, {
    peer: overTable(20, "Number(all, i -> not 0 in product(i, i))"),
    overPeer: 15,
    megabytes: 150,
  }),
  loop("largest-16", "max(g(a, b, c) for a, b, c in partitions(16))", {
    peer: LARGEST_OF_ALL,
    overPeer: 8,
    megabytes: 200,
  }),
  loop("first-rows-50", "sum(part(λ,1)*dim(λ)^2 for λ in partitions(50))", {
    peer: FIRST_ROWS,
    overPeer: 2,
    megabytes: 150,
  }),
  // Only the square of a self-conjugate shape holds the sign, and the answer is from those 18, decomposed one at a time.
  fullSquares(30, 5604, { answer: "15", overG: 3, megabytes: 500 }),
  // The published census of S_20 has this maximum.
  loop("largest-20", "max(g(a, b, c) for a, b, c in partitions(20))", { answer: "6408361", overG: 2, megabytes: 500 }),
  loop("shuffle-52", SHUFFLED, { answer: "0.306543", overG: 0.5, megabytes: 1500 }),
  loop("inner-16", "max(<a*b, c> for a, b, c in partitions(16))", { peer: LARGEST }),
  loop("multiplicities-16", "max(max(multiplicities(a*b)) for a, b in partitions(16))", { peer: LARGEST }),
  loop("nonzero-16", "count(c for a, b, c in partitions(16) if g(a, b, c) > 0)", {
    peer: overPairs("Number(product(i, j), m -> m > 0)"),
  }),
  loop("total-16", "sum(g(a, b, c) for a, b, c in partitions(16))", { peer: overPairs("Sum(product(i, j))") }),
  loop("zeros-26", "count(μ for λ, μ in partitions(26) if value(λ, μ) == 0)", {
    peer: overTable(26, "Sum(irr, row -> Number(row, IsZero))"),
  }),
  {
    name: "library-50",
    note: "the library: Σ λ₁·dimension(λ)² over the partitions of 50",
    args: [],
    program: `let total = 0n;
      for (const shape of rimhook.partitions(50)) total += BigInt(shape[0]) * rimhook.dimension(shape) ** 2n;
      return total;`,
    peer: FIRST_ROWS,
    overPeer: 1 / 1.4,
  },
];
