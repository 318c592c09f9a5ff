import { type ReactNode, useState } from "react";
import { Choice, Switch } from "../common/Choice.tsx";
import { Dialog } from "../common/Dialog.tsx";
import { Glossary } from "../common/Glossary.tsx";
import { GRID_KEYS } from "../grid/keys.ts";
import { ACTIONS, type PageAction } from "../shell/actions.ts";
import { prefer, usePreferences } from "../state/preferences.ts";
import { openDialog, useView } from "../state/store.ts";
import { CELL_ACTIONS } from "../table/cell-actions.ts";
import { Conventions } from "./Conventions.tsx";
import "./help.css";
import { Operations } from "../operations/Operations.tsx";
import { sendToSheet } from "../state/to-sheet.ts";

const PARTS = { page: "Conventions and keys", operations: "What you can type" };

function tryInSheet(line: string): void {
  openDialog(undefined);
  sendToSheet(line);
}

function Keys(): ReactNode {
  const shortcuts = usePreferences((state) => state.shortcuts);
  return (
    <>
      <h3>In a table</h3>
      <Glossary
        entries={[...GRID_KEYS, ...CELL_ACTIONS.map(({ written, does }): [string, string] => [written, does])]}
      />
      <h3>Anywhere</h3>
      <Switch label="One-key shortcuts" on={shortcuts} onChange={(on) => prefer({ shortcuts: on })} />
      <div className="shortcuts">
        <Glossary
          entries={[
            ...Object.values<PageAction>(ACTIONS).flatMap(({ key, does }): [string, string][] =>
              key ? [[key, does]] : [],
            ),
            ["Esc", "Leave a field"],
          ]}
        />
      </div>
    </>
  );
}

export function HelpDialog(): ReactNode {
  const inSheet = ["worksheet", "functions"].includes(useView("view"));
  const [part, show] = useState<keyof typeof PARTS>(inSheet ? "operations" : "page");
  return (
    <Dialog title="Help" wide onClose={() => openDialog(undefined)}>
      <div className="help-parts">
        <Choice label="Part of the help" value={part} options={PARTS} onChange={show} />
      </div>
      {part === "operations" ? (
        <Operations onTry={tryInSheet} />
      ) : (
        <div className="help">
          <section>
            <Conventions />
          </section>
          <section>
            <Keys />
          </section>
        </div>
      )}
    </Dialog>
  );
}
