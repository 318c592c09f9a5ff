import { type ReactNode, useState } from "react";
import type { RowKind, ShownColumn } from "../../views/column.ts";
import { TermGrid } from "../answer/TermGrid.tsx";
import { Field } from "../common/Field.tsx";
import { useView } from "../state/store.ts";

interface Props {
  readonly label: string;
  readonly kind: RowKind;
  readonly names: readonly string[];
  readonly columns: readonly ShownColumn[];
}

/** Fewer rows are taken in at a glance. */
const FEWEST_SEARCHED = 10;

/** Some columns of numbers over shared terms, which can be sorted and searched. */
export function Columns(props: Props): ReactNode {
  const [[find, setFind], [sort, setSort], order] = [useState(""), useState(0), useView("order")];
  const count = props.columns.reduce((total, { labels }) => total + labels.ends.length, 0);
  return (
    <div className="answer-view">
      {(count >= FEWEST_SEARCHED || find !== "") && (
        <div className="controls">
          <Field className="inline find" label="Find" value={find} onCommit={setFind} />
        </div>
      )}
      {count > 0 && <TermGrid {...props} arrangement={{ which: "occurring", order, find, sort }} onSort={setSort} />}
    </div>
  );
}
