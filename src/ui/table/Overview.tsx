import { type MouseEvent, type ReactNode, useEffect, useRef, useState } from "react";
import type { OverviewBand, TableName } from "../../views/table.ts";
import type { GridState } from "../grid/useGrid.ts";
import { lull } from "../jobs/lull.ts";
import { useJob } from "../jobs/useJob.ts";
import { jumpTo, openDialog } from "../state/store.ts";
import { useTableName } from "./useTableName.ts";

/** Red, green and blue of the three kinds of entry. They are drawn over the page's own background, in either theme. */
const COLOURS = { positive: [52, 120, 200], negative: [222, 110, 40], complex: [140, 110, 170] };

const [QUIET_MILLISECONDS, PATIENCE_MILLISECONDS] = [200, 2000];

function draw(canvas: HTMLCanvasElement, bands: readonly OverviewBand[]): void {
  const context = canvas.getContext("2d");
  if (!context) return;
  const image = context.createImageData(canvas.width, canvas.height);
  let pixel = 0;
  for (const { shades } of bands) {
    for (const shade of shades) {
      image.data.set(shade === -128 ? COLOURS.complex : shade < 0 ? COLOURS.negative : COLOURS.positive, 4 * pixel);
      image.data[4 * pixel++ + 3] = shade === -128 ? 150 : 2 * Math.abs(shade);
    }
  }
  context.putImageData(image, 0, 0);
}

/** A picture of the whole table, coloured by sign and size. It marks the part in view, and jumps on a click. */
export function Overview({ grid, ready }: { grid: GridState; ready: boolean }): ReactNode {
  const name = useTableName();
  const [started, start] = useState<TableName>();
  // The cells in view come first, and then a result that does not take long.
  useEffect(() => {
    if (!ready) return;
    let wanted = true;
    void lull(QUIET_MILLISECONDS, PATIENCE_MILLISECONDS).then(() => wanted && start(name));
    return () => {
      wanted = false;
    };
  }, [ready, name]);
  const { parts } = useJob("overview", "overview", started === name ? { name } : undefined);
  const canvas = useRef<HTMLCanvasElement>(null);
  const side = parts[0]?.side ?? 1;
  const size = grid.geometry.rows;

  useEffect(() => {
    if (canvas.current && parts.length > 0) draw(canvas.current, parts);
  }, [parts]);

  function jump(event: MouseEvent): void {
    // A press of a key has no position.
    if (event.detail === 0) {
      openDialog("goTo");
      return;
    }
    const box = (canvas.current as HTMLCanvasElement).getBoundingClientRect();
    const index = (fraction: number): number => Math.max(1, Math.min(size, Math.ceil(fraction * size)));
    jumpTo({
      row: index((event.clientY - box.top) / box.height),
      column: index((event.clientX - box.left) / box.width),
    });
  }

  const percent = (count: number): string => `${(100 * count) / size}%`;
  const { rows, columns } = grid;
  return (
    <div className="overview">
      <ul className="aside" aria-label="Colours of the overview">
        <li className="positive">positive</li>
        <li className="negative">negative</li>
        {parts.some(({ shades }) => shades.includes(-128)) && <li className="complex">not real</li>}
        {side < size && parts.length > 0 && <li>sampled</li>}
      </ul>
      <button
        type="button"
        aria-label="Overview of the whole table: go to a place in it"
        title="The whole table. Click to jump."
        onClick={jump}
      >
        <canvas ref={canvas} width={side} height={side} />
        <span
          style={{
            left: percent(columns[0]),
            top: percent(rows[0]),
            width: percent(columns[1] - columns[0]),
            height: percent(rows[1] - rows[0]),
          }}
        />
      </button>
    </div>
  );
}
