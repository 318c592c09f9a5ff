import type { ReactNode } from "react";
import { shownGroupName } from "../../language/write/labels.ts";
import type { PickedFactor } from "../../views/picks.ts";
import { Formula } from "../answer/Formula.tsx";
import { GroupTitle } from "../common/Label.tsx";
import { takeFactor, useSelection } from "../state/selection.ts";
import { change, useStore, useView } from "../state/store.ts";
import { pickName } from "../state/view.ts";

const MOST_CHIPS = 12;

function FactorChip({ pick }: { pick: PickedFactor }): ReactNode {
  const name = useStore((state) => pickName(pick, state.group));
  return (
    <span className="chip">
      <button type="button" aria-label={`Take ${name} once less`} onClick={() => takeFactor(pick, (k) => k - 1)}>
        −
      </button>
      <span>
        <Formula text={name} />
        {pick.times > 1 && <sup>{pick.times}</sup>}
      </span>
      <button type="button" aria-label={`Take ${name} once more`} onClick={() => takeFactor(pick, (k) => k + 1)}>
        +
      </button>
    </span>
  );
}

/** The rows or classes in the product, each to be taken once less or once more; then its restrictions and inductions. */
export function FactorChips(): ReactNode {
  const [picks, via] = [useSelection(), useView("via")];
  return (
    <>
      {picks.slice(0, MOST_CHIPS).map((pick) => (
        <FactorChip key={pick.of + pick.label} pick={pick} />
      ))}
      {via.map(({ call, group }, i) => (
        <span className="chip move" key={i}>
          <span>
            {call === "res" ? "restricted" : "induced"} to <GroupTitle name={group} />
          </span>
          <button
            type="button"
            aria-label={`Undo the ${call === "res" ? "restriction" : "induction"} to ${shownGroupName(group)}`}
            onClick={() => change({ via: via.slice(0, i) })}
          >
            ×
          </button>
        </span>
      ))}
    </>
  );
}
