import type { ReactNode } from "react";
import { factorize, range } from "../../core/numbers/integers.ts";
import { change, useStore } from "../state/store.ts";

/** The primes that divide n!. */
function primesTo(n: number): number[] {
  return range(2, Math.max(2, n + 1)).filter((p) => factorize(p)[0][0] === p);
}

/** Chooses the p whose blocks mark the rows of S_n. */
export function BlockPicker(): ReactNode {
  const [p, n] = [useStore((state) => state.view.blocks), useStore((state) => state.group.parameter)];
  return (
    <select aria-label="Blocks" value={p} onChange={(event) => change({ blocks: Number(event.target.value) })}>
      {[...new Set([0, ...primesTo(n), p])].map((each) => (
        <option key={each} value={each}>
          {each === 0 ? "No blocks" : `${each}-blocks`}
        </option>
      ))}
    </select>
  );
}
