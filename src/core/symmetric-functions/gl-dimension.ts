import {
  type Coefficient,
  coefficientKey,
  coefficientPower,
  multiplyCoefficients,
  productOfCoefficients,
  sumCoefficients,
  variable,
} from "../numbers/coefficient.ts";
import { factorial, product, range } from "../numbers/integers.ts";
import { fraction } from "../numbers/rational.ts";
import { hookLengths, multiplicities, type Partition, repeated } from "../partitions/partition.ts";
import { Budget, LIMITS } from "../work/limits.ts";
import { metered } from "../work/meter.ts";
import type { Steps } from "../work/steps.ts";
import { estimateExpansion, expandExpression } from "./expand.ts";
import { partsOfForm, type SymmetricExpression } from "./expression.ts";

function contents(shape: Partition): number[] {
  return shape.flatMap((length, row) => range(-row, length - row));
}

/** The dimension s_λ(1^d) of the GL(d) module of shape λ: the product over the boxes of (d + content)/(hook length). */
export function glDimension(shape: Partition, d: bigint): bigint {
  return (
    contents(shape).reduce((total, content) => total * (d + BigInt(content)), 1n) / product(hookLengths(shape).flat())
  );
}

/** ∏ (x + shift)/bottom. */
function shifted(x: Coefficient, shifts: readonly number[], bottom: bigint): Coefficient {
  return productOfCoefficients([...shifts.map((shift) => sumCoefficients([x, BigInt(shift)])), fraction(1n, bottom)]);
}

/** s_λ(1^x), for any x. */
export function schurDimension(shape: Partition, x: Coefficient): Coefficient {
  return typeof x === "bigint" && x < LIMITS.smallInteger && x >= 0n
    ? glDimension(shape, x)
    : shifted(x, contents(shape), product(hookLengths(shape).flat()));
}

/** b_λ with x for every p_k. */
function ofBasis(basis: string, shape: Partition, x: Coefficient): Coefficient {
  if (basis === "s") return schurDimension(shape, x);
  if (basis === "p") return coefficientPower(x, shape.length);
  if (basis !== "m")
    return productOfCoefficients(shape.map((k) => schurDimension(basis === "h" ? [k] : repeated(1, k), x)));
  const symmetries = multiplicities(shape).reduce((total, [, count]) => total * factorial(count), 1n);
  return shifted(x, range(1 - shape.length, 1), symmetries);
}

/** Whether the dimension follows from those of the parts, with nothing expanded. */
function hasRule(f: SymmetricExpression): boolean {
  if (f.kind === "basis") return f.inner.length === 0 && f.basis !== "path" && f.basis !== "qp";
  // If g has no variables, then every p_k[g] has the dimension of g.
  if (f.kind === "plethysm") return f.parts[1].variables.length === 0;
  return ["constant", "sum", "product", "negative", "power"].includes(f.kind);
}

/** The ring maps that take every p_k to one number. */
class Specializations {
  private readonly budget = new Budget("A number for d takes less.", LIMITS.expansionSteps);
  /** By expression, and then by the key of that number. */
  private readonly known = new Map<SymmetricExpression, Map<string, Coefficient>>();

  *of(f: SymmetricExpression, x: Coefficient): Steps<Coefficient> {
    const [images, key] = [this.known.get(f) ?? new Map<string, Coefficient>(), coefficientKey(x)];
    this.budget.spend(300 + key.length);
    const image = images.get(key) ?? (hasRule(f) ? yield* this.byRule(f, x) : yield* this.expanded(f, x));
    this.known.set(f, images.set(key, image));
    return image;
  }

  private *byRule(f: SymmetricExpression, x: Coefficient): Steps<Coefficient> {
    if (f.kind === "plethysm") return yield* this.of(f.parts[0], yield* this.of(f.parts[1], x));
    const parts: Coefficient[] = [];
    for (const part of partsOfForm(f)) parts.push(yield* this.of(part, x));
    return metered(this.budget, () => {
      if (f.kind === "constant") return f.value;
      if (f.kind === "basis") return ofBasis(f.basis, f.shape, x);
      if (f.kind === "power") return coefficientPower(parts[0], f.k);
      return f.kind === "sum"
        ? sumCoefficients(parts)
        : productOfCoefficients(f.kind === "negative" ? [-1n, ...parts] : parts);
    });
  }

  private *expanded(f: SymmetricExpression, x: Coefficient): Steps<Coefficient> {
    const terms = yield* expandExpression(f, "s");
    return metered(this.budget, () =>
      sumCoefficients(Array.from(terms, ([shape, c]) => multiplyCoefficients(c, schurDimension(shape, x)))),
    );
  }
}

/** About how many seconds `glDimensionOf` takes: that of the parts that it expands. It refuses one that is past a limit. */
export function estimateGlDimension(expression: SymmetricExpression): number {
  const reached = new Set([expression]);
  let seconds = 0;
  for (const f of reached) {
    if (hasRule(f)) for (const part of partsOfForm(f)) reached.add(part);
    else seconds += estimateExpansion(f);
  }
  return seconds;
}

/** f(1^d): the dimension of the GL(d) module whose character is f. The d is a number, or the name of a variable. */
export function glDimensionOf(f: SymmetricExpression, d: Coefficient | string): Steps<Coefficient> {
  return new Specializations().of(f, typeof d === "string" ? variable(d) : d);
}
