import { type ReactNode, useState } from "react";
import { Dialog } from "../common/Dialog.tsx";
import { readSheet } from "../state/sheet.ts";
import type { ShelvedSheet } from "./shelf.ts";
import { openSheet, removeSheet, shelf, useSheet } from "./store.ts";

const PREVIEW_LENGTH = 140;

function Entry({
  kept,
  onOpen,
  onRemove,
}: {
  kept: ShelvedSheet;
  onOpen: () => void;
  onRemove: () => void;
}): ReactNode {
  const [asking, setAsking] = useState(false);
  const open = useSheet((state) => state.written === kept.sheet);
  const texts = readSheet(kept.sheet).lines.flatMap(({ text }) => text.trim() || []);
  const preview = texts.join("; ");
  const when = new Date(kept.saved).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
  return (
    <li>
      <button type="button" className="kept-sheet" onClick={({ detail }) => detail < 2 && onOpen()}>
        <code>{preview.length > PREVIEW_LENGTH ? `${preview.slice(0, PREVIEW_LENGTH)}…` : preview}</code>
        <span className="aside">
          {when} · {texts.length} {texts.length === 1 ? "line" : "lines"}
          {open && " · open now"}
        </span>
      </button>
      {asking && (
        <button type="button" className="danger" onClick={onRemove}>
          Delete for good
        </button>
      )}
      {/* Keep takes the place of Delete, so that no double click or held key deletes a sheet. */}
      <button type="button" onClick={({ detail }) => detail < 2 && setAsking(!asking)}>
        {asking ? "Keep" : "Delete"}
      </button>
    </li>
  );
}

/** The sheets that this browser keeps, to open or to delete. */
export function SavedSheets({ onClose }: { onClose: () => void }): ReactNode {
  const [list, setList] = useState(() => shelf.list());
  return (
    <Dialog title="Saved sheets" onClose={onClose}>
      <p className="aside">
        A sheet is saved as you type, but only in this browser and for this address
        {location.protocol === "file:" ? "" : " and port"}. It goes when the browser clears its data for sites, which
        Safari does after a week without a visit, and a private window when it closes. Use Save as file for work that
        must last.
      </p>
      {list.length === 0 && <p>There are none yet.</p>}
      <ul className="kept-sheets">
        {list.map((kept) => (
          <Entry
            key={kept.key}
            kept={kept}
            onOpen={() => {
              openSheet(kept.sheet);
              onClose();
            }}
            onRemove={() => {
              removeSheet(kept);
              setList(shelf.list());
            }}
          />
        ))}
      </ul>
    </Dialog>
  );
}
