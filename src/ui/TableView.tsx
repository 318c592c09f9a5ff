import type { ReactNode } from "react";
import { Choice, Switch, TABLE_KINDS } from "./common/Choice.tsx";
import { ResultPane } from "./result/ResultPane.tsx";
import { ActionButton } from "./shell/ActionButton.tsx";
import { change, useStore, useView } from "./state/store.ts";
import { GroupPicker } from "./table/GroupPicker.tsx";
import { TablePane } from "./table/TablePane.tsx";

export function TableView(): ReactNode {
  const group = useStore((state) => state.group);
  const [kind, order] = [useView("table"), useView("order")];
  return (
    <>
      <div className="toolbar">
        <GroupPicker />
        {group.symbol === "S" && (
          <Choice label="Table" value={kind} options={TABLE_KINDS} onChange={(table) => change({ table })} />
        )}
        {group.partitions && (
          <Switch
            label="GAP order"
            on={order === "gap"}
            onChange={(on) => change({ order: on ? "gap" : "standard" })}
          />
        )}
        <span className="controls">
          <ActionButton action="goTo" />
          <ActionButton action="stats" />
          <ActionButton action="formulas" />
        </span>
      </div>
      <div className="panes">
        <TablePane key={group.name} />
        <ResultPane />
      </div>
    </>
  );
}
