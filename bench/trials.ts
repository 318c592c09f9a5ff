import { estimateSolve, solve } from "../src/core/class-functions/decompose.ts";
import { LimitError } from "../src/core/errors.ts";
import { runSynchronously } from "../src/core/work/steps.ts";
import { Sheet } from "../src/language/lines.ts";
import { group } from "../src/library/index.ts";
import { characterOfTerm } from "../src/questions/terms.ts";
import { randomQuestions } from "./random-expressions.ts";
import { printHeader, printLine, rounded } from "./report.ts";

/* Decomposes seeded random expressions on one thread, and sets the processor's time for each against its estimate. */

/** Expressions that are estimated to take longer are not run. */
const LONGEST_SECONDS = 3;
/** An estimate counts as at least this much, since compiling the code and collecting garbage can take as long. */
const SHORTEST_SECONDS = 0.1;
const SHOWN = 5;

interface Trial {
  readonly question: string;
  readonly estimated: number;
  readonly real: number;
}

function processorSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

/** A refusal counts too: its time is set against the estimate if it came after one, and otherwise against nothing. */
function attempt(text: string, name: string): Trial | undefined {
  const start = processorSeconds();
  let [estimated, outcome] = [0, ""];
  try {
    const character = characterOfTerm(new Sheet().question(text, { group: group(name), kind: "character" }).term);
    estimated = estimateSolve(character).seconds;
    if (estimated > LONGEST_SECONDS) return undefined;
    Array.from(runSynchronously(solve(character)).terms());
  } catch (error) {
    if (!(error instanceof LimitError)) throw new Error(`${text} in ${name} failed.`, { cause: error });
    outcome = ", refused";
  }
  const shown = text.length > 120 ? `${text.slice(0, 120)}…` : text;
  return { question: `\`${shown}\` in ${name}${outcome}`, estimated, real: processorSeconds() - start };
}

function ratio({ real, estimated }: Trial): number {
  return real / Math.max(estimated, SHORTEST_SECONDS);
}

export function printTrials(seed: number, count: number): void {
  const trials = randomQuestions(seed, count).flatMap(([text, name]) => attempt(text, name) ?? []);
  trials.sort((a, b) => ratio(b) - ratio(a));
  const title = `Estimates: the worst of ${trials.length} random expressions, from the seed ${seed}`;
  printHeader(title, "expression", "estimated seconds", "real seconds", "ratio");
  for (const trial of trials.slice(0, SHOWN))
    printLine(trial.question, rounded(trial.estimated), rounded(trial.real), rounded(ratio(trial)));
  const worst = ratio(trials[0]);
  console.log(
    `\nThe worst ratio of real to estimated time is ${rounded(worst)}; the target is 10${worst > 10 ? ", missed" : ""}.`,
  );
}
