import type { Mend } from "../../core/errors.ts";
import { descends } from "../../core/partitions/partition.ts";
import { paperParts, writtenParts } from "../read/partition.ts";
import type { RawShape } from "../read/shapes.ts";
import { type ShapeSyntax, type Syntax, tensorsShapes } from "../read/syntax.ts";
import { GroupMissing } from "../terms/scope.ts";
import { type Rereading, textOf } from "./rereading.ts";

/* Other readings of partitions. */

function shapesAmong(parts: readonly Syntax[]): ShapeSyntax[] {
  return parts.filter((part) => part.kind === "shape").filter((shape) => shape.outer.padding === undefined);
}

function rewritten(
  { prefix, outer, inner, sign, span }: ShapeSyntax,
  parts: (raw: RawShape) => readonly number[],
): Mend {
  return { span, text: `${prefix}[${parts(outer)}${inner ? `/${parts(inner)}` : ""}]${sign ?? ""}` };
}

/** [21] and [2^21] are one part and 21 parts, but a paper means [2,1] and [2,2,1]. Not so one who uses commas elsewhere. */
const runTogether: Rereading = ({ source, parts, error }) => {
  const shapes = shapesAmong(parts);
  if (!error && shapes.some(({ outer }) => outer.listed)) return undefined;
  const isRun = (raw: RawShape | undefined): boolean =>
    !!raw && !raw.scripted && raw.bracket !== "" && !!paperParts(raw);
  // People write p[22] and Maple's h11 for one generator.
  const mayRun = ({ prefix, span, asNumber }: ShapeSyntax): boolean =>
    (!asNumber || parts.some(tensorsShapes)) &&
    (["", "S", "M", "s", "m"].includes(prefix) || /[_^]/.test(textOf(source, span)));
  const runs = shapes.filter((shape) => mayRun(shape) && (isRun(shape.outer) || isRun(shape.inner)));
  if (runs.length === 0) return undefined;
  const changes = runs.map((shape) => rewritten(shape, (raw) => paperParts(raw) ?? writtenParts(raw)));
  return {
    warning: `${textOf(source, runs[0].span)} was read with whole numbers as its parts. A paper may mean ${changes[0].text}.`,
    readings: [changes],
  };
};

/** s_{21} is s[2,1], but two digits may be one part. */
const twoDigits: Rereading = ({ source, parts }) => {
  const scripts = shapesAmong(parts).filter(({ outer }) => outer.scripted && !outer.tight && paperParts(outer));
  if (scripts.length === 0 || scripts.some(({ outer }) => outer.parts[0].digits.length > 2 || outer.parts[0].count > 1))
    return undefined;
  const changes = scripts.map((shape) => rewritten(shape, writtenParts));
  return {
    warning: `${textOf(source, scripts[0].span)} was read with each digit as a part. It may be the one part ${changes[0].text}.`,
    readings: [changes],
  };
};

/** In ext(3, 3+3+1) the sum is seven times triv, but it may be a partition. */
const partsAdded: Rereading = ({ source, parts }) => {
  const sums = parts
    .flatMap((part) => (part.kind === "call" ? part.args : []))
    .flatMap((argument) => {
      const numbers =
        argument.kind === "sum" ? argument.terms.map((term) => (term.kind === "number" ? Number(term.value) : 0)) : [0];
      return descends(numbers) ? [{ span: argument.span, text: `[${numbers}]` }] : [];
    });
  return (
    sums[0] && {
      warning: `${textOf(source, sums[0].span)} was read as a number. It may be the partition ${sums[0].text}.`,
      readings: [sums],
    }
  );
};

const PADDED: Readonly<Record<string, string | undefined>> = { triv: "[n]", std: "[n-1,1]", perm: "M[n-1,1]" };

/** With no group, std and perm have an answer for all large n. */
const padded: Rereading = ({ parts, error }) => {
  const changes = parts.flatMap((part) =>
    part.kind === "name" && PADDED[part.name] ? [{ span: part.span, text: PADDED[part.name] as string }] : [],
  );
  return error instanceof GroupMissing && changes.length > 0
    ? { readings: [changes], taken: "if no kind is fixed" }
    : undefined;
};

/** Characters and symmetric functions differ only in their letters. */
const otherLetters: Rereading = ({ parts }) => {
  const lettered = (letters: Readonly<Record<string, string | undefined>>): Mend[] =>
    shapesAmong(parts).flatMap((shape) => {
      const prefix = letters[shape.prefix];
      return prefix && !shape.asNumber
        ? [rewritten({ ...shape, prefix }, (raw) => (raw.scripted && paperParts(raw)) || writtenParts(raw))]
        : [];
    });
  return { readings: [lettered({ s: "S", h: "M" }), lettered({ "": "s", S: "s", M: "h" })] };
};

export const SHAPES: readonly Rereading[] = [runTogether, twoDigits, partsAdded, padded, otherLetters];
