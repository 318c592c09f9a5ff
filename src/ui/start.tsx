import { createRoot } from "react-dom/client";
import { App } from "./App.tsx";
import { keepOffline } from "./offline/register.ts";
import { answerAhead } from "./result/usePlan.ts";
import { followHistory } from "./state/history.ts";

followHistory();
void answerAhead();
createRoot(document.getElementById("root") as HTMLElement).render(<App />);
void keepOffline();
