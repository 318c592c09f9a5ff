import { characterSplits, MINUS, PLUS, representative, WHOLE } from "../../groups/alternating/labels.ts";
import { symmetric } from "../../groups/symmetric/family.ts";
import type { ClassFunction } from "../character.ts";
import type { LinearTerm } from "../linear.ts";
import { restricted } from "../subgroups.ts";

/* Characters of A_n, through those of S_n. */

/** A character of S_n that restricts to this one of A_n, if the expression shows one. Restriction is a map of λ-rings. */
export function lifted(character: ClassFunction): ClassFunction | undefined {
  const group = symmetric.member(character.group.parameter);
  switch (character.kind) {
    case "irreducible":
      return character.label.type === WHOLE ? { ...character, group } : undefined;
    case "named":
      return character.name === "reg" ? undefined : { ...character, group };
    case "constant":
    case "shape":
    case "cycles":
      return { ...character, group };
    case "sum":
    case "product": {
      const parts = character.parts.map(lifted);
      return parts.every((part) => part !== undefined) ? { ...character, group, parts } : undefined;
    }
    case "power":
    case "sym":
    case "ext":
    case "adams":
    case "schur": {
      const of = lifted(character.of);
      return of && { ...character, group, of };
    }
    case "res": {
      const { family } = character.of.group;
      const of = family === symmetric ? character.of : family === character.group.family && lifted(character.of);
      return of ? restricted(of, group) : undefined;
    }
    default:
      return undefined;
  }
}

/** The restriction of c·χ^λ to A_n. It is that of c·χ^λ′, and has two halves if λ = λ′. */
export function onAlternating([{ parameter }, c]: LinearTerm): LinearTerm[] {
  if (characterSplits(parameter)) return [PLUS, MINUS].map((type) => [{ type, parameter }, c]);
  return [[{ type: WHOLE, parameter: representative(parameter) }, c]];
}
