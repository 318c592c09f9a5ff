import { lanes } from "./jobs/lanes.ts";
import "./styles/index.css";

// The workers start first, so that they load while React does.
lanes.quick.warmUp();
if (/[#&]expr=/.test(location.hash)) lanes.result.warmUp();
void import("./start.tsx");
