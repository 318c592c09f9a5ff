import { type ReactNode, useId, useState } from "react";
import type { ReferenceEntry } from "../../worker/jobs/reference.ts";
import { JobNote } from "../common/JobNote.tsx";
import { withScripts } from "../common/Reference.tsx";
import { useJob } from "../jobs/useJob.ts";
import { openDialog } from "../state/store.ts";
import { sendToSheet } from "../state/to-sheet.ts";

function mentions({ name, spellings = [], signatures, help }: ReferenceEntry, topic: string, sought: string): boolean {
  const text = [topic, name, ...spellings, ...signatures, help].join(" ").toLowerCase();
  return sought
    .toLowerCase()
    .split(/\s+/)
    .every((word) => text.includes(word));
}

function tryOut(input: string): void {
  openDialog(undefined);
  sendToSheet(input);
}

function Entry({ signatures, help, examples }: ReferenceEntry): ReactNode {
  return (
    <div>
      <dt>
        {signatures.map((signature) => (
          <code key={signature}>{signature}</code>
        ))}
      </dt>
      <dd>
        {withScripts(help)}
        {examples.map(([input, answer]) => (
          <button key={input} type="button" title="Try it in the worksheet" onClick={() => tryOut(input)}>
            <code>{input}</code> <span className="aside">→ {answer}</span>
          </button>
        ))}
      </dd>
    </div>
  );
}

/** Every operation of the language, by topic, with a search. An example opens in the worksheet. */
export function Operations(): ReactNode {
  const [[sought, seek], id] = [useState(""), useId()];
  const job = useJob("quick", "reference", null);
  const found = job.output
    ?.map(({ title, entries }) => ({ title, entries: entries.filter((entry) => mentions(entry, title, sought)) }))
    .filter(({ entries }) => entries.length > 0);
  return (
    <div className="reference stack">
      <p>
        The table’s field and the worksheet take these, with <code>+</code>, <code>-</code>, <code>*</code> and{" "}
        <code>^</code> between them. <code>V = S[3,1]</code> names a result for later lines, <code>;</code> parts lines,
        and <code>std^2 in S5</code> says the group. Click an example to try it.
      </p>
      <div className="field">
        <label htmlFor={id}>Find an operation</label>
        <input id={id} type="search" value={sought} autoComplete="off" onChange={(event) => seek(event.target.value)} />
      </div>
      <JobNote job={job} />
      {found?.length === 0 && <p role="status">No operation’s name or description has those words.</p>}
      {found?.map(({ title, entries }) => (
        <section key={title}>
          <h3>{title}</h3>
          <dl>
            {entries.map((entry) => (
              <Entry key={entry.name} {...entry} />
            ))}
          </dl>
        </section>
      ))}
    </div>
  );
}
