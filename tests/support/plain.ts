/* Plain second methods, written from the definitions and sharing nothing with the engine but the list of partitions. */
import { partitions } from "../../src/core/partitions/ranking.ts";

export const all = (n) => [...partitions(n)];
export const upTo = (n) => Array.from({ length: n + 1 }, (_, i) => i);
export const total = (numbers) => numbers.reduce((a, b) => a + b, 0n);
export const factorial = (n) => (n === 0 ? 1n : BigInt(n) * factorial(n - 1));
const tidy = (parts) => parts.filter((part) => part > 0).sort((a, b) => b - a);
const symmetries = (parts) =>
  [...new Set(parts)].reduce((z, k) => z * factorial(parts.filter((part) => part === k).length), 1n);
export const centralizer = (cycles) => cycles.reduce((z, k) => z * BigInt(k), symmetries(cycles));

/** The recursive Murnaghan–Nakayama rule, on an abacus. */
export function character(shape, cycles, memo = new Map()) {
  if (cycles.length === 0) return 1n;
  const key = `${shape}|${cycles}`;
  if (!memo.has(key)) {
    const beads = shape.map((part, i) => part + shape.length - 1 - i);
    const terms = beads.map((bead, i) => {
      const to = bead - cycles[0];
      if (to < 0 || beads.includes(to)) return 0n;
      const rest = beads
        .with(i, to)
        .sort((a, b) => b - a)
        .map((b, j) => b - (shape.length - 1 - j));
      return (
        (-1n) ** BigInt(beads.filter((b) => to < b && b < bead).length) * character(tidy(rest), cycles.slice(1), memo)
      );
    });
    memo.set(key, total(terms));
  }
  return memo.get(key);
}

/** The irreducible table, with rows and columns by rank. */
export function irreducibleTable(n) {
  const memo = new Map();
  return all(n).map((shape) => all(n).map((cycles) => character(shape, cycles, memo)));
}

/** The permutation table by rank, from products of augmented monomials: k is a new part, or joins each part in turn. */
export function permutationTable(n) {
  const columns = all(n).map((cycles) => {
    let sum = new Map([["", 1n]]);
    for (const k of cycles) {
      const next = new Map();
      for (const [key, c] of sum) {
        const parts = [...tidy(key.split(",").map(Number)), 0];
        for (const [i, part] of parts.entries()) {
          const grown = String(tidy(parts.with(i, part + k)));
          next.set(grown, (next.get(grown) ?? 0n) + c);
        }
      }
      sum = next;
    }
    return sum;
  });
  return all(n).map((shape) => columns.map((column) => (column.get(String(shape)) ?? 0n) * symmetries(shape)));
}

export function innerProduct(n, f, g) {
  return total(all(n).map((cycles, j) => (f[j] * g[j] * factorial(n)) / centralizer(cycles))) / factorial(n);
}

/** The irreducible table recovered from the permutation table, which is unitriangular in it. */
export function tableByUnitriangularity(n) {
  const found = [];
  for (const row of permutationTable(n).reverse()) {
    const multiplicities = found.map((known) => innerProduct(n, row, known));
    found.push(row.map((value, j) => value - total(found.map((known, i) => multiplicities[i] * known[j]))));
  }
  return found.reverse();
}
