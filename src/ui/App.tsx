import { type ComponentType, type ReactNode, useEffect, useRef } from "react";
import { copySelection } from "./common/selection.ts";
import { ActionButton } from "./shell/ActionButton.tsx";
import { onShortcut } from "./shell/actions.ts";
import { Boundary } from "./shell/Boundary.tsx";
import { focusSoon, IDS, keepFocus } from "./shell/focus.ts";
import { Banners, Notices } from "./shell/Notices.tsx";
import { onDemand } from "./shell/onDemand.tsx";
import { type DialogName, useStore, useView } from "./state/store.ts";
import type { ViewName } from "./state/view.ts";
import { TableView } from "./TableView.tsx";
import { GoToDialog } from "./table/GoToDialog.tsx";

type Tab = Exclude<ViewName, "functions">;

const VIEWS: Record<Tab, ComponentType> = {
  table: TableView,
  explain: onDemand(async () => (await import("./explain/ExplainView.tsx")).ExplainView),
  worksheet: onDemand(async () => (await import("./worksheet/Worksheet.tsx")).Worksheet),
};

const DIALOGS: Record<DialogName, ComponentType> = {
  goTo: GoToDialog,
  stats: onDemand(async () => (await import("./table/StatsDialog.tsx")).StatsDialog),
  formulas: onDemand(async () => (await import("./table/FormulasDialog.tsx")).FormulasDialog),
  export: onDemand(async () => (await import("./export/ExportDialog.tsx")).ExportDialog),
  help: onDemand(async () => (await import("./help/HelpDialog.tsx")).HelpDialog),
};

export function App(): ReactNode {
  const [named, dialog] = [useView("view"), useStore((state) => state.dialog)];
  const view = named === "functions" ? "worksheet" : named;
  const [View, OpenDialog] = [VIEWS[view], dialog && DIALOGS[dialog]];
  useEffect(() => {
    document.addEventListener("keydown", onShortcut);
    document.addEventListener("copy", copySelection);
    return () => {
      document.removeEventListener("keydown", onShortcut);
      document.removeEventListener("copy", copySelection);
    };
  }, []);
  useEffect(keepFocus, []);
  // A change of view may take the focused element away. The focus then goes to the new view, not back to the top.
  const shown = useRef(view);
  useEffect(() => {
    if (shown.current !== view && document.activeElement?.matches("body, main"))
      focusSoon(view === "table" ? IDS.table : IDS.main);
    shown.current = view;
  }, [view]);
  return (
    <>
      <header className="masthead">
        <h1>Rimhook</h1>
        <nav aria-label="Views">
          {(Object.keys(VIEWS) as Tab[]).map((name) => (
            <ActionButton key={name} action={name} current={name === view} />
          ))}
        </nav>
        <div className="controls">
          <ActionButton action="export" />
          <ActionButton action="link" />
          <ActionButton action="help" />
        </div>
      </header>
      <main id={IDS.main} tabIndex={-1}>
        <Banners />
        <Boundary key={dialog}>{OpenDialog && <OpenDialog />}</Boundary>
        <Boundary key={view}>
          <View />
        </Boundary>
        <Notices />
      </main>
    </>
  );
}
