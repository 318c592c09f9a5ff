import { elementOrder } from "../../core/partitions/cycle-types.ts";
import { readClass, readLongCycles } from "../parse/class.ts";
import { isGroupName } from "../parse/group.ts";
import { readGroup } from "../terms/group.ts";
import { impliedGroup } from "../terms/implied-group.ts";
import type { Operation } from "../terms/operation.ts";
import { quickly } from "../terms/term.ts";
import { ATOM } from "../write/character.ts";
import { compactParts, shownLabel } from "../write/labels.ts";

export const order: Operation = {
  name: "order",
  free: ["order"],
  textFrom: 0,
  signatures: ["order(G)", "|G|", "order(class)"],
  arity: [1, 1],
  help: "the order of a group, or of the elements of a class",
  examples: [
    ["order(A5)", "60"],
    ["|GL(2,3)| / |S_4|", "2"],
    ["order((1,2)(3,4,5))", "6"],
    ["order([3,[1,2]]) in GL(2,5)", "4"],
  ],
  gives: "number",
  number({ args: [of] }, scope) {
    if (scope.text(of, isGroupName)) {
      const named = scope.text(of, readGroup);
      return quickly([`order(${named.name})`, ATOM], () => named.order);
    }
    const group = scope.chosen ?? scope.text(of, impliedGroup);
    if (!group) {
      const cycles = scope.text(of, readLongCycles);
      return quickly([`order(${compactParts(cycles.length > 0 ? cycles : [1])})`, ATOM], () => elementOrder(cycles));
    }
    const label = scope.text(of, (text) => readClass(text, group));
    return quickly([`order(${shownLabel(group, label)})`, ATOM], () => group.elementOrder(label), group);
  },
};
