import { defineConfig } from "vitest/config";
import { bytecode } from "./scripts/bytecode-plugin.ts";
import { BROWSERS, hosting } from "./scripts/hosting-plugin.ts";
import { oneFile } from "./scripts/one-file-plugin.ts";
import { wat } from "./scripts/wat-plugin.ts";

/**
 * A worker asks for a file's imports only once it has the file, so what one task needs is one file. Each has these
 * modules and all that they import, less what an earlier one has.
 */
const WORKER_CHUNKS = [
  // No chunk may import the worker's entry, which Safari would run a second time.
  { name: "engine", tags: ["$initial" as const], test: /^(?!.*web-worker)/ },
  // With the little that the next two share.
  {
    name: "table",
    test: /views[\\/]survey\.ts|generated[\\/]size\.ts|products[\\/]permutations\.ts|work[\\/]steps\.ts/,
  },
  { name: "result", test: /views[\\/](?:plan|result|rows)\.ts/ },
  { name: "generated", test: /parse[\\/]group\.ts/ },
  { name: "language", test: /views[\\/]typed\.ts/ },
];

/** One build makes four things: the page, the page as one file, the command line and the library. */
export default defineConfig({
  base: "./",
  plugins: [wat(), bytecode(), hosting(), oneFile("dist/rimhook.html")],
  worker: {
    format: "es",
    plugins: () => [wat()],
    rolldownOptions: { output: { codeSplitting: { groups: WORKER_CHUNKS } } },
  },
  builder: {},
  environments: {
    client: {
      build: {
        outDir: "dist/page",
        target: BROWSERS,
        assetsInlineLimit: 0,
        modulePreload: { polyfill: false },
        license: { fileName: "licenses.txt" },
      },
    },
    cli: {
      consumer: "server",
      build: {
        outDir: "dist/cli",
        minify: !process.env.PROFILE,
        copyPublicDir: false,
        rolldownOptions: {
          input: ["start/rimhook", "start/thread", "main", "helper"].map((name) => `src/cli/${name}.ts`),
          // The pool's import on demand is for the page's sake, and saving the bytecode is meant to take a while.
          checks: { ineffectiveDynamicImport: false, bundlerTimings: false },
          output: { format: "cjs", entryFileNames: "[name].cjs", chunkFileNames: "[name].cjs" },
        },
      },
    },
    library: {
      consumer: "server",
      build: { outDir: "dist/library", copyPublicDir: false, rolldownOptions: { input: "src/library/index.ts" } },
    },
  },
  test: { include: ["tests/**/*.test.{ts,tsx}"], testTimeout: 120_000, maxWorkers: "100%" },
});
