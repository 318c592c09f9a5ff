import type { ReactNode } from "react";
import { superscript } from "../../language/write/labels.ts";
import { Matrix } from "../common/Matrix.tsx";

/* How the page presents the four types of class and of character of GL(2,q). */

/** The type of a label [type,parameter], from 0. */
export function typeOf(label: string): number {
  return Number(label[1]) - 1;
}

function raised(base: string, exponent: number): string {
  return exponent === 0 ? "1" : exponent === 1 ? base : base + superscript(exponent);
}

/** A matrix in the class. That of an irreducible class is the companion matrix of its eigenvalues σ^a and σ^(aq). */
export function Representative({ label, q }: { label: string; q: number }): ReactNode {
  const [type, a, b = a] = label.match(/\d+/g)?.map(Number) ?? [];
  if (type === 4)
    return (
      <Matrix
        rows={[
          ["0", `-${raised("ρ", a % (q - 1))}`],
          ["1", `${raised("σ", a)}+${raised("σ", (a * q) % (q * q - 1))}`],
        ]}
      />
    );
  return (
    <Matrix
      rows={[
        [raised("ρ", a), type === 2 ? "1" : "0"],
        ["0", raised("ρ", b)],
      ]}
    />
  );
}
