import { announce } from "../state/store.ts";

/** A frame may drop a download without a word, and one from another site may not open a file picker. */
export function isFramed(): boolean {
  return window.self !== window.top;
}

/** Hands a file to the browser. Gives what the user must still be told, if it may not have arrived. */
export function download(name: string, whole: Blob): string | undefined {
  const url = URL.createObjectURL(whole);
  Object.assign(document.createElement("a"), { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
  if (isFramed())
    return `Rimhook is inside another page, which may block downloads. If ${name} has not come, use Copy, or open Rimhook in a tab of its own.`;
  announce(`Downloaded ${name}.`);
  return undefined;
}
