import { add, multiply, sum, type Value } from "../arithmetic/value.ts";
import type { Character } from "../class-functions/character.ts";
import type { Estimate } from "../class-functions/estimate.ts";
import { Evaluation } from "../class-functions/evaluate.ts";
import { linearTerms } from "../class-functions/linear.ts";
import { estimateDensely, solveDensely } from "./dense.ts";
import { type Solved, solvedFrom } from "./solved.ts";
import type { Steps } from "./steps.ts";

/** The answer for a character that is already written as a sum of irreducibles. */
function solveIfLinear(character: Character): Solved | undefined {
  const terms = linearTerms(character);
  if (!terms) return undefined;
  const { group } = character;
  const multiplicities = new Array<Value>(Number(group.characters.count)).fill(0n);
  for (const [label, c] of terms) {
    const i = group.characters.indexOf(label);
    multiplicities[i] = add(multiplicities[i], c);
  }
  const dimension = sum(terms.map(([label, c]) => multiply(c, group.value(label, group.classes.at(0)))));
  return solvedFrom(group, multiplicities, dimension);
}

/** What `solve` is expected to take. It refuses a character that is past a limit. */
export function estimateSolve(character: Character): Estimate {
  return estimateDensely(character);
}

/** Decomposes a character into irreducibles. `name` is for the progress. */
export function* solve(
  character: Character,
  evaluation: Evaluation = new Evaluation(),
  name: string = "the character",
): Steps<Solved> {
  return solveIfLinear(character) ?? (yield* solveDensely(character, evaluation, name));
}
