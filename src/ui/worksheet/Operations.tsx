import { type ReactNode, useState } from "react";
import type { ReferenceEntry } from "../../worker/jobs/reference.ts";
import { Dialog } from "../common/Dialog.tsx";
import { Typeset } from "../common/Numeral.tsx";
import { Glossary } from "../common/Reference.tsx";
import { appendLines } from "./edits.ts";
import { pastedLines } from "./statements.ts";
import { useTopics } from "./useOperations.ts";

const FORMS: readonly (readonly [string, string])[] = [
  ["V = S[3,2]", "Names an expression for the lines below"],
  ["std^2 in S5", "Asks in a group"],
  ["s[2,1] in h", "Expands in a basis: s, m, p, e or h"],
  ["# a remark", "Is not read"],
];

const KEYS: readonly (readonly [string, string])[] = [
  ["Tab", "Takes the completion"],
  ["Ctrl+Space", "Lists the names and operations"],
  ["Alt+↑ Alt+↓", "Moves the line"],
  ["Ctrl+Z Ctrl+Y", "Undoes and redoes"],
];

/** Every operation of the language, with examples that go into the sheet on a click. */
export function Operations({ onClose }: { onClose: () => void }): ReactNode {
  const [find, setFind] = useState("");
  const wanted = find.trim().toLowerCase();
  const matches = ({ name, spellings = [], help }: ReferenceEntry): boolean =>
    [name, ...spellings, help].some((text) => text.toLowerCase().includes(wanted));
  const found = useTopics()
    .map(({ title, entries }) => ({ title, entries: entries.filter(matches) }))
    .filter(({ entries }) => entries.length > 0);
  function add(example: string): void {
    onClose();
    // The dialog gives the focus back as it closes.
    setTimeout(() => appendLines(pastedLines(example)));
  }
  return (
    <Dialog title="Operations" wide onClose={onClose}>
      <label className="find-operation">
        Find
        <input value={find} autoCapitalize="off" spellCheck={false} onChange={(event) => setFind(event.target.value)} />
      </label>
      {wanted === "" && (
        <div className="sheet-forms">
          <Glossary entries={FORMS} />
          <Glossary entries={KEYS} />
        </div>
      )}
      <p className="aside" role="status">
        {found.length === 0 && wanted !== "" ? "No operation matches." : "Choose an example to add it to the sheet."}
      </p>
      {found.map(({ title, entries }) => (
        <section key={title}>
          <h3>{title}</h3>
          <ul className="operations">
            {entries.map(({ name, signatures, help, examples }) => (
              <li key={name}>
                <div>
                  {signatures.map((signature) => (
                    <code key={signature}>{signature}</code>
                  ))}
                </div>
                <p>
                  <Typeset text={help} />
                </p>
                <div>
                  {examples.map(([example]) => (
                    <button key={example} type="button" className="quiet" onClick={() => add(example)}>
                      <code>{example}</code>
                    </button>
                  ))}
                </div>
              </li>
            ))}
          </ul>
        </section>
      ))}
    </Dialog>
  );
}
