import type { Group, Label } from "../../core/groups/group.ts";
import type { Partition } from "../../core/partitions/partition.ts";

/** A label in the full form of machine formats: [2,2,1], [3,1,1]+, [3,[1,2]]. Other forms are made from this one. */
export function labelText(group: Group, { type, parameter }: Label): string {
  if (group.family.labelledByPartitions) return `[${parameter}]${["", "+", "-"][type - 1]}`;
  return parameter.length === 1 ? `[${type},${parameter}]` : `[${type},[${parameter}]]`;
}

/** [n-2,1,1] for a partition whose first part stands for the rest of n. */
export function paddedText(shape: Partition): string {
  const rest = shape.slice(1);
  return rest.length === 0 ? "[n]" : `[n-${rest.reduce((a, b) => a + b)},${rest}]`;
}

/** The runs of equal parts in a partition's label, and its sign if it has one. */
export function runsOf(label: string): { runs: [part: string, count: number][]; sign: string } {
  const close = label.lastIndexOf("]");
  const runs: [string, number][] = [];
  for (const part of close > 1 ? label.slice(1, close).split(",") : []) {
    const last = runs[runs.length - 1];
    if (last?.[0] === part) last[1]++;
    else runs.push([part, 1]);
  }
  return { runs, sign: label.slice(close + 1) };
}

export function superscript(n: number): string {
  return String(n).replace(/\d/g, (digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(digit)]);
}

export function subscript(n: number | string): string {
  return String(n).replace(/\d/g, (digit) => "₀₁₂₃₄₅₆₇₈₉"[Number(digit)]);
}

function joined(label: string, raise: (count: number) => string): [parts: string, sign: string] {
  const { runs, sign } = runsOf(label);
  return [runs.map(([part, count]) => (count > 1 ? part + raise(count) : part)).join(), sign];
}

/** The label as people see it, [2³,1²], if it is a partition's. */
export function compactLabel(label: string, partitions: boolean): string {
  if (!partitions) return label;
  const [parts, sign] = joined(label, superscript);
  return `[${parts}]${sign}`;
}

export function compactParts(parts: readonly number[]): string {
  return compactLabel(`[${parts}]`, true);
}

/** A partition's label as it is typed in ASCII: [2^3,1^2], with short runs written out. */
export function typedLabel(label: string): string {
  const { runs, sign } = runsOf(label);
  return `[${runs.flatMap(([part, count]) => (count > 2 ? `${part}^${count}` : new Array<string>(count).fill(part)))}]${sign}`;
}

/** The label in LaTeX's mathematics mode: (2^{3},1^{2}). */
export function latexLabel(label: string, partitions: boolean): string {
  if (!partitions) return label;
  const [parts, sign] = joined(label, (count) => `^{${count}}`);
  return `(${parts})${sign && `^{${sign}}`}`;
}
