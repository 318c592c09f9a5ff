import type { ReactNode } from "react";
import { Dialog } from "../common/Dialog.tsx";
import { Glossary } from "../common/Glossary.tsx";
import { Operations } from "../operations/Operations.tsx";
import { appendLines } from "./edits.ts";
import { pastedLines } from "./statements.ts";

const KEYS: readonly (readonly [string, string])[] = [
  ["Tab", "Takes the completion"],
  ["Ctrl+Space", "Lists the names and operations"],
  ["Alt+↑ Alt+↓", "Moves the line"],
  ["Ctrl+Z Ctrl+Y", "Undoes and redoes"],
];

/** Every operation of the language, with examples that go into the sheet on a click. */
export function OperationsDialog({ onClose }: { onClose: () => void }): ReactNode {
  function add(example: string): void {
    onClose();
    // The dialog gives the focus back as it closes.
    setTimeout(() => appendLines(pastedLines(example)));
  }
  return (
    <Dialog title="Operations" wide onClose={onClose}>
      <Operations onTry={add} />
      <h3>Keys in a line</h3>
      <Glossary entries={KEYS} />
    </Dialog>
  );
}
