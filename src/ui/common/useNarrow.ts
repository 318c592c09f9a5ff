import { useSyncExternalStore } from "react";

function mediaHook(query: string): () => boolean {
  function subscribe(listener: () => void): () => void {
    const list = matchMedia(query);
    list.addEventListener("change", listener);
    return () => list.removeEventListener("change", listener);
  }
  return () => useSyncExternalStore(subscribe, () => matchMedia(query).matches);
}

/* The same queries as in the style sheets. */

/** Whether the page has its phone layout. */
export const useNarrow: () => boolean = mediaHook("(max-width: 52rem)");

/** Whether the result stands under the table. */
export const useStacked: () => boolean = mediaHook(
  "(max-width: 52rem) and (orientation: portrait), (max-width: 36rem)",
);
