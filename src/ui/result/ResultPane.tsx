import { lazy, memo, type ReactNode } from "react";
import { Switch } from "../common/Choice.tsx";
import { Field } from "../common/Field.tsx";
import { JobNote } from "../common/JobNote.tsx";
import { GroupTitle } from "../common/Label.tsx";
import { useLastGood } from "../common/useLastGood.ts";
import { useJob } from "../jobs/useJob.ts";
import { Boundary } from "../shell/Boundary.tsx";
import { IDS } from "../shell/focus.ts";
import { change, changeGroup, useStore, useView } from "../state/store.ts";
import { chosenGroup } from "../state/view.ts";
import { FactorChips } from "./FactorChips.tsx";
import { Guide, Welcome } from "./Guide.tsx";
import "./result.css";
import { placeholderFor } from "./suggestions.ts";
import { mayBeStable, usePlan } from "./usePlan.ts";

const Result = lazy(async () => ({ default: (await import("./Result.tsx")).Result }));

/** For an expression that fails here but names a group of its own: a button that goes there. */
function Elsewhere({ expression }: { expression: string }): ReactNode {
  const [here, { symbol }] = [useView("group"), useStore((state) => state.group)];
  const plan = useJob("quick", "plan", { expression, powers: 1 }).output;
  const there = plan?.group;
  const moved = there !== undefined && there !== here && !plan?.stable;
  const works = useJob("quick", "plan", moved ? { expression, group: there, powers: 1 } : undefined).output;
  if (plan?.stable) {
    return (
      symbol === "S" && (
        <button type="button" onClick={() => change({ stable: true })}>
          Answer for all large <i>n</i>
        </button>
      )
    );
  }
  if (!moved || !works) return null;
  return (
    <button type="button" onClick={() => changeGroup(chosenGroup(there))}>
      Switch to <GroupTitle name={there} />
    </button>
  );
}

/** The expression, which is also the selection, and its answer. */
export const ResultPane = memo(function ResultPane(): ReactNode {
  const [expression, stable, group] = [useView("expr"), useView("stable"), useStore((state) => state.group)];
  const { question, job, planned } = usePlan();
  // While the text is wrong, the last good result stays, under its own reading.
  const shown = useLastGood(planned, question && group.name);
  return (
    <section className="result-pane" aria-label="Result">
      <Field
        id={IDS.expression}
        label="Expression"
        value={expression}
        placeholder={placeholderFor(group)}
        fault={job.fault}
        warnings={planned?.plan.warnings}
        onCommit={(expr) => change({ expr })}
      >
        <Elsewhere expression={expression} />
      </Field>
      <JobNote job={job} inFields />
      {question ? (
        <>
          <button type="button" className="quiet clear" onClick={() => change({ expr: "", find: "", missing: false })}>
            Clear
          </button>
          <div className="controls">
            {!job.fault && !shown?.plan.stable && <FactorChips />}
            {mayBeStable(expression) && group.symbol === "S" && (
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
          </div>
          {shown && job.fault && <p className="aside">The last result:</p>}
          <Boundary>
            <Result planned={shown} current={!job.fault} />
          </Boundary>
        </>
      ) : (
        <Welcome />
      )}
      <Guide withExamples={question !== undefined} />
    </section>
  );
});
