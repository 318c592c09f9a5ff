import { lazy, type ReactNode, Suspense, useState } from "react";
import type { ShownCharacter, ShownList, ShownModule } from "../../views/shown.ts";
import { Field } from "../common/Field.tsx";
import { identify } from "../jobs/identify.ts";
import { Statement, type StatementProps } from "./Statement.tsx";
import { hasMissing } from "./Summary.tsx";
import { TermGrid } from "./TermGrid.tsx";

const TableAnswer = lazy(async () => ({ default: (await import("./RowsView.tsx")).RowsView }));

/** The name of each kind's grid, and of its column. */
const TITLES = {
  character: ["Multiplicities", "multiplicity"],
  function: ["Coefficients", "coefficient"],
  classes: ["Coefficients", "coefficient"],
  partitions: ["Partitions"],
  module: ["Irreducible modules", "multiplicity", "dimension", "Dynkin labels"],
};

function Terms({ shown, missing }: { shown: ShownCharacter | ShownList | ShownModule; missing: boolean }): ReactNode {
  const [[find, setFind], [sort, setSort]] = [useState(""), useState(0)];
  const [label, ...names] = TITLES[shown.kind];
  return (
    <>
      <div className="controls">
        {missing && <span>The irreducibles that do not occur</span>}
        <Field className="inline find" label="Find" value={find} onCommit={setFind} />
      </div>
      <TermGrid
        label={label}
        kind={shown.rows}
        names={missing ? [] : names}
        columns={shown.kind === "module" ? [shown.column, shown.dimensions, shown.weights] : [shown.column]}
        arrangement={{ which: missing ? "missing" : "occurring", order: "standard", find, sort }}
        irreducibles={shown.kind === "character" ? shown.irreducibles : undefined}
        onSort={setSort}
      />
    </>
  );
}

/** The answer to any line: an equation, and for a long one a grid that can be sorted and searched. */
export function AnswerView(props: StatementProps): ReactNode {
  const { shown } = props;
  const [wanted, show] = useState(false);
  if (shown.kind === "table")
    return (
      <Suspense>
        <TableAnswer {...props} key={identify(shown.headings)} shown={shown} />
      </Suspense>
    );
  const missing = wanted && shown.kind === "character" && hasMissing(shown);
  // A module's grid has each term's dimension, so it is shown unless the equation has those.
  const listed = shown.kind === "module" && (wanted || shown.equation.right.some(({ under }) => under === undefined));
  return (
    <div className="answer-view">
      <Statement {...props} missing={{ shown: missing || listed, show }} />
      {"equation" in shown && (missing || listed || shown.equation.more !== undefined) && (
        <Terms key={shown.kind} shown={shown} missing={missing} />
      )}
    </div>
  );
}
