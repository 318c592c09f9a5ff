import { fitToHeap } from "../core/work/memory.ts";

/** Holds this thread's jobs to the heap that Node gave it. Loading `node:v8` takes 10 ms, so only a large job does. */
export function limitMemory(): void {
  fitToHeap(() => (require("node:v8") as typeof import("node:v8")).getHeapStatistics().heap_size_limit);
}
