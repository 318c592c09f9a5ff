/** The limits of the groups that `LIMITS` does not name. `docs/groups.md` states them for users. */
export const GROUP_LIMITS = {
  /** The largest parameter of each family, by reach. */
  dihedral: { value: 1e6, row: 1000, table: 1000 },
  hyperoctahedral: { value: 100, row: 25, table: 20 },
  /** The most classes of a direct product, by reach, and its most factors. */
  product: { value: Number.POSITIVE_INFINITY, row: 250_000, table: 40_000 },
  factors: 100,
  /** The order of a group that is given by generators. */
  generatedOrder: 1e6,
} as const;
