import { lanes } from "./lanes.ts";

const wait = (milliseconds: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, milliseconds));

/**
 * For work that should give way to the result, which comes as a chain of jobs. It resolves once the last of those has
 * been over for `quiet` milliseconds, or else after `longest`.
 */
export function lull(quiet: number, longest: number): Promise<void> {
  async function rested(): Promise<void> {
    for (let seen: Promise<void> | undefined; seen !== lanes.result.idle; ) {
      seen = lanes.result.idle;
      await seen;
      await wait(quiet);
    }
  }
  return Promise.race([rested(), wait(longest)]);
}
