import type { ReactNode } from "react";
import type { ShownColumn } from "../../views/column.ts";
import type { ShownCharacter } from "../../views/shown.ts";
import { Formula } from "../answer/Formula.tsx";
import { hasMissing } from "../answer/Summary.tsx";
import { TermGrid } from "../answer/TermGrid.tsx";
import { Choice, Switch } from "../common/Choice.tsx";
import { Field } from "../common/Field.tsx";
import { about } from "../common/Heavy.tsx";
import { JobNote } from "../common/JobNote.tsx";
import { identify } from "../jobs/identify.ts";
import { isKept, useChain } from "../jobs/useJob.ts";
import { change, useView } from "../state/store.ts";
import { Powers } from "./Powers.tsx";
import type { Planned } from "./usePlan.ts";

interface Props extends Planned {
  readonly shown: ShownCharacter;
  /** Whether the user has asked for the powers, however long they take. */
  readonly agreed: boolean;
  readonly onAgree: () => void;
}

/** Powers that are expected to take longer than this wait to be asked for. */
const UNASKED_SECONDS = 20;
/** A longer reading is not repeated to say what χ is. */
const LONGEST_REPEATED = 60;

/** The words before a character's name, and after it if it has powers. */
const CAPTIONS = {
  parts: ["Multiplicities in", " and in its powers"],
  values: ["Values of", " and of its powers"],
  missing: ["The irreducibles missing from", ", and how often its powers have them"],
};

/** What the grid holds, and what χ is if its headings use that name. */
function captionOf(reading: string, names: readonly string[], holds: keyof typeof CAPTIONS): string {
  const defined = reading.length > LONGEST_REPEATED ? "this character χ" : `χ = ${reading}`;
  const [opening, powers] = CAPTIONS[holds];
  return `${opening} ${names[0] === "χ" ? defined : reading}${names.length > 1 ? powers : ""}`;
}

/** The grid of a character and its powers, each column as it is ready, with the controls that arrange it. */
export function Columns({ question, plan, shown, agreed, onAgree }: Props): ReactNode {
  const [zeros, find, sort, order] = [useView("zeros"), useView("find"), useView("sort"), useView("order")];
  const missing = useView("missing") && hasMissing(shown);
  const classes = useView("show") === "values" && !missing ? plan.classes : undefined;
  const show = classes ? "values" : "parts";
  // The answer is the first column of multiplicities.
  const known: ShownColumn[] = classes ? [] : [shown.column];
  const wanted = plan.columns.slice(known.length);
  // A column's rows are numbered after those of the columns before it, so they are part of its key.
  const keys = wanted.map((_, i) =>
    JSON.stringify([identify(shown), show, wanted.slice(0, i + 1).map(({ power }) => power)]),
  );
  const seconds = wanted.reduce((total, column, i) => total + (isKept("column", keys[i]) ? 0 : column.seconds), 0);
  const held = !agreed && !classes && seconds > UNASKED_SECONDS;
  const allowed = held ? keys.filter((key) => isKept("column", key)) : keys;
  const { outputs, job } = useChain("result", "column", allowed, (before) => {
    const { name, power } = wanted[before.length];
    const earlier = [...known, ...before].flatMap((column) => ("labels" in column ? column.labels : []));
    return { asked: question.asked, name, power, show, earlier } as const;
  });
  const found = [...known, ...outputs];
  const names = plan.columns.slice(0, held ? found.length : undefined).map((column) => column.name);
  const columns = names.map((_, i) => (found[i] && "labels" in found[i] ? found[i] : undefined));
  const [refused = plan.refused] = found.flatMap((column, i) =>
    "refusal" in column ? { name: names[i], reason: column.refusal } : [],
  );
  const listed = !classes && shown.listable;
  return (
    <>
      <p className="caption">
        <Formula text={captionOf(shown.subject, names, missing ? "missing" : show)} />
      </p>
      <div className="controls">
        {plan.classes && (
          <Choice
            label="Show"
            value={show}
            options={{ parts: "Parts", values: "Values" }}
            onChange={(value) => change({ show: value, sort: 0, missing: false })}
          />
        )}
        {!plan.stable && (
          <Powers
            highest={plan.highest}
            onChange={(choice) => {
              onAgree();
              change(choice);
            }}
          />
        )}
        {listed && !missing && <Switch label="Zeros" on={zeros} onChange={(on) => change({ zeros: on })} />}
        <Field className="inline find" label="Find" value={find} onCommit={(text) => change({ find: text })} />
      </div>
      {refused && (
        <details className="note">
          <summary>
            <Formula text={refused.name} /> is left out
          </summary>
          {refused.reason}
        </details>
      )}
      {held && (
        <div className="job">
          <span role="status">The powers would take {about(seconds)}.</span>
          <button type="button" onClick={onAgree}>
            Compute the powers
          </button>
        </div>
      )}
      <JobNote job={job} />
      {columns[0] && (
        <TermGrid
          key={`${identify(shown)} ${show}`}
          label={classes ? "Values" : "Multiplicities"}
          kind={classes ?? shown.rows}
          names={names}
          ofCharacters
          columns={columns}
          coming={(index) => job.phase === "running" && index >= found.length}
          arrangement={{
            which: missing ? "missing" : listed && zeros ? "all" : "occurring",
            order: listed ? order : "standard",
            find,
            sort,
          }}
          irreducibles={shown.irreducibles}
          onSort={(next) => change({ sort: next })}
        />
      )}
    </>
  );
}
