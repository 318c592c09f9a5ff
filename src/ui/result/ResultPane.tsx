import { memo, type ReactNode, useMemo } from "react";
import { factorsOf, timesTaken } from "../../language/read/factors.ts";
import { Switch } from "../common/Choice.tsx";
import { Field } from "../common/Field.tsx";
import { HeavyGate, JobNote } from "../common/JobNote.tsx";
import { GroupTitle, Label } from "../common/Label.tsx";
import { Typeset } from "../common/Numeral.tsx";
import { Examples, Glossary } from "../common/Reference.tsx";
import { useJob, useLastGood } from "../jobs/useJob.ts";
import { IDS } from "../shell/focus.ts";
import { change, takeRow, useStore, useView } from "../state/store.ts";
import { EXAMPLES, NOTATION } from "./guide.ts";
import { Result } from "./Result.tsx";
import { usePlan } from "./usePlan.ts";

/** A link asks first if its result is expected to take longer than this. */
const HEAVY_SECONDS = 3;

/** The rows in the product, each with buttons to take it once less or once more. */
function Factors(): ReactNode {
  const expression = useView("expr");
  const group = useStore((state) => state.group);
  const factors = useMemo(() => factorsOf(expression, group), [expression, group]);
  const rows = [...new Set(factors.flatMap((factor) => factor.row ?? []))].slice(0, 12);
  return rows.map((row) => (
    <span className="chip" key={row}>
      <button type="button" aria-label={`Take ${row} once less`} onClick={() => takeRow(row, (count) => count - 1)}>
        −
      </button>
      <span>
        {row[0] === "M" && "M"}
        <Label label={row.replace("M", "")} partitions={group.partitions} />
        {timesTaken(factors, row) > 1 && <sup>{timesTaken(factors, row)}</sup>}
      </span>
      <button type="button" aria-label={`Take ${row} once more`} onClick={() => takeRow(row, (count) => count + 1)}>
        +
      </button>
    </span>
  ));
}

/** For an expression that fails here but names a group of its own: a button that goes there. */
function Elsewhere({ expression }: { expression: string }): ReactNode {
  const here = useView("group");
  const plan = useJob("quick", "plan", { expression, powers: 1 }).output;
  if (!plan || plan.group === here || !/^[SA]/.test(here)) return null;
  if (plan.stable)
    return (
      <button type="button" onClick={() => change({ stable: true })}>
        Answer for all large <i>n</i>
      </button>
    );
  return (
    <button
      type="button"
      onClick={() =>
        change({ group: plan.group, row: 1, column: 1, ...(plan.group[0] !== "S" && { table: "irreducible" }) })
      }
    >
      Switch to <GroupTitle name={plan.group} />
    </button>
  );
}

function Guide(): ReactNode {
  return (
    <>
      <Examples examples={EXAMPLES} />
      <Glossary entries={NOTATION} />
    </>
  );
}

/** The expression, which is also the selection, and what it decomposes into. */
export const ResultPane = memo(function ResultPane(): ReactNode {
  const [expression, group, stable] = [useView("expr"), useView("group"), useView("stable")];
  const { question, job, planned } = usePlan();
  // While the text is wrong, the last good result stays, under its own reading.
  const shown = useLastGood(planned, question && group);
  return (
    <section className="result-pane" aria-label="Result">
      <Field
        id={IDS.expression}
        label="Character"
        value={expression}
        placeholder="Click rows, or type S[4,2]*S[5,1]"
        fault={job.fault}
        onCommit={(expr) => change({ expr })}
      >
        <Elsewhere expression={expression} />
      </Field>
      <JobNote job={job} inFields />
      {question ? (
        <>
          <div className="controls">
            {!job.fault && !shown?.plan.stable && <Factors />}
            {shown?.plan.mentionsN && group[0] === "S" && (
              <Switch
                label={
                  <>
                    For all large <i>n</i>
                  </>
                }
                on={stable}
                onChange={(on) => change({ stable: on })}
              />
            )}
            <button type="button" className="quiet" onClick={() => change({ expr: "", find: "" })}>
              Clear
            </button>
          </div>
          <details>
            <summary>Examples and notation</summary>
            <Guide />
          </details>
        </>
      ) : (
        <div className="welcome">
          <p>
            Click rows of the table to take their tensor product. It is decomposed here, exactly, with its exterior and
            symmetric powers. Or try one of these:
          </p>
          <Guide />
        </div>
      )}
      {shown && (
        <>
          <h2 className="reading" data-testid="reading">
            {job.fault && <span className="aside">Last result: </span>}
            <Typeset text={shown.plan.reading} />{" "}
            <span className="aside">
              in{" "}
              {shown.plan.stable ? (
                <>
                  <i>S</i>
                  <sub>
                    <i>n</i>
                  </sub>
                </>
              ) : (
                <GroupTitle name={shown.plan.group} />
              )}
            </span>
          </h2>
          <HeavyGate
            heavy={shown.plan.seconds > HEAVY_SECONDS}
            cost={`about ${Math.round(shown.plan.seconds)} seconds`}
          >
            <Result {...shown} />
          </HeavyGate>
        </>
      )}
    </section>
  );
});
