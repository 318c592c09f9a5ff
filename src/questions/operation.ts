import type { Group } from "../core/groups/group.ts";
import type { Steps } from "../core/work/steps.ts";
import { checkExpression, type Question, Sheet } from "../language/lines.ts";
import { stepsWithin } from "../language/parse/tokens.ts";
import type { Writable } from "../language/write/values.ts";

/** The number that an operation gives for arguments that were written apart. */
export function* askOperation(name: string, args: readonly string[], group?: Group): Steps<Writable> {
  // Each is whole by itself, so none can run into the next. The brackets keep a bare 3,2 as one argument.
  args.forEach(checkExpression);
  const text = `${name}(${args.map((each) => (/^[\d\s,^]*$/.test(each) ? `[${each}]` : each.includes("#") ? `${each}\n` : each)).join(", ")})`;
  const { term } = new Sheet().question(text, { group }) as Question<"number">;
  return yield* stepsWithin(text, term.later.steps());
}
