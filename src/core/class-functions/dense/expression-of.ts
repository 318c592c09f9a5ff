import { symmetric } from "../../groups/symmetric/family.ts";
import { type Partition, repeated } from "../../partitions/partition.ts";
import type { Expression } from "../../sn-table/expression.ts";
import type { ShapeTerm } from "../../sn-table/shape-graph.ts";
import type { ClassFunction, Named } from "../character.ts";
import { linearTerms } from "../linear.ts";

/** Each batch of primes finds the power maps afresh, so higher powers are quicker on integers. */
const MOST_NEWTON = 8;

/** The irreducibles whose sum is a named character of S_n, for n ≥ 2. */
function namedShapes(name: Named, n: number): Partition[] | undefined {
  const [triv, std] = [[n], [n - 1, 1]];
  return { triv: [triv], sgn: [repeated(1, n)], std: [std], perm: [triv, std], reg: undefined }[name];
}

function wholeTerms(character: ClassFunction): ShapeTerm[] | undefined {
  const n = character.group.parameter;
  if (character.kind === "named")
    return n < 2 ? undefined : namedShapes(character.name, n)?.map((shape) => [shape, 1n]);
  const terms = linearTerms(character);
  if (!terms?.every(([, c]) => typeof c === "bigint")) return undefined;
  return terms.map(([label, c]) => [label.parameter, c as bigint]);
}

/** The character as sums, products and powers of irreducibles of S_n and integers, if it is written so. */
export function expressionOf(character: ClassFunction): Expression | undefined {
  if (character.group.family !== symmetric) return undefined;
  const terms = wholeTerms(character);
  if (terms) return { kind: "terms", terms };
  if (character.kind === "constant")
    return typeof character.value === "bigint" ? { kind: "constant", value: character.value } : undefined;
  if ("k" in character && "of" in character) {
    const { kind, k } = character;
    const of = (kind === "sym" || kind === "ext") && k > MOST_NEWTON ? undefined : expressionOf(character.of);
    // A permutation is conjugate to its inverse.
    return of && { kind, k: Math.abs(k), of };
  }
  if (character.kind !== "sum" && character.kind !== "product") return undefined;
  const parts = character.parts.map(expressionOf);
  if (!parts.every((part) => part !== undefined)) return undefined;
  if (character.kind === "product") return { kind: "product", parts };
  // The irreducibles of a sum share one row.
  const gathered = parts.flatMap((part) => (part.kind === "terms" ? part.terms : []));
  const others = parts.filter((part) => part.kind !== "terms");
  return { kind: "sum", parts: gathered.length > 0 ? [{ kind: "terms", terms: gathered }, ...others] : others };
}
