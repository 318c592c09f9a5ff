import { typedLabel } from "../../language/write/labels.ts";
import type { ChosenGroup, View } from "../state/view.ts";

export interface Suggestion {
  readonly title: string;
  readonly text: string;
  /** What else it needs of the view. */
  readonly view?: Partial<View>;
}

/** Two irreducibles of the group that are worth multiplying, as they are typed. */
function twoIrreducibles({ symbol, parameter: n, size }: ChosenGroup): [string, string] {
  const typed = (letter: string, ...parts: number[]): string => letter + typedLabel(`[${parts}]`);
  if (symbol === "S" && n >= 4) return [typed("S", n - 1, 1), typed("S", n - 2, 2)];
  if (symbol === "S" && n === 3) return ["S[2,1]", "sgn"];
  if (symbol === "A" && n >= 5) return [typed("", n - 1, 1), typed("", n - 2, 2)];
  if (symbol === "C" && n >= 3) return ["[1,1]", "[1,2]"];
  if (symbol === "GL") return ["[2,0]", "[4,1]"];
  if (symbol === "B" && n >= 3) return [`[[${n - 1}],[1]]`, `[[${n - 1},1],[]]`];
  return [`X.${Math.max(1, size - 1)}`, `X.${size}`];
}

export function placeholderFor(group: ChosenGroup): string {
  return `Select rows, or type ${twoIrreducibles(group).join("*")}`;
}

/** Questions to try in the group that is shown. */
export function examplesFor(group: ChosenGroup): Suggestion[] {
  const { symbol, parameter: n } = group;
  const [first, second] = twoIrreducibles(group);
  const standard = symbol === "S" && n >= 3;
  const one = standard ? "std" : first;
  const anywhere = [
    { title: "A tensor product", text: `${first}*${second}` },
    { title: "A symmetric power", text: `sym(3, ${one})` },
  ];
  if (!standard) return [...anywhere, { title: "The regular character", text: "reg" }];
  return [
    ...anywhere,
    { title: "Young’s rule", text: `M[${n - 2},1,1]` },
    { title: "For all large n", text: "[n-2,2]*[n-1,1]", view: { stable: true } },
  ];
}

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
  ["res(A,H)  ind(A,G)", "restriction; induction"],
  ["<A,B>  dim(A)", "inner product; dimension"],
  ["C[2,1,1]", "a class sum"],
  ["s[2,1]  h[3]  p[2]", "symmetric functions"],
];
