import type { Rational } from "../core/arithmetic/rational.ts";
import { isRational, sizeInBits } from "../core/arithmetic/value.ts";
import { InputError } from "../core/errors.ts";
import { expandFormula } from "../core/formulas/expand.ts";
import type { Formula } from "../core/formulas/formula.ts";
import type { Group } from "../core/groups/group.ts";
import { checkNumberBits, LIMITS } from "../core/limits.ts";
import { alone } from "../core/routes/steps.ts";
import type { Basis } from "../core/symmetric-functions/bases.ts";
import { jacobiTrudi } from "../core/symmetric-functions/operations.ts";
import { numberOf } from "../language/characters/numbers.ts";
import { bindFormula } from "../language/functions/bind.ts";
import { parse } from "../language/read/parser.ts";
import { within } from "../language/read/tokens.ts";
import { writeFormula } from "../language/write/formula.ts";
import { type Coefficient, writeValue } from "../language/write/values.ts";
import type { Entries, ExpansionAnswer } from "./answer.ts";

export interface ExpansionOptions {
  readonly basis: Basis;
  /** A rational number to put in the place of q, once all else is done. */
  readonly q?: string;
  /** The group of characters within ch(…). */
  readonly group?: Group;
}

export function readFormula(text: string, group?: Group): Formula {
  return within(text, () => bindFormula(text, parse(text, "functions"), group));
}

function readQ(text: string, qDegree: number): Rational {
  return within(text, () => {
    if (!/^[^a-z[]*\d[^a-z[]*$/i.test(text.normalize("NFKC")))
      throw new InputError("q must be a rational number, such as 2 or -1/3.");
    const q = numberOf(parse(text, "functions"));
    if (!isRational(q)) throw new InputError("q must be a rational number, such as 2 or -1/3.");
    checkNumberBits(sizeInBits(q) * qDegree);
    return q;
  });
}

export function askExpansion(text: string, { basis, q, group }: ExpansionOptions): ExpansionAnswer {
  const formula = readFormula(text, group);
  const number = q === undefined ? undefined : readQ(q, formula.qDegree);
  return within(text, () => {
    const terms = alone(expandFormula(formula, basis, number));
    const entries: Entries<Coefficient> = {
      length: terms.length,
      *[Symbol.iterator]() {
        for (const [shape, value] of terms) yield { label: `[${shape}]`, value };
      },
    };
    const determinant =
      formula.kind === "basis" && formula.basis === "s" && formula.shape.length <= LIMITS.degree
        ? jacobiTrudi(formula.shape, formula.inner)
        : undefined;
    const reading = writeFormula(formula) + (number === undefined ? "" : ` at q = ${writeValue(number)}`);
    return { kind: "expansion", basis, entries, determinant, reading, notes: [] };
  });
}
