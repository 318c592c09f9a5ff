import { LimitError } from "../errors.ts";
import type { Budget } from "../work/limits.ts";
import { LIMITS } from "../work/limits.ts";
import { factorize, log2 } from "./integers.ts";
import { longGcd } from "./lehmer.ts";

const LARGEST_PRIME = BigInt(LIMITS.radicandPrime);
/** What is left after trial division up to here is prime, if it is no more than the largest prime. */
const TRIAL_BOUND = Math.sqrt(LIMITS.radicandPrime);
/** Pollard's method multiplies this many differences between gcds. */
const BATCH = 256;

/** Steps of the budget for one product modulo n. */
function productSteps(n: bigint): number {
  return 10 + (log2(n) / 100) ** 2;
}

/** Whether 3^(n−1) ≡ 1 (mod n), as for every prime above 3 and very few other numbers. */
function passesFermat(n: bigint, budget: Budget): boolean {
  budget.spend(log2(n) * productSteps(n));
  return [...(n - 1n).toString(2)].reduce((power, bit) => (power * power * (bit === "1" ? 3n : 1n)) % n, 1n) === 1n;
}

/** A proper divisor of a composite n, by Pollard's ρ method. It takes about √p steps to find the prime p. */
function properDivisor(n: bigint, budget: Budget): bigint {
  const steps = 2 * BATCH * productSteps(n);
  for (let c = 1n; ; c++) {
    let [fixed, x, divisor] = [2n, 2n, 1n];
    for (let batches = 1; divisor === 1n; batches++) {
      budget.spend(steps);
      let product = 1n;
      for (let i = 0; i < BATCH; i++) {
        x = (x * x + c) % n;
        product = (product * (x - fixed)) % n;
      }
      divisor = longGcd(product, n);
      if ((batches & (batches - 1)) === 0) fixed = x;
    }
    if (divisor < n) return divisor;
  }
}

/** The prime factors, with repeats, of a number that has none up to the trial bound. */
function largePrimes(n: bigint, budget: Budget): bigint[] {
  if (n <= LARGEST_PRIME) return [n];
  if (passesFermat(n, budget))
    throw new LimitError("This square root is too large: the limit on a prime factor of its argument is 10^12.");
  const divisor = properDivisor(n, budget);
  return [...largePrimes(divisor, budget), ...largePrimes(n / divisor, budget)];
}

function primeFactors(n: bigint, budget: Budget): bigint[] {
  const primes: bigint[] = [];
  let rest = n;
  const steps = 5 + log2(n) / 100;
  for (let p = 2n; rest > LARGEST_PRIME; p += p === 2n ? 1n : 2n) {
    if (p > TRIAL_BOUND) return [...primes, ...largePrimes(rest, budget)];
    budget.spend(steps);
    for (; rest % p === 0n; rest /= p) {
      budget.spend(2 * steps);
      primes.push(p);
    }
  }
  const small = factorize(Number(rest));
  budget.spend(Math.max(0, ...small.map(([p], i) => (i < small.length - 1 ? p : Math.sqrt(p)))));
  return [...primes, ...small.flatMap(([p, e]) => new Array<bigint>(e).fill(BigInt(p)))];
}

/** The squarefree d and the c with n = c²·d, for n ≥ 1. */
export function squarefreePart(n: bigint, budget: Budget): [d: bigint, c: bigint] {
  const odd = new Set<bigint>();
  let c = 1n;
  for (const p of primeFactors(n, budget)) {
    if (odd.delete(p)) c *= p;
    else odd.add(p);
  }
  return [n / (c * c), c];
}
