import { memo, type ReactNode, useState } from "react";
import type { Survey } from "../../views/survey.ts";
import { copy } from "../common/copy.ts";
import { Dialog } from "../common/Dialog.tsx";
import { Label } from "../common/Label.tsx";
import { FullNumeral, grouped } from "../common/Numeral.tsx";
import { useJob } from "../jobs/useJob.ts";
import { Boundary } from "../shell/Boundary.tsx";
import { onDemand } from "../shell/onDemand.tsx";
import { canExplain, explainCell } from "../state/explaining.ts";
import { useStore, useView } from "../state/store.ts";
import { Legend } from "./Legend.tsx";
import { useTableName } from "./useTableName.ts";

const Details = onDemand(async () => (await import("./Details.tsx")).Details);

/** The focused cell: its full value, and what can be done with it. */
export const CellBar = memo(function CellBar({ survey }: { survey: Survey }): ReactNode {
  const [name, row, column] = [useTableName(), useView("row"), useView("column")];
  const group = useStore((state) => state.group);
  const [open, setOpen] = useState(false);
  const cell = useJob("quick", "details", { name, row: row - 1, column: column - 1 }).output;
  const title = cell && (
    <>
      {group.symbol === "S" && <i>{name.kind === "permutation" ? "M" : "S"}</i>}
      <Label label={cell.character} form={group.forms.characters} /> at{" "}
      <Label label={cell.conjugacyClass} form={group.forms.classes} />
    </>
  );
  return (
    <div className="cell-bar">
      <p className="cell-value" data-testid="cell">
        {cell ? (
          <>
            {title} ={" "}
            <b>
              <FullNumeral text={cell.pretty} />
            </b>
          </>
        ) : (
          <span className="pending">…</span>
        )}
      </p>
      <div className="controls">
        <button type="button" onClick={() => cell && copy(cell.exact, "Value")}>
          Copy value
        </button>
        {(group.symbol === "S" || group.symbol === "A") && (
          <button
            type="button"
            aria-disabled={cell && !canExplain(group, cell)}
            onClick={() => cell && explainCell(cell)}
          >
            Explain
          </button>
        )}
        <button type="button" onClick={() => setOpen(true)}>
          Details
        </button>
        <span className="aside position">
          row {grouped(row)}, column {grouped(column)} of {grouped(group.size)}
        </span>
      </div>
      <Legend group={group} survey={survey} />
      {open && cell && (
        <Dialog title={title} onClose={() => setOpen(false)}>
          <Boundary>
            <Details cell={cell} />
          </Boundary>
        </Dialog>
      )}
    </div>
  );
});
