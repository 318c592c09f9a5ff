export { type Named, type Power, raised } from "./build.ts";
export { type ClassFunction, everyPart, partsOf } from "./graph.ts";
