import { invariant } from "../../errors.ts";
import { size } from "../../partitions/partition.ts";
import type { Group, Label, Listing } from "../group.ts";

/** The factors of a direct product, or the group alone if it is none. */
export function factorsOfGroup(group: Group): readonly Group[] {
  return group.factors ?? [group];
}

/** The name of a group as a part of another's: in brackets, if it is itself made with x, wr or a colon. */
export function operandName({ name, factors, generated }: Group): string {
  return factors || (generated && /^[^(]*(?: wr |:)|^\(|\) wr /.test(name)) ? `(${name})` : name;
}

/** How many points the factors permute, side by side, if each has a standard action. */
export function pointsOf(group: Group): number | undefined {
  const actions = factorsOfGroup(group).map(({ action }) => action);
  return actions.every((action) => action !== undefined) ? size(actions.map(({ points }) => points)) : undefined;
}

/** The type of a product's labels, which no family uses. */
const PRODUCT = 0;

/** The label in a product, from one for each factor. Its parameter lists each one's type, length and parameter. */
export function productLabel(labels: readonly Label[]): Label {
  if (labels.length === 1) return labels[0];
  const parameter: number[] = [];
  for (const label of labels.flatMap(factorLabels))
    parameter.push(label.type, label.parameter.length, ...label.parameter);
  return { type: PRODUCT, parameter };
}

/** The label of each factor, or the label alone if it is no product's. */
export function factorLabels(label: Label): Label[] {
  if (label.type !== PRODUCT) return [label];
  const { parameter } = label;
  const labels: Label[] = [];
  for (let i = 0; i < parameter.length; i += 2 + Math.max(0, parameter[i + 1]))
    labels.push({ type: parameter[i], parameter: parameter.slice(i + 2, i + 2 + parameter[i + 1]) });
  return labels;
}

/** Every choice of a label from each listing. The last changes fastest. */
export function productListing(listings: readonly Listing[]): Listing {
  // A factor may have to find its classes before it can count them.
  let known: number[] | undefined;
  const countsOf = (): number[] => (known ??= listings.map((listing) => Number(listing.count)));
  return {
    get count() {
      return listings.reduce((count, listing) => count * listing.count, 1n);
    },
    at(index) {
      const counts = countsOf();
      const labels = new Array<Label>(listings.length);
      let rest = index;
      for (let i = listings.length - 1; i >= 0; i--) {
        labels[i] = listings[i].at(rest % counts[i]);
        rest = Math.floor(rest / counts[i]);
      }
      invariant(rest === 0, "an index is in range");
      return productLabel(labels);
    },
    indexOf(label) {
      const labels = factorLabels(label);
      if (labels.length !== listings.length) return -1;
      const indices = labels.map((each, i) => listings[i].indexOf(each));
      if (indices.includes(-1)) return -1;
      const index = indices.reduce((total, each, i) => total * countsOf()[i] + each, 0);
      invariant(Number.isSafeInteger(index), "an index is below 2^53");
      return index;
    },
  };
}
