import type { ReactNode } from "react";
import type { Partition } from "../../core/partitions/partition.ts";
import { useView } from "../state/store.ts";

/** The side of a box in ems: of a bare diagram, and of one that holds numbers. */
const BOX = { bare: 0.5, filled: 1.05 };
/** Room for the outline, in boxes. */
const MARGIN = 0.08;

/** A Young diagram in the colour of the text, or with `entries`, a tableau. */
export function Young({ shape, entries }: { shape: Partition; entries?: readonly (readonly number[])[] }): ReactNode {
  const french = useView("french");
  if (shape.length === 0)
    return (
      <span className="no-boxes" aria-hidden="true">
        ∅
      </span>
    );
  const top = (row: number): number => (french ? shape.length - 1 - row : row);
  const [width, height] = [shape[0] + 2 * MARGIN, shape.length + 2 * MARGIN];
  const box = entries ? BOX.filled : BOX.bare;
  const lines = shape.map((part, row) => {
    const walls = Array.from({ length: part - 1 }, (_, j) => `M${j + 1} ${top(row)}v1`);
    return `M0 ${top(row)}h${part}v1H0z${walls.join("")}`;
  });
  return (
    <svg
      className="young"
      style={{ width: `${width * box}em`, height: `${height * box}em` }}
      viewBox={`${-MARGIN} ${-MARGIN} ${width} ${height}`}
      role="img"
      aria-hidden={!entries}
      aria-label={entries && tableauText(entries)}
    >
      <path d={lines.join("")} />
      {entries?.flatMap((row, i) =>
        row.map((entry, j) => (
          <text key={entry} x={j + 0.5} y={top(i) + 0.75}>
            {entry}
          </text>
        )),
      )}
    </svg>
  );
}

/** A tableau on one line: 1 2 4 / 3 5. */
export function tableauText(rows: readonly (readonly number[])[]): string {
  return rows.map((row) => row.join(" ")).join(" / ");
}
