import { type ReactNode, useState } from "react";
import { AnswerView } from "../answer/AnswerView.tsx";
import { Equality } from "../answer/Equation.tsx";
import { Menu } from "../answer/Menu.tsx";
import { Statement } from "../answer/Statement.tsx";
import { hasMissing } from "../answer/Summary.tsx";
import { JobNote } from "../common/JobNote.tsx";
import { GroupTitle } from "../common/Label.tsx";
import { isKept, useJob } from "../jobs/useJob.ts";
import { change, useStore, useView } from "../state/store.ts";
import { sendToSheet } from "../state/to-sheet.ts";
import { Columns } from "./Columns.tsx";
import { about, Powers } from "./Powers.tsx";
import type { Planned } from "./usePlan.ts";

/** A link asks first if its result is expected to take longer than this. */
const HEAVY_SECONDS = 3;

/** Asks before the work of a link begins. Lowering the powers is not yet a wish for that work, so the question stays. */
function Gate({ question, plan, onAgree }: Planned & { onAgree: () => void }): ReactNode {
  const setPowers = (powers: number): void => useStore.setState(({ view }) => ({ view: { ...view, powers } }));
  return (
    <>
      <p role="status">This link asks for a long calculation: {about(plan.seconds)}.</p>
      <div className="controls">
        {plan.kind === "character" && !plan.stable && <Powers value={question.powers} onChange={setPowers} />}
        <button type="button" className="primary" onClick={onAgree}>
          Compute
        </button>
      </div>
    </>
  );
}

/** Puts the expression inside res or ind, for one of some groups. */
function Carry({
  title,
  call,
  of,
  groups,
}: {
  title: string;
  call: string;
  of: string;
  groups: readonly string[];
}): ReactNode {
  const items = groups.map((name) => ({
    title: <GroupTitle name={name} />,
    run: () => change({ expr: `${call}(${of}, ${name})`, find: "", sort: 0, missing: false }),
  }));
  return items.length > 0 && <Menu title={title} items={items} />;
}

/** The answer to the field. `current` is whether the field still holds its question. */
export function Result({ question, plan, current }: Planned & { current: boolean }): ReactNode {
  const { expression, group } = question;
  const [fromLink, missing] = [useStore((state) => state.fromLink), useView("missing")];
  const key = JSON.stringify([expression, group]);
  const [agreedTo, agree] = useState<string>();
  const held = fromLink && plan.seconds > HEAVY_SECONDS && !isKept("answer", key);
  const job = useJob("result", "answer", held ? undefined : { expression, group }, key);
  const [first] = job.parts;
  const onAgree = (): void => {
    agree(key);
    useStore.setState({ fromLink: false });
  };
  const toSheet = current && (
    <button type="button" className="quiet" onClick={() => sendToSheet(expression, group)}>
      Send to the worksheet
    </button>
  );
  if (!first) {
    return (
      <div className="answer">
        <Equality subject={plan.reading}>
          <span className="pending">…</span>
        </Equality>
        {held ? <Gate question={question} plan={plan} onAgree={onAgree} /> : <JobNote job={job} />}
      </div>
    );
  }
  if (plan.kind !== "character" || first.kind !== "character") {
    return job.parts.map((shown, i) => (
      <AnswerView key={i} shown={shown}>
        {i === job.parts.length - 1 && toSheet}
      </AnswerView>
    ));
  }
  return (
    <>
      <Statement
        shown={first}
        question={{ command: "decompose", args: [expression], group }}
        missing={{ shown: missing && hasMissing(first), show: (shown) => change({ missing: shown, find: "" }) }}
      >
        {current && <Carry title="Restrict to…" call="res" of={expression.trim()} groups={plan.subgroups} />}
        {current && <Carry title="Induce to…" call="ind" of={expression.trim()} groups={plan.supergroups} />}
        {toSheet}
      </Statement>
      <Columns question={question} plan={plan} shown={first} agreed={agreedTo === key} onAgree={onAgree} />
    </>
  );
}
