/** The limits on irrational numbers. `docs/groups.md` states them for users. */
export const NUMBER_LIMITS = {
  /** A prime that divides the n of Sqrt(n). A product of square roots has no larger one, so it reads back. */
  radicandPrime: 1e12,
  /** √d takes up to |d| roots of unity, so it meets one only while d is this small. */
  expandedRadicand: 2000,
  /** The pairs of terms in one product: about a second's work. */
  pairsOfTerms: 4e6,
} as const;
