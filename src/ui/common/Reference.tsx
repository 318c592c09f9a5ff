import type { ReactNode } from "react";

export interface Example {
  readonly title: string;
  readonly text: string;
  readonly run: () => void;
}

/** Examples that run on a click. */
export function Examples({ examples }: { examples: readonly Example[] }): ReactNode {
  return (
    <ul className="examples" aria-label="Examples">
      {examples.map(({ title, text, run }) => (
        <li key={text}>
          <button type="button" onClick={run}>
            <span>{title}</span> <code>{text}</code>
          </button>
        </li>
      ))}
    </ul>
  );
}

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
