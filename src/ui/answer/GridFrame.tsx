import type { CSSProperties, ReactNode } from "react";
import type { GridState } from "../grid/useGrid.ts";

export const HEAD_HEIGHT = 32;

/** Room for a scroll bar. */
const BAR = 17;

/** Gives a grid the room that its contents need, as far as there is room. */
export function GridFrame({
  grid: { geometry, across },
  busy,
  outdated,
  children,
}: {
  grid: GridState;
  busy?: boolean;
  /** Whether its rows are still those of an earlier search or order. */
  outdated?: boolean;
  children: ReactNode;
}): ReactNode {
  const needs = {
    "--needed-width": `${geometry.headWidth + across.length + BAR}px`,
    "--needed-height": `${geometry.headHeight + Math.min(geometry.rows, 100) * geometry.rowHeight + BAR}px`,
  } as CSSProperties;
  return (
    <div className={outdated ? "answer-grid outdated" : "answer-grid"} aria-busy={busy} style={needs}>
      {children}
    </div>
  );
}
