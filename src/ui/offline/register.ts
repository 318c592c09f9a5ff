import { useStore } from "../state/store.ts";

/** Stores the page for use offline, and offers each new release. Where storage is denied, the page just needs the network. */
export async function keepOffline(): Promise<void> {
  try {
    const { serviceWorker } = navigator;
    let controlled = serviceWorker.controller !== null;
    // When a new release takes over, every tab reloads, as the files of its own release are gone.
    serviceWorker.addEventListener("controllerchange", () => {
      if (controlled) location.reload();
      controlled = true;
    });
    const registration = await serviceWorker.register("./service-worker.js");
    const offer = (): void => {
      const { waiting, active } = registration;
      if (!waiting || !active) return;
      controlled = true;
      useStore.setState({ update: () => waiting.postMessage("take over") });
    };
    const watch = (): void => registration.installing?.addEventListener("statechange", offer);
    registration.addEventListener("updatefound", watch);
    watch();
    offer();
  } catch {
    // There is nothing for the user to mend.
  }
}
