import { type ReactNode, useMemo } from "react";
import { range } from "../../core/arithmetic/integers.ts";
import { superscript } from "../../language/write/labels.ts";
import { Choice, Switch } from "../common/Choice.tsx";
import { Field } from "../common/Field.tsx";
import { JobNote } from "../common/JobNote.tsx";
import { FullNumeral, Typeset } from "../common/Numeral.tsx";
import { useJob } from "../jobs/useJob.ts";
import { change, useView } from "../state/store.ts";
import { MOST_POWERS } from "../state/view.ts";
import { ResultGrid } from "./ResultGrid.tsx";
import type { Planned } from "./usePlan.ts";

/** Longer dimensions are not written out; the value at the identity shows them in full. */
const LONGEST_DIMENSION = 200;

/** A character and its powers, each column as it is ready, with the controls that arrange them. */
export function Result({ question, plan }: Planned): ReactNode {
  const [powers, zeros, find, chosen] = [useView("powers"), useView("zeros"), useView("find"), useView("show")];
  const show = plan.stable ? "parts" : chosen;
  const input = useMemo(() => ({ ...question, show }), [question, show]);
  const job = useJob("result", "result", input);
  const first = job.parts[0] && "numbers" in job.parts[0] ? job.parts[0] : undefined;
  const refused = job.parts.findIndex((column) => "refusal" in column);
  const refusal = job.parts[refused];
  const dimension =
    first?.dimension.replace(/\^(\d+)/g, (_, exponent: string) => superscript(Number(exponent))).replaceAll("*", "") ??
    "";
  return (
    <>
      <p className="dimension" data-testid="dimension">
        {first ? (
          <>
            dimension{" "}
            {dimension.length > LONGEST_DIMENSION ? `of ${dimension.length} digits` : <FullNumeral text={dimension} />}
            {show === "parts" && <span className="aside"> = sum of the parts ✓</span>}
          </>
        ) : (
          <span className="pending">dimension …</span>
        )}
      </p>
      {first?.notes.map((note) => (
        <p key={note} className="note">
          <Typeset text={note} />
        </p>
      ))}
      {refusal && "refusal" in refusal && (
        <p className="note">
          <Typeset text={plan.columns[refused].name} /> is left out. {refusal.refusal}
        </p>
      )}
      <div className="controls">
        {!plan.stable && (
          <>
            <Choice
              label="Show"
              value={show}
              options={{ parts: "Parts", values: "Values" }}
              onChange={(value) => change({ show: value, sort: 0 })}
            />
            <label className="switch">
              Powers
              <select value={powers} onChange={(event) => change({ powers: Number(event.target.value) })}>
                {range(1, MOST_POWERS + 1).map((r) => (
                  <option key={r} value={r}>
                    {r === 1 ? "none" : `to ${r}`}
                  </option>
                ))}
              </select>
            </label>
            {show === "parts" && <Switch label="Zeros" on={zeros} onChange={(on) => change({ zeros: on })} />}
          </>
        )}
        <Field
          className="inline"
          label="Find"
          value={find}
          placeholder="4,2"
          onCommit={(text) => change({ find: text })}
        />
      </div>
      <JobNote job={job} />
      {first && (
        <ResultGrid
          key={JSON.stringify(input)}
          question={question}
          plan={plan}
          columns={job.parts}
          running={job.phase === "running"}
          show={show}
        />
      )}
    </>
  );
}
