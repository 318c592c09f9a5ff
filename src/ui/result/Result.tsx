import { type ReactNode, useEffect, useState } from "react";
import { AnswerView } from "../answer/AnswerView.tsx";
import { Equality } from "../answer/Equation.tsx";
import { Menu } from "../answer/Menu.tsx";
import { Statement } from "../answer/Statement.tsx";
import { hasMissing } from "../answer/Summary.tsx";
import { useAnswers } from "../answer/useAnswers.ts";
import { AskFirst, about, HEAVY_SECONDS } from "../common/Heavy.tsx";
import { JobNote } from "../common/JobNote.tsx";
import { GroupTitle } from "../common/Label.tsx";
import { lanes } from "../jobs/lanes.ts";
import { isKept, useJob } from "../jobs/useJob.ts";
import { addMove, askText } from "../state/selection.ts";
import { change, useStore, useView } from "../state/store.ts";
import { sendToSheet } from "../state/to-sheet.ts";
import type { View } from "../state/view.ts";
import { Columns } from "./Columns.tsx";
import { lineQuestion } from "./exported.ts";
import { Glimpse } from "./Glimpse.tsx";
import { Powers } from "./Powers.tsx";
import type { Planned } from "./usePlan.ts";

/** While an answer that took longer is on screen its worker stays, for Export to take the answer from. */
const WORTH_KEEPING_SECONDS = 0.5;

/** Asks before the work of a link begins. Lowering the powers is not yet a wish for that work, so the question stays. */
function Gate({ plan, onAgree }: Pick<Planned, "plan"> & { onAgree: () => void }): ReactNode {
  const setPowers = (choice: Partial<View>): void =>
    useStore.setState(({ view }) => ({ view: { ...view, ...choice } }));
  return (
    <AskFirst asker="link" cost={about(plan.seconds)} onAgree={onAgree}>
      {plan.kind === "character" && !plan.stable && <Powers highest={plan.highest} onChange={setPowers} />}
    </AskFirst>
  );
}

/** Restricts or induces the result, to one of some groups. */
function Carry({ groups, call }: { groups: readonly string[]; call: "res" | "ind" }): ReactNode {
  const items = groups.map((group) => ({ title: <GroupTitle name={group} />, run: () => addMove({ call, group }) }));
  return items.length > 0 && <Menu title={call === "res" ? "Restrict to…" : "Induce to…"} items={items} />;
}

/** For a text that only binds names, or only has a comment. */
function Unasked({ plan: { named, text }, children }: Pick<Planned, "plan"> & { children: ReactNode }): ReactNode {
  return (
    <div className="answer">
      <p role="status">Nothing is asked yet. A name can be used after a semicolon, or in the worksheet.</p>
      <div className="controls">
        {named && (
          <button type="button" className="quiet" onClick={() => askText(`${text.replace(/[\s;]+$/, "")}; ${named}`)}>
            Show {named}
          </button>
        )}
        {children}
      </div>
    </div>
  );
}

function Answered({ question, plan, current }: Planned & { current: boolean }): ReactNode {
  const { asked } = question;
  const [fromLink, missing] = [useStore((state) => state.fromLink), useView("missing")];
  const key = JSON.stringify(asked);
  const [agreedTo, agree] = useState<string>();
  const held = fromLink && plan.seconds > HEAVY_SECONDS && !isKept("answer", key);
  const job = useJob("result", "answer", held || plan.lines.length === 0 ? undefined : asked, key);
  const costly = plan.seconds > WORTH_KEEPING_SECONDS;
  useEffect(() => (costly ? lanes.result.hold() : undefined), [costly]);
  const found = useAnswers(job.parts);
  const [[first], answers] = [found, job.phase === "done" ? found : undefined];
  const onAgree = (): void => {
    agree(key);
    useStore.setState({ fromLink: false });
  };
  const toSheet = current && (
    <button type="button" className="quiet" onClick={() => sendToSheet(plan.explicit, asked.group, answers)}>
      Send to the worksheet
    </button>
  );
  if (plan.lines.length === 0) {
    return <Unasked plan={plan}>{toSheet}</Unasked>;
  }
  const filling = found.at(-1)?.kind === "table";
  const glimpse = current && <Glimpse shown={first} subject={plan.lines[0].subject} />;
  const said = !first ? (
    <div className="answer">
      <Equality subject={plan.lines[0].subject}>
        <span className="pending">…</span>
      </Equality>
      {held ? <Gate plan={plan} onAgree={onAgree} /> : <JobNote job={job} />}
    </div>
  ) : plan.kind !== "character" || first.kind !== "character" ? (
    <>
      {filling && <JobNote job={job} />}
      {found.map((shown, i) => (
        <AnswerView key={`${key} ${i}`} shown={shown} question={lineQuestion({ question, plan }, i)}>
          {i === plan.lines.length - 1 && toSheet}
        </AnswerView>
      ))}
      {!filling && <JobNote job={job} />}
    </>
  ) : (
    <>
      <Statement
        shown={first}
        question={lineQuestion({ question, plan }, 0)}
        missing={{ shown: missing && hasMissing(first), show: (shown) => change({ missing: shown, find: "" }) }}
      >
        {current && <Carry groups={plan.subgroups} call="res" />}
        {current && <Carry groups={plan.supergroups} call="ind" />}
        {toSheet}
      </Statement>
      <Columns question={question} plan={plan} shown={first} agreed={agreedTo === key} onAgree={onAgree} />
    </>
  );
  return (
    <>
      {said}
      {glimpse}
    </>
  );
}

/** The answer to the field, once that has been read. `current` is whether the field still holds its question. */
export function Result({ planned, current }: { planned: Planned | undefined; current: boolean }): ReactNode {
  return planned && <Answered {...planned} current={current} />;
}
