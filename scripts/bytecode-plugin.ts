import { execFileSync } from "node:child_process";
import { join } from "node:path";
import type { Plugin } from "vite";

/** Between them these call most of what a short command needs. */
const TYPICAL = [
  ["decompose", "[6,5,4,3,2]^2", "--format", "json"],
  ["eval", "f = s[3,1]*s[2]; plethysm(s[2],f); [98,2]*[99,1]; g([3,2],[3,2],[4,1])"],
  ["table", "S5"],
  ["table", "B4", "--format", "gap"],
  ["decompose", "[9,7,6,5,4,3,2]^2"],
];

/** Runs the built command line, so that it leaves the bytecode which src/cli/start/load.ts reads. */
export function bytecode(): Plugin {
  return {
    name: "bytecode",
    applyToEnvironment: ({ name }) => name === "cli",
    writeBundle({ dir = "" }) {
      const env = { ...process.env, RIMHOOK_KEEP_BYTECODE: "1" };
      for (const args of TYPICAL)
        execFileSync(process.execPath, [join(dir, "rimhook.cjs"), ...args], {
          env,
          stdio: ["ignore", "ignore", "pipe"],
        });
    },
  };
}
