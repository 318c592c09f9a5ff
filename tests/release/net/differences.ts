import { writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { runnerImport } from "vite";
import { wat } from "../../../scripts/wat-plugin.ts";
import { INPUTS } from "./inputs.ts";
import { INTENDED, outcomeOf, readFixture, readIntended, recorded } from "./outcome.ts";

const USAGE = `Prints each input whose outcome is neither the release's nor listed in ${INTENDED}.

npm run differences -- [RELEASE] [OPTIONS]

  RELEASE          a built checkout of the release, without which its long answers are shown as digests
  --input REGEX    only the inputs whose names match
  --kind KIND      only one kind: answered, refused, changed, offers or crashed, by what happens now
  --match REGEX    only the differences whose printed text matches
  --most N         print only the N shortest of each kind
  --width N        cut answers to N characters
  --accept REASON  list the chosen differences as meant, under this reason`;

const text = { type: "string" };
const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: { input: text, kind: text, match: text, most: text, width: text, accept: text, help: { type: "boolean" } },
});
if (options.help) {
  console.log(USAGE);
  process.exit();
}

const { module: library } = await runnerImport(resolve("src/library/index.ts"), { plugins: [wat()] });
const release = positionals[0] && (await import(pathToFileURL(resolve(positionals[0], "dist/library/index.js")).href));
const [{ lines }, intended] = [readFixture(), readIntended()];

function kindOf(then, now) {
  const [before, after] = [then, now].map((line) => line.split(" ")[0]);
  if (after === "crashed" || (after === "refused" && before !== after)) return after;
  if (before === after) return "offers";
  return before === "refused" || before === "crashed" ? "answered" : "changed";
}

function inFull({ answer, offers, why }) {
  return [
    why ? `${answer}: ${why}` : answer.slice(0, Number(options.width ?? Infinity)),
    ...offers.map((offer) => `try ${JSON.stringify(offer)}`),
  ].join("  ");
}

const byKind = new Map();
for (const [i, input] of INPUTS.entries()) {
  if (!new RegExp(options.input ?? "").test(input.name)) continue;
  const outcome = outcomeOf(library, input);
  const [then, now, listed] = [lines[i], recorded(outcome), intended.get(input.name)];
  if (now === then) intended.delete(input.name);
  if (now !== "crashed" && (now === then || now === listed?.now)) continue;
  const kind = kindOf(then, now);
  const printed = [
    input.name,
    `  then  ${release ? inFull(outcomeOf(release, input)) : then}`,
    ...(listed ? [`  meant ${listed.now} (${listed.reason})`] : []),
    `  now   ${inFull(outcome)}`,
  ].join("\n");
  if ((options.kind ?? kind) !== kind || !new RegExp(options.match ?? "", "s").test(printed)) continue;
  byKind.set(kind, [...(byKind.get(kind) ?? []), { name: input.name, printed }]);
  if (options.accept && kind !== "crashed") intended.set(input.name, { now, reason: options.accept });
}

for (const [kind, found] of byKind) {
  console.log(`\n==== ${kind}`);
  found.sort((a, b) => a.name.length - b.name.length);
  for (const { printed } of found.slice(0, Number(options.most ?? Infinity))) console.log(printed);
}
console.log(`\n${[...byKind].map(([kind, found]) => `${found.length} ${kind}`).join(", ") || "No differences"}.`);

// Writing the list also drops the inputs that are again as they were.
if (options.accept) {
  const sections = [...new Set([...intended.values()].map(({ reason }) => reason))].map((reason) => {
    const entries = [...intended].filter(([, entry]) => entry.reason === reason);
    return `## ${reason}\n${entries.map(([name, { now }]) => `${name}\t${now}\n`).join("")}`;
  });
  writeFileSync(INTENDED, sections.join("\n"));
}
