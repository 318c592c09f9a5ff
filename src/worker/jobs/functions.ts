import { alone } from "../../core/routes/steps.ts";
import type { Basis } from "../../core/symmetric-functions/bases.ts";
import { caption } from "../../formats/format.ts";
import { type Question, Sheet } from "../../language/lines.ts";
import { writeFormula } from "../../language/write/formula.ts";
import { signedFactor } from "../../language/write/values.ts";
import { askExpansion } from "../../questions/expansion.ts";
import { type Packed, pack } from "../packed.ts";

/* The jobs behind the page's Symmetric functions view. */

export interface Expanded {
  readonly basis: Basis;
  readonly reading: string;
  readonly labels: Packed;
  /** Each coefficient as `signedFactor` writes it. */
  readonly factors: Packed;
  readonly determinant?: readonly (readonly number[])[];
}

/** Reads a function, without computing anything. */
export function planExpansion({ expression }: { expression: string }): { reading: string; degree: number } {
  const { formula } = (new Sheet().question(expression, { kind: "function" }) as Question<"function">).term;
  return { reading: caption(writeFormula(formula)), degree: formula.degree };
}

export function expansion({ expression, basis, q }: { expression: string; basis: Basis; q: string }): Expanded {
  const { entries, determinant, reading } = alone(
    askExpansion(expression, { basis, q: q.trim() === "" ? undefined : q }),
  );
  const factors = Array.from(entries, ({ value }) => signedFactor(value, "pretty", ""));
  return {
    basis,
    reading: caption(reading),
    labels: pack(Array.from(entries, (entry) => entry.label)),
    factors: pack(factors),
    determinant,
  };
}
