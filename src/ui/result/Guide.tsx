import { type ReactNode, useState } from "react";
import { JobNote } from "../common/JobNote.tsx";
import { Examples, withScripts } from "../common/Reference.tsx";
import { useJob } from "../jobs/useJob.ts";
import { IDS } from "../shell/focus.ts";
import { change, useStore } from "../state/store.ts";
import { examplesFor, twoIrreducibles } from "./suggestions.ts";

/** Asks an example, and goes back up to where its answer will be. */
function ask(expr: string, stable: boolean = false): void {
  change({ expr, stable, find: "", sort: 0, missing: false });
  document.getElementById(IDS.expression)?.parentElement?.scrollIntoView?.({ block: "nearest" });
}

function Suggestions(): ReactNode {
  const group = useStore((state) => state.group);
  const examples = examplesFor(group).map(({ title, text, stable }) => ({ title, text, run: () => ask(text, stable) }));
  return <Examples examples={examples} />;
}

/** The table of operations. A worker has it, so the page's first view does without. */
function Operations(): ReactNode {
  const group = useStore((state) => state.group);
  const job = useJob("study", "guide", { group: group.name, irreducible: twoIrreducibles(group)[0] });
  if (!job.output) return <JobNote job={job} />;
  return job.output.map(({ title, entries }) => (
    <section key={title} className="operations">
      <h2>{title}</h2>
      <ul>
        {entries.map(({ signatures, help, example }) => (
          <li key={signatures[0]}>
            <span className="signatures">
              {signatures.map((signature) => (
                <code key={signature}>{signature}</code>
              ))}
            </span>
            <span>{withScripts(help)}</span>
            {example && (
              <button type="button" className="quiet" onClick={() => ask(example)}>
                Try <code>{example}</code>
              </button>
            )}
          </li>
        ))}
      </ul>
    </section>
  ));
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
  const [open, setOpen] = useState(false);
  return (
    <details className="guide" onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>{withExamples ? "Examples and notation" : "All that you can type"}</summary>
      {open && withExamples && <Suggestions />}
      <p>
        <code>A+B</code> adds, <code>A*B</code> multiplies and <code>A^3</code> is a power. <code>V = A; V^2</code>{" "}
        gives a name, and <code>A in S5</code> gives a group.
      </p>
      {open && <Operations />}
    </details>
  );
}
