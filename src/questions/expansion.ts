import type { Rational } from "../core/arithmetic/rational.ts";
import { isRational, sizeInBits } from "../core/arithmetic/value.ts";
import { append } from "../core/collections.ts";
import { InputError } from "../core/errors.ts";
import { evaluateFormula } from "../core/formulas/evaluate.ts";
import type { Formula } from "../core/formulas/formula.ts";
import type { Group } from "../core/groups/group.ts";
import { Budget, checkNumberBits, LIMITS } from "../core/limits.ts";
import { compare } from "../core/partitions/partition.ts";
import { type Basis, coefficientOf, toBasis } from "../core/symmetric-functions/bases.ts";
import { jacobiTrudi, substituteQ } from "../core/symmetric-functions/operations.ts";
import type { Polynomial } from "../core/symmetric-functions/polynomial.ts";
import { numberOf } from "../language/characters/numbers.ts";
import { bindFormula } from "../language/functions/bind.ts";
import { parse } from "../language/read/parser.ts";
import { within } from "../language/read/tokens.ts";
import { writeFormula } from "../language/write/formula.ts";
import { type Coefficient, writeValue } from "../language/write/values.ts";
import type { Entry, ExpansionAnswer } from "./answer.ts";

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

/** One entry a shape, from the highest degree and the lexicographically largest shape down. */
function entriesOf(f: Polynomial): Entry<Coefficient>[] {
  const byLabel = new Map<string, [number, Rational][]>();
  for (const term of f.terms.toSorted((a, b) => b.degree - a.degree || compare(b.shape, a.shape) || b.q - a.q)) {
    append(byLabel, `[${term.shape}]`, [term.q, coefficientOf(term, f)]);
  }
  return [...byLabel].map(([label, terms]) => ({
    label,
    value: terms[0][0] === 0 ? terms[0][1] : { kind: "polynomial", terms },
  }));
}

export function askExpansion(text: string, { basis, q, group }: ExpansionOptions): ExpansionAnswer {
  const formula = readFormula(text, group);
  const number = q === undefined ? undefined : readQ(q, formula.qDegree);
  return within(text, () => {
    const budget = new Budget("Lower degrees, and the bases s and p, take less.", LIMITS.expansionSteps);
    const f = evaluateFormula(formula, budget);
    const entries = entriesOf(toBasis(basis, number === undefined ? f : substituteQ(f, number), budget));
    const determinant =
      formula.kind === "basis" && formula.basis === "s" && formula.shape.length <= LIMITS.degree
        ? jacobiTrudi(formula.shape, formula.inner)
        : undefined;
    const reading = writeFormula(formula) + (number === undefined ? "" : ` at q = ${writeValue(number)}`);
    return { kind: "expansion", basis, entries, determinant, reading, notes: [] };
  });
}
