import { InputError } from "../core/errors.ts";
import { standardCycles, writeCycles } from "../core/groups/permutation.ts";
import { justAbove, justBelow } from "../core/partitions/dominance.ts";
import { type Partition, principalHooks, size } from "../core/partitions/partition.ts";
import { readPartition } from "../language/parse/partition.ts";
import { readPermutation } from "../language/parse/permutation.ts";
import { typedLabel } from "../language/write/labels.ts";
import { askDistinction, askExplanation, readContent } from "../questions/shapes.ts";

/* Explain's topics share one shape, so a field may hold text that was meant for another. */

/** Whether a field's text can be read beside the others, and a text that can. */
export interface Fit {
  readonly fits: boolean;
  readonly example: string;
}

/** Past this many boxes the example has one tableau, which is found at once. */
const MOST_BOXES_FOR_OWN_PARTS = 30;

/** What `read` gives, unless it refuses its input. */
export function ifReadable<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

export function typedShape(shape: readonly number[]): string {
  return typedLabel(`[${shape}]`);
}

function exampleContent(shape: Partition): number[] {
  return (size(shape) > MOST_BOXES_FOR_OWN_PARTS ? principalHooks(shape) : shape).toReversed();
}

interface Dependent {
  read(text: string, shape: string): unknown;
  /** `content` is the text of the rule's field. */
  example(shape: Partition, content: string): string;
}

const DEPENDENTS = {
  content: {
    read: (text, shape) => askExplanation(shape, text, "irreducible"),
    example: (shape) => `(${typedShape(exampleContent(shape)).slice(1, -1)})`,
  },
  weight: { read: (text, shape) => readContent(text, readPartition(shape)), example: () => "" },
  other: {
    read: (text, shape) => askDistinction(shape, text),
    example(shape) {
      const [neighbour] = [...justBelow(shape), ...justAbove(shape)];
      return neighbour ? typedShape(neighbour) : "";
    },
  },
  word: {
    read: (text, shape) => readPermutation(text, size(readPartition(shape))),
    // A permutation in the rule's class, so that the trace is the value that the rule explains.
    example(shape, content) {
      const lengths = ifReadable(() => readContent(content, shape)) ?? [Math.min(2, size(shape))];
      return writeCycles(standardCycles(lengths.toSorted((a, b) => b - a)));
    },
  },
} satisfies Record<string, Dependent>;

export type DependentField = keyof typeof DEPENDENTS;

/** Beside a shape that does not read, any text is taken to fit: the fault is the shape's. */
export function fit(asked: { field: DependentField; text: string; shape: string; content?: string }): Fit {
  const { read, example }: Dependent = DEPENDENTS[asked.field];
  const shape = ifReadable(() => readPartition(asked.shape));
  return {
    fits: !shape || ifReadable(() => read(asked.text, asked.shape)) !== undefined,
    example: shape ? example(shape, asked.content ?? "") : "",
  };
}
