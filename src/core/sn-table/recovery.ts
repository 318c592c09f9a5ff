import { InputError, invariant } from "../errors.ts";
import { abs } from "../numbers/integers.ts";
import { compare, type Partition, repeated, size, withOnes } from "../partitions/partition.ts";
import { valueBudget } from "./rows.ts";
import { RULES } from "./rules.ts";
import { ShapeGraph } from "./shape-graph.ts";

/** A character of S_n, known only by its value at each cycle type. */
export type Oracle = (cycleType: Partition) => bigint;

function irreducibleOracle(shape: Partition): Oracle {
  const graph = new ShapeGraph(RULES.irreducible, valueBudget());
  return (cycleType) => graph.values([[shape, 1n]], [cycleType])[0];
}

function notIrreducible(n: number): InputError {
  return new InputError(`These are not the values of an irreducible character of S${n}.`);
}

/**
 * Chow and Paulhus's forward pass. No strip is longer than the first principal hook, and only one is as long; removing
 * it leaves the shape inside that hook. So with the hooks found so far held fixed, the longest further cycle that
 * gives a nonzero value is the next principal hook length.
 */
function principalHookLengths(n: number, ask: Oracle): number[] {
  const hooks: number[] = [];
  for (let left = n; left > 0; left = n - size(hooks)) {
    let length = Math.min(left, (hooks.at(-1) ?? n + 2) - 2);
    while (length > 0 && ask(withOnes([...hooks, length], n)) === 0n) length--;
    if (length <= 0) throw notIrreducible(n);
    hooks.push(length);
  }
  return hooks;
}

/**
 * The backward pass, from the innermost hook out. Holding the outer hooks fixed gives ± the character of the shape ν
 * inside them, and by Frobenius the contents of ν sum to C(|ν|, 2)·χ^ν(transposition)/χ^ν(identity). A hook of length
 * h adds h·(arm − leg)/2 to that sum, which settles its shape with one more value.
 */
function shapeFromHooks(n: number, hooks: readonly number[], ask: Oracle): Partition {
  let shape: Partition = [];
  let innerContents = 0n;
  for (let j = hooks.length - 1; j >= 0; j--) {
    const outer = hooks.slice(0, j);
    const [boxes, length] = [BigInt(n - size(outer)), BigInt(hooks[j])];
    const atIdentity = ask(withOnes(outer, n));
    if (atIdentity === 0n) throw notIrreducible(n);
    const contents = boxes < 2n ? 0n : (boxes * (boxes - 1n) * ask(withOnes([...outer, 2], n))) / (2n * atIdentity);
    const excess = (2n * (contents - innerContents)) / length;
    if (abs(excess) >= length || (length - 1n + excess) % 2n !== 0n) throw notIrreducible(n);
    const [arm, leg] = [Number((length - 1n + excess) / 2n), Number((length - 1n - excess) / 2n)];
    if (arm < (shape[0] ?? 0) || leg < shape.length) throw notIrreducible(n);
    shape = [arm + 1, ...shape.map((part) => part + 1), ...repeated(1, leg - shape.length)];
    innerContents = contents;
  }
  return shape;
}

/** Runs both passes. Returns the shape, and each class asked about with its value. */
function interrogate(n: number, oracle: Oracle): { shape: Partition; answers: [Partition, bigint][] } {
  const answers = new Map<string, [Partition, bigint]>();
  const ask: Oracle = (cycleType) => {
    const answer = answers.get(cycleType.join()) ?? [cycleType, oracle(cycleType)];
    answers.set(cycleType.join(), answer);
    return answer[1];
  };
  // The degree comes first: it tells most pairs of characters apart.
  ask(repeated(1, n));
  return { shape: shapeFromHooks(n, principalHookLengths(n, ask), ask), answers: [...answers.values()] };
}

/**
 * The λ ⊢ n whose character χ^λ the oracle gives, from at most n + √n + 1 of its values.
 * Throws if the values seen are not those of the λ that they point to.
 */
export function recoverPartition(n: number, oracle: Oracle): Partition {
  const { shape, answers } = interrogate(n, oracle);
  const character = irreducibleOracle(shape);
  if (answers.some(([cycleType, value]) => character(cycleType) !== value)) throw notIrreducible(n);
  return shape;
}

/**
 * A class on which χ^a and χ^b differ, for a ≠ b of one size. The values that identify `a` cannot all be shared by `b`.
 * Up to the first difference the two have the same outer hooks, so each value is quick. Past it, one of χ^b need not be.
 */
export function distinguishingClass(a: Partition, b: Partition): { cycleType: Partition; values: [bigint, bigint] } {
  invariant(compare(a, b) !== 0 && size(a) === size(b), "the shapes are distinct and of one size");
  const other = irreducibleOracle(b);
  const difference = interrogate(size(a), irreducibleOracle(a)).answers.find(
    ([cycleType, value]) => other(cycleType) !== value,
  );
  invariant(difference !== undefined, "distinct irreducibles differ on a class that identifies one of them");
  const [cycleType, value] = difference;
  return { cycleType, values: [value, other(cycleType)] };
}
