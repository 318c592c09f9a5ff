import type { Group, Label } from "../../../core/groups/group.ts";
import { descends } from "../../../core/partitions/partition.ts";
import { readClass } from "../../parse/class.ts";
import { groupNameOfClass } from "../../parse/class-group.ts";
import { isClassName } from "../../parse/class-names.ts";
import type { Syntax } from "../../parse/syntax.ts";
import { readGroup } from "../../terms/group.ts";
import type { Operation } from "../../terms/operation.ts";
import { BRACKETED_DIGITS, type Claim, claimOfGroup, groupFor, type Scope } from "../../terms/scope.ts";

/** In C[(1,2)], C_{[2,1]}, C_{21}, C[e] and C[2b], the outer brackets are no part of the class. They give way to spaces. */
function unwrapped(text: string): string {
  const [, open, inside = ""] = /^\s*([[({])(.*)[\])}]\s*$/s.exec(text) ?? [];
  const isPair = /[)\]]\s*[,;]/.test(inside);
  const wraps =
    /^\s*(?:e|id)\s*$/.test(inside) ||
    isClassName(inside) ||
    (open === "[" ? /^\s*\(/ : open === "{" ? /^\s*[[(]|^\d+$/ : /^\s*[[(]/).test(inside);
  return wraps && !isPair ? text.replace(/[[({]/, " ").replace(/[\])}](\s*)$/, " $1") : text;
}

/**
 * What a class says of its group. A cycle type may have left out its 1s, so it gives way to a longer one, and to any label
 * that names its family.
 */
export function claimOfClass(written: string): Claim | undefined {
  const name = groupNameOfClass(unwrapped(written));
  if (name === undefined) return undefined;
  if (!/^S\d+$/.test(name)) return claimOfGroup(readGroup(name));
  const n = Number(name.slice(1));
  return { n, doubt: BRACKETED_DIGITS + 1 / (n + 2) };
}

export function readClassOfSum(written: string, group: Group): Label {
  return readClass(unwrapped(written), group);
}

/** C[21] has one cycle, but where nothing else has a comma or settles the group, its writer may mean C[2,1]. */
function warnOfDigits({ span }: Syntax, group: Group, scope: Scope): void {
  const { source, chosen } = scope;
  const digits = [...String(group.parameter)].map(Number);
  const label = `[${group.parameter}]`;
  if (chosen || digits.length < 2 || digits.includes(0) || !descends(digits)) return;
  if (source.includes(",") || source.indexOf(label) !== span.start) return;
  const mend = { span: { start: 0, end: source.length }, text: source.replaceAll(label, `[${digits}]`) };
  scope.warn(`${label} was read as one cycle of ${group.parameter} points. It may be [${digits}].`, span, [mend]);
}

export const classSum: Operation = {
  name: "C",
  free: ["C"],
  takes: "class",
  signatures: ["C[2,1^3]", "C[5]+", "C[(1,2)(3,4)]"],
  help: "the sum of the elements of a class; products of these decompose into classes",
  examples: [
    ["C[2,1,1,1]^2", "10 C[1⁵] + 2 C[2²,1] + 3 C[3,1²]"],
    ["C[3]^2 in S3", "2 C[1³] + C[3]"],
  ],
  gives: "classes",
  claim: ({ args }, scope) => scope.text(args[0], claimOfClass),
  classes({ args, span }, scope, expected) {
    const group = groupFor(scope, expected, span);
    warnOfDigits(args[0], group, scope);
    return { kind: "class", group, label: scope.text(args[0], (text) => readClassOfSum(text, group)) };
  },
};
