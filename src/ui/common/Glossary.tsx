import type { ReactNode } from "react";

/** Things to type or press, each with its meaning. */
export function Glossary({
  entries,
}: {
  entries: readonly (readonly [written: string, meaning: string])[];
}): ReactNode {
  return (
    <dl className="glossary">
      {entries.map(([written, meaning]) => (
        <div key={written}>
          <dt>
            <code>{written}</code>
          </dt>
          <dd>{meaning}</dd>
        </div>
      ))}
    </dl>
  );
}
