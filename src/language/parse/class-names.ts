import { InputError } from "../../core/errors.ts";
import { cyclic } from "../../core/groups/cyclic/family.ts";
import { dihedral, reflection, rotation } from "../../core/groups/dihedral/family.ts";
import { checkReach } from "../../core/groups/families.ts";
import type { Group, Label } from "../../core/groups/group.ts";
import { labelForm, labelText, typedLabel } from "../write/labels.ts";

/* Classes that are named by an element or by its order, or written with n. */

const CLASS_NAME = /^\s*"?(\d{1,18})([a-z]{1,4}|[A-Z]{1,4})"?\s*$/;
/** How many classes an error offers. */
const MOST_OFFERED = 6;

export function isClassName(text: string): boolean {
  return CLASS_NAME.test(text);
}

const ELEMENT = /^\s*(s)?\s*[*·]?\s*(r(?:\s*\^\s*\{?(-?\d{1,15})\}?|([⁰¹²³⁴-⁹]{1,15}))?)?\s*$/;

/** The class of r^k in C_n or Dih_n, or of sr^k in Dih_n. */
function elementClass(text: string, { family, parameter: n }: Group): Label | undefined {
  const [, s, r, typed, raised] = ELEMENT.exec(text) ?? [];
  if (!(s || r) || !(family === dihedral || (family === cyclic && !s))) return undefined;
  const k = r ? ((Number(typed ?? raised?.normalize("NFKC") ?? 1) % n) + n) % n : 0;
  return family === cyclic ? { type: 1, parameter: [k] } : (s ? reflection : rotation)(n, k);
}

/** The class that GAP's Display calls 2b: the second, in the order of the columns, whose elements have order 2. In C_n and Dih_n, also the class of an element such as r². */
export function namedClass(text: string, group: Group): Label | undefined {
  const [, order, letters] = CLASS_NAME.exec(text) ?? [];
  if (!order) return elementClass(text, group);
  checkReach(group, "row");
  const classes: Label[] = [];
  for (let j = 0; j < group.classes.count; j++)
    if (group.elementOrder(group.classes.at(j)) === BigInt(order)) classes.push(group.classes.at(j));
  const index = [...letters.toLowerCase()].reduce((total, letter) => 26 * total + letter.charCodeAt(0) - 96, 0) - 1;
  const capitals = letters !== letters.toLowerCase();
  if (index < classes.length && (!capitals || classes.length === 1)) return classes[index];
  const span = { start: 0, end: text.length };
  const mends = classes
    .slice(0, MOST_OFFERED)
    .map((label) => ({ span, text: typedLabel(labelText(group, label), labelForm(group)) }));
  const count = `${group.name} has ${classes.length} class${classes.length === 1 ? "" : "es"} of elements of order ${order}`;
  const cause = index < classes.length ? ", and the ATLAS and GAP letter them differently. Write the class itself" : "";
  throw new InputError(`${count}${cause}.`, span, mends);
}

/**
 * A cycle type that is written with n, as [2,1^(n-2)] and [n-1,1] are, in numbers; or nothing if it has no n. The
 * fixed points are left out.
 */
export function withoutPadding(text: string, n: number = 0): string | undefined {
  const plain = text.replace(/[\s$]/g, "").replaceAll("−", "-");
  const ones = /^[[(]?(?:([\d,^]*),)?1\^[({]?n(?:-(\d+))?[)}]?(?:,([\d,^]*))?[\])]?$/.exec(plain);
  const long = /^[[(]?n(?:-(\d+))?(?:,([\d,^]*))?[\])]?$/.exec(plain);
  if (!ones && !long) return undefined;
  const [less = "0", ...lists] = ones ? [ones[2], ones[1], ones[3]] : [long?.[1], long?.[2]];
  const runs = lists.flatMap((list) => (list ? list.split(",") : []));
  const total = runs.reduce((sum, run) => sum + run.split("^").reduce((product, each) => product * Number(each), 1), 0);
  if (total !== Number(less))
    throw new InputError(`These cycles do not sum to n: beside n − ${less} they have ${total} points.`);
  return `[${[...(long ? [Math.max(0, n - total)] : []), ...runs, "1^0"]}]`;
}
