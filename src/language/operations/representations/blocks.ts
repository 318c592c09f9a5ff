import { quotientOf } from "../../../core/partitions/abacus.ts";
import { blockOf, checkBlockSize, coreOf } from "../../../core/partitions/blocks.ts";
import type { Partition } from "../../../core/partitions/partition.ts";
import { LIMITS } from "../../../core/work/limits.ts";
import type { CallSyntax } from "../../parse/syntax.ts";
import type { Operation } from "../../terms/operation.ts";
import type { Scope } from "../../terms/scope.ts";
import { quickly } from "../../terms/term.ts";
import { ATOM } from "../../write/character.ts";
import { compactParts } from "../../write/labels.ts";
import { numberFirst } from "./arguments.ts";

function readArguments(call: CallSyntax, scope: Scope): [shape: Partition, p: number] {
  const [p, shape] = numberFirst(call, scope);
  return [scope.shape(shape, scope.chosen?.parameter), scope.integer(p, "p", 2, LIMITS.symmetric.value)];
}

/** `check` refuses what is too long to list. */
function onAbacus(
  entry: Pick<Operation, "name" | "help" | "examples" | "shape">,
  list: (shape: Partition, p: number) => readonly Partition[],
  check?: (shape: Partition, p: number) => void,
): Operation {
  return {
    ...entry,
    signatures: [`${entry.name}(p, λ)`],
    arity: [2, 2],
    gives: "partitions",
    partitions(call, scope) {
      const [shape, p] = readArguments(call, scope);
      check?.(shape, p);
      return quickly([`${entry.name}(${p}, ${compactParts(shape)})`, ATOM], () => list(shape, p));
    },
  };
}

export const BLOCKS = [
  onAbacus(
    {
      name: "core",
      help: "the p-core: what is left of λ when no more border strips of p boxes can be removed",
      examples: [["core(3, [7,5,4,2,1])", "[1]"]],
      shape: (call, scope) => coreOf(...readArguments(call, scope)),
    },
    (shape, p) => [coreOf(shape, p)],
  ),
  onAbacus(
    {
      name: "quotient",
      help: "the p-quotient: a partition for each runner of the abacus, which has a multiple of p beads",
      examples: [["quotient(2, [4,2])", "[1]\n[2]"]],
    },
    quotientOf,
  ),
  onAbacus(
    {
      name: "block",
      help: "the partitions with the size and the p-core of λ, which for a prime p are its p-block",
      examples: [["block(3, [3,2])", "[4,1]\n[3,2]\n[1⁵]"]],
    },
    blockOf,
    checkBlockSize,
  ),
];
