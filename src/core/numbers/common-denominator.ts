import { checkNumberBits } from "../work/limits.ts";
import { charge } from "../work/meter.ts";
import { log2, range, smallGcd } from "./integers.ts";
import { longGcd } from "./lehmer.ts";
import { denominator, fraction, numerator, type Rational } from "./rational.ts";

/* Many fractions with one denominator, where a long gcd for each would take most of the time. */

/** A sum of rationals. It is held over the least common multiple of their denominators, and put in lowest terms once. */
export class RationalSum {
  private whole = 0n;
  private top = 0n;
  private bottom = 1n;
  private bits = 0;

  add(term: Rational): void {
    if (typeof term === "bigint") {
      this.whole += term;
      return;
    }
    charge(this.bits / 20);
    let times = this.bottom / denominator(term);
    if (times * denominator(term) !== this.bottom) {
      const common = longGcd(this.bottom, denominator(term));
      const more = denominator(term) / common;
      times = this.bottom / common;
      [this.top, this.bottom, this.bits] = [this.top * more, this.bottom * more, this.bits + log2(more)];
      checkNumberBits(this.bits);
    }
    this.top += numerator(term) * times;
  }

  get value(): Rational {
    return this.bottom === 1n ? this.whole : fraction(this.top + this.whole * this.bottom, this.bottom);
  }
}

/** The primes that are tried as factors of a denominator are below this. */
const SMALL = 256;

/** top ↦ top/bottom in lowest terms, for bottom > 0. Where bottom has only small primes it takes no long gcd. */
export function fractionsOver(bottom: bigint): (top: bigint) => Rational {
  // For each of its primes, the highest power below 2^53.
  const powers: number[] = [];
  let rest = bottom;
  for (const p of range(2, SMALL)) {
    const prime = BigInt(p);
    if (rest % prime !== 0n) continue;
    powers.push(Number(prime ** BigInt(Math.floor(52 / Math.log2(p)))));
    for (let power = prime; rest % prime === 0n; power = rest % (power * power) === 0n ? power * power : prime)
      rest /= power;
  }
  if (rest !== 1n) return (top) => fraction(top, bottom);
  return (top) => {
    if (top === 0n) return top;
    let [a, b] = [top, bottom];
    for (const power of powers) {
      const modulus = BigInt(power);
      for (let common = power; common === power; ) {
        common = smallGcd(smallGcd(power, Math.abs(Number(a % modulus))), Number(b % modulus));
        if (common > 1) [a, b] = [a / BigInt(common), b / BigInt(common)];
      }
    }
    return b === 1n ? a : { kind: "fraction", numerator: a, denominator: b };
  };
}
