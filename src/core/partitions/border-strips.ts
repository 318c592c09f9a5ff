import { conjugate, type Partition, repeated } from "./partition.ts";

/** The shape that is left when a border strip is removed, or made when one is added. */
export interface Strip {
  readonly shape: Partition;
  /** One less than the number of rows that the strip meets. Its sign is (−1)^height. */
  readonly height: number;
}

/**
 * Each way to remove a border strip of k boxes from λ, by the strip's top row.
 * In terms of β_i = λ_i − i, removing a strip lowers one β by k, to a value that no other has.
 */
export function borderStrips(shape: Partition, k: number): Strip[] {
  const strips: Strip[] = [];
  for (let top = 0, bottom = 0; top < shape.length; top++) {
    const beta = shape[top] - top - k;
    if (beta <= -shape.length) break;
    if (bottom < top) bottom = top;
    while (bottom + 1 < shape.length && shape[bottom + 1] - bottom - 1 > beta) bottom++;
    if (bottom + 1 < shape.length && shape[bottom + 1] - bottom - 1 === beta) continue;
    const rest = shape.slice();
    for (let row = top; row < bottom; row++) rest[row] = shape[row + 1] - 1;
    rest[bottom] = beta + bottom;
    while (rest.length > 0 && rest[rest.length - 1] === 0) rest.pop();
    strips.push({ shape: rest, height: bottom - top });
  }
  return strips;
}

/** Each way to add a border strip of k boxes to μ, so that s_μ·p_k = Σ (−1)^height s_shape. It raises one β by k. */
export function addedBorderStrips(shape: Partition, k: number): Strip[] {
  const betas = [...shape, ...repeated(0, k)].map((part, row) => part - row);
  const taken = new Set(betas);
  return betas.flatMap((beta, bottom) => {
    if (taken.has(beta + k)) return [];
    const raised = betas.with(bottom, beta + k).sort((a, b) => b - a);
    const parts = raised.map((b, row) => b + row).filter((part) => part > 0);
    return [{ shape: parts, height: bottom - raised.indexOf(beta + k) }];
  });
}

/** Each shape that is left when k boxes, no two in a column, are removed from λ. */
export function* horizontalStrips(shape: Partition, k: number): Generator<Partition> {
  const corners = [...new Set(conjugate(shape))].reverse().map((height) => height - 1);
  const rest = shape.slice();
  function* from(corner: number, left: number): Generator<Partition> {
    if (left === 0) {
      yield rest.filter((part) => part > 0);
      return;
    }
    if (corner === corners.length) return;
    const row = corners[corner];
    const below = shape[row + 1] ?? 0;
    // The rows below can give up at most `below` boxes in all.
    for (let take = Math.max(0, left - below); take <= Math.min(left, shape[row] - below); take++) {
      rest[row] = shape[row] - take;
      yield* from(corner + 1, left - take);
    }
    rest[row] = shape[row];
  }
  yield* from(0, k);
}
