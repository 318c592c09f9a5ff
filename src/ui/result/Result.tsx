import { type ReactNode, useState } from "react";
import { applyFix, type Span } from "../../core/errors.ts";
import type { AskedLine, ResultQuestion } from "../../views/plan.ts";
import { AnswerView } from "../answer/AnswerView.tsx";
import type { Asked } from "../answer/CopyMenu.tsx";
import { Equality } from "../answer/Equation.tsx";
import { Menu } from "../answer/Menu.tsx";
import { Statement } from "../answer/Statement.tsx";
import { hasMissing } from "../answer/Summary.tsx";
import { AskFirst, about, HEAVY_SECONDS } from "../common/Heavy.tsx";
import { JobNote } from "../common/JobNote.tsx";
import { GroupTitle } from "../common/Label.tsx";
import { isKept, useJob } from "../jobs/useJob.ts";
import { change, useStore, useView } from "../state/store.ts";
import { sendToSheet } from "../state/to-sheet.ts";
import { Columns } from "./Columns.tsx";
import { Powers } from "./Powers.tsx";
import type { Planned } from "./usePlan.ts";

/** Asks before the work of a link begins. Lowering the powers is not yet a wish for that work, so the question stays. */
function Gate({ question, plan, onAgree }: Planned & { onAgree: () => void }): ReactNode {
  const setPowers = (powers: number): void => useStore.setState(({ view }) => ({ view: { ...view, powers } }));
  return (
    <AskFirst asker="link" cost={about(plan.seconds)} onAgree={onAgree}>
      {plan.kind === "character" && !plan.stable && <Powers value={question.powers} onChange={setPowers} />}
    </AskFirst>
  );
}

function madeExplicit(text: string, { span, explicit }: AskedLine): string {
  return explicit === undefined ? text : applyFix(text, { span, text: explicit });
}

/** Puts the one line that asks something inside res or ind, for one of some groups. */
function Carry({ question: { expression }, plan, call }: Planned & { call: "res" | "ind" }): ReactNode {
  const [{ span, explicit }] = plan.asked;
  const items = (call === "res" ? plan.subgroups : plan.supergroups).map((name) => ({
    title: <GroupTitle name={name} />,
    run: () => {
      const text = `${call}(${explicit ?? expression.slice(span.start, span.end)}, ${name})`;
      change({ expr: applyFix(expression, { span, text }), find: "", sort: 0, missing: false });
    },
  }));
  return items.length > 0 && <Menu title={call === "res" ? "Restrict to…" : "Induce to…"} items={items} />;
}

/** For a text that only binds names, or only has a comment. */
function Unasked({
  question: { expression },
  plan: { named },
  children,
}: Planned & { children: ReactNode }): ReactNode {
  return (
    <div className="answer">
      <p role="status">Nothing is asked yet. A name can be used after a semicolon, or in the worksheet.</p>
      <div className="controls">
        {named && (
          <button
            type="button"
            className="quiet"
            onClick={() => change({ expr: `${expression.replace(/[\s;]+$/, "")}; ${named}` })}
          >
            Show {named}
          </button>
        )}
        {children}
      </div>
    </div>
  );
}

/** The question that gives one line's answer again, for exporting it. */
function evalOf({ expression, group }: ResultQuestion, { start, end }: Span): Asked {
  const after = expression.slice(0, start);
  return { command: "eval", args: [expression.slice(start, end)], after, group, prefer: "character" };
}

function Answered({ question, plan, current }: Planned & { current: boolean }): ReactNode {
  const { expression, group } = question;
  const [fromLink, missing] = [useStore((state) => state.fromLink), useView("missing")];
  const key = JSON.stringify([expression, group]);
  const [agreedTo, agree] = useState<string>();
  const held = fromLink && plan.seconds > HEAVY_SECONDS && !isKept("answer", key);
  const job = useJob("result", "answer", held || plan.asked.length === 0 ? undefined : { expression, group }, key);
  const [first] = job.parts;
  const answers = job.phase === "done" ? job.parts : undefined;
  const onAgree = (): void => {
    agree(key);
    useStore.setState({ fromLink: false });
  };
  const toSheet = current && (
    <button
      type="button"
      className="quiet"
      onClick={() => sendToSheet(plan.asked.reduceRight(madeExplicit, expression), group, answers)}
    >
      Send to the worksheet
    </button>
  );
  if (plan.asked.length === 0) {
    return (
      <Unasked question={question} plan={plan}>
        {toSheet}
      </Unasked>
    );
  }
  if (!first) {
    return (
      <div className="answer">
        <Equality subject={plan.asked[0].subject}>
          <span className="pending">…</span>
        </Equality>
        {held ? <Gate question={question} plan={plan} onAgree={onAgree} /> : <JobNote job={job} />}
      </div>
    );
  }
  if (plan.kind !== "character" || first.kind !== "character") {
    return (
      <>
        {job.parts.map((shown, i) => (
          <AnswerView key={`${key} ${i}`} shown={shown} question={evalOf(question, plan.asked[i].span)}>
            {i === plan.asked.length - 1 && toSheet}
          </AnswerView>
        ))}
        <JobNote job={job} />
      </>
    );
  }
  return (
    <>
      <Statement
        shown={first}
        question={evalOf(question, plan.asked[0].span)}
        missing={{ shown: missing && hasMissing(first), show: (shown) => change({ missing: shown, find: "" }) }}
      >
        {current && <Carry question={question} plan={plan} call="res" />}
        {current && <Carry question={question} plan={plan} call="ind" />}
        {toSheet}
      </Statement>
      <Columns question={question} plan={plan} shown={first} agreed={agreedTo === key} onAgree={onAgree} />
    </>
  );
}

/** The answer to the field, once that has been read. `current` is whether the field still holds its question. */
export function Result({ planned, current }: { planned: Planned | undefined; current: boolean }): ReactNode {
  return planned && <Answered {...planned} current={current} />;
}
