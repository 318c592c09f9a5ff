import { skewCharacter, youngCharacter } from "../../core/class-functions/build.ts";
import type { ClassFunction } from "../../core/class-functions/character.ts";
import { InputError } from "../../core/errors.ts";
import { alternating } from "../../core/groups/alternating/family.ts";
import { characterSplits, MINUS, PLUS } from "../../core/groups/alternating/labels.ts";
import type { Group } from "../../core/groups/group.ts";
import { type Partition, size } from "../../core/partitions/partition.ts";
import { pairLabel } from "../parse/pair-label.ts";
import { toPartition, toSkew, writtenParts } from "../parse/partition.ts";
import type { RawShape } from "../parse/shapes.ts";
import { isPlain, type ShapeSyntax } from "../parse/syntax.ts";
import { compactParts } from "../write/labels.ts";

/** The parts after the first of [n−d,…], which must sum to d. */
export function paddedTail(raw: RawShape): Partition {
  const tail = toPartition({ ...raw, bracket: "[" });
  if (size(tail) === raw.padding) return tail;
  const text = [size(tail) === 0 ? "n" : `n-${size(tail)}`, ...writtenParts(raw)].join();
  throw new InputError(`These parts do not sum to n. Did you mean [${text}]?`, raw.span, [{ span: raw.span, text }]);
}

function padded(raw: RawShape, group: Group): Partition {
  const tail = paddedTail(raw);
  const first = group.parameter - size(tail);
  if (first >= (tail[0] ?? 0)) return first === 0 ? [] : [first, ...tail];
  throw new InputError(
    `This is no partition in the group ${group.name}: it needs n ≥ ${size(tail) + tail[0]}.`,
    raw.span,
  );
}

function partitionLeaf(syntax: ShapeSyntax, group: Group): ClassFunction {
  const { outer, prefix, sign, span } = syntax;
  const n = group.parameter;
  const [shape, inner] = syntax.inner
    ? toSkew(syntax)
    : [outer.padding === undefined ? toPartition(outer, n) : padded(outer, group), []];
  const boxes = size(shape) - size(inner);
  const name = compactParts(shape);
  if (boxes !== n) {
    const what = syntax.inner ? `${name}/${compactParts(inner)}` : name;
    throw new InputError(
      `${what} has size ${boxes}, but the group here is ${group.name}, whose partitions have size ${n}.`,
      span,
    );
  }
  if (syntax.inner && prefix === "M")
    throw new InputError("A permutation character has no skew shape. Write S[…/…].", span);
  const irreducible = prefix !== "M" && inner.length === 0;
  const splits = irreducible && group.family === alternating && characterSplits(shape);
  if (sign && splits)
    return { kind: "irreducible", group, label: { type: sign === "+" ? PLUS : MINUS, parameter: shape } };
  if (sign) {
    const reason = "Only a self-conjugate irreducible splits, and only in an alternating group.";
    throw new InputError(`A term is missing after “${sign}”, or else the sign is out of place. ${reason}`, {
      start: span.end - 1,
      end: span.end,
    });
  }
  return prefix === "M" ? youngCharacter(group, shape) : skewCharacter(group, shape, inner);
}

/** A shape, with or without S or M before it. Outside S_n and A_n it is a label [type,parameter]. */
export function shapeLeaf(syntax: ShapeSyntax, group: Group): ClassFunction {
  if (group.family.labelledByPartitions) return partitionLeaf(syntax, group);
  if (syntax.prefix !== "") {
    throw new InputError(
      `${syntax.prefix}[…] belongs to S_n and A_n. Write characters of ${group.name} as X.2 or as [type,parameter].`,
      syntax.span,
    );
  }
  return {
    kind: "irreducible",
    group,
    label: pairLabel(syntax.outer, group, "characters", syntax.span, !isPlain(syntax) || !!syntax.sign),
  };
}
