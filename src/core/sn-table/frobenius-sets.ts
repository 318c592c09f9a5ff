/** The most elements in a set, which is the longest diagonal of a shape with fewer than 81 boxes. */
const MOST_ELEMENTS = 8;
const STRIDE = 81;

/** binomials[j·STRIDE + a] is C(a, j). Those past 2^31 belong to no shape of under 81 boxes. */
const binomials = new Int32Array((MOST_ELEMENTS + 1) * STRIDE).fill(1, 0, STRIDE);
for (let i = STRIDE; i < binomials.length; i++)
  binomials[i] = i % STRIDE === 0 ? 0 : binomials[i - 1] + binomials[i - 1 - STRIDE];

/**
 * The sets of arm lengths, or of leg lengths, that occur in shapes of up to n boxes within an outer shape. A set of d
 * elements with sum s belongs to the group (d, s), and has a position in it.
 */
export class FrobeniusSets {
  readonly n: number;
  /** The most elements in a set. */
  readonly depth: number;
  /** By group: how many sets it has. */
  readonly counts: Int32Array;
  /** By group: the elements of each of its sets in turn, largest first. */
  readonly elements: number[][] = [];
  /** A bound on the number of ways to reach a set by raising, adding or keeping its elements, over all the sets. */
  readonly moves: number;
  private readonly largest: number;
  /** By d: one more than the position of each set {a_0 > a_1 > …}, at Σ C(a_i, d − i), and 0 elsewhere. */
  private readonly positions: Uint16Array[] = [];

  /** `lengths` are the rows of the outer shape for arms, and its columns for legs. */
  constructor(n: number, lengths: readonly number[]) {
    const limits = lengths.map((length, i) => length - i - 1).filter((limit) => limit >= 0);
    this.n = n;
    this.depth = Math.min(limits.length, Math.floor(Math.sqrt(n)));
    this.largest = limits[0] ?? -1;
    this.counts = new Int32Array(this.group(this.depth + 2, 0));
    for (let d = 0; d <= this.depth; d++) this.list(d, limits);
    this.moves = this.counts.reduce((total, count) => total + count * (n + 1), 0);
  }

  /** The index of the group of sets with d elements and sum s. */
  group(d: number, s: number): number {
    return d * (this.n + 1) + s;
  }

  /**
   * Where a set of d elements goes when its element number `dropped` is left out, if it has one, and `added` joins it.
   * The set's elements are those of `elements` from `start`. The result is 0 if that gives none of these sets. Otherwise
   * it is one more than the new position, times −1 for each element below `added`.
   */
  exchange(elements: readonly number[], start: number, d: number, dropped: number, added: number): number {
    if (added > this.largest) return 0;
    const size = dropped < d ? d : d + 1;
    let key = 0;
    let place = size;
    let below = 0;
    for (let i = 0; i < d; i++) {
      if (i === dropped) continue;
      const element = elements[start + i];
      if (element === added) return 0;
      const under = element < added ? 1 : 0;
      below += under;
      key += binomials[(place-- - under) * STRIDE + element];
    }
    const position = this.positions[size][key + binomials[(below + 1) * STRIDE + added]];
    return below & 1 ? -position : position;
  }

  private list(d: number, limits: readonly number[]): void {
    // The other side's d elements sum to at least 0 + 1 + … + (d − 1), and the diagonal has d boxes.
    const mostSum = this.n - (d * (d + 1)) / 2;
    const top = d === 0 ? 0 : Math.min(this.largest, mostSum - ((d - 1) * (d - 2)) / 2) + 1;
    const positions = new Uint16Array(binomials[d * STRIDE + top]);
    const set = new Int32Array(d);
    const extend = (i: number, above: number, sum: number, key: number): void => {
      const left = d - i;
      if (left === 0) {
        const group = this.group(d, sum);
        positions[key] = ++this.counts[group];
        this.elements[group] ??= [];
        for (let j = 0; j < d; j++) this.elements[group].push(set[j]);
        return;
      }
      const most = Math.min(above - 1, limits[i], mostSum - sum - ((left - 1) * (left - 2)) / 2);
      for (let a = left - 1; a <= most; a++) {
        set[i] = a;
        extend(i + 1, a, sum + a, key + binomials[left * STRIDE + a]);
      }
    };
    extend(0, top, 0, 0);
    this.positions[d] = positions;
  }
}
