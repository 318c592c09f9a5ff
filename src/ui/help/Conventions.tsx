import type { ReactNode } from "react";
import { OUTLINES } from "../../core/groups/outlines.ts";
import { shownGroupName } from "../../language/write/labels.ts";

import { Typeset } from "../common/Numeral.tsx";

const LARGEST = Object.values(OUTLINES).map(({ name, domain }) => shownGroupName(name(domain.limits.row)));

/** Each is a few words in bold, and what follows them. */
const CONVENTIONS: readonly (readonly [string, string])[] = [
  [
    "Rows and columns.",
    "Rows are characters, from the trivial [n] down to the sign [1ⁿ]. Columns are cycle types, from the identity up to the n‑cycle, each under its class size. “GAP order” lists the rows as GAP does.",
  ],
  [
    "Labels.",
    "[2³,1²] means [2,2,2,1,1]. Type it as either, or as 2^3,1^2. A class may also be typed as cycles, (1,2)(3,4,5). S[λ] is irreducible, and M[λ] is the permutation character on tabloids.",
  ],
  [
    "Other groups.",
    "Aₙ has the labels of Sₙ, with + and − for the halves of one that splits. Cₙ and Dihₙ have the classes e, r, r², …, s, sr, where r is a rotation and s a reflection, and the rows χ₁, χ₂, …, typed X.1, X.2, …. Dih₅ has order 10. Bₙ is labelled by pairs of partitions, GL(2,q) by GAP’s [type,parameter], which “Formulas” explains, and a direct product by one label of each factor.",
  ],
  [
    "Any group.",
    "This entry of the menu takes a name, such as Q8, SL(2,3) or S4 wr S3, or generators, as in Group((1,2,3),(1,2)). Its classes are 1a, 2a, 2b, …, by the order of their elements, and its rows X.1, X.2, …, by degree. “Details” gives a row’s indicator and kernel in every group.",
  ],
  [
    "Products.",
    "Click the labels of rows to multiply characters, or the heads of columns to multiply classes. Shift‑click takes one again. Λ, Sym and ⊗ are the exterior, symmetric and tensor powers, which “Powers” adds. After “Restrict to…” or “Induce to…”, a click still multiplies by the row itself, before the change of group.",
  ],
  [
    "Values.",
    "A click on a value shows it whole under the table. Every number is exact: one shown as 1.23…×10³⁰ is only too wide for its cell. “Details” has its class’s power maps, and marks the rows by p‑block.",
  ],
  [
    "Explain.",
    "It works out the focused value of Sₙ by the Murnaghan–Nakayama rule, strip by strip. Its other topics show a partition’s hooks and tableaux, a permutation’s matrix, and the tableaux behind a Littlewood–Richardson coefficient. A click on a diagram offers it as a picture or as LaTeX.",
  ],
  ["Size.", `Tables go up to ${LARGEST.join(", ")}. Past that, questions with short answers still work.`],
  ["Privacy.", "All of it runs in this browser, and works offline after one visit. The address holds the whole view."],
];

export function Conventions(): ReactNode {
  return CONVENTIONS.map(([lead, text]) => (
    <p key={lead}>
      <b>{lead}</b> <Typeset text={text} />
    </p>
  ));
}
