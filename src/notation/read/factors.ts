import { InputError } from "../../core/errors.ts";
import { sorted } from "../../core/partitions/partition.ts";
import { parse } from "./parser.ts";
import { partsOfSize } from "./partition.ts";
import { isPlain, type Syntax } from "./syntax.ts";

/** One factor of a typed product, raised to `count`. */
export interface Factor {
  readonly text: string;
  readonly count: number;
  /** If the factor is a row of a table: "M" for a permutation character, then its label in full. */
  readonly row?: string;
}

/** How a group labels its rows. */
export interface Labelling {
  readonly partitions: boolean;
  readonly parameter: number;
}

/** Longer text is not taken apart, so that the page never spends long on it. */
const LONGEST_PRODUCT = 10_000;

function rowOf(syntax: Syntax, { partitions, parameter }: Labelling): string | undefined {
  if (syntax.kind === "pair") return `[${syntax.type},[${syntax.parameter}]]`;
  if (syntax.kind !== "shape" || !isPlain(syntax) || !["", "S", "M"].includes(syntax.prefix)) return undefined;
  const parts = partitions
    ? sorted(partsOfSize(syntax.outer, parameter))
    : syntax.outer.parts.map((part) => Number(part.digits));
  return `${syntax.prefix === "M" ? "M" : ""}[${parts}]${syntax.sign ?? ""}`;
}

/** The factors of a typed character, by its form alone. Text that is no product, or does not read, is one factor. */
export function factorsOf(typed: string, group: Labelling): Factor[] {
  // An unfinished product is waiting for its next factor.
  const text = typed.trimEnd().replace(/[*⊗]$/, "");
  if (text.trim() === "") return [];
  const single = [{ text: `(${text.trim()}${text.includes("#") ? "\n" : ""})`, count: 1 }];
  if (text.length > LONGEST_PRODUCT) return single;
  try {
    const syntax = parse(text, "characters");
    const factors = syntax.kind === "product" ? syntax.factors : [syntax];
    if (factors.some(({ kind }) => kind === "negative" || kind === "reciprocal") || syntax.kind === "sum")
      return single;
    return factors.map((factor) => {
      const [base, count] =
        factor.kind === "power" && factor.of.kind !== "power" ? [factor.of, factor.exponent] : [factor, 1];
      const written = text.slice(base.span.start, base.span.end);
      const bare = base.kind === "shape" && base.outer.bracket === "";
      return { text: bare ? `[${written}]` : written, count, row: rowOf(base, group) };
    });
  } catch (error) {
    if (error instanceof InputError) return single;
    throw error;
  }
}

/** How often a row is a factor. */
export function timesTaken(factors: readonly Factor[], row: string): number {
  return factors.reduce((total, factor) => total + (factor.row === row ? factor.count : 0), 0);
}

/** The product with a row taken `count` times. `written` is how to write that row if it is new. */
export function withRow(factors: readonly Factor[], row: string, written: string, count: number): string {
  const first = factors.findIndex((factor) => factor.row === row);
  const changed =
    first < 0
      ? [...factors, { text: written, count }]
      : factors.map((factor, i) => (factor.row === row ? { ...factor, count: i === first ? count : 0 } : factor));
  return changed
    .flatMap((factor) =>
      factor.count === 0 ? [] : factor.count === 1 ? factor.text : `${factor.text}^${factor.count}`,
    )
    .join("*");
}
