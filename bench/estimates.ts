import { rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { build } from "vite";
import { scratchFolder } from "../scripts/programs.ts";
import { wat } from "../scripts/wat-plugin.ts";

/** Runs `trials.ts`. It calls the engine itself, so it is bundled as the product is. */
export async function estimateRows(seed: number = 1, count: number = 300): Promise<void> {
  const outDir = scratchFolder();
  try {
    await build({
      configFile: false,
      logLevel: "warn",
      publicDir: false,
      plugins: [wat()],
      ssr: { noExternal: true },
      build: {
        ssr: "bench/trials.ts",
        outDir,
        emptyOutDir: false,
        rolldownOptions: { output: { entryFileNames: "trials.mjs" } },
      },
    });
    const trials: typeof import("./trials.ts") = await import(pathToFileURL(join(outDir, "trials.mjs")).href);
    trials.printTrials(seed, count);
  } finally {
    rmSync(outDir, { recursive: true });
  }
}

// Usage, apart from the whole benchmark: tsx bench/estimates.ts [SEED [COUNT]]
if (process.argv[1] === fileURLToPath(import.meta.url)) await estimateRows(...process.argv.slice(2).map(Number));
