import type { ReactNode } from "react";
import { range } from "../../core/numbers/integers.ts";
import { MOST_POWERS } from "../state/view.ts";

/** Chooses the highest power. */
export function Powers({ value, onChange }: { value: number; onChange: (powers: number) => void }): ReactNode {
  return (
    <label className="switch">
      Powers
      <select value={value} onChange={(event) => onChange(Number(event.target.value))}>
        {range(1, MOST_POWERS + 1).map((r) => (
          <option key={r} value={r}>
            {r === 1 ? "none" : `to ${r}`}
          </option>
        ))}
      </select>
    </label>
  );
}
