import type { ClipboardEvent, ReactNode } from "react";
import { useStore } from "../state/store.ts";
import { Dialog } from "./Dialog.tsx";

/** A field with megabytes in it would stop the page for seconds. */
const MOST_SHOWN = 5000;

/** Text that the clipboard refused. Only the start of a long one is shown, and copying that copies all of it. */
export function ByHand({ text }: { text: string }): ReactNode {
  const long = text.length > MOST_SHOWN;
  function onCopy(event: ClipboardEvent<HTMLTextAreaElement>): void {
    const { selectionStart, selectionEnd, value } = event.currentTarget;
    if (selectionEnd - selectionStart < value.length) return;
    event.clipboardData.setData("text/plain", text);
    event.preventDefault();
  }
  return (
    <Dialog title="Copy by hand" onClose={() => useStore.setState({ uncopied: undefined })}>
      <p>
        The browser would not let Rimhook use the clipboard. The text is selected here, ready to copy.
        {long && " Only its start is shown, but you will get all of it."}
      </p>
      <textarea
        readOnly
        rows={6}
        aria-label="Text to copy"
        value={long ? `${text.slice(0, MOST_SHOWN)}…` : text}
        onFocus={(event) => event.target.select()}
        onCopy={onCopy}
      />
    </Dialog>
  );
}
