import { type ReactNode, useId } from "react";
import { applyFix, type Fix, type Span, type Warning } from "../../core/errors.ts";
import type { Fault } from "../../worker/protocol.ts";
import { useDraft } from "./useDraft.ts";

interface Props {
  readonly label: ReactNode;
  readonly value: string;
  readonly onCommit: (text: string) => void;
  /** Shown if it is about this field's text. */
  readonly fault?: Fault;
  /** Likewise. */
  readonly warnings?: readonly Warning[];
  readonly id?: string;
  readonly placeholder?: string;
  readonly className?: string;
  /** Further ways to mend the fault. */
  readonly children?: ReactNode;
}

/** How much of the text is shown on each side of a fault. */
const CONTEXT = 24;
/** A button shows this much of its offer, which is enough for a row of S_4 with its classes named. */
const LONGEST_OFFER = 80;

function startOf(text: string): string {
  return text.length <= LONGEST_OFFER ? text : `${text.slice(0, LONGEST_OFFER)}…`;
}

interface Remark {
  readonly message: string;
  readonly source?: string;
  readonly span?: Span;
  readonly mends: readonly Fix[];
}

type OnMend = (text: string) => void;

/** A remark on typed text: the place, the message, and a button for each mend. */
function Pointed({ remark, onMend }: { remark: Remark; onMend?: OnMend }): ReactNode {
  const { source = "", span, message, mends } = remark;
  return (
    <>
      {span && source && (
        <code>
          {span.start > CONTEXT && "…"}
          {source.slice(Math.max(0, span.start - CONTEXT), span.start)}
          <mark>{source.slice(span.start, Math.min(span.end, span.start + 2 * CONTEXT)) || "\u00a0"}</mark>
          {span.end > span.start + 2 * CONTEXT ? "…" : source.slice(span.end, span.end + CONTEXT)}
        </code>
      )}
      <p>{message}</p>
      {onMend &&
        mends.map((mend, i) => {
          const text = applyFix(source, mend);
          return (
            <button key={i} type="button" onClick={() => onMend(text)}>
              Use {text.length <= LONGEST_OFFER ? text : `“${startOf(mend.text)}” here`}
            </button>
          );
        })}
    </>
  );
}

/** What is wrong with typed text, where, and buttons that mend it. */
export function FaultNote({
  fault,
  id,
  onMend,
  children,
}: {
  fault: Fault;
  id?: string;
  onMend?: OnMend;
  children?: ReactNode;
}): ReactNode {
  return (
    <div className="fault" role="alert" id={id}>
      <Pointed remark={fault} onMend={onMend} />
      {children}
    </div>
  );
}

/** Says that typed text has another reading, with buttons that ask for it. */
export function WarningNote({ warning, onMend }: { warning: Warning; onMend?: OnMend }): ReactNode {
  return (
    <div className="warning" role="status">
      <Pointed remark={warning} onMend={onMend} />
    </div>
  );
}

export function Field({
  label,
  value,
  onCommit,
  fault,
  warnings,
  id,
  placeholder,
  className,
  children,
}: Props): ReactNode {
  const [ownId, faultId] = [useId(), useId()];
  const { draft, setDraft, commit } = useDraft(value, onCommit);
  const shown = fault?.source === value ? fault : undefined;
  function mend(text: string): void {
    onCommit(text);
    document.getElementById(id ?? ownId)?.focus();
  }
  return (
    <div className={className ? `field ${className}` : "field"}>
      <label htmlFor={id ?? ownId}>{label}</label>
      <input
        id={id ?? ownId}
        value={draft}
        placeholder={placeholder}
        aria-invalid={shown && true}
        aria-describedby={shown && faultId}
        autoComplete="off"
        autoCapitalize="off"
        spellCheck={false}
        onChange={(event) => setDraft(event.target.value)}
        onBlur={commit}
        onKeyDown={(event) => event.key === "Enter" && commit()}
      />
      {shown && (
        <FaultNote fault={shown} id={faultId} onMend={mend}>
          {children}
        </FaultNote>
      )}
      {warnings?.map(
        (warning, i) => warning.source === value && <WarningNote key={i} warning={warning} onMend={mend} />,
      )}
    </div>
  );
}
