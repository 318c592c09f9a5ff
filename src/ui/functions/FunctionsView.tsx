import { type ReactNode, useMemo } from "react";
import { Choice } from "../common/Choice.tsx";
import { Field } from "../common/Field.tsx";
import { HeavyGate, JobNote } from "../common/JobNote.tsx";
import { Typeset } from "../common/Numeral.tsx";
import { Examples, Glossary } from "../common/Reference.tsx";
import { useJob, useLastGood } from "../jobs/useJob.ts";
import { IDS } from "../shell/focus.ts";
import { change, useStore, useView } from "../state/store.ts";
import { Expansion } from "./Expansion.tsx";
import { EXAMPLES, NOTATION } from "./guide.ts";

const BASES = { s: "Schur", m: "Monomial", p: "Power", e: "Elementary", h: "Complete" };
/** Past this degree an expansion may take seconds, so a link asks first. */
const HEAVY_DEGREE = 30;

export function FunctionsView(): ReactNode {
  const [expression, basis, q] = [useView("fn"), useView("basis"), useView("q")];
  const fromLink = useStore((state) => state.fromLink);
  const empty = expression.trim() === "";
  const planning = useJob("quick", "planExpansion", empty ? undefined : { expression });
  const read = useMemo(() => planning.output && { ...planning.output, expression }, [planning.output, expression]);
  // While the text is wrong, the last good result stays, under its own reading.
  const plan = useLastGood(read, empty);
  const heavy = plan !== undefined && plan.degree > HEAVY_DEGREE;
  const job = useJob(
    "study",
    "expansion",
    plan && !(heavy && fromLink) ? { expression: plan.expression, basis, q } : undefined,
  );
  return (
    <>
      <div className="toolbar">
        <span>Expand in</span>
        <Choice label="Basis" value={basis} options={BASES} onChange={(value) => change({ basis: value })} />
      </div>
      <div className="sheet">
        <div className="with-guide">
          <div className="stack">
            <div className="fields">
              <Field
                id={IDS.expression}
                className="grows"
                label="Symmetric function"
                value={expression}
                placeholder="s[2,1]*s[3,1]"
                fault={planning.fault ?? job.fault}
                onCommit={(fn) => change({ fn })}
              />
              {(q !== "" || /q/i.test(expression)) && (
                <Field
                  label="Value of q"
                  value={q}
                  placeholder="none"
                  fault={job.fault}
                  onCommit={(text) => change({ q: text })}
                />
              )}
            </div>
            <JobNote job={planning} inFields />
            {plan && (
              <>
                <h2 className="reading" data-testid="reading">
                  {planning.fault && <span className="aside">Last result: </span>}
                  <Typeset text={job.output?.reading ?? plan.reading} />
                </h2>
                <HeavyGate heavy={heavy} cost={`an expansion of degree ${plan.degree}`}>
                  <JobNote job={job} inFields />
                  {job.output && <Expansion expanded={job.output} />}
                </HeavyGate>
              </>
            )}
          </div>
          <section className="stack" aria-label="Examples and notation">
            <Examples examples={EXAMPLES} />
            <Glossary entries={NOTATION} />
          </section>
        </div>
      </div>
    </>
  );
}
