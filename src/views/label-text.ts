import type { Group, Label } from "../core/groups/group.ts";
import { bipartitionLabel } from "../core/groups/hyperoctahedral/labels.ts";
import { productLabel } from "../core/groups/products/labels.ts";
import { factorTexts, type LabelForm, labelForm, labelText } from "../language/write/labels.ts";

/* Labels pass between the page and its workers, and stand in links, in the full form of `labelText`. */

/** X.3, or a class such as 2b. */
function numberedLabel(text: string): Label {
  if (text[0] === "X") return { type: 1, parameter: [Number(text.slice(2))] };
  const place = [...text.replace(/^\d+/, "")].reduce((total, letter) => 26 * total + letter.charCodeAt(0) - 96, 0);
  return { type: 2, parameter: [Number.parseInt(text, 10), place - 1] };
}

/** The inverse of `labelText`, for text that it wrote. */
export function labelOfText(text: string, form: LabelForm): Label {
  const labels = factorTexts(text).map((each, f): Label => {
    if (form[f] === "numbered") return numberedLabel(each);
    const half = "+-".indexOf(each.slice(-1));
    const lists = JSON.parse(half < 0 ? each : each.slice(0, -1));
    if (form[f] === "partition") return { type: half + 2, parameter: lists };
    if (form[f] === "bipartition") return bipartitionLabel(lists[0], lists[1]);
    return { type: lists[0], parameter: lists.slice(1).flat() };
  });
  return productLabel(labels);
}

/** The row or the column of the group's table that has this label, if any has. The text may be anything. */
export function findLabel(text: string, group: Group, of: "characters" | "classes"): Label | undefined {
  try {
    const index = group[of].indexOf(labelOfText(text, labelForm(group)));
    return index >= 0 && labelText(group, group[of].at(index)) === text ? group[of].at(index) : undefined;
  } catch {
    // The lists are not nested as the group's labels are.
    return undefined;
  }
}
