import { create } from "zustand";
import type { Shown } from "../../views/shown.ts";
import { change } from "./store.ts";

export interface Sent {
  readonly text: string;
  readonly group?: string;
  /** The answers to its statements that bind no name, if the sender has them all. */
  readonly answers?: readonly Shown[];
}

/** What was sent to the worksheet, until it has loaded and taken it. */
export const useSent = create<{ readonly sent: readonly Sent[] }>(() => ({ sent: [] }));

/** Opens the worksheet with this text at its end, asked in the group if one is given. */
export function sendToSheet(text: string, group?: string, answers?: readonly Shown[]): void {
  useSent.setState(({ sent }) => ({ sent: [...sent, { text, group, answers }] }));
  change({ view: "worksheet" });
}
