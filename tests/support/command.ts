import { readInvocation } from "../../src/cli/arguments.ts";
import { print } from "../../src/views/print.ts";
import { Pool } from "../../src/worker/pool.ts";

/** Runs a command in this process. Gives its standard output, and what it says of the reading. */
export async function command(...words) {
  const parts = [];
  const context = { pool: new Pool(), report() {}, async pause() {}, send: async (part) => parts.push(part) };
  await print(readInvocation(words).question, context);
  return {
    output: parts.filter((part) => typeof part === "string").join(""),
    said: parts.filter((part) => typeof part !== "string"),
  };
}

/** A command line as a shell would part it. */
export const wordsOf = (line) => line.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ""));
