import { type ReactNode, useState } from "react";
import { range } from "../../core/arithmetic/integers.ts";
import { subscript } from "../../language/write/labels.ts";
import type { Expanded } from "../../worker/jobs/functions.ts";
import { unpack } from "../../worker/packed.ts";
import { Label } from "../common/Label.tsx";
import { Matrix } from "../common/Matrix.tsx";
import { FullNumeral, grouped } from "../common/Numeral.tsx";
import { Scrolls } from "../common/Scrolls.tsx";

const TERMS_A_PAGE = 150;

function Term({ expanded, index }: { expanded: Expanded; index: number }): ReactNode {
  const [signed, label] = [unpack(expanded.factors, index), unpack(expanded.labels, index)];
  const factor = signed.slice(2) || (label === "[]" ? "1" : "");
  return (
    <span className="term">
      {signed[0] === "-" ? "− " : index > 0 && "+ "}
      {factor && (
        <>
          <FullNumeral text={factor} />
          {"\u2009"}
        </>
      )}
      {label !== "[]" && (
        <>
          <i>{expanded.basis}</i>
          <Label label={label} />
        </>
      )}{" "}
    </span>
  );
}

/** An expansion as a sum, a page of terms at a time, and a lone Schur function as a determinant too. */
export function Expansion({ expanded }: { expanded: Expanded }): ReactNode {
  const [first, setFirst] = useState(0);
  const count = expanded.labels.ends.length;
  const end = Math.min(count, first + TERMS_A_PAGE);
  const { determinant } = expanded;
  return (
    <>
      <p className="sum" data-testid="expansion">
        {first === 0 ? "= " : "… "}
        {count === 0 ? "0" : range(first, end).map((index) => <Term key={index} expanded={expanded} index={index} />)}
        {end < count && "…"}
      </p>
      <div className="controls">
        {count > TERMS_A_PAGE && (
          <>
            <button
              type="button"
              aria-disabled={first === 0}
              onClick={() => setFirst(Math.max(0, first - TERMS_A_PAGE))}
            >
              Previous
            </button>
            <button type="button" aria-disabled={end === count} onClick={() => end < count && setFirst(end)}>
              Next
            </button>
          </>
        )}
        <span className="aside">
          {count > TERMS_A_PAGE && `${grouped(first + 1)} to ${grouped(end)} of `}
          {grouped(count)} {count === 1 ? "term" : "terms"}
        </span>
      </div>
      {determinant && determinant.length > 0 && (
        <>
          <h3>As a Jacobi–Trudi determinant</h3>
          <Scrolls label="Jacobi–Trudi determinant">
            <Matrix
              determinant
              rows={determinant.map((row) => row.map((k) => (k < 0 ? "0" : k === 0 ? "1" : `h${subscript(k)}`)))}
            />
          </Scrolls>
        </>
      )}
    </>
  );
}
