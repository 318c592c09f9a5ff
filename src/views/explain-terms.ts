import { InputError, invariant } from "../core/errors.ts";
import { abs } from "../core/numbers/integers.ts";
import { type Partition, size, sorted } from "../core/partitions/partition.ts";
import { expandExpression } from "../core/symmetric-functions/expand.ts";
import { type SymmetricExpression, symmetricExpression } from "../core/symmetric-functions/expression.ts";
import { pathSymmetries } from "../core/tableaux/monotonic.ts";
import { runSynchronously } from "../core/work/steps.ts";
import { checkUnambiguous, readPartition, readRaw, writtenParts } from "../language/parse/partition.ts";
import { within } from "../language/parse/tokens.ts";
import { compactParts } from "../language/write/labels.ts";
import { type Chained, totals } from "./explain.ts";
import { type Fit, ifReadable, typedShape } from "./explain-fields.ts";

/* The jobs behind the topics that draw one coefficient of a Schur expansion. */

/** s_inner·s_content, or the path power sum of `content`. */
export type Expanded = Omit<Chained, "shape">;

export interface ExplainedTerm {
  readonly shape: Partition;
  readonly coefficient: string;
}

export interface SchurTerms extends Fit {
  /** At a high degree they are not found. */
  readonly terms?: readonly ExplainedTerm[];
}

/** The highest degree that is expanded. That takes moments, and gives at most 627 terms. */
const MOST_DEGREE = 20;

export function readProduct({ inner, factor }: { inner: string; factor: string }): Expanded {
  return { kind: "lr", inner: readPartition(inner), content: readPartition(factor) };
}

export function readPaths({ paths }: { paths: string }): Expanded {
  const raw = readRaw(paths);
  return within(paths, () => {
    checkUnambiguous(raw);
    return { kind: "tilings", inner: [], content: sorted(writtenParts(raw)) };
  });
}

function degreeOf({ inner, content }: Expanded): number {
  return size(inner) + size(content);
}

function formulaFor({ kind, inner, content }: Expanded): SymmetricExpression {
  const basis = (name: "s" | "path", shape: Partition): SymmetricExpression =>
    symmetricExpression({ kind: "basis", basis: name, shape, inner: [] });
  return kind === "tilings"
    ? basis("path", content)
    : symmetricExpression({ kind: "product", parts: [basis("s", inner), basis("s", content)] });
}

function readTerm(text: string, of: Expanded): Partition {
  const [n, shape] = [degreeOf(of), readPartition(text, degreeOf(of))];
  if (size(shape) === n) return shape;
  return within(text, () => {
    throw new InputError(
      `The sizes do not match: ${compactParts(shape)} has size ${size(shape)}, but each term has ${n}.`,
    );
  });
}

/** The expansion, and whether the typed shape has its degree. The example has the most to draw, short of the one row. */
export function schurTerms({ of, shape }: { of: Expanded; shape: string }): SchurTerms {
  const fits = ifReadable(() => readTerm(shape, of)) !== undefined;
  if (degreeOf(of) > MOST_DEGREE) {
    const { kind, inner, content } = of;
    const rows = sorted([...inner, ...content]).map((_, i) => (inner[i] ?? 0) + (content[i] ?? 0));
    return { fits, example: typedShape(kind === "lr" ? sorted(rows) : content) };
  }
  const terms = Array.from(runSynchronously(expandExpression(formulaFor(of), "s")), ([parts, c]) => {
    invariant(typeof c === "bigint", "a coefficient that counts tableaux is whole");
    return { parts, c };
  });
  const [best = terms[0]] = terms.filter(({ parts }) => parts.length > 1).sort((a, b) => Number(abs(b.c) - abs(a.c)));
  return {
    fits,
    example: typedShape(best.parts),
    terms: terms.map(({ parts, c }) => ({ shape: parts, coefficient: String(c) })),
  };
}

export function readChained({ of, shape }: { of: Expanded; shape: string }): Chained {
  return { ...of, shape: readTerm(shape, of) };
}

/** The coefficient is the sum of the signs, times `symmetries`. */
export function coefficient(filling: Chained): ReturnType<typeof totals> & { symmetries: string; coefficient: string } {
  const found = totals(filling);
  const symmetries = filling.kind === "tilings" ? pathSymmetries(filling.content) : 1n;
  return { ...found, symmetries: String(symmetries), coefficient: String(symmetries * BigInt(found.value)) };
}
