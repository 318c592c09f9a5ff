import { announce, useStore } from "../state/store.ts";

/** Puts text on the clipboard. If the browser refuses, shows it for the user to copy by hand. */
export async function copy(text: string, what: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    announce(`${what} copied.`);
  } catch {
    useStore.setState({ uncopied: text });
  }
}
