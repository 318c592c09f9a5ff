import { Annotation, Compartment, EditorState } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, placeholder } from "@codemirror/view";
import { type ReactNode, useLayoutEffect, useRef } from "react";
import type { Span } from "../../core/errors.ts";
import type { ReferenceEntry } from "../../views/reference.ts";
import { IDS } from "../shell/focus.ts";
import { completion } from "./completion.ts";
import { sheetKeys } from "./editor-keys.ts";
import { theme } from "./editor-theme.ts";
import { typeIn } from "./edits.ts";
import { useSheet } from "./store.ts";
import { useOperations } from "./useOperations.ts";

export interface EditorMark {
  readonly kind: "fault" | "warning" | "bound";
  readonly span: Span;
}

interface Props {
  readonly id: number;
  /** Giving the focus to the element with this id gives it to the editor. */
  readonly elementId?: string;
  readonly text: string;
  readonly label: string;
  readonly hint: string;
  readonly marks: readonly EditorMark[];
}

/** On a change that came from the sheet, and so is not to be sent back to it. */
const fromSheet = Annotation.define<true>();
const drawn = new Compartment();

function decorations(marks: readonly EditorMark[], length: number): DecorationSet {
  const ranges = marks.flatMap(({ kind, span }) => {
    // A fault between two characters, or past the last, is marked on the one before.
    const end = Math.min(Math.max(span.end, 1), length);
    return end > 0 ? Decoration.mark({ class: kind }).range(Math.min(span.start, end - 1), end) : [];
  });
  return Decoration.set(ranges, true);
}

/** From outside the shadow root this does not look like a field, so plain keys are kept from the page's shortcuts. Esc leaves. */
function keepKeys(event: KeyboardEvent): void {
  if (event.key === "Escape" && !event.defaultPrevented)
    document.getElementById(IDS.main)?.focus({ preventScroll: true });
  if (event.getModifierState("AltGraph") || !(event.ctrlKey || event.metaKey)) event.stopPropagation();
}

/** One line's text, in CodeMirror. */
export function Editor({ id, elementId, text, label, hint, marks }: Props): ReactNode {
  const [host, editor] = [useRef<HTMLDivElement>(null), useRef<EditorView>(undefined)];
  const operations = useRef<readonly ReferenceEntry[]>([]);
  operations.current = useOperations();
  const caret = useSheet((state) => (state.caret?.id === id ? state.caret : undefined));

  useLayoutEffect(() => {
    const element = host.current as HTMLDivElement;
    // In a shadow root CodeMirror needs no <style> element, which the Content-Security-Policy would refuse.
    const root = element.shadowRoot ?? element.attachShadow({ mode: "open" });
    const extensions = [
      theme,
      EditorView.lineWrapping,
      completion(id, () => operations.current),
      sheetKeys(id),
      drawn.of([]),
      EditorView.updateListener.of(
        ({ view, state, startState, docChanged, selectionSet, focusChanged, transactions }) => {
          if (docChanged && !transactions.some((each) => each.annotation(fromSheet)))
            typeIn(id, state.doc.toString(), startState.selection.main.head);
          if (view.hasFocus && (docChanged || selectionSet || focusChanged))
            useSheet.setState({ seen: { id, at: state.selection.main.head } });
        },
      ),
    ];
    const view = new EditorView({ state: EditorState.create({ extensions }), parent: root, root });
    editor.current = view;
    element.onkeydown = keepKeys;
    element.onfocus = (): unknown => root.activeElement ?? view.focus();
    return () => view.destroy();
  }, [id]);

  useLayoutEffect(() => {
    const view = editor.current as EditorView;
    if (view.state.doc.toString() === text) return;
    view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: text }, annotations: fromSheet.of(true) });
  }, [text]);

  useLayoutEffect(() => {
    const view = editor.current as EditorView;
    const invalid = String(marks.some(({ kind }) => kind === "fault"));
    const effects = drawn.reconfigure([
      EditorView.contentAttributes.of({ "aria-invalid": invalid, tabindex: "0" }),
      EditorView.decorations.of((current) => decorations(marks, current.state.doc.length)),
      hint ? placeholder(hint) : [],
    ]);
    view.dispatch({ effects });
  }, [hint, JSON.stringify(marks)]);

  // A new line changes the label of every line below, so this stays clear of the editor's own updates.
  useLayoutEffect(() => editor.current?.contentDOM.setAttribute("aria-label", label), [label]);

  useLayoutEffect(() => {
    const view = editor.current as EditorView;
    if (!caret) return;
    view.focus();
    view.dispatch({ selection: { anchor: Math.min(caret.at, view.state.doc.length) }, scrollIntoView: true });
    useSheet.setState({ caret: undefined });
  }, [caret]);

  return <div className="editor" ref={host} id={elementId} tabIndex={-1} />;
}
