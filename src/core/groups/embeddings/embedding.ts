import type { Budget } from "../../work/limits.ts";
import type { Group, Label } from "../group.ts";

/** A subgroup of a group, known by where each of its classes goes. */
export interface Embedding {
  readonly subgroup: Group;
  readonly group: Group;
  /** The class of the group that holds this class of the subgroup. */
  fuse(conjugacyClass: Label): Label;
  /** The classes of the subgroup that lie in this class of the group, where they can be found without listing all. */
  within?(conjugacyClass: Label, budget: Budget): Iterable<Label>;
}

/** How some factors, side by side, lie in one group; or why they do not. */
export type Placement = Pick<Embedding, "fuse" | "within"> | string;
