import { useEffect, useRef, useState } from "react";

/** How long typing must pause before the text is read. */
const TYPING_MILLISECONDS = 450;

export interface Draft {
  readonly draft: string;
  setDraft(text: string): void;
  commit(): void;
}

/**
 * The text of a field while it is typed. It is committed on request or after a pause, and is never changed by being
 * wrong. It starts afresh when `value` or `scope` changes. If `patient`, a pause is not enough.
 */
export function useDraft(
  value: string,
  onCommit: (text: string) => void,
  { scope = "", patient = false }: { scope?: string; patient?: boolean } = {},
): Draft {
  const [state, setState] = useState({ value, scope, draft: value, dirty: false });
  if (state.value !== value || state.scope !== scope) setState({ value, scope, draft: value, dirty: false });
  const commit = (): void => {
    if (!state.dirty) return;
    setState({ ...state, dirty: false });
    onCommit(state.draft);
  };
  const latest = useRef(commit);
  latest.current = commit;
  useEffect(() => {
    const timer = state.dirty && !patient ? setTimeout(() => latest.current(), TYPING_MILLISECONDS) : undefined;
    return () => clearTimeout(timer);
  }, [state, patient]);
  return { draft: state.draft, setDraft: (draft) => setState({ value, scope, draft, dirty: true }), commit };
}
