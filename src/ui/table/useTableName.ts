import { useMemo } from "react";
import type { TableName } from "../../views/table.ts";
import { useView } from "../state/store.ts";

/** The table that is shown, as the jobs name it. */
export function useTableName(): TableName {
  const [group, kind, order] = [useView("group"), useView("table"), useView("order")];
  return useMemo(() => ({ group, kind, order }), [group, kind, order]);
}
