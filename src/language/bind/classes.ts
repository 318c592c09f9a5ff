import type { ClassSum } from "../../core/class-algebra/class-sum.ts";
import { InputError, LimitError } from "../../core/errors.ts";
import type { Group } from "../../core/groups/group.ts";
import { isRational } from "../../core/numbers/value.ts";
import { LIMITS } from "../../core/work/limits.ts";
import type { Syntax } from "../parse/syntax.ts";
import { groupFor } from "../terms/scope.ts";
import { at, type Binding, checkedOperation, wrongKind } from "./binding.ts";
import { groupClaimed } from "./characters.ts";
import { kindOf } from "./vocabulary.ts";

function inGroup(binding: Binding, syntax: Syntax, group: Group): ClassSum {
  const of = (part: Syntax): ClassSum => inGroup(binding, part, group);
  if (kindOf(syntax) === "number" || syntax.kind === "reciprocal") {
    const value = binding.choosing(group).value(syntax);
    if (isRational(value)) return { kind: "constant", group, value };
    throw new InputError("Coefficients of class sums are rational.", syntax.span);
  }
  switch (syntax.kind) {
    case "sum":
      return { kind: "sum", group, parts: syntax.terms.map(of) };
    case "product":
      return { kind: "product", group, parts: syntax.factors.map(of) };
    case "negative":
      return { kind: "product", group, parts: [{ kind: "constant", group, value: -1n }, of(syntax.of)] };
    case "power":
      if (syntax.exponent < 0) throw new InputError("A power of a class sum cannot be negative.", syntax.span);
      if (syntax.exponent > LIMITS.smallInteger)
        throw new LimitError("This power is too large: the limit is 10^12.", syntax.span);
      return { kind: "power", group, k: syntax.exponent, of: of(syntax.of) };
    case "bound":
      return binding.inside(syntax, (inner, meant) => inGroup(inner, meant, group));
    case "within": {
      const inner = binding.within(syntax);
      if (inner.chosen.name === group.name) return inGroup(inner, syntax.of, group);
      throw new InputError(
        `These are classes of ${inner.chosen.name}, but the group here is ${group.name}.`,
        syntax.span,
      );
    }
  }
  const sum = at(syntax, () => checkedOperation(syntax)?.classes?.(syntax, binding, group));
  if (sum) return sum;
  throw wrongKind(syntax, "classes");
}

/** An expression in class sums, in the group that it claims or that the user chose. */
export function classSumOf(binding: Binding, syntax: Syntax): ClassSum {
  return inGroup(binding, syntax, groupFor(binding, groupClaimed(binding, syntax), syntax.span));
}
