import { InputError } from "../../core/errors.ts";
import { LIMITS } from "../../core/limits.ts";
import { countPartitions } from "../../core/partitions/ranking.ts";
import { digitParts, writtenSize } from "../read/partition.ts";
import { type CallSyntax, children, type Syntax } from "../read/syntax.ts";
import { integerOf, isNumber } from "./numbers.ts";

/** What an expression says of its own n. */
export interface SizeClaim {
  readonly n: number;
  /** FIRM, or how readily it gives way to another claim. */
  readonly doubt: number;
}

/** In order of doubt: [3,2]; [21], which may be [2,1]; (5), which may be a number; bare 311, which settles nothing. */
export const [FIRM, BRACKETED_DIGITS, MAYBE_NUMBER, BARE_DIGITS] = [0, 1, 2, 3];

/** The n whose S_n has this many classes. */
function sizeWithClasses(call: CallSyntax, mustExist: boolean): SizeClaim | undefined {
  const count = call.args.length;
  let n = 1;
  while (countPartitions(n) < count) n++;
  if (countPartitions(n) === count) return { n, doubt: BRACKETED_DIGITS };
  if (!mustExist) return undefined;
  const near = [n - 1, n].filter((m) => m > 0).map((m) => `S${m} has ${countPartitions(m)}`);
  throw new InputError(
    `No symmetric group has ${count} classes (${near.join(", ")}). Give one value for each class, or give the group.`,
    call.span,
  );
}

/** The m of res(A, m), res(A, S4) or res(A, A5). */
export function restrictionTarget(target: Syntax): number {
  return target.kind === "group"
    ? target.parameter
    : integerOf(target, "The m of res(A, m)", 0, LIMITS.symmetric.value);
}

function callClaim(call: CallSyntax, lastResort: boolean): SizeClaim | undefined {
  const { name, args } = call;
  if (name === "values") return sizeWithClasses(call, lastResort);
  if (name === "res" && args.length === 2) return { n: restrictionTarget(args[1]), doubt: FIRM };
  if (name !== "res" && name !== "ind")
    return isNumber(call) ? undefined : sizeClaim(args[args.length - 1], lastResort);
  const claims = args.map((argument) => sizeClaim(argument, lastResort)).filter((claim) => claim !== undefined);
  if (claims.length < args.length) return undefined;
  const step = args.length > 1 ? 0 : name === "res" ? -1 : 1;
  return {
    n: Math.max(
      0,
      claims.reduce((total, claim) => total + claim.n, step),
    ),
    doubt: Math.max(...claims.map((claim) => claim.doubt)),
  };
}

/** The firmest claim that the expression makes about n. As a `lastResort`, a wrong number of values is an error. */
export function sizeClaim(syntax: Syntax, lastResort: boolean = false): SizeClaim | undefined {
  if (syntax.kind === "call") return callClaim(syntax, lastResort);
  if (syntax.kind === "shape") {
    const { outer, inner } = syntax;
    if (outer.padding !== undefined) return undefined;
    const digits = !inner && digitParts(outer);
    const doubt = syntax.asNumber
      ? MAYBE_NUMBER
      : !digits
        ? FIRM
        : outer.bracket === ""
          ? BARE_DIGITS
          : BRACKETED_DIGITS;
    return { n: Math.max(0, writtenSize(outer) - (inner ? writtenSize(inner) : 0)), doubt };
  }
  let best: SizeClaim | undefined;
  for (const child of children(syntax)) {
    const claim = sizeClaim(child, lastResort);
    if (claim?.doubt === FIRM) return claim;
    if (claim && (!best || claim.doubt < best.doubt)) best = claim;
  }
  return best;
}
