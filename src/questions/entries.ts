import type { Decomposition } from "../core/class-functions/decomposition.ts";
import type { Group } from "../core/groups/group.ts";
import type { RowOrder } from "../core/groups/table.ts";
import { labelText, paddedText } from "../language/write/labels.ts";
import { RankedTerms } from "../language/write/ranked-terms.ts";
import type { Entries } from "./answer.ts";

/** The terms of a decomposition with their labels written out. For all large n the labels are padded. */
export function entriesOf(group: Group, solved: Decomposition, order: RowOrder, stable: boolean): Entries {
  const { byRank } = solved;
  return {
    length: solved.count,
    ranked: byRank && !stable ? new RankedTerms(group.parameter, byRank, order) : undefined,
    *[Symbol.iterator]() {
      for (const [label, value] of solved.terms(order))
        yield { label: stable ? paddedText(label.parameter) : labelText(group, label), value };
    },
  };
}
