import type { ReactNode } from "react";
import { CHARACTER_TYPES, CLASS_TYPES } from "../../language/write/label-types.ts";
import { Dialog } from "../common/Dialog.tsx";
import { Matrix } from "../common/Matrix.tsx";
import { Scrolls } from "../common/Scrolls.tsx";
import { openDialog } from "../state/store.ts";
import "./formulas.css";

/* In these formulas, ^{…} is an exponent. */

const CLASSES = [
  {
    label: "[1,a]",
    matrix: [
      ["ρ^{a}", "0"],
      ["0", "ρ^{a}"],
    ],
    centralizer: "(q^{2}−1)(q^{2}−q)",
  },
  {
    label: "[2,a]",
    matrix: [
      ["ρ^{a}", "1"],
      ["0", "ρ^{a}"],
    ],
    centralizer: "q^{2}−q",
  },
  {
    label: "[3,[a,b]]",
    matrix: [
      ["ρ^{a}", "0"],
      ["0", "ρ^{b}"],
    ],
    centralizer: "(q−1)^{2}",
  },
  {
    label: "[4,a]",
    matrix: [
      ["0", "−ρ^{a}"],
      ["1", "σ^{a}+σ^{aq}"],
    ],
    centralizer: "q^{2}−1",
  },
];

const CHARACTERS = [
  { label: "[1,k]", values: ["ε^{2ka}", "ε^{2ka}", "ε^{k(a+b)}", "ε^{ka}"] },
  { label: "[2,k]", values: ["qε^{2ka}", "0", "ε^{k(a+b)}", "−ε^{ka}"] },
  { label: "[3,[k,l]]", values: ["(q+1)ε^{(k+l)a}", "ε^{(k+l)a}", "ε^{ka+lb}+ε^{kb+la}", "0"] },
  { label: "[4,k]", values: ["(q−1)ε^{ka}", "−ε^{ka}", "0", "−ω^{ka}−ω^{kaq}"] },
];

function formula(text: string): ReactNode {
  return text.split(/\^\{(.*?)\}/).map((piece, i) => (i % 2 === 0 ? piece : <sup key={i}>{piece}</sup>));
}

/** The generic table of GL(2,q): a formula for each type of character on each type of class. */
export function FormulasDialog(): ReactNode {
  return (
    <Dialog title="The generic table of GL(2,q)" wide onClose={() => openDialog(undefined)}>
      <Scrolls label="Formulas">
        <table className="formulas">
          <thead>
            <tr>
              <td />
              {CLASSES.map(({ label }, j) => (
                <th key={label} scope="col">
                  {CLASS_TYPES[j]} {label}
                </th>
              ))}
            </tr>
            <tr>
              <th scope="row">representative</th>
              {CLASSES.map(({ label, matrix }) => (
                <td key={label}>
                  <Matrix rows={matrix.map((row) => row.map((entry) => <>{formula(entry)}</>))} />
                </td>
              ))}
            </tr>
            <tr>
              <th scope="row">centralizer order</th>
              {CLASSES.map(({ label, centralizer }) => (
                <td key={label}>{formula(centralizer)}</td>
              ))}
            </tr>
          </thead>
          <tbody>
            {CHARACTERS.map(({ label, values }, i) => (
              <tr key={label}>
                <th scope="row">
                  {CHARACTER_TYPES[i]} {label}
                </th>
                {values.map((value, j) => (
                  <td key={CLASS_TYPES[j]}>{formula(value)}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </Scrolls>
      <p>
        {formula(
          "σ generates the units of the field of q^{2} elements, and ρ = σ^{q+1} those of the field of q. The roots of unity are ω = exp(2πi/(q^{2}−1)) and ε = ω^{q+1}. The table is Steinberg’s (1951), and the labels are GAP’s.",
        )}
      </p>
    </Dialog>
  );
}
