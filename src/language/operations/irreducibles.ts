import { cycleCount, youngCharacter } from "../../core/class-functions/build.ts";
import { InputError, LimitError } from "../../core/errors.ts";
import { alternating } from "../../core/groups/alternating/family.ts";
import { checkReach } from "../../core/groups/families.ts";
import type { Group } from "../../core/groups/group.ts";
import { symmetric, whole } from "../../core/groups/symmetric/family.ts";
import { charactersIn } from "../../core/groups/table.ts";
import { size } from "../../core/partitions/partition.ts";
import { digitParts, paperParts, writtenSize } from "../parse/partition.ts";
import type { RawShape } from "../parse/shapes.ts";
import type { CallSyntax, ShapeSyntax, Syntax } from "../parse/syntax.ts";
import type { Operation } from "../terms/operation.ts";
import {
  BARE_DIGITS,
  BRACKETED_DIGITS,
  type Claim,
  claimOfGroup,
  FIRM,
  groupFor,
  MAYBE_NUMBER,
  type Scope,
} from "../terms/scope.ts";
import { paddedTail, shapeLeaf } from "./shape-characters.ts";

function sizeAsRead(raw: RawShape): number {
  const parts = raw.scripted && paperParts(raw);
  return parts ? size(parts) : writtenSize(raw);
}

function isLabelOf(group: Group, { prefix, outer: { parts } }: ShapeSyntax): boolean {
  if (prefix !== "" || parts.length !== 2 || (group.family.labels ?? "pair") !== "pair" || group.factors) return false;
  return group.characters.indexOf({ type: Number(parts[0].digits), parameter: [Number(parts[1].digits)] }) >= 0;
}

function shapeClaim(syntax: ShapeSyntax, { chosen }: Scope): Claim | undefined {
  const { outer, inner } = syntax;
  if (outer.padding !== undefined) return undefined;
  if (chosen && isLabelOf(chosen, syntax)) return claimOfGroup(chosen);
  const digits = !inner && (digitParts(outer) ?? outer.tight);
  const bare = outer.bracket === "" && digitParts(outer);
  const doubt =
    syntax.asNumber && outer.bracket !== "" ? MAYBE_NUMBER : !digits ? FIRM : bare ? BARE_DIGITS : BRACKETED_DIGITS;
  return { n: Math.max(0, sizeAsRead(outer) - (inner ? sizeAsRead(inner) : 0)), doubt };
}

/** The entry for a letter before a shape, which may be a name or a conjugate, as in M[λ']. */
function shaped(
  entry: Pick<Operation, "name" | "spellings" | "free" | "signatures" | "help" | "examples">,
): Operation<ShapeSyntax | CallSyntax> {
  return {
    ...entry,
    takes: "shape",
    arity: [1, 1],
    gives: "character",
    claim: (use, scope) =>
      use.kind === "shape" ? shapeClaim(use, scope) : { n: size(scope.shape(use.args[0])), doubt: FIRM },
    degree: (use) =>
      use.kind === "shape" && use.outer.padding !== undefined ? size(paddedTail(use.outer)) : undefined,
    asksStable: (use) => use.kind === "shape" && use.outer.padding !== undefined,
    character(use, scope, expected) {
      if (use.kind === "shape") return shapeLeaf(use, groupFor(scope, expected, use.span));
      const shape = scope.shape(use.args[0], expected?.parameter);
      const group = scope.member(symmetric, size(shape));
      return entry.name === "S" ? { kind: "irreducible", group, label: whole(shape) } : youngCharacter(group, shape);
    },
  };
}

const indexed: Operation<Syntax & { kind: "indexed" }> = {
  name: "X",
  spellings: ["x"],
  free: ["X", "x"],
  takes: "index",
  signatures: ["X.k"],
  help: "the kth irreducible in GAP's order",
  examples: [["X.2 * X.3 in C5", "[1,3] in C5"]],
  gives: "character",
  // With no group, X₂ is the number of 2-cycles, as the page writes it in a character polynomial.
  asksStable: ({ scripted }) => scripted,
  degree: ({ scripted, index }) => (scripted && index > 0 ? index : undefined),
  character({ index: k, span, scripted }, scope, expected) {
    const group = groupFor(scope, expected, span);
    if (scope.stable) return cycleCount(group, k);
    if (scripted && group.family === symmetric) {
      const mends = [{ span, text: `cycles(${k})` }];
      scope.warn(`This was read as X.${k}, an irreducible. It may be the number of ${k}-cycles.`, span, mends);
    }
    const listing = charactersIn(group, "gap");
    if (k < 1 || k > listing.count)
      throw new InputError(`The characters of ${group.name} run from X.1 to X.${listing.count}.`, span);
    if (!Number.isSafeInteger(k))
      throw new LimitError("This number is too large: the limit is 2^53. Write the partition.", span);
    if (group.family === alternating) checkReach(group, "row");
    return { kind: "irreducible", group, label: listing.at(k - 1) };
  },
};

export const IRREDUCIBLES: readonly Operation<Syntax>[] = [
  shaped({
    name: "S",
    spellings: ["chi"],
    free: ["chi"],
    signatures: ["S[3,2]", "[3,2]", "S[5,4/2]", "[3,1,1]+", "[n-2,2]"],
    help: "an irreducible, a skew character, one half in A_n, or one for all large n",
    examples: [
      ["[3,1] * [2,2]", "S[3,1] + S[2,1²]"],
      ["[n-1,1]^2", "S[n] + S[n-1,1] + S[n-2,2] + S[n-2,1²]"],
    ],
  }),
  shaped({
    name: "M",
    signatures: ["M[3,2]"],
    help: "the permutation character on the cosets of a Young subgroup",
    examples: [["M[3,2]", "S[5] + S[4,1] + S[3,2]"]],
  }),
  indexed,
];
