import { TOPICS } from "../../language/operations/table.ts";
import type { Operation } from "../../language/terms/operation.ts";

export type ReferenceEntry = Pick<Operation, "name" | "spellings" | "takes" | "signatures" | "help" | "examples">;

export interface ReferenceTopic {
  readonly title: string;
  readonly entries: readonly ReferenceEntry[];
}

/** What the table of operations says of each, for the help. */
export function reference(_: null): ReferenceTopic[] {
  return TOPICS.map(([title, operations]) => ({
    title,
    entries: operations.map(({ name, spellings, takes, signatures, help, examples }) => ({
      name,
      spellings,
      takes,
      signatures,
      help,
      examples,
    })),
  }));
}
