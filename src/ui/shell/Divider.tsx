import type { KeyboardEvent, PointerEvent, ReactNode } from "react";
import { prefer, SPLIT, usePreferences } from "../state/preferences.ts";

/** How far an arrow key moves it, in percent. */
const STEP = 4;

function moveTo(percent: number): void {
  prefer({ split: Math.round(10 * Math.max(SPLIT.least, Math.min(SPLIT.most, percent))) / 10 });
}

/** The line between two panes, which fill its parent. It is dragged or moved by keys, and a double click puts it back. */
export function Divider({ label }: { label: string }): ReactNode {
  const split = usePreferences((state) => state.split);

  function onPointerMove({ currentTarget, pointerId, clientX }: PointerEvent): void {
    if (!currentTarget.hasPointerCapture(pointerId)) return;
    const { left, width } = (currentTarget.parentElement as HTMLElement).getBoundingClientRect();
    moveTo((100 * (clientX - left)) / width);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { least, usual, most } = SPLIT;
    const next = { ArrowLeft: split - STEP, ArrowRight: split + STEP, Home: least, End: most, Enter: usual }[event.key];
    if (next === undefined || event.altKey) return;
    event.preventDefault();
    moveTo(next);
  }

  return (
    // biome-ignore lint/a11y/useSemanticElements: a separator that can be moved is a widget, which <hr> is not.
    <div
      className="divider"
      role="separator"
      tabIndex={0}
      aria-label={label}
      aria-orientation="vertical"
      aria-valuemin={SPLIT.least}
      aria-valuemax={SPLIT.most}
      aria-valuenow={Math.round(split)}
      onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
      onPointerMove={onPointerMove}
      onDoubleClick={() => moveTo(SPLIT.usual)}
      onKeyDown={onKeyDown}
    />
  );
}
