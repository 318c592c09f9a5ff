import { groupNamed } from "./groups.ts";
import { fetched } from "./on-demand.ts";
import { type Asked, withMoves } from "./picks.ts";
import { type Product, picksText, picksTyped, productWith } from "./product.ts";
import type { TypedFactors } from "./typed.ts";

/* Takes the question of the table's tab as data as far as that goes, and loads the language for the rest. */

export function language(): Promise<typeof import("./typed.ts")> {
  return fetched(import("./typed.ts"));
}

/** The product that is selected, and the text that asks for it. Typed text that stands alone gives nothing. */
export async function selected(asked: Asked): Promise<{ product: Product; text: string } | undefined> {
  const { expression, picks = [], moves = [] } = asked;
  const typed = expression.trim() === "" ? [] : picksTyped(asked);
  if (!typed) return picks.length + moves.length > 0 ? (await language()).typedProduct(asked) : undefined;
  const [group, all] = [groupNamed(asked.group ?? ""), [...typed, ...picks]];
  return {
    product: productWith(undefined, group, all, moves),
    text: withMoves(picksText(all, group), moves),
  };
}

/** The job that tells which rows or columns of a group's table the text has as factors. */
export async function factors(asked: { expression: string; group: string }): Promise<TypedFactors> {
  const picks = picksTyped(asked);
  if (!picks) return (await language()).typedFactors(asked.expression, asked.group);
  return { picks, rest: "", takes: picks[0].of === "class" ? "columns" : "rows" };
}
