import { compare, conjugate, type Partition } from "../../core/partitions/partition.ts";
import { type Expr, partOf, type Sweep, unnamed, type Variable } from "./expr.ts";

/*
 * Where the first variable of a loop, or the first two, run over all the partitions of n, the rest of the loop may be the
 * same when they are swapped or conjugated. The operations declare the laws that show it. Then only the first of each
 * orbit is visited, and it counts as often as the orbit is long.
 */

/** For each variable, the one whose value it takes, and whether that is conjugated. */
export type Symmetry = readonly (readonly [from: number, conjugated: boolean])[];

/** An expression up to the laws: a number for its form, and whether its value is that form's conjugate. */
type Form = readonly [id: number, conjugated: boolean];

function candidates(count: number): Symmetry[] {
  const both = [false, true];
  if (count === 1) return both.map((x) => [[0, x]]);
  return [0, 1].flatMap((i) =>
    both.flatMap((x) =>
      both.map(
        (y): Symmetry => [
          [i, x],
          [1 - i, y],
        ],
      ),
    ),
  );
}

/** The symmetries in these variables that leave all the parts as they are. They are a group, and the identity is first. */
function symmetriesOf(parts: readonly Expr[], variables: readonly Variable[]): Symmetry[] {
  const ids = new Map<unknown, number>();
  const idOf = (key: unknown): number => ids.get(key) ?? (ids.set(key, ids.size).get(key) as number);

  function formsUnder(symmetry: Symmetry): string {
    const forms = new Map<Expr, Form>();
    function formOf(named: Expr): Form {
      const expr = unnamed(named);
      if (!forms.has(expr)) forms.set(expr, findForm(expr));
      return forms.get(expr) as Form;
    }
    function findForm(expr: Expr): Form {
      if (expr.kind === "variable") {
        const [from, conjugated] = symmetry[variables.indexOf(expr.variable)] ?? [-1, false];
        return [idOf(variables[from] ?? expr.variable), conjugated];
      }
      if (expr.kind === "sweep")
        return [idOf(`${idOf(expr)} of ${[...expr.clauses.map(partOf), ...expr.body].map(formOf)}`), false];
      if (expr.kind !== "call") return [idOf(`constant ${idOf(expr.kept)}`), false];
      const { overload, args } = expr;
      const inner = args.map(formOf);
      if (overload.bySize && variables.some((each) => idOf(each) === inner[0][0])) return [idOf(overload), false];
      const values = args.map((arg) => (arg.variables.length === 0 ? arg.kept : undefined));
      const conjugated = overload.conjugation?.(
        inner.map(([, each]) => each),
        values,
      );
      const texts = inner.map((form) => String(conjugated === undefined ? form : form[0]));
      const law = conjugated === undefined ? "at" : "by";
      return [
        idOf(`${idOf(overload)} ${law} ${(overload.commutes ? texts.sort() : texts).join(" ")}`),
        conjugated ?? false,
      ];
    }
    return parts.map(formOf).join(" ");
  }

  const all = candidates(variables.length);
  const forms = all.map(formsUnder);
  return all.filter((_, i) => forms[i] === forms[0]);
}

const found = new WeakMap<Sweep, Symmetry[][]>();

/** The symmetries of a loop in the variables of its first `count` clauses, which is 1 or 2. */
export function symmetriesIn(sweep: Sweep, count: number): readonly Symmetry[] {
  const byCount = found.get(sweep) ?? [];
  found.set(sweep, byCount);
  byCount[count] ??= symmetriesOf(
    [...sweep.clauses.slice(count).map(partOf), ...sweep.body],
    sweep.clauses.slice(0, count).flatMap((clause) => ("variable" in clause ? [clause.variable] : [])),
  );
  return byCount[count];
}

/** The length of the orbit of these shapes if they are the first in it, from [n] down; and otherwise 0. */
export function weightOf(symmetries: readonly Symmetry[], shapes: readonly Partition[]): number {
  const conjugates = shapes.map(conjugate);
  let fixing = 0;
  for (const symmetry of symmetries) {
    let order = 0;
    for (let i = 0; order === 0 && i < shapes.length; i++)
      order = compare((symmetry[i][1] ? conjugates : shapes)[symmetry[i][0]], shapes[i]);
    if (order > 0) return 0;
    if (order === 0) fixing++;
  }
  return symmetries.length / fixing;
}
