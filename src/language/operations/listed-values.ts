import { fromValues } from "../../core/class-functions/build.ts";
import { InputError } from "../../core/errors.ts";
import { checkReach } from "../../core/groups/families.ts";
import type { Coefficient } from "../../core/numbers/coefficient.ts";
import { range } from "../../core/numbers/integers.ts";
import { overload } from "../tree/operation.ts";
import { displayOfValue } from "../tree/show-value.ts";
import type { List } from "../tree/value.ts";
import { listOf } from "../tree/value.ts";
import { called } from "../write/display.ts";
import { shownLabel } from "../write/labels.ts";
import { plainNumber } from "./arithmetic.ts";

/** How many classes a note or a message names. */
const [ECHOED_CLASSES, NAMED_MISSING] = [30, 5];

export const VALUES = overload(
  ["number[]", "group"],
  "character",
  ([values, group]) => {
    if (values.count !== group.classes.count)
      throw new InputError(
        `The group ${group.name} has ${group.classes.count} classes, so it needs that many values, but there are ${values.count}.`,
      );
    checkReach(group, "row");
    return fromValues(group, Array.from(values, plainNumber));
  },
  {
    show: ([{ value, display }]) =>
      called(
        "values",
        ...(value ? Array.from(value as List<Coefficient>, (each) => displayOfValue("number", each)) : [display]),
      ),
    notes([{ count }, group]) {
      const classes = range(0, Math.min(Number(count), ECHOED_CLASSES)).map((j) =>
        shownLabel(group, group.classes.at(j)),
      );
      return [
        `The values are taken on the classes ${classes.join(", ")}${count > ECHOED_CLASSES ? ", …" : ""}, in that order.`,
      ];
    },
  },
);

/** Values that come each with its class, in the order of the group's classes. */
export const IN_CLASS_ORDER = overload(["class[]", "number[]", "group"], "number[]", ([classes, numbers, group]) => {
  checkReach(group, "row");
  const [values, given] = [new Map<number, Coefficient>(), [...numbers]];
  for (const [i, { label }] of [...classes].entries()) {
    const j = group.classes.indexOf(label);
    if (values.has(j)) throw new InputError(`The class ${shownLabel(group, label)} is given twice.`);
    values.set(j, given[i]);
  }
  const missing: string[] = [];
  for (let j = 0; j < group.classes.count && missing.length <= NAMED_MISSING; j++)
    if (!values.has(j)) missing.push(missing.length < NAMED_MISSING ? shownLabel(group, group.classes.at(j)) : "…");
  if (missing.length > 0)
    throw new InputError(`Each class of ${group.name} needs a value, and there is none for ${missing.join(", ")}.`);
  return listOf([...values].sort(([i], [j]) => i - j).map(([, value]) => value));
});
