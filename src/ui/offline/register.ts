import { lull } from "../jobs/lull.ts";
import { useStore } from "../state/store.ts";

/** An open page looks for a new release this often, and whenever it comes back into view or online. */
const LOOK_MILLISECONDS = 60 * 60 * 1000;

/** The first screenful, and the answer that a link asks for, come before storing the page. */
const [QUIET_MILLISECONDS, PATIENCE_MILLISECONDS] = [1000, 5000];

/** Stores the page for use offline, and offers each new release. Where storage is denied, the page just needs the network. */
export async function keepOffline(): Promise<void> {
  const version = document.querySelector<HTMLMetaElement>("meta[name=rimhook-release]")?.content;
  // The development server and the one-file page have no service worker.
  if (version === undefined) return;
  await lull(QUIET_MILLISECONDS, PATIENCE_MILLISECONDS);
  try {
    const { serviceWorker } = navigator;
    // A service worker announces its release when it takes over. This tab goes on with its own until the user reloads.
    serviceWorker.onmessage = ({ data }: MessageEvent<string>): void =>
      useStore.setState({ update: data === version ? undefined : () => location.reload() });
    const registration = await serviceWorker.register("./service-worker.js");
    const look = (): void => {
      if (document.hidden) return;
      registration.active?.postMessage("store what is missing");
      registration.update().catch(() => undefined);
    };
    setInterval(look, LOOK_MILLISECONDS);
    document.addEventListener("visibilitychange", look);
    window.addEventListener("online", look);
  } catch {
    // There is nothing for the user to mend.
  }
}
