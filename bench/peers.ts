import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { gap, gapArguments, rimhook } from "../scripts/programs.ts";
import { folder, type Measured, outputOf, repeat, runOnce } from "./measure.ts";

/** Another program's way to do a job. */
export interface Peer {
  readonly name: string;
  /** What must be on the PATH. */
  readonly program: string;
  /** Returns the seconds of its whole process. It throws unless its answer is the one that Rimhook wrote. */
  time(ours: Measured): number;
}

/** The terms of an answer in JSON, as sorted lines of `label=number`. */
function termsOf(answer: { readonly path: string }): string[] {
  const whole = JSON.parse(outputOf(answer));
  const { terms } = (whole.results?.[0] ?? whole) as { terms: Record<string, string>[] };
  return terms.map(({ label, multiplicity, coefficient }) => `${label}=${multiplicity ?? coefficient}`).sort();
}

export function agree(name: string, theirs: readonly string[], ours: readonly string[]): void {
  assert(ours.length > 0 && theirs.toSorted().join() === ours.toSorted().join(), `${name} has another answer.`);
}

/** lrcalc does not print its version, but version 2 renamed the command `lrcoef` in its usage. */
export function lrcalcIsOld(): boolean {
  const { stdout, stderr } = spawnSync("lrcalc", { encoding: "utf8" });
  return (stdout + stderr).includes("lrcoef");
}

/** `lrcalc mult`, for the square of a Schur function. It prints lines such as `2  (3, 2, 1)`. */
export function lrcalc(shape: readonly number[]): Peer {
  return {
    name: "lrcalc",
    program: "lrcalc",
    time(ours) {
      const run = repeat(() => runOnce("peer", "lrcalc", ["mult", ...shape, "-", ...shape].map(String)));
      const terms = [...outputOf(run).matchAll(/(\d+) +\((.*)\)/g)];
      agree(
        "lrcalc",
        terms.map(([, c, parts]) => `[${parts.replaceAll(" ", "")}]=${c}`),
        termsOf(ours),
      );
      return run.seconds;
    },
  };
}

/** LiE's kth symmetric power of the module of SL(d) with these Dynkin labels. `labelOf` takes the d rows of a term to its label. */
function lieSymmetricPower(k: number, labels: readonly number[], labelOf: (rows: number[]) => number[]): Peer {
  const script = `maxobjects 4000000\nsym_tensor(${k},[${labels}],A${labels.length})\n`;
  function shapeOf(weight: string): number[] {
    const gaps = [...weight.split(",").map(Number), 0];
    return labelOf(gaps.map((_, i) => gaps.slice(i).reduce((x, y) => x + y))).filter((row) => row > 0);
  }
  return {
    name: "LiE",
    program: "lie",
    time(ours) {
      const run = repeat(() => runOnce("peer", "lie", [], script));
      const terms = [
        ...outputOf(run)
          .replace(/\s/g, "")
          .matchAll(/(\d+)X\[([\d,]+)\]/g),
      ];
      agree(
        "LiE",
        terms.map(([, c, weight]) => `[${shapeOf(weight)}]=${c}`),
        termsOf(ours),
      );
      return run.seconds;
    },
  };
}

/** For a symmetric power in SU(d). */
export function lieModule(k: number, labels: readonly number[]): Peer {
  return lieSymmetricPower(k, labels, (rows) => rows);
}

/** For s[a][s[b]], whose every term SL(a) has, once its full columns are put back. */
export function lie(a: number, b: number): Peer {
  return lieSymmetricPower(a, [b, ...new Array(a - 2).fill(0)], (rows) =>
    rows.map((row) => row + b - rows.reduce((x, y) => x + y) / a),
  );
}

/** GAP's `MolienSeries` of an irreducible of S_n. A second process reads our answer, and compares the two. */
export function gapMolien(shape: readonly number[]): Peer {
  const script = `t := CharacterTable("Symmetric", ${shape.reduce((a, b) => a + b)});;
    q := Indeterminate(Rationals, "q");;
    m := MolienSeries(Irr(t)[Position(CharacterParameters(t), [1, [${shape}]])]);;
    Print(List([NumeratorOfRationalFunction(m), DenominatorOfRationalFunction(m)], CoefficientsOfUnivariatePolynomial), "\\n");`;
  return {
    name: "GAP",
    program: "gap",
    time(ours) {
      const run = repeat(() => runOnce("peer", "gap", gapArguments(script, folder)));
      const comparison = `q := Indeterminate(Rationals, "q");; m := List(${outputOf(run)}, c -> ValuePol(c, q));;
        Print(m[1] = m[2] * (${JSON.parse(outputOf(ours)).results[0].value}), "\\n");`;
      agree("GAP", [gap(comparison, folder).trim()], ["true"]);
      return run.seconds;
    },
  };
}

