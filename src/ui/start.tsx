import { createRoot } from "react-dom/client";
import { App } from "./App.tsx";
import { lanes } from "./jobs/lanes.ts";
import { keepOffline } from "./offline/register.ts";
import { followHistory } from "./state/history.ts";
import { useStore } from "./state/store.ts";

/** The first screenful comes before storing the page. */
const OFFLINE_DELAY_MILLISECONDS = 1000;

followHistory();
// The operators of one group are of no use to the next, and at n = 50 they take some hundreds of megabytes.
useStore.subscribe((state, before) => state.group !== before.group && lanes.result.stop());
createRoot(document.getElementById("root") as HTMLElement).render(<App />);
setTimeout(keepOffline, OFFLINE_DELAY_MILLISECONDS);
