import { InputError } from "../../core/errors.ts";
import type { Group } from "../../core/groups/group.ts";
import type { Kind, Syntax } from "../parse/syntax.ts";
import type { Operation } from "../terms/operation.ts";
import type { Scope } from "../terms/scope.ts";
import { kindOf, operationOf } from "./vocabulary.ts";

export type Of<Which extends Syntax["kind"]> = Syntax & { readonly kind: Which };

/** A scope, with what the readers of each kind need beside. */
export interface Binding extends Scope {
  choosing(group: Group | undefined, stable?: boolean): Binding;
  /** Reads what a name stands for, and places any fault at the name. */
  inside<Result>(bound: Of<"bound">, read: (binding: Binding, syntax: Syntax) => Result): Result;
  /** The scope within "… in G". */
  within(syntax: Of<"within">): Binding & { readonly chosen: Group };
}

const NOUNS: Record<Kind, string> = {
  number: "a number",
  character: "a character",
  function: "a symmetric function",
  classes: "a sum of classes",
  partitions: "a list of partitions",
  matrix: "a matrix",
};

const ADVICE: Partial<Record<`${Kind} ${Kind}`, string>> = {
  "function character":
    "There * is the ordinary product. For the tensor product of characters write S[…] and M[…]; for symmetric functions alone, use eval or expand.",
  "character function": "Write s[…] for a Schur function, or ch(…) for the function of a character.",
  "character number": "For its dimension write dim(…).",
};

/** The error for an expression that stands where another kind belongs. */
export function wrongKind(syntax: Syntax, wanted: Kind): InputError {
  if (syntax.kind === "group")
    return new InputError(
      `This is a group, where ${NOUNS[wanted]} was expected. A character has its shape in brackets, as in S[5]. For the whole table, use the table command or the page's own group menu.`,
      syntax.span,
    );
  const kind = kindOf(syntax);
  if (kind === wanted) return new InputError(`This has no meaning for ${NOUNS[kind]}.`, syntax.span);
  const advice = ADVICE[`${kind} ${wanted}`];
  return new InputError(
    `This is ${NOUNS[kind]}, where ${NOUNS[wanted]} was expected.${advice ? ` ${advice}` : ""}`,
    syntax.span,
  );
}

/** The operation that an expression begins with, once it is seen to have the right number of arguments. */
export function checkedOperation(syntax: Syntax): Operation<Syntax> | undefined {
  const operation = operationOf(syntax);
  if (!operation?.arity || syntax.kind !== "call") return operation;
  const [[least, most], count] = [operation.arity, syntax.args.length];
  if (count >= least && count <= most) return operation;
  const forms = operation.signatures.filter((each, i) => i === 0 || each.startsWith(`${operation.name}(`));
  throw new InputError(
    `${operation.name} is written ${forms.join(" or ")}, but here it has ${count} argument${count === 1 ? "" : "s"}.`,
    syntax.span,
  );
}

/** Does the work, and gives any fault of it that has no place the place of this expression. */
export function at<Result>(syntax: Syntax, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError) error.span ??= syntax.span;
    throw error;
  }
}
