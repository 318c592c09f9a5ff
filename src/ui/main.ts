import { lanes } from "./jobs/lanes.ts";
import "./styles/index.css";

// The workers start first, so that they load while React does.
lanes.quick.warmUp();
if (/[#&]expr=/.test(location.hash)) lanes.result.warmUp();
import("./start.tsx").catch((error: unknown) => {
  const alert = Object.assign(document.createElement("p"), { className: "fault banner", role: "alert" });
  alert.append("Rimhook could not be loaded. Check the connection and reload.");
  document.body.prepend(alert);
  console.error(error);
});
