import { rmSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { onPath } from "../scripts/browser.ts";
import { commandRows, familyRows, growthRows, symmetricInGap } from "./commands.ts";
import { folder } from "./measure.ts";
import { pageRows } from "./page.ts";

// Usage: npm run bench [-- commands page families growth alone]. With "alone", or without GAP, there are no ratios.
const words = process.argv.slice(2);
const wants = (part: string): boolean => words.includes(part) || words.every((word) => word === "alone");
const withGap = !words.includes("alone") && onPath("gap") !== undefined;

console.log(
  `${availableParallelism()} cores of ${cpus()[0].model}, Node ${process.version}${withGap ? "" : ", without GAP"}.`,
);
try {
  const inGap = withGap && (wants("commands") || wants("page")) ? symmetricInGap() : undefined;
  if (wants("commands")) commandRows(inGap);
  if (wants("page")) await pageRows(inGap?.table);
  if (wants("families")) familyRows(withGap);
  if (wants("growth")) growthRows();
} finally {
  rmSync(folder, { recursive: true });
}
