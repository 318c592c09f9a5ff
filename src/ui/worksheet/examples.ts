import { writeSheet } from "../state/sheet.ts";

function sheetOf(...texts: string[]): string {
  return writeSheet({ q: "", lines: [...texts, ""].map((text) => ({ text })) });
}

/** What a first visit shows. */
export const EXAMPLE_SHEET = sheetOf(
  "V = S[3,2]",
  "sym(2, V)",
  "scalar(V^3, V)",
  "ind(S[2,1], S4)",
  "s[2,1] * s[2,1]",
  "gldim(d, [2,2])",
);

/** The whole examples that an empty sheet offers, by their titles. */
export const WHOLE_EXAMPLES: Readonly<Record<string, string>> = {
  "A conjecture": sheetOf(
    "# Saxl: the square of a staircase holds every irreducible.",
    "ρ = [4,3,2,1]",
    "all(g(ρ, ρ, μ) > 0 for μ in partitions(10))",
    "# Is that so of every self-conjugate shape?",
    "full(λ) = count(constituents(λ^2)) == count(partitions(size(λ)))",
    "all(full(λ) for λ in partitions(9) if λ == λ')",
    "count(λ for λ in partitions(n) if full(λ)) for n in 1..14",
  ),
  "A shuffle": sheetOf(
    "# Pick two of 8 cards at random, perhaps the same one, and swap them.",
    "P = 1/8 + 2/8^2 * C[2,1^6]",
    "# How far from uniform is the deck after k swaps?",
    "distance(k) = sum(classsize(μ) * abs(coefficient(P^k, C[μ]) - 1/8!) for μ in partitions(8)) / 2",
    "decimal(distance(k)) for k in 1..24",
  ),
  "A small group": sheetOf(
    "# The symmetries of a square and the quaternions have one table, but differ in their indicators.",
    "dim(χ), indicator(χ) for χ in irreducibles(Dih4)",
    "dim(χ), indicator(χ) for χ in irreducibles(Q8)",
    "ext(2, X.5) in Q8",
    "sym(2, X.5) in Q8",
  ),
  "SU(3)": sheetOf(
    "# Mesons, baryons and two gluons.",
    "V * dual(V) in SU(3)",
    "V^3 in SU(3)",
    "[2,1] * [2,1] in SU(3)",
    "sym(2, [2,1]) in SU(3)",
  ),
};

export function isExample(written: string): boolean {
  return written === EXAMPLE_SHEET || Object.values(WHOLE_EXAMPLES).includes(written);
}
