import { invariant } from "../../errors.ts";
import { range } from "../../numbers/integers.ts";
import type { Progress, Steps } from "../../work/steps.ts";
import { type FoundClasses, PRODUCTS_PER_REPORT, powerOfClass } from "./classes.ts";
import type { PrimeField, Residues } from "./prime-field.ts";

/*
 * The irreducible characters modulo a prime p > |G|, as the common eigenvectors of the class matrices (Dixon, 1967).
 *
 * The matrix of class r takes a class function f to g ↦ the mean of f(x·g) over x in r. An irreducible χ is an
 * eigenvector, for χ(r)/χ(1). The regular character Σ χ(1)·χ has every one of them in it, so its parts in the
 * eigenspaces are sums of χ(1)·χ over fewer χ. Each part is split again by another matrix, until there are as many
 * parts as classes. As in Schneider's refinement (1990), small classes come first, and a matrix is counted out only if
 * it splits something, which one of its rows shows.
 */

/** One row of a class matrix: `counts[i]` of the products lie in `classes[i]`, and `scale` is 1 over their total. */
interface Row {
  readonly classes: readonly number[];
  readonly counts: readonly number[];
  readonly scale: number;
}

/** The entries of vectors that are combined between reports of progress. */
const ENTRIES_PER_REPORT = 2 ** 23;

class Splitting {
  private readonly classes: FoundClasses;
  private readonly field: PrimeField;
  private readonly tally: Int32Array;
  /** The regular character, as a sum of parts Σ χ(1)·χ. */
  private parts: Residues[];
  /** The work since the last report, as a share of what may be done between two. */
  private work = 0;

  constructor(classes: FoundClasses, field: PrimeField) {
    [this.classes, this.field] = [classes, field];
    this.tally = new Int32Array(classes.list.length);
    this.parts = [Float64Array.from(classes.list, (_, j) => (j === 0 ? field.reduce(classes.numbering.order) : 0))];
  }

  /** Splits until each part is one χ(1)·χ. */
  *run(): Steps<Residues[]> {
    const { list } = this.classes;
    const bySize = range(1, list.length).sort((a, b) => list[a].members.length - list[b].members.length);
    for (let before = 0; this.parts.length < list.length; ) {
      invariant(this.parts.length > before, "some class tells two characters apart");
      before = this.parts.length;
      for (const r of bySize) if (this.parts.length < list.length) yield* this.splitBy(r);
    }
    return this.parts;
  }

  private *report(): Generator<Progress> {
    if (this.work < 1) return;
    this.work = 0;
    yield { stage: "Finding the characters", fraction: this.parts.length / this.classes.list.length };
  }

  /** Row j of the matrix of class r, which is also row r of that of class j. So the smaller class is run through. */
  private row(r: number, j: number): Row {
    const { numbering, list, classOf } = this.classes;
    const [{ members }, other] = [list[r], list[j]].sort((a, b) => a.members.length - b.members.length);
    const right = numbering.onBases(other.representative);
    const { tally } = this;
    const classes: number[] = [];
    for (let i = 0; i < members.length; i++) {
      const found = classOf[numbering.product(members[i], right)];
      if (tally[found]++ === 0) classes.push(found);
    }
    const counts = classes.map((found) => tally[found]);
    for (const found of classes) tally[found] = 0;
    this.work += members.length / PRODUCTS_PER_REPORT;
    return { classes, counts, scale: this.field.inverse(members.length) };
  }

  /** The counts sum to at most 10^6 and a residue is below 2^26, so the sum is exact. */
  private mean({ classes, counts, scale }: Row, f: Residues): number {
    let total = 0;
    for (let i = 0; i < classes.length; i++) total += counts[i] * f[classes[i]];
    this.work += classes.length / ENTRIES_PER_REPORT;
    return this.field.reduce(this.field.reduce(total) * scale);
  }

  /**
   * Splits each part on which χ(r)/χ(1) varies. With weights χ(1)², its variance is a multiple of
   * f(1)·(mean of f(x·r⁻¹)) − f(r)·f(r⁻¹). That may vanish modulo p by chance, but not at every class: its sum over the
   * group is |G|·f(1) times one less than the number of χ in f.
   */
  private *splitBy(r: number): Generator<Progress> {
    const { classes, field } = this;
    const inverse = powerOfClass(classes, r, classes.list[r].order - 1);
    const test = this.row(r, inverse);
    const varies = (f: Residues): boolean =>
      field.reduce(field.reduce(f[0] * this.mean(test, f)) - f[r] * f[inverse]) !== 0;
    const varying = this.parts.filter(varies);
    yield* this.report();
    if (varying.length === 0) return;
    const matrix: Row[] = [];
    for (const j of classes.list.keys()) {
      matrix.push(j === inverse ? test : this.row(r, j));
      yield* this.report();
    }
    for (const f of varying) this.parts.splice(this.parts.indexOf(f), 1, ...(yield* this.eigenvectors(matrix, f)));
  }

  /**
   * The parts of f in the eigenspaces of the matrix M. If m is the least polynomial with m(M)·f = 0, then the part for
   * its root λ is q(M)·f/q(λ), where q = m/(x − λ).
   */
  private *eigenvectors(matrix: readonly Row[], f: Residues): Generator<Progress, Residues[]> {
    const { field } = this;
    const [powers, minimal] = yield* this.minimalPolynomial(matrix, f);
    const byClass = range(0, f.length).map((j) => Float64Array.from(powers, (power) => power[j]));
    const parts: Residues[] = [];
    for (const root of field.roots(minimal)) {
      const [quotient] = field.divide(minimal, Float64Array.of(-root, 1));
      const atRoot = quotient.reduceRight((total, c) => field.reduce(total * root + c), 0);
      const weights = field.scaled(quotient, field.inverse(atRoot));
      parts.push(f.map((_, j) => field.dot(weights, byClass[j])));
      this.work += (f.length * powers.length) / ENTRIES_PER_REPORT;
      yield* this.report();
    }
    return parts;
  }

  /** f, M·f, M²·f, … for as long as they are independent, and the relation that the next one has with them. */
  private *minimalPolynomial(matrix: readonly Row[], f: Residues): Generator<Progress, [Residues[], Residues]> {
    const { field } = this;
    const powers: Residues[] = [];
    // Each row of the echelon form is a vector, and then the polynomial in M that makes it from f.
    const echelon: [pivot: number, row: Residues][] = [];
    for (let power = f; ; ) {
      const row = new Float64Array(f.length + powers.length + 1);
      row.set(power);
      row[row.length - 1] = 1;
      for (const [pivot, earlier] of echelon) field.addMultiple(row, -row[pivot], earlier);
      const pivot = row.findIndex((entry) => entry !== 0);
      if (pivot >= f.length) return [powers, row.slice(f.length)];
      echelon.push([pivot, field.scaled(row, field.inverse(row[pivot]))]);
      const last = power;
      powers.push(last);
      power = f.map((_, j) => this.mean(matrix[j], last));
      this.work += (row.length * powers.length) / ENTRIES_PER_REPORT;
      yield* this.report();
    }
  }
}

/** The values of each irreducible character modulo the prime, in no particular order. */
export function* charactersModulo(classes: FoundClasses, field: PrimeField): Steps<Residues[]> {
  const parts = yield* new Splitting(classes, field).run();
  return parts.map((part) => {
    // χ(1)² ≤ |G| < p, so the residue is the number itself.
    const degree = Math.sqrt(field.natural(part[0]));
    invariant(Number.isInteger(degree) && degree > 0, "a part of the regular character starts with a square");
    return field.scaled(part, field.inverse(degree));
  });
}
