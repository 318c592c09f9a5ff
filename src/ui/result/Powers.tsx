import type { ReactNode } from "react";
import { range } from "../../core/numbers/integers.ts";
import { useView } from "../state/store.ts";
import { MOST_POWERS, type View } from "../state/view.ts";

const KINDS: Record<View["kind"], string> = { all: "Λ, Sym, ⊗", ext: "Λ alone", sym: "Sym alone", power: "⊗ alone" };

interface Props {
  /** The highest power that is shown. */
  readonly highest: number;
  readonly onChange: (choice: Partial<Pick<View, "powers" | "kind" | "fold" | "sort">>) => void;
}

/** Chooses the highest power, and whether the exterior, symmetric or tensor powers stand alone. */
export function Powers({ highest, onChange }: Props): ReactNode {
  const kind = useView("kind");
  return (
    <>
      <label className="switch">
        Powers
        <select value={highest} onChange={(event) => onChange({ powers: Number(event.target.value), fold: false })}>
          {range(1, MOST_POWERS + 1).map((r) => (
            <option key={r} value={r}>
              {r === 1 ? "none" : `to ${r}`}
            </option>
          ))}
        </select>
      </label>
      {highest > 1 && (
        <select
          aria-label="Kind"
          value={kind}
          onChange={(event) => onChange({ kind: event.target.value as View["kind"], sort: 0 })}
        >
          {Object.entries(KINDS).map(([each, title]) => (
            <option key={each} value={each}>
              {title}
            </option>
          ))}
        </select>
      )}
    </>
  );
}
