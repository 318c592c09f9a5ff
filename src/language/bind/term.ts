import { InputError } from "../../core/errors.ts";
import { BASES } from "../../core/symmetric-functions/bases.ts";
import { metered } from "../../core/work/meter.ts";
import { find, type Kind, type Syntax, unbound } from "../parse/syntax.ts";
import type { Hint } from "../terms/scope.ts";
import type { Term } from "../terms/term.ts";
import type { Binder } from "./binder.ts";
import { at, type Binding, checkedOperation, wrongKind } from "./binding.ts";
import { settled } from "./characters.ts";
import { sharesGroup } from "./claims.ts";
import { classSumOf } from "./classes.ts";
import { isPlainNumber, kindOf, operationOf } from "./vocabulary.ts";

/** What the asker wants of a line. */
export interface Wanted {
  /** The one kind that will do. */
  readonly kind?: "character" | "function";
  /** Whether plain arithmetic is a character, so that a bare 32 is a partition. */
  readonly prefer?: "character";
  /** Whether a group is needed, so that no answer for all large n will do. */
  readonly needsGroup?: boolean;
  readonly hint?: Hint;
}

/** Reads the operation that is the whole of a line, through any names and any "in G". */
function asWhole<Result>(binding: Binding, syntax: Syntax, read: (binding: Binding, use: Syntax) => Result): Result {
  if (syntax.kind === "bound") return binding.inside(syntax, (inner, of) => asWhole(inner, of, read));
  if (syntax.kind === "within") return asWhole(binding.within(syntax), syntax.of, read);
  return at(syntax, () => read(binding, syntax));
}

function kindWanted(syntax: Syntax, { kind: fixed, prefer }: Wanted): Kind {
  const kind = kindOf(syntax);
  if (fixed === "character" && kind !== "character" && !isPlainNumber(syntax)) {
    if (kind === "function") return fixed;
    const error = wrongKind(syntax, fixed);
    throw new InputError(`${error.message} Ask eval for it.`, error.span);
  }
  return fixed ?? (prefer && isPlainNumber(syntax) ? prefer : kind);
}

function characterTerm(binder: Binder, syntax: Syntax, { needsGroup, hint }: Wanted): Term {
  const stray = find(
    syntax,
    (part) => operationOf(part)?.gives === "function",
    (part) => sharesGroup(part) && part.kind !== "bound",
  );
  if (stray) throw wrongKind(stray, "character");
  if (needsGroup || !binder.isStable(syntax, hint))
    return { kind: "character", character: settled(binder, syntax, hint) };
  const { characters, stable } = binder.stabilize([syntax]);
  return { kind: "character", character: characters[0], stableFrom: stable.from, stable };
}

function termOfKind(binder: Binder, syntax: Syntax, wanted: Wanted): Term {
  const kind = kindWanted(syntax, wanted);
  if (kind === "number") return { kind, later: binder.number(syntax) };
  if (kind === "classes") return { kind, sum: classSumOf(binder, syntax) };
  if (kind === "function") {
    const written = unbound(syntax);
    const basis = BASES.find(
      (each) => written.kind === "call" && each === written.name && kindOf(written.args[0]) !== "character",
    );
    return { kind, formula: binder.formula(syntax), basis };
  }
  const whole = wanted.kind
    ? undefined
    : asWhole(binder, syntax, (binding, use): Term | undefined => {
        const operation = checkedOperation(use);
        if (operation?.matrix) return { kind: "matrix", later: operation.matrix(use, binding) };
        if (operation?.partitions) return { kind: "partitions", later: operation.partitions(use, binding) };
        return operation?.number && { kind: "number", later: operation.number(use, binding) };
      });
  if (whole) return whole;
  if (kind === "character") return characterTerm(binder, syntax, wanted);
  throw new InputError(
    `There is no arithmetic on ${kind === "matrix" ? "matrices. For a product, multiply the permutations" : "lists of partitions"}.`,
    syntax.span,
  );
}

/** What the whole of a line stands for. */
export function termOf(binder: Binder, syntax: Syntax, wanted: Wanted): Term {
  return metered(binder.budget, () => termOfKind(binder, syntax, wanted));
}
