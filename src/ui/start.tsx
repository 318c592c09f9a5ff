import { createRoot } from "react-dom/client";
import { App } from "./App.tsx";
import { keepOffline } from "./offline/register.ts";
import { followHistory } from "./state/history.ts";

followHistory();
createRoot(document.getElementById("root") as HTMLElement).render(<App />);
void keepOffline();
