import type { Group, Label } from "../../core/groups/group.ts";
import { type Partition, size } from "../../core/partitions/partition.ts";

/** A label in the full form of machine formats: [2,2,1], [3,1,1]+, [3,[1,2]]. Other forms are made from this one. */
export function labelText(group: Group, { type, parameter }: Label): string {
  // This is several times quicker than `join`, and a result may have 204,226 labels.
  const list = JSON.stringify(parameter);
  if (group.family.labelledByPartitions) return type === 1 ? list : list + (type === 2 ? "+" : "-");
  return `[${type},${parameter.length === 1 ? parameter[0] : list}]`;
}

/** [n-2,1,1] for a partition whose first part stands for the rest of n. */
export function paddedText(shape: Partition): string {
  const rest = shape.slice(1);
  return rest.length === 0 ? "[n]" : `[n-${size(rest)},${rest}]`;
}

export function superscript(n: number): string {
  return (n < 10 ? "" : superscript(Math.floor(n / 10))) + "⁰¹²³⁴⁵⁶⁷⁸⁹"[n % 10];
}

export function subscript(n: number | string): string {
  return String(n).replace(/\d/g, (digit) => "₀₁₂₃₄₅₆₇₈₉"[Number(digit)]);
}

const RUN = /(?<=[[,])(\d+)(?:,\1\b)+/g;

/** A partition's label with each run of two or more equal parts written by `write`. */
function withRuns(label: string, write: (part: string, count: number) => string): string {
  return label.replace(RUN, (run, part: string) => write(part, (run.length + 1) / (part.length + 1)));
}

function raise(part: string, count: number): string {
  return part + superscript(count);
}

/** The label as people see it, [2³,1²], if it is a partition's. */
export function compactLabel(label: string, partitions: boolean): string {
  return partitions ? withRuns(label, raise) : label;
}

/** A class or a character of the group, as people see it. */
export function shownLabel(group: Group, label: Label): string {
  return compactLabel(labelText(group, label), !!group.family.labelledByPartitions);
}

export function compactParts(parts: readonly number[]): string {
  return compactLabel(`[${parts}]`, true);
}

/** A partition's label as it is typed in ASCII: [2^3,1^2], with short runs written out. */
export function typedLabel(label: string): string {
  return withRuns(label, (part, count) => (count > 2 ? `${part}^${count}` : `${part},${part}`));
}

/** The label in LaTeX's mathematics mode: (2^{3},1^{2}). */
export function latexLabel(label: string, partitions: boolean): string {
  if (!partitions) return label;
  return withRuns(label, (part, count) => `${part}^{${count}}`)
    .replace("[", "(")
    .replace("]", ")")
    .replace(/[+-]$/, "^{$&}");
}
