import type { ClassFunction } from "../../core/class-functions/character.ts";
import { estimate } from "../../core/class-functions/estimate.ts";
import { Evaluation } from "../../core/class-functions/evaluate.ts";
import { InputError } from "../../core/errors.ts";
import type { Label } from "../../core/groups/group.ts";
import { whole } from "../../core/groups/symmetric/family.ts";
import { univariate } from "../../core/numbers/coefficient.ts";
import { range } from "../../core/numbers/integers.ts";
import { interpolate } from "../../core/numbers/interpolate.ts";
import { type Cyclotomic, isRational } from "../../core/numbers/value.ts";
import { size, withOnes } from "../../core/partitions/partition.ts";
import { readLongCycles } from "../parse/class.ts";
import type { Writable } from "../write/values.ts";
import { stableNote } from "./notes.ts";
import type { Later, Stable } from "./term.ts";

/** Checks that one value is within the limits, and gives the way to find it. */
export function valueAt(character: ClassFunction, label: Label): () => Cyclotomic {
  estimate(character, "value");
  return () => new Evaluation().values(character, [label])[0];
}

/** The value for all large n at a class whose other points are fixed: a polynomial in n. `cycles` is the class as read. */
export function valueInN(
  stable: Stable,
  classText: string,
): Omit<Later<Writable>, "reading"> & { readonly cycles: string } {
  const cycles = readLongCycles(classText);
  const from = Math.max(stable.from, size(cycles));
  const finders = range(from, from + stable.degree + 1).map((n) =>
    valueAt(stable.at(n)[0], whole(withOnes(cycles, n))),
  );
  return {
    cycles: cycles.length === 0 ? "id" : `[${cycles},1^(n-${size(cycles)})]`,
    notes: [stableNote(from)],
    seconds: 0,
    *steps() {
      yield { stage: "Computing" };
      const coefficients = interpolate(
        finders.map((find) => find()),
        from,
      );
      if (coefficients.every(isRational)) return univariate("n", coefficients);
      throw new InputError("The coefficients of a polynomial in n must be rational. Give a group.");
    },
  };
}
