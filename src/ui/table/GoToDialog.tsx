import { type ReactNode, useState } from "react";
import { hasNames, typedLabel } from "../../language/write/labels.ts";
import { type Fault, toFault } from "../../worker/protocol.ts";
import { Dialog } from "../common/Dialog.tsx";
import { FaultNote } from "../common/Field.tsx";
import { lanes } from "../jobs/lanes.ts";
import { useJob } from "../jobs/useJob.ts";
import { focusSoon, IDS } from "../shell/focus.ts";
import { jumpTo, openDialog, useStore } from "../state/store.ts";
import { useTableName } from "./useTableName.ts";

/** Jumps to a typed row, a typed class, or both. */
export function GoToDialog(): ReactNode {
  const name = useTableName();
  const { partitions, parameter, labels, forms, size } = useStore((state) => state.group);
  const last = useJob("quick", "details", { name, row: size - 1, column: size - 1 }).output;
  const like = (label?: string): string => (label ? `a label such as ${typedLabel(label, labels)}` : "a label");
  const [typed, setTyped] = useState({ row: "", column: "" });
  const [fault, setFault] = useState<Fault>();

  async function go(): Promise<void> {
    try {
      const { row, column } = await lanes.quick.run("locate", { name, ...typed });
      jumpTo({ ...(row !== undefined && { row: row + 1 }), ...(column !== undefined && { column: column + 1 }) });
      openDialog(undefined);
      focusSoon(IDS.table);
    } catch (error) {
      setFault(toFault(error));
    }
  }

  const atFault = fault && (fault.source === typed.row ? "row" : "column");
  const hints = partitions
    ? [
        `a partition of ${parameter}, std or X.3`,
        `a cycle type, or cycles such as ${parameter < 5 ? "(1,2,3)" : "(1,2)(3,4)"}`,
      ]
    : [
        last?.character[0] === "[" && !hasNames(forms.characters)
          ? `${like(last.character)}, or X.1`
          : "a row such as X.2",
        forms.classes.join() === "element" ? "an element such as r^2" : like(last?.conjugacyClass),
      ];
  const edit = (key: "row" | "column", text: string): void => {
    setTyped({ ...typed, [key]: text });
    setFault(undefined);
  };
  return (
    <Dialog title="Go to" onClose={() => openDialog(undefined)}>
      {/* A sandboxed frame submits no form. */}
      <div className="stack">
        {(["row", "column"] as const).map((key, i) => (
          <div className="field" key={key}>
            <label htmlFor={`go-to-${key}`}>{key === "row" ? "Row" : "Column"}</label>
            <input
              id={`go-to-${key}`}
              value={typed[key]}
              placeholder={hints[i]}
              autoComplete="off"
              autoCapitalize="off"
              spellCheck={false}
              aria-invalid={atFault === key}
              onChange={(event) => edit(key, event.target.value)}
              onKeyDown={(event) => event.key === "Enter" && !event.nativeEvent.isComposing && go()}
            />
            {fault && atFault === key && <FaultNote fault={fault} onMend={(text) => edit(key, text)} />}
          </div>
        ))}
        <div className="controls">
          <button type="button" className="primary" onClick={go}>
            Go
          </button>
          <span className="aside">Leave one empty to keep it as it is.</span>
        </div>
      </div>
    </Dialog>
  );
}
