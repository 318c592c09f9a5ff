import type { CSSProperties, ReactNode } from "react";
import { Choice, Switch, TABLE_KINDS } from "./common/Choice.tsx";
import { GroupTitle } from "./common/Label.tsx";
import { ResultPane } from "./result/ResultPane.tsx";
import { ActionButton } from "./shell/ActionButton.tsx";
import { Divider } from "./shell/Divider.tsx";
import { usePreferences } from "./state/preferences.ts";
import { change, useStore, useView } from "./state/store.ts";
import { blocksIn } from "./state/view.ts";
import { BlockPicker } from "./table/BlockPicker.tsx";
import { FindingTable } from "./table/FindingTable.tsx";
import { GroupPicker } from "./table/GroupPicker.tsx";
import { TablePane } from "./table/TablePane.tsx";

function TableControls(): ReactNode {
  const [group, marked] = [
    useStore((state) => state.group),
    useStore((state) => blocksIn(state.view, state.group) > 0),
  ];
  const [kind, order] = [useView("table"), useView("order")];
  return (
    <>
      {group.symbol === "S" && (
        <Choice label="Table" value={kind} options={TABLE_KINDS} onChange={(table) => change({ table })} />
      )}
      {group.labels.some((labels) => labels === "partition" || labels === "bipartition") && (
        <Switch label="GAP order" on={order === "gap"} onChange={(on) => change({ order: on ? "gap" : "standard" })} />
      )}
      {marked && <BlockPicker />}
      <span className="controls">
        <ActionButton action="goTo" />
        <ActionButton action="stats" />
        <ActionButton action="formulas" />
      </span>
    </>
  );
}

/** The table beside its result. A group that is too large to browse has the result alone. */
export function TableView(): ReactNode {
  const [{ name, browsable, unfound }, split] = [
    useStore((state) => state.group),
    usePreferences((state) => state.split),
  ];
  return (
    <>
      <div className="toolbar">
        <GroupPicker />
        {browsable && <TableControls />}
        {!browsable && !unfound && (
          <p className="aside" role="status">
            The table of <GroupTitle name={name} /> is too large to browse. Questions with short answers still work.
          </p>
        )}
      </div>
      {unfound ? (
        <FindingTable name={name} />
      ) : (
        <div className={browsable ? "panes" : "panes alone"} style={{ "--split": `${split}%` } as CSSProperties}>
          {browsable && (
            <>
              <TablePane />
              <Divider label="Width of the table" />
            </>
          )}
          <ResultPane />
        </div>
      )}
    </>
  );
}
