import { acceptCompletion, moveCompletionSelection } from "@codemirror/autocomplete";
import { standardKeymap } from "@codemirror/commands";
import type { Extension } from "@codemirror/state";
import { type Command, EditorView, keymap } from "@codemirror/view";
import { breakLine, insertLines, joinLines, leaveLine, moveLine } from "./edits.ts";
import { settle, step } from "./store.ts";

const always =
  (act: (view: EditorView) => void): Command =>
  (view) => {
    act(view);
    return true;
  };

/** Takes the chosen completion, or else the first. */
const complete: Command = (view) =>
  acceptCompletion(view) || (moveCompletionSelection(true)(view) && acceptCompletion(view));

/** Whether the caret is at the end of its line that lies this way. */
function atEdge({ state }: EditorView, way: 1 | -1): boolean {
  const { empty, head } = state.selection.main;
  return empty && head === (way > 0 ? state.doc.length : 0);
}

/** Each line has an editor of its own. These keys make them behave as one. */
export function sheetKeys(id: number): Extension {
  const across =
    (way: 1 | -1): Command =>
    (view) =>
      atEdge(view, way) && leaveLine(id, way, way > 0 ? 0 : Infinity);
  const join =
    (way: 1 | -1): Command =>
    (view) =>
      atEdge(view, way) && joinLines(id, way);
  const move = (way: 1 | -1): Command => always(({ state }) => moveLine(id, way, state.selection.main.head));
  const upOrDown =
    (way: 1 | -1): Command =>
    (view) => {
      const { main } = view.state.selection;
      const edge = view.moveToLineBoundary(main, way > 0).head;
      return edge === (way > 0 ? view.state.doc.length : 0) && leaveLine(id, way, main.head);
    };
  const enter = always(({ state }) => breakLine(id, state.selection.main.from, state.selection.main.to));
  const [undo, redo] = [always(() => step("past")), always(() => step("future"))];
  return [
    keymap.of([
      { key: "Enter", run: enter, shift: enter },
      { key: "Tab", run: complete },
      { key: "Backspace", run: join(-1) },
      { key: "Delete", run: join(1) },
      { key: "ArrowLeft", run: across(-1) },
      { key: "ArrowRight", run: across(1) },
      { key: "ArrowUp", run: upOrDown(-1) },
      { key: "ArrowDown", run: upOrDown(1) },
      { key: "Alt-ArrowUp", run: move(-1) },
      { key: "Alt-ArrowDown", run: move(1) },
      { key: "Mod-z", run: undo, shift: redo },
      { key: "Mod-y", run: redo },
      ...standardKeymap,
    ]),
    EditorView.domEventHandlers({
      blur: settle,
      paste(event, { state }) {
        const text = event.clipboardData?.getData("text/plain").replace(/\r\n?/g, "\n") ?? "";
        if (!text.includes("\n")) return false;
        insertLines(id, state.selection.main.from, state.selection.main.to, text);
        return true;
      },
      // The browser's own Undo, from a menu or a gesture.
      beforeinput: ({ inputType }, view) =>
        (inputType === "historyUndo" && undo(view)) || (inputType === "historyRedo" && redo(view)),
    }),
  ];
}
