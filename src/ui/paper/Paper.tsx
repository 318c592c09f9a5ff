import { memo, type ReactNode, useLayoutEffect, useRef, useState } from "react";
import { FullNumeral, grouped } from "../common/Numeral.tsx";
import "./paper.css";
import { MOST_PRINTED, type PaperCells, type Parts, partsOf, printedOf } from "./parts.ts";
import { usePrinting } from "./usePrinting.ts";

interface Props extends PaperCells {
  readonly label: string;
  readonly corner: ReactNode;
  readonly columnHead: (column: number) => ReactNode;
  readonly rowHead: (row: number) => ReactNode;
}

/** Longer values wrap, and take the width that paper.css gives them. */
const LONGEST_UNBROKEN = 60;
/** A table with more rows may be split between pages, and has no diagrams. */
const FEW_ROWS = 45;

function span(indices: readonly number[], all: number): string {
  const [first, last] = [indices[0], indices[indices.length - 1]].map((index) => grouped(index + 1));
  return `${first}–${last} of ${grouped(all)}`;
}

/** A whole number is plain text, which is laid out many times sooner than an element for each three digits. */
function cell(key: number, text: string): ReactNode {
  const long = text.length > LONGEST_UNBROKEN;
  const plain = !long && /^-?\d+$/.test(text);
  return (
    <td key={key} className={long ? "long" : undefined}>
      {plain ? grouped(text).replaceAll(",", "\u2009").replace("-", "−") : <FullNumeral text={text} />}
    </td>
  );
}

function Part({ rows, columns, ...props }: Props & Record<"rows" | "columns", readonly number[]>): ReactNode {
  return (
    <table>
      <thead>
        <tr>
          <th>
            <div>{props.corner}</div>
          </th>
          {columns.map((column) => (
            <th key={column} scope="col">
              <div>{props.columnHead(column)}</div>
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => (
          <tr key={row}>
            <th scope="row">
              <div>{props.rowHead(row)}</div>
            </th>
            {columns.map((column) => cell(column, props.value(row, column) ?? ""))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** It is first set in one piece, for the browser to measure, and then in parts. */
function Tables(props: Props): ReactNode {
  const { size, only, label, columnHead } = props;
  const { rows, columns, unknown } = printedOf(props);
  const [ref, shape] = [useRef<HTMLDivElement>(null), [label, rows.length, columns].join()];
  const [measured, setMeasured] = useState<{ shape: string; parts: Parts }>();
  const parts = measured?.shape === shape ? measured.parts : undefined;
  useLayoutEffect(() => {
    if (parts || !ref.current) return;
    const em = Number.parseFloat(getComputedStyle(ref.current).fontSize);
    const [head = 0, ...widths] = Array.from(ref.current.querySelectorAll("thead th"), (cell) => {
      return cell.getBoundingClientRect().width / em;
    });
    setMeasured({ shape, parts: partsOf(head, widths) });
  });
  const cuts = parts?.cuts ?? [0, columns.length];
  const across = [...columns, ...unknown].sort((a, b) => a - b);
  const cut = [
    ...(rows.length < size.rows ? [`rows ${span(rows, size.rows)}`] : []),
    ...(across.length < size.columns ? [`columns ${span(across, size.columns)}`] : []),
  ];
  const limit = only
    ? `A table is printed whole up to ${MOST_PRINTED.columns} classes`
    : `The limit is ${grouped(MOST_PRINTED.rows)} rows, ${MOST_PRINTED.columns} columns and ${grouped(MOST_PRINTED.cells)} entries`;
  const long = rows.length > FEW_ROWS;
  return (
    <div ref={ref} className={`paper${long ? " many" : ""}${parts ? "" : " unmeasured"}`}>
      <h2>{label}</h2>
      {cut.length > 0 && rows.length > 0 && (
        <p className="partial">
          <b>This is only a part:</b> {cut.join(", and ")}. {limit}. Export gives all of it.
        </p>
      )}
      {unknown.length > 0 && (
        <p className="partial">
          Left out, as not yet computed for every row:{" "}
          {unknown.flatMap((column, i) => [i > 0 && ", ", <span key={column}>{columnHead(column)}</span>])}.
        </p>
      )}
      {cuts.slice(1).map((end, i) => (
        <section key={end} style={parts && { fontSize: `${parts.points}pt` }}>
          {cuts.length > 2 && (
            <p className="aside">
              Part {i + 1} of {cuts.length - 1}
            </p>
          )}
          <Part {...props} rows={rows} columns={columns.slice(cuts[i], end)} />
        </section>
      ))}
    </div>
  );
}

/** The screen's layout changes with the width of the paper, after the pages have been counted. These must not. */
const HeldTables = memo(Tables, () => usePrinting.getState().printing);

/** A grid as plain tables, which exist only while the page is printed. */
export function Paper(props: Props): ReactNode {
  return usePrinting(({ printing, styled }) => printing || styled) && <HeldTables {...props} />;
}
