import { InputError, type Span } from "../../core/errors.ts";
import type { Group, Label } from "../../core/groups/group.ts";
import { quoted } from "../../core/groups/permutation.ts";
import { productLabel } from "../../core/groups/products/labels.ts";
import { classOfPermutation } from "../../core/groups/products/permutations.ts";
import { labelText } from "../write/labels.ts";
import { readElement } from "./element.ts";
import { type Nested, nestedLabel } from "./pair-label.ts";
import { inStretch, splitOutsideBrackets, TIMES } from "./products.ts";

/** No label within the limits has a longer text, or a longer run of equal parts. */
const [LONGEST_LABEL, LONGEST_RUN] = [2000, 100];

/** The lists in a text such as [1,[2,3]], ([2,1^2],∅) or 1,2; or no lists, if it is not of that form. */
function readNested(text: string): Nested {
  if (text.length > LONGEST_LABEL) return [];
  const json = text
    .replace(/[⁰¹²³⁴-⁹]+/g, "^$&")
    .normalize("NFKC")
    .replace(/∅|\\emptyset|\\varnothing|-(?!\d)/g, "[]")
    .replace(/\$|\\left|\\right/g, "")
    .replace(/\^\{(\d+)\}/g, "^$1")
    .replace(/(?<=\d)\s+(?=\d)|;/g, ",")
    .replace(/[({]/g, "[")
    .replace(/[)}]/g, "]")
    .replace(/(\d+)\^(\d+)/g, (run, part: string, count: string) =>
      Number(count) <= LONGEST_RUN ? new Array(Number(count)).fill(part).join() : run,
    );
  if (!/^[\d\s,[\]]*$/.test(json)) return [];
  try {
    const lists = JSON.parse(`[${json}]`) as Nested[];
    return lists.length === 1 ? lists[0] : lists;
  } catch {
    return [];
  }
}

/** Between the factors of a class, where x may also be a letter of one, as in 2x. */
const TIMES_BEFORE_LABEL = /\\times|[×✕*]|x(?=\s*[[(\dei])/y;

/** Where each factor's label lies. After a C, square brackets hold them all, as in C[2ax[2,1]]. */
function labelsOfFactors(text: string): Span[] {
  const outer = splitOutsideBrackets(text, { start: 0, end: text.length }, TIMES_BEFORE_LABEL);
  const [{ start, end }] = outer;
  if (outer.length > 1 || text[start] !== "[" || text[end - 1] !== "]") return outer;
  return splitOutsideBrackets(text, { start: start + 1, end: end - 1 }, TIMES_BEFORE_LABEL);
}

function readElementClass(text: string, group: Group): Label {
  if (/^\s*(?:[[(]|Perm)/.test(text)) return classOfPermutation(group, readElement(text));
  throw new InputError(`A class of ${quoted(group.name)} is a name such as 2a, or an element such as (1,2)(3,4).`);
}

/** Reads a class of a group that is not S_n or A_n. `readClass` reads one of any group, and is asked for each factor's. */
export function readOtherClass(text: string, group: Group, readClass: (text: string, group: Group) => Label): Label {
  if (/^\s*(?:e|id|identity|\(\s*\))\s*$/i.test(text)) return group.classes.at(0);
  const whole = { start: 0, end: text.length };
  const { factors } = group;
  if (group.generated) return readElementClass(text, group);
  if (!factors) return nestedLabel(readNested(text), group, "classes", whole);
  const hasGenerated = factors.some((factor) => factor.generated);
  const stretches = hasGenerated ? labelsOfFactors(text) : splitOutsideBrackets(text, whole, TIMES);
  if (hasGenerated && stretches.length === 1 && /^\s*\(/.test(text)) return readElementClass(text, group);
  if (stretches.length !== factors.length) {
    const example = labelText(group, group.classes.at(0));
    throw new InputError(
      `A class of ${group.name} is a class of each factor, joined by x${example.length <= 40 ? `, as in ${example}` : ""}.`,
      whole,
    );
  }
  return productLabel(stretches.map((stretch, f) => inStretch(text, stretch, (part) => readClass(part, factors[f]))));
}
