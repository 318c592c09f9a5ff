import { Fragment, type ReactNode, useEffect, useLayoutEffect, useState } from "react";
import { copy } from "../common/copy.ts";
import { Field } from "../common/Field.tsx";
import { useJob } from "../jobs/useJob.ts";
import { writtenSheet } from "../state/sheet.ts";
import { useStore } from "../state/store.ts";
import { useSent } from "../state/to-sheet.ts";
import { Comparison } from "./Comparison.tsx";
import { addLine, takeSent } from "./edits.ts";
import { WHOLE_EXAMPLES } from "./examples.ts";
import { FileButtons } from "./FileButtons.tsx";
import { OperationsDialog } from "./OperationsDialog.tsx";
import { SavedSheets } from "./SavedSheets.tsx";
import { SheetLine } from "./SheetLine.tsx";
import { BLANK_SHEET, edit, followView, isBlank, openSheet, step, useSheet } from "./store.ts";
import { useOfferSheet } from "./unanswered.ts";
import { useDrawn, usePosed } from "./usePosed.ts";
import "./worksheet.css";

function ValueOfQ({ q }: { q: string }): ReactNode {
  const { fault } = useJob("quick", "planLine", q.trim() === "" ? undefined : { text: "q", after: "", q });
  return (
    <Field
      className="inline value-of-q"
      label="Value of q"
      value={q}
      placeholder="none"
      fault={fault}
      onCommit={(text) => edit({ q: text })}
    />
  );
}

function Toolbar(): ReactNode {
  const [dialog, setDialog] = useState<"saved" | "operations">();
  const { sheet, past, future } = useSheet();
  const text = sheet.lines.map((line) => line.text).join("\n");
  const close = (): void => setDialog(undefined);
  function begin(): void {
    openSheet(BLANK_SHEET);
    addLine();
  }
  return (
    <div className="toolbar sheet-tools">
      <div className="controls">
        <button type="button" onClick={begin}>
          New sheet
        </button>
        <button type="button" onClick={() => setDialog("saved")}>
          Saved…
        </button>
        <FileButtons />
        <button type="button" onClick={() => setDialog("operations")}>
          Operations…
        </button>
        <button type="button" className="quiet" aria-disabled={past.length === 0} onClick={() => step("past")}>
          Undo
        </button>
        <button type="button" className="quiet" aria-disabled={future.length === 0} onClick={() => step("future")}>
          Redo
        </button>
        <button type="button" className="quiet" onClick={() => copy(text.trimEnd(), "Lines")}>
          Copy lines
        </button>
      </div>
      {(sheet.q !== "" || /\bqp?\b/i.test(text)) && <ValueOfQ q={sheet.q} />}
      {dialog === "saved" && <SavedSheets onClose={close} />}
      {dialog === "operations" && <OperationsDialog onClose={close} />}
    </div>
  );
}

function Lines(): ReactNode {
  const [{ lines }, posed] = [useSheet((state) => state.sheet), usePosed()];
  const drawn = useDrawn(lines.map(({ id }) => id));
  useOfferSheet(Array.from(posed.values(), ({ question }) => question));
  const [first, second] = [...posed.values()].filter(({ line }) => line.compared);
  return (
    <ol className="lines" aria-label="Lines">
      {lines.slice(0, drawn).map((line, i) => {
        const own = posed.get(line.id);
        return (
          <Fragment key={line.id}>
            {own && <SheetLine line={line} posed={own} last={i === lines.length - 1} />}
            {own === first && !second && <li className="aside next-step">Tick Compare on a second line.</li>}
            {own && own === second && (
              <li>
                <Comparison pair={[first, second]} />
              </li>
            )}
          </Fragment>
        );
      })}
    </ol>
  );
}

/** In an empty sheet, some whole ones to open. */
function Examples(): ReactNode {
  if (!useSheet((state) => isBlank(state.sheet))) return null;
  return (
    <div className="controls whole-examples">
      <span className="aside">Or open an example:</span>
      {Object.entries(WHOLE_EXAMPLES).map(([title, written]) => (
        <button key={title} type="button" className="quiet" onClick={() => openSheet(written)}>
          {title}
        </button>
      ))}
    </div>
  );
}

/** Lines of the language on the left, and their answers on the right. */
export function Worksheet(): ReactNode {
  const [inView, { sent }] = [useStore((state) => writtenSheet(state.view)), useSent()];
  const [unsaved, problem] = [useSheet((state) => state.unsaved), useSheet((state) => state.problem)];
  const sheetId = useStore((state) => state.sheetId);
  const full = useSheet((state) => state.sheet.lines.at(-1)?.text !== "");
  // The view changes by Back and by links, as well as by edits.
  useLayoutEffect(followView, [inView, sheetId]);
  useEffect(() => {
    if (sent.length === 0) return;
    useSent.setState({ sent: [] });
    takeSent(sent);
  }, [sent]);
  return (
    <>
      <Toolbar />
      {problem && (
        <p className="fault banner" role="alert">
          {problem}
        </p>
      )}
      {unsaved && (
        <p className="warning banner" role="alert">
          This browser’s storage is full or closed to Rimhook, so your changes are not saved. Use Save as file or Link
          to keep them.
        </p>
      )}
      <div className="worksheet">
        <Lines />
        <Examples />
        {full && (
          <button type="button" className="quiet add-line" onClick={addLine}>
            Add a line
          </button>
        )}
      </div>
    </>
  );
}
