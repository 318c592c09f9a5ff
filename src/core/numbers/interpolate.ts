import { factorial } from "./integers.ts";
import { add, type Cyclotomic, divide, multiply, subtract } from "./value.ts";

/** The coefficients, by exponent, of the polynomial of least degree that has these values at from, from + 1, …. */
export function interpolate(values: readonly Cyclotomic[], from: number): Cyclotomic[] {
  // Newton's forward differences: Σ_j Δ^j·(x − from)(x − from − 1)…(x − from − j + 1)/j!.
  const coefficients = new Array<Cyclotomic>(values.length).fill(0n);
  let [differences, falling] = [values, [1n]];
  for (let j = 0; j < values.length; j++) {
    const leading = divide(differences[0], factorial(j));
    for (const [e, c] of falling.entries()) coefficients[e] = add(coefficients[e], multiply(c, leading));
    differences = differences.slice(1).map((value, i) => subtract(value, differences[i]));
    falling = [...falling, 0n].map((c, e) => (falling[e - 1] ?? 0n) - BigInt(from + j) * c);
  }
  return coefficients;
}
