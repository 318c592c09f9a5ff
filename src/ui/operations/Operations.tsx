import { type ReactNode, useId, useState } from "react";
import type { ExamplePlace, ReferenceEntry } from "../../views/reference.ts";
import { JobNote } from "../common/JobNote.tsx";
import { useJob } from "../jobs/useJob.ts";
import { Meaning } from "./Meaning.tsx";
import "./operations.css";

interface Props {
  /** Given if the examples are to suit a group. */
  readonly place?: ExamplePlace;
  readonly onTry: (line: string) => void;
}

function mentions({ name, spellings = [], signatures, help }: ReferenceEntry, topic: string, sought: string): boolean {
  const text = [topic, name, ...spellings, ...signatures, help].join(" ").toLowerCase();
  return sought
    .toLowerCase()
    .split(/\s+/)
    .every((word) => text.includes(word));
}

function Entry({ entry: { signatures, help, examples }, onTry }: Props & { entry: ReferenceEntry }): ReactNode {
  return (
    <div>
      <dt>
        {signatures.map((signature) => (
          <code key={signature}>{signature}</code>
        ))}
      </dt>
      <dd>
        <Meaning help={help} />
        {examples.map(([line, answer]) => (
          <p key={line}>
            <button type="button" onClick={() => onTry(line)}>
              Try <code>{line}</code>
            </button>{" "}
            {answer && <span className="aside">→ {answer}</span>}
          </p>
        ))}
      </dd>
    </div>
  );
}

/** Every operation of the language, by topic, with a search. A worker has the table, so the page never loads it. */
export function Operations({ place, onTry }: Props): ReactNode {
  const [[sought, seek], id] = [useState(""), useId()];
  // To suit a group, each example is read and estimated, which would hold up the table's cells.
  const job = useJob(place ? "study" : "quick", "reference", place ?? null);
  const found = job.output
    ?.map(({ title, entries }) => ({ title, entries: entries.filter((entry) => mentions(entry, title, sought)) }))
    .filter(({ entries }) => entries.length > 0);
  // In a dialog the topics are under its title. In the pane they are under the page's.
  const Heading = place ? "h2" : "h3";
  return (
    <div className="operations stack">
      <p>
        <code>A+B</code> adds, <code>A*B</code> multiplies and <code>A^3</code> is a power. <code>V = A; V^2</code>{" "}
        gives a name, <code>A in S5</code> a group, and <code>f in h</code> a basis: s, m, p, e or h. A remark begins
        with <code>#</code>.
      </p>
      <p>
        <code>dim(λ) for λ in partitions(6) if length(λ) &lt; 3</code> gives a table, and with <code>sum</code>,{" "}
        <code>max</code> or <code>all</code> around it, one answer. <code>f(k) = k^2</code> defines a function. For λ,
        type <code>lambda</code> or any other name.
      </p>
      <div className="field">
        <label htmlFor={id}>Find an operation</label>
        <input id={id} type="search" value={sought} autoComplete="off" onChange={(event) => seek(event.target.value)} />
      </div>
      <JobNote job={job} />
      {found?.length === 0 && <p role="status">No operation’s name or description has those words.</p>}
      {found?.map(({ title, entries }) => (
        <section key={title}>
          <Heading>{title}</Heading>
          <dl>
            {entries.map((entry) => (
              <Entry key={entry.name} entry={entry} onTry={onTry} />
            ))}
          </dl>
        </section>
      ))}
    </div>
  );
}
