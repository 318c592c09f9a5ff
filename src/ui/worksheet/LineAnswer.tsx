import { memo, type ReactNode } from "react";
import type { Shown } from "../../views/shown.ts";
import type { LineQuestion } from "../../views/worksheet.ts";
import { AnswerView } from "../answer/AnswerView.tsx";
import { Switch } from "../common/Choice.tsx";
import { AskFirst, about } from "../common/Heavy.tsx";
import { JobNote } from "../common/JobNote.tsx";
import { useLastGood } from "../common/useLastGood.ts";
import { changeLine, compareLine } from "./edits.ts";
import { inBasis } from "./statements.ts";
import { agreeTo, type EditedLine } from "./store.ts";
import type { PosedLine, Worked } from "./useLine.ts";

const BASES = { s: "Schur", m: "Monomial", p: "Power", e: "Elementary", h: "Complete" };

function basisOf(shown: Shown | undefined): string | undefined {
  return shown?.kind === "function" ? shown.letter : undefined;
}

function Tools({ line, shown }: { line: EditedLine; shown: Shown }): ReactNode {
  const basis = basisOf(shown);
  return (
    <>
      {((shown.kind !== "number" && shown.kind !== "table") || line.compared) && (
        <Switch label="Compare" on={line.compared ?? false} onChange={(on) => compareLine([line.id], on)} />
      )}
      {basis && (
        <label className="tool">
          Basis
          <select
            value={basis}
            onChange={({ target }) => changeLine(line.id, { text: inBasis(line.text, target.value) })}
          >
            {Object.entries(BASES).map(([letter, name]) => (
              <option key={letter} value={letter}>
                {name}
              </option>
            ))}
          </select>
        </label>
      )}
    </>
  );
}

interface AnswersProps {
  readonly line: EditedLine;
  readonly answers: readonly Shown[];
  readonly name?: string;
  /** Left out if they answer an earlier text. */
  readonly question?: LineQuestion;
}

const Answers = memo(function Answers({ line, answers, name, question }: AnswersProps): ReactNode {
  const exported = question && { command: "eval" as const, args: [question.text], lines: [question] };
  return answers.map((shown, i) =>
    i + 1 < answers.length ? (
      <AnswerView key={i} shown={shown} />
    ) : (
      <AnswerView key="last" shown={shown} name={name} question={exported}>
        <Tools line={line} shown={shown} />
      </AnswerView>
    ),
  );
});

interface Props {
  readonly line: EditedLine;
  readonly posed: PosedLine;
  readonly worked: Worked;
  /** Whether it has a fault that may only be half-typed text. */
  readonly typing: boolean;
}

/** The right side of a line: its answers, or what they wait for. */
export function LineAnswer({ line, posed, worked, typing }: Props): ReactNode {
  const { job, answers, fault, held, unshown, name } = worked;
  const { question } = posed;
  // While the line is typed in or worked out, its last answer holds its place, dimmed.
  const waiting = (job.phase === "running" || typing) && !answers;
  const last = useLastGood(answers && { answers, name }, waiting || !!answers);
  return (
    <div className="line-answer">
      {held !== undefined && <AskFirst asker="line" cost={about(held)} onAgree={() => agreeTo(line.id)} />}
      {!fault && <JobNote job={job} />}
      {last && last.answers.length > 0 && (
        <div className="stack" aria-busy={waiting || line.text !== posed.line.text}>
          <Answers {...last} line={line} question={answers && question} />
        </div>
      )}
      {unshown && <p className="aside">{unshown}</p>}
    </div>
  );
}
