import { create } from "zustand";
import { change } from "./store.ts";

export interface Sent {
  readonly text: string;
  readonly group?: string;
}

/** What was sent to the worksheet, until it has loaded and taken it. */
export const useSent = create<{ readonly sent: readonly Sent[] }>(() => ({ sent: [] }));

/** Opens the worksheet with this text at its end, asked in the group if one is given. */
export function sendToSheet(text: string, group?: string): void {
  useSent.setState(({ sent }) => ({ sent: [...sent, { text, group }] }));
  change({ view: "worksheet" });
}
