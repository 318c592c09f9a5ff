import type { Example } from "../common/Reference.tsx";
import { change } from "../state/store.ts";
import type { View } from "../state/view.ts";

function example(title: string, group: string, expr: string, more: Partial<View> = {}): Example {
  const fresh = { table: "irreducible", row: 1, column: 1, stable: false, show: "parts", find: "", sort: 0 } as const;
  return { title, text: expr, run: () => change({ ...fresh, group, expr, ...more }) };
}

export const EXAMPLES: readonly Example[] = [
  example("A tensor product", "S6", "S[4,2]*S[3,2,1]"),
  example("Young’s rule", "S6", "M[3,2,1]", { table: "permutation", powers: 1 }),
  example("An exterior power", "S8", "ext(3, std)", { powers: 1 }),
  example("A large square", "S30", "S[8,6,5,4,3,2,1,1]^2", { powers: 1 }),
  example("For all large n", "S8", "[n-2,2]*[n-1,1]", { stable: true }),
  example("In GL(2,5)", "GL(2,5)", "[2,0]*[4,1]"),
];

export const NOTATION: readonly (readonly [string, string])[] = [
  ["S[3,2]  M[3,2]", "irreducible; permutation"],
  ["S[5,4,2/2,1]", "skew character"],
  ["triv sgn std perm reg", "the usual five"],
  ["X.3", "third in GAP’s order"],
  ["[3,1,1]+", "a split half, alternating groups"],
  ["[n-2,2]", "padded to n"],
  ["values(4,2,0,1,0)", "your own, in column order"],
  ["A+B  3 A  A*B  A^3", "sums and tensor products"],
  ["sym(k,A)  ext(k,A)", "symmetric, exterior power"],
  ["schur([2,1],A)", "Schur functor"],
  ["adams(k,A)", "A at the kth power"],
  ["res(A)  res(A,m)", "restriction"],
  ["ind(A)  ind(A,B)", "induction"],
];
