import type { ReactNode } from "react";
import { Examples, Glossary } from "../common/Reference.tsx";
import { change, useStore } from "../state/store.ts";
import { examplesFor, NOTATION } from "./suggestions.ts";

function Suggestions(): ReactNode {
  const group = useStore((state) => state.group);
  const examples = examplesFor(group).map(({ title, text, view }) => ({
    title,
    text,
    run: () => change({ expr: text, stable: false, find: "", sort: 0, missing: false, ...view }),
  }));
  return <Examples examples={examples} />;
}

/** What the pane shows before anything is asked. */
export function Welcome(): ReactNode {
  const browsable = useStore((state) => state.group.browsable);
  return (
    <div className="welcome">
      <p>
        {browsable
          ? "Select rows of the table to decompose their tensor product, or try one of these:"
          : "Type a question, or try one of these:"}
      </p>
      <Suggestions />
      <Glossary entries={NOTATION} />
    </div>
  );
}

/** The same help, folded away under a result. */
export function Guide(): ReactNode {
  return (
    <details className="guide">
      <summary>Examples and notation</summary>
      <Suggestions />
      <Glossary entries={NOTATION} />
    </details>
  );
}
