import { memo, type ReactNode, useEffect, useMemo, useState } from "react";
import type { Fault } from "../../worker/protocol.ts";
import { FaultNote, WarningNote } from "../common/Field.tsx";
import { IDS } from "../shell/focus.ts";
import { Editor, type EditorMark } from "./Editor.tsx";
import { removeLine, retype } from "./edits.ts";
import { LineAnswer } from "./LineAnswer.tsx";
import { lineAt } from "./needs.ts";
import { Signature } from "./Signature.tsx";
import { type EditedLine, useSheet } from "./store.ts";
import { type PosedLine, useLine } from "./useLine.ts";

interface Props {
  /** As it is typed, which may be ahead of what is computed. */
  readonly line: EditedLine;
  readonly posed: PosedLine;
  readonly last: boolean;
}

/** A fault in the line being typed waits this much longer, as it is often only half a word. */
const GRACE_MILLISECONDS = 700;

/** What a fault lies in, if not in the line itself. */
function blamed({ source, span }: Fault, { question, needs, line }: PosedLine): string | undefined {
  if (source === undefined || source === line.text) return undefined;
  if (source === question?.q) return "the value of q";
  if (source !== question?.after) return undefined;
  return `line ${lineAt(needs, span?.start ?? 0) + 1}`;
}

function useUnhurried(fault: Fault | undefined, typing: boolean): Fault | undefined {
  const [ripe, setRipe] = useState<Fault>();
  useEffect(() => {
    const timer = setTimeout(() => setRipe(fault), typing ? GRACE_MILLISECONDS : 0);
    return () => clearTimeout(timer);
  }, [fault, typing]);
  return typing && fault !== ripe ? undefined : fault;
}

/** One line: its text and what is wrong with it on the left, and its answer on the right. */
export const SheetLine = memo(function SheetLine({ line, posed, last }: Props): ReactNode {
  const caret = useSheet(({ seen }) => (seen?.id === line.id ? seen.at : undefined));
  const worked = useLine(posed);
  const [{ number, needs }, { text }, { warnings }] = [posed, posed.line, worked];
  const waitsFor = worked.fault && blamed(worked.fault, posed);
  const found = waitsFor ? undefined : worked.fault;
  const own = useUnhurried(found, caret !== undefined);
  const current = line.text === text;
  const marks = useMemo(
    (): EditorMark[] => [
      ...needs.statements.flatMap(({ nameSpan: span }) => (span ? { kind: "bound" as const, span } : [])),
      ...(current ? warnings : []).map(({ span }) => ({ kind: "warning" as const, span })),
      ...(current && own?.span && own.source === text ? [{ kind: "fault" as const, span: own.span }] : []),
    ],
    [needs, current, warnings, own],
  );
  const mend = (next: string): void => retype(line.id, text, next);
  return (
    <li
      className={`line${line.compared ? " compared" : ""}${line.text === "" ? " empty" : ""}`}
      data-testid={`line-${number}`}
    >
      <span className="line-number" aria-hidden="true">
        {number}
      </span>
      <div className="line-text">
        <Editor
          id={line.id}
          elementId={last ? IDS.expression : undefined}
          text={line.text}
          label={`Line ${number}`}
          hint={last ? "Type here, as in ext(2, S[3,1])" : ""}
          marks={marks}
        />
        {caret !== undefined && <Signature text={line.text} at={caret} />}
        {own && <FaultNote fault={own} onMend={own.source === text ? mend : undefined} />}
        {warnings.map((warning, i) => (
          <WarningNote key={i} warning={warning} onMend={mend} />
        ))}
      </div>
      {waitsFor ? (
        <p className="line-answer aside">This waits for {waitsFor} to be mended.</p>
      ) : (
        <LineAnswer line={line} posed={posed} worked={worked} typing={found !== own} />
      )}
      {(line.text !== "" || !last) && (
        <button
          type="button"
          className="quiet remove"
          aria-label={`Remove line ${number}`}
          title="Remove"
          onClick={() => removeLine(line.id)}
        >
          ×
        </button>
      )}
    </li>
  );
});
