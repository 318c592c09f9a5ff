import { type ReactNode, useId } from "react";
import type { Fault } from "../../worker/protocol.ts";
import { useDraft } from "./useDraft.ts";

interface Props {
  readonly label: ReactNode;
  readonly value: string;
  readonly onCommit: (text: string) => void;
  /** Shown if it is about this field's text. */
  readonly fault?: Fault;
  readonly id?: string;
  readonly placeholder?: string;
  readonly className?: string;
  /** Further ways to mend the fault. */
  readonly children?: ReactNode;
}

/** How much of the text is shown on each side of a fault. */
const CONTEXT = 24;

/** What is wrong with typed text, where, and buttons that mend it. */
export function FaultNote({
  fault,
  id,
  onMend,
  children,
}: {
  fault: Fault;
  id?: string;
  onMend?: (text: string) => void;
  children?: ReactNode;
}): ReactNode {
  const { source = "", span, mends } = fault;
  return (
    <div className="fault" role="alert" id={id}>
      {span && source && (
        <code>
          {span.start > CONTEXT && "…"}
          {source.slice(Math.max(0, span.start - CONTEXT), span.start)}
          <mark>{source.slice(span.start, Math.min(span.end, span.start + 2 * CONTEXT)) || "\u00a0"}</mark>
          {span.end > span.start + 2 * CONTEXT ? "…" : source.slice(span.end, span.end + CONTEXT)}
        </code>
      )}
      <p>{fault.message}</p>
      {onMend &&
        mends.map((mend) => {
          const mended = source.slice(0, mend.span.start) + mend.text + source.slice(mend.span.end);
          return (
            <button key={mend.text} type="button" onClick={() => onMend(mended)}>
              Use {mended.length <= 2 * CONTEXT ? mended : `“${mend.text.slice(0, CONTEXT)}” here`}
            </button>
          );
        })}
      {children}
    </div>
  );
}

export function Field({ label, value, onCommit, fault, id, placeholder, className, children }: Props): ReactNode {
  const [ownId, faultId] = [useId(), useId()];
  const { draft, setDraft, commit } = useDraft(value, onCommit);
  const shown = fault?.source === value ? fault : undefined;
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
        <FaultNote
          fault={shown}
          id={faultId}
          onMend={(text) => {
            onCommit(text);
            document.getElementById(id ?? ownId)?.focus();
          }}
        >
          {children}
        </FaultNote>
      )}
    </div>
  );
}
