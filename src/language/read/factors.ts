import { InputError } from "../../core/errors.ts";
import { representative } from "../../core/groups/alternating-labels.ts";
import type { FamilySymbol } from "../../core/groups/outlines.ts";
import { type Partition, repeated, sorted } from "../../core/partitions/partition.ts";
import { parse } from "./parser.ts";
import { partsOfSize, writtenParts } from "./partition.ts";
import { isPlain, type Syntax } from "./syntax.ts";

/** One factor of a typed product, raised to `count`. */
export interface Factor {
  readonly text: string;
  readonly count: number;
  /** If the factor is a row of a table: "M" for a permutation character, then its label in full. */
  readonly row?: string;
  /** Whether it is written for any n, as std and [n-2,2] are. */
  readonly followsN?: boolean;
}

/** How a group labels its rows. */
export interface Labelling {
  readonly symbol: FamilySymbol;
  readonly parameter: number;
}

/** Longer text is not taken apart, so that the page never spends long on it. */
const LONGEST_PRODUCT = 10_000;

/** The shape that a name or a padded partition has in S_n. Where n is too small, it is no partition. */
function shapeForN(syntax: Syntax, n: number): Partition | undefined {
  if (syntax.kind === "name") return { triv: sorted([n]), sgn: repeated(1, n), std: [n - 1, 1] }[syntax.name];
  if (syntax.kind !== "shape" || syntax.inner || syntax.outer.padding === undefined) return undefined;
  return [n - syntax.outer.padding, ...sorted(writtenParts(syntax.outer))];
}

function rowOf(syntax: Syntax, { symbol, parameter }: Labelling): Pick<Factor, "row" | "followsN"> {
  if (syntax.kind === "pair") return { row: `[${syntax.type},[${syntax.parameter}]]` };
  const shape = syntax.kind === "shape" ? syntax : undefined;
  if (shape && !["", "S", "M"].includes(shape.prefix)) return {};
  const written = shape && isPlain(shape) ? shape.outer : undefined;
  if (symbol === "C" || symbol === "GL")
    return { row: written && `[${written.parts.map((part) => Number(part.digits))}]` };
  const parts = written ? sorted(partsOfSize(written, parameter)) : shapeForN(syntax, parameter);
  if (!parts) return {};
  const letter = shape?.prefix === "M" ? "M" : "";
  const label = symbol === "A" && !letter ? representative(parts) : parts;
  return { row: `${letter}[${label}]${shape?.sign ?? ""}`, followsN: !written };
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
      return { text: bare ? `[${written}]` : written, count, ...rowOf(base, group) };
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
