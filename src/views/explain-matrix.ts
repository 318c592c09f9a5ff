import { invariant, LimitError } from "../core/errors.ts";
import { cyclesOf, type Permutation, writePermutation } from "../core/groups/permutation.ts";
import { degree, type Partition, size, sorted } from "../core/partitions/partition.ts";
import { checkMatrixDegree } from "../core/specht/basis.ts";
import { type MatrixForm, representationMatrix, traceOf } from "../core/specht/matrix.ts";
import { readPartition } from "../language/parse/partition.ts";
import { readPermutation } from "../language/parse/permutation.ts";
import { compactParts } from "../language/write/labels.ts";
import { writeValue } from "../language/write/values.ts";
import type { Context } from "../worker/context.ts";
import { drive } from "../worker/drive.ts";
import { type ShownMatrix, show } from "./shown.ts";

/* The jobs behind Explain's topic on matrices. */

export interface MatrixAsked {
  readonly shape: Partition;
  readonly images: Permutation;
  /** The permutation as disjoint cycles, and with the order of a product stated. */
  readonly cycles: string;
  readonly reading: string;
  readonly cycleType: Partition;
  readonly degree: number;
  /** Why the matrix is not built, if it is past the limit. */
  readonly refusal?: string;
}

function refusalOf(shape: Partition): string | undefined {
  try {
    checkMatrixDegree(shape);
    return undefined;
  } catch (error) {
    if (error instanceof LimitError) return error.message;
    throw error;
  }
}

export function readMatrix({ shape: text, word }: { shape: string; word: string }): MatrixAsked {
  const shape = readPartition(text);
  const { images, reading } = readPermutation(word, size(shape));
  return {
    shape,
    images,
    cycles: writePermutation(images),
    reading,
    cycleType: sorted(cyclesOf(images).map((cycle) => cycle.length)),
    degree: Number(degree(shape)),
    refusal: refusalOf(shape),
  };
}

export async function matrix(
  { shape, images, form }: { shape: Partition; images: Permutation; form: MatrixForm },
  context: Context,
): Promise<{ shown: ShownMatrix; trace: string }> {
  context.report({ stage: "Building the matrix" });
  const built = representationMatrix(shape, images, form);
  const reading = `matrix(${compactParts(shape)}, ${writePermutation(images)}, ${form})`;
  const shown = await drive(show({ kind: "matrix", ...built, reading, notes: [] }), context);
  invariant(shown.kind === "matrix", "a matrix is shown as one");
  return { shown, trace: writeValue(traceOf(built.rows), "pretty") };
}