/** A script that leaves a number in `answer`, for a job whose last result is that number. It is run once for all its jobs. */
export function gapLoop(script: string): Peer {
  let done: { seconds: number; answer: string } | undefined;
  return {
    name: "GAP",
    program: "gap",
    time(ours) {
      if (!done) {
        const run = repeat(() => runOnce("peer", "gap", gapArguments(`${script}\nPrint(answer, "\\n");`, folder)));
        done = { seconds: run.seconds, answer: outputOf(run).trim() };
      }
      agree("GAP", [done.answer], [JSON.parse(outputOf(ours)).results.at(-1).value]);
      return done.seconds;
    },
  };
}

interface GapRun {
  /** `Irr` alone. */
  readonly irr: number;
  /** The whole process, as far as the table and as far as the product. */
  readonly table: number;
  readonly product: number;
  /** The multiplicities that are not 0, as `k=m` for m × X.k. */
  readonly terms: string[];
  readonly zeros: string;
}

/** A character table in GAP, with one product in it. One run serves every job that needs it. */
export class GapTable {
  private readonly call: string;
  private readonly factors: readonly [string, string];
  private done: GapRun | undefined;

  /** The arguments of `CharacterTable`, and the numbers of two rows, which may be expressions in the table `t`. */
  constructor(args: string, factors: readonly [string, string] = ["1", "1"]) {
    this.call = `CharacterTable(${args})`;
    this.factors = factors;
  }

  get run(): GapRun {
    if (this.done) return this.done;
    const steps = [
      "",
      `t := ${this.call};; irr := Irr(t);;`,
      `m := MatScalarProducts(t, irr, [irr[${this.factors[0]}] * irr[${this.factors[1]}]])[1];;`,
      `Print([List(Filtered([1..Length(m)], k -> m[k] <> 0), k -> Concatenation(String(k), "=", String(m[k]))),
        String(Sum(irr, row -> Number(row, IsZero)))], "\\n");`,
    ];
    const script = steps.map((step) => `${step}\nPrint(NanosecondsSinceEpoch(), "\\n");`).join("\n");
    const run = runOnce("peer", "gap", gapArguments(script, folder));
    const lines = outputOf(run).trim().split("\n");
    const [start, table, product, end] = [0, 1, 2, 4].map((i) => Number(lines[i]) / 1e9);
    const [terms, zeros] = JSON.parse(lines[3]) as [string[], string];
    const before = run.seconds - end;
    this.done = { irr: table - start, table: before + table, product: before + product, terms, zeros };
    return this.done;
  }

  /** For the same product, which Rimhook is asked again for with GAP's numbering. */
  product(expression: string, group: string): Peer {
    return this.peer("product", () => {
      const text = rimhook("decompose", expression, "--group", group, "--format", "gap-display");
      const ours = [...text.matchAll(/(?:(\d+) )?X\.(\d+)/g)].map(([, m = "1", k]) => `${k}=${m}`);
      agree("GAP", this.run.terms, ours);
    });
  }

  /** For `stats`. */
  zeros(): Peer {
    return this.peer("table", (ours) => agree("GAP", [this.run.zeros], [JSON.parse(outputOf(ours)).zeros]));
  }

  /** For `table` in GAP's order and format. A second process reads it and compares every entry. */
  table(): Peer {
    return this.peer("table", ({ path }) => {
      const values = (table: string): string => `List(Irr(${table}), ValuesOfClassFunction)`;
      const same = gap(`Read("${path}"); Print(${values("tbl")} = ${values(this.call)}, "\\n");`, folder);
      agree("GAP", [same.trim()], ["true"]);
    });
  }

  private peer(until: "table" | "product", check: (ours: Measured) => void): Peer {
    return {
      name: "GAP",
      program: "gap",
      time: (ours) => {
        check(ours);
        return this.run[until];
      },
    };
  }
}
