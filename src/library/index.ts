/** All that the package exports. Each name here is kept in every later release; `docs/library.md` describes them. */

import "./memory.ts";

export type { Nature } from "../core/class-functions/decomposition.ts";
export { type Fix as Mend, InputError, LimitError, type Span } from "../core/errors.ts";
export { alternating } from "../core/groups/alternating/family.ts";
export { cyclic } from "../core/groups/cyclic/family.ts";
export { dihedral } from "../core/groups/dihedral/family.ts";
export { generalLinear } from "../core/groups/general-linear/family.ts";
export type { Family, FastPaths, Group, Label, Listing } from "../core/groups/group.ts";
export { hyperoctahedral } from "../core/groups/hyperoctahedral/family.ts";
export { integers, listingByType, type Parameters } from "../core/groups/listing.ts";
export { symmetric } from "../core/groups/symmetric/family.ts";
export type { Fraction, Rational } from "../core/numbers/rational.ts";
export { add, type Cyclotomic as Value, complexConjugate, equals, multiply } from "../core/numbers/value.ts";
export type { Partition } from "../core/partitions/partition.ts";
export type { Stats } from "../core/sn-table/stats.ts";
export type { MatrixForm } from "../core/specht/matrix.ts";
export type { Basis } from "../core/symmetric-functions/bases.ts";
export * from "./characters.ts";
export * from "./combinatorics.ts";
export * from "./groups.ts";
export * from "./language.ts";
export * from "./numbers.ts";
export type { CharacterPolynomial, Coefficient, RationalFunction } from "./polynomials.ts";
export * from "./representations.ts";
export type { Decomposed, Decomposition, Expansion } from "./results.ts";
export type { Written } from "./written.ts";
