import { memo, type ReactNode } from "react";
import { withMoves, writePicks } from "../../views/picks.ts";
import { Switch } from "../common/Choice.tsx";
import { Field } from "../common/Field.tsx";
import { JobNote } from "../common/JobNote.tsx";
import { GroupTitle } from "../common/Label.tsx";
import { useLastGood } from "../common/useLastGood.ts";
import { useJob } from "../jobs/useJob.ts";
import { Boundary } from "../shell/Boundary.tsx";
import { IDS } from "../shell/focus.ts";
import { onDemand } from "../shell/onDemand.tsx";
import { askText } from "../state/selection.ts";
import { change, changeGroup, useStore, useView } from "../state/store.ts";
import { chosenGroup } from "../state/view.ts";
import { FactorChips } from "./FactorChips.tsx";
import { Guide, Welcome } from "./Guide.tsx";
import "./result.css";
import { placeholderFor } from "./suggestions.ts";
import { mayBeStable, usePlan } from "./usePlan.ts";

const Result = onDemand(async () => (await import("./Result.tsx")).Result);

/** For an expression that fails here but names a group of its own: a button that goes there. */
function Elsewhere({ expression }: { expression: string }): ReactNode {
  const [here, { symbol }] = [useView("group"), useStore((state) => state.group)];
  const plan = useJob("quick", "plan", { asked: { expression }, powers: 1 }).output;
  const there = plan?.group;
  const moved = there !== undefined && there !== here && !plan?.stable;
  const works = useJob("quick", "plan", moved ? { asked: { expression, group: there }, powers: 1 } : undefined).output;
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

/** The question, as text and as chips, and its answer. */
export const ResultPane = memo(function ResultPane(): ReactNode {
  const [expression, stable, group] = [useView("expr"), useView("stable"), useStore((state) => state.group)];
  const { question, job, planned } = usePlan();
  // While the text is wrong, the last good result stays, under its own reading.
  const shown = useLastGood(planned, question && group.name);
  const [picks, moves] = [useView("pick"), useView("via")];
  const typedAlone = picks.length + moves.length === 0;
  // The field holds the whole question. Only a worker can tell where typed text needs brackets.
  const mixed = useLastGood(planned?.plan.text, typedAlone || job.fault || expression);
  const clicked = withMoves(writePicks(picks, group.symbol === "S" ? "S" : "", group.forms.characters), moves);
  const text = typedAlone || !question ? expression : expression.trim() === "" ? clicked : (mixed ?? expression);
  const old = shown !== undefined && JSON.stringify(shown.question.asked) !== JSON.stringify(question?.asked);
  return (
    <section className="result-pane" aria-label="Result">
      <Field
        id={IDS.expression}
        label="Expression"
        value={text}
        placeholder={placeholderFor(group)}
        fault={job.fault}
        warnings={planned?.plan.warnings}
        onCommit={(typed) => typed !== text && askText(typed)}
      >
        <Elsewhere expression={expression} />
      </Field>
      <JobNote job={job} inFields />
      {question ? (
        <>
          <button type="button" className="quiet clear" onClick={() => askText("")}>
            Clear
          </button>
          <div className="controls">
            {!shown?.plan.stable && <FactorChips />}
            {typedAlone && mayBeStable(expression) && group.symbol === "S" && (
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
          {old && job.phase !== "running" && <p className="aside">The last result:</p>}
          <div className={old ? "result outdated" : "result"}>
            <Boundary>
              <Result planned={shown} current={!old} />
            </Boundary>
          </div>
        </>
      ) : (
        <Welcome />
      )}
      <Guide withExamples={question !== undefined} />
    </section>
  );
});
