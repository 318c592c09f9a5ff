import { createRoot } from "react-dom/client";
import { App } from "./App.tsx";
import { keepOffline } from "./offline/register.ts";
import { followHistory } from "./state/history.ts";

/** The first screenful comes before storing the page. */
const OFFLINE_DELAY_MILLISECONDS = 1000;

followHistory();
createRoot(document.getElementById("root") as HTMLElement).render(<App />);
setTimeout(keepOffline, OFFLINE_DELAY_MILLISECONDS);
