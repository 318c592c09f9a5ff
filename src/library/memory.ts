import { fitToHeap } from "../core/work/memory.ts";

interface Host {
  readonly process?: { getBuiltinModule?(name: "node:v8"): { getHeapStatistics(): { heap_size_limit: number } } };
}

// In Node a job is held to the heap, where running out would end the process. A bundler sees no import here.
const { process: host } = globalThis as Host;
const builtIn = host?.getBuiltinModule?.bind(host);
if (builtIn) fitToHeap(() => builtIn("node:v8").getHeapStatistics().heap_size_limit);
