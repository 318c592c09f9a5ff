import { memo, type ReactNode, useState } from "react";
import { CHARACTER_TYPES, CLASS_TYPES } from "../../language/write/label-types.ts";
import type { Survey } from "../../worker/jobs/survey.ts";
import type { CellDetails } from "../../worker/jobs/table.ts";
import { copy } from "../common/copy.ts";
import { Dialog } from "../common/Dialog.tsx";
import { Fact, Facts } from "../common/Facts.tsx";
import { Label } from "../common/Label.tsx";
import { FullNumeral, grouped } from "../common/Numeral.tsx";
import { useJob } from "../jobs/useJob.ts";
import { canExplain, explainCell } from "../state/explaining.ts";
import { useStore, useView } from "../state/store.ts";
import { hasBlocks } from "../state/view.ts";
import { BlockPicker } from "./BlockPicker.tsx";
import { Legend } from "./Legend.tsx";
import { Representative, typeOf } from "./types.tsx";
import { useTableName } from "./useTableName.ts";

function Details({ cell }: { cell: CellDetails }): ReactNode {
  const group = useStore((state) => state.group);
  const blocked = useStore((state) => hasBlocks(state.view, group));
  return (
    <Facts>
      <Fact term="Value">
        <FullNumeral text={cell.pretty} />
      </Fact>
      {cell.decimal && (
        <Fact term="In decimals">
          ≈ <FullNumeral text={cell.decimal} />
        </Fact>
      )}
      {cell.decimal && (
        <Fact term="As GAP reads it">
          <code>{cell.exact}</code>
        </Fact>
      )}
      {group.symbol === "GL" && (
        <>
          <Fact term="Character type">{CHARACTER_TYPES[typeOf(cell.character)]}</Fact>
          <Fact term="Class type">{CLASS_TYPES[typeOf(cell.conjugacyClass)]}</Fact>
          <Fact term="Representative">
            <Representative label={cell.conjugacyClass} q={group.parameter} />
            <p className="aside">
              σ generates the units of the field of q² elements, and ρ = σ<sup>q+1</sup>.
            </p>
          </Fact>
        </>
      )}
      <Fact term="Class size">
        <FullNumeral text={cell.size} />
      </Fact>
      <Fact term="Centralizer order">
        <FullNumeral text={cell.centralizer} />
      </Fact>
      <Fact term="Element order">{cell.order}</Fact>
      {cell.powers.map(({ k, label }) => (
        <Fact
          key={k}
          term={
            <>
              Class of <i>g</i>
              <sup>{k}</sup>
            </>
          }
        >
          <Label label={label} form={group.labels} />
        </Fact>
      ))}
      {blocked && (
        <Fact term="Mark the rows by">
          <BlockPicker />
        </Fact>
      )}
    </Facts>
  );
}

/** The focused cell: its full value, and what can be done with it. */
export const CellBar = memo(function CellBar({ survey }: { survey: Survey }): ReactNode {
  const [name, row, column] = [useTableName(), useView("row"), useView("column")];
  const group = useStore((state) => state.group);
  const [open, setOpen] = useState(false);
  const cell = useJob("quick", "details", { name, row: row - 1, column: column - 1 }).output;
  const title = cell && (
    <>
      {group.symbol === "S" && (name.kind === "permutation" ? "M" : "S")}
      <Label label={cell.character} form={group.labels} /> at <Label label={cell.conjugacyClass} form={group.labels} />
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
          <Details cell={cell} />
        </Dialog>
      )}
    </div>
  );
});
