import { type ReactNode, useState } from "react";
import { readPicks } from "../../views/picks.ts";
import { Boundary } from "../shell/Boundary.tsx";
import { IDS } from "../shell/focus.ts";
import { onDemand } from "../shell/onDemand.tsx";
import { askText } from "../state/selection.ts";
import { change, useStore } from "../state/store.ts";
import { examplesFor, twoIrreducibles } from "./suggestions.ts";

const Operations = onDemand(async () => (await import("../operations/Operations.tsx")).Operations);

/** Asks an example, and goes back up to where its answer will be. */
function ask(expr: string, stable: boolean = false, selects: boolean = false): void {
  // A product of rows is selected, so that it goes when the group changes.
  const { symbol, browsable } = useStore.getState().group;
  const pick = browsable && selects ? readPicks(expr, symbol === "S" ? "S" : "") : undefined;
  if (pick) change({ expr: "", pick, via: [], stable });
  else askText(expr, stable);
  document.getElementById(IDS.expression)?.parentElement?.scrollIntoView?.({ block: "nearest" });
}

/** First questions that are asked on a click. */
function Suggestions(): ReactNode {
  const group = useStore((state) => state.group);
  return (
    <ul className="examples" aria-label="Examples">
      {examplesFor(group).map(({ title, text, stable }) => (
        <li key={text}>
          <button type="button" onClick={() => ask(text, stable, true)}>
            <span>{title}</span> <code>{text}</code>
          </button>
        </li>
      ))}
    </ul>
  );
}

/** What the pane shows before anything is asked. */
export function Welcome(): ReactNode {
  const browsable = useStore((state) => state.group.browsable);
  return (
    <div className="welcome">
      <p>{browsable ? "Select rows to decompose their product, or try one of these:" : "Try one of these:"}</p>
      <Suggestions />
    </div>
  );
}

/** All that can be typed, folded away. Under a result it has the first examples too. */
export function Guide({ withExamples }: { withExamples: boolean }): ReactNode {
  const [[open, setOpen], group] = [useState(false), useStore((state) => state.group)];
  return (
    <details className="guide" onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>{withExamples ? "Examples and notation" : "All that you can type"}</summary>
      {open && withExamples && <Suggestions />}
      {open && (
        <Boundary>
          <Operations place={{ group: group.name, irreducible: twoIrreducibles(group)[0] }} onTry={ask} />
        </Boundary>
      )}
    </details>
  );
}
