import type { Character, Named } from "../../core/class-functions/character.ts";
import { InputError, LimitError } from "../../core/errors.ts";
import { alternating } from "../../core/groups/alternating.ts";
import { characterSplits, MINUS, PLUS, representative } from "../../core/groups/alternating-labels.ts";
import { checkReach } from "../../core/groups/families.ts";
import type { Group } from "../../core/groups/group.ts";
import { symmetric, whole } from "../../core/groups/symmetric.ts";
import { charactersIn } from "../../core/groups/table.ts";
import { type Partition, size } from "../../core/partitions/partition.ts";
import { pairLabel } from "../read/pair-label.ts";
import { toPartition, toSkew, writtenParts } from "../read/partition.ts";
import type { RawShape } from "../read/shapes.ts";
import { type CallSyntax, isPlain, type ShapeSyntax, type Syntax } from "../read/syntax.ts";
import { compactParts } from "../write/labels.ts";
import { numberOf } from "./numbers.ts";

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

function partitionLeaf(syntax: ShapeSyntax, group: Group): Character {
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
  if (!irreducible || splits)
    return { kind: "shape", group, table: prefix === "M" ? "permutation" : "irreducible", shape, inner };
  return { kind: "irreducible", group, label: whole(group.family === symmetric ? shape : representative(shape)) };
}

/** A shape, with or without S or M before it. Outside S_n and A_n it is a label [type,parameter]. */
export function shapeLeaf(syntax: ShapeSyntax, group: Group): Character {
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

export function namedLeaf(name: Named, syntax: Syntax, group: Group): Character {
  if (name !== "triv" && name !== "reg" && !group.family.labelledByPartitions) {
    throw new InputError(
      `${name} belongs to S_n and A_n, which permute n points. ${group.name} has triv, reg and X.1, X.2, ….`,
      syntax.span,
    );
  }
  if (name === "std" && group.parameter === 0)
    throw new InputError("The group S0 has no standard character.", syntax.span);
  return { kind: "named", group, name };
}

/** X.k, the kth irreducible in GAP's order. */
export function indexedLeaf(k: number, syntax: Syntax, group: Group): Character {
  const listing = charactersIn(group, "gap");
  if (k < 1 || k > listing.count)
    throw new InputError(`The characters of ${group.name} run from X.1 to X.${listing.count}.`, syntax.span);
  if (!Number.isSafeInteger(k))
    throw new LimitError("This number is too large: the limit is 2^53. Write the partition.", syntax.span);
  if (group.family === alternating) checkReach(group, "row");
  return { kind: "irreducible", group, label: listing.at(k - 1) };
}

export function valuesLeaf(call: CallSyntax, group: Group): Character {
  if (BigInt(call.args.length) !== group.classes.count) {
    throw new InputError(
      `The group ${group.name} has ${group.classes.count} classes, so it needs that many values, but there are ${call.args.length}.`,
      call.span,
    );
  }
  checkReach(group, "row");
  return { kind: "values", group, values: call.args.map((entry) => numberOf(entry)) };
}
