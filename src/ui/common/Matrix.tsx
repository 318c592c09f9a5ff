import type { ReactNode } from "react";
import { Typeset } from "./Numeral.tsx";

/** A square matrix, in brackets or, as a determinant, between bars. */
export function Matrix({
  rows,
  determinant,
}: {
  rows: readonly (readonly ReactNode[])[];
  determinant?: boolean;
}): ReactNode {
  return (
    <span
      className={determinant ? "matrix determinant" : "matrix"}
      style={{ gridTemplateColumns: `repeat(${rows.length}, auto)` }}
    >
      {rows.flat().map((entry, i) => (
        <span key={i}>{typeof entry === "string" ? <Typeset text={entry} /> : entry}</span>
      ))}
    </span>
  );
}
