import { LimitError } from "../../errors.ts";
import type { Reach } from "../../work/limits.ts";
import { LIMITS } from "../../work/limits.ts";

/** Refuses a product of too many factors. */
export function checkFactorCount(count: number): void {
  if (count > LIMITS.factors)
    throw new LimitError(`This product is too large: the limit is ${LIMITS.factors} factors.`);
}

/** Refuses a job that needs more classes of a product than the limits allow. */
export function checkClassCount(name: string, count: bigint, reach: Reach): void {
  const limit = LIMITS.product[reach];
  if (count <= limit) return;
  const [what, instead] =
    reach === "table"
      ? ["a whole table", count <= LIMITS.product.row ? "Rows, columns and decompositions" : undefined]
      : ["browsing, rows, columns and decompositions"];
  throw new LimitError(
    `${name} is too large for ${what}: the limit for a product is ${limit.toLocaleString("en")} classes. ${instead ?? "Single values and dimensions"} still work.`,
  );
}
