import type { Fix } from "../../core/errors.ts";
import { descends } from "../../core/partitions/partition.ts";
import { GroupMissing } from "../infer/scope.ts";
import { typeOf, WrongType } from "../infer/types.ts";
import { paperParts, writtenParts, writtenSize } from "../parse/partition.ts";
import type { RawShape } from "../parse/shapes.ts";
import { isCallOf, type ShapeSyntax, type Syntax, tensorsShapes } from "../parse/syntax.ts";
import { type Rereading, textAt } from "./rereading.ts";

/* Other readings of partitions. */

function shapesAmong(parts: readonly Syntax[]): ShapeSyntax[] {
  // The partitions within a form such as K_{32,221} have no place of their own.
  const starts = new Set(
    parts.flatMap((part) =>
      part.kind === "call" && part.args[0]?.span.end === part.span.end ? [part.span.start] : [],
    ),
  );
  return parts
    .filter((part) => part.kind === "shape")
    .filter(({ outer, span }) => outer.padding === undefined && !starts.has(span.start));
}

function rewritten(
  { prefix, outer, inner, sign, span }: ShapeSyntax,
  parts: (raw: RawShape) => readonly number[],
): Fix {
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
    (["", "S", "M", "s", "m"].includes(prefix) || /[_^]/.test(textAt(source, span)));
  const runs = shapes.filter((shape) => mayRun(shape) && (isRun(shape.outer) || isRun(shape.inner)));
  if (runs.length === 0) return undefined;
  const lone = parts.some(tensorsShapes) ? shapes.filter((shape) => shape.asNumber && !runs.includes(shape)) : [];
  const changes = [...runs, ...lone].map((shape) => rewritten(shape, (raw) => paperParts(raw) ?? writtenParts(raw)));
  return {
    warning: `${textAt(source, runs[0].span)} was read with whole numbers as its parts. A paper may mean ${changes[0].text}.`,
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
    warning: `${textAt(source, scripts[0].span)} was read with each digit as a part. It may be the one part ${changes[0].text}.`,
    readings: [changes],
  };
};

/** χ₂ is the irreducible of shape [2], but many books number their characters so. */
const numbered: Rereading = ({ source, parts }) => {
  const changes = shapesAmong(parts).flatMap(({ span }) => {
    const k = /^(?:\\?chi|χ)_?\{?(\d\d?)\}?$/.exec(textAt(source, span).normalize("NFKC"))?.[1];
    return k && (k.length === 1 || k[0] === "1") ? [{ span, text: `X.${k}` }] : [];
  });
  const warning =
    "The subscript was read as a partition. It may be a number in a table; X.k follows GAP's order, which may not be your book's.";
  return { warning, readings: [changes] };
};

/** In ext(3, 3+3+1) the sum is seven times triv, but it may be a partition. */
const partsAdded: Rereading = ({ source, parts }) => {
  const sums = parts
    .flatMap((part) => (part.kind === "call" && typeOf(part) !== "truth" ? part.args : []))
    .flatMap((argument) => {
      const numbers =
        argument.kind === "sum" ? argument.terms.map((term) => (term.kind === "number" ? Number(term.value) : 0)) : [0];
      return descends(numbers) ? [{ span: argument.span, text: `[${numbers}]` }] : [];
    });
  return (
    sums[0] && {
      warning: `${textAt(source, sums[0].span)} was read as a number. It may be the partition ${sums[0].text}.`,
      readings: [sums],
    }
  );
};

/** In dim(321) and dim(3,2,1) the numbers stand where a partition belongs. */
const unbracketed: Rereading = ({ parts }) => {
  const calls = parts
    .filter((part) => part.kind === "call")
    .filter(({ name, args }) => args.length > 0 && /^[a-z]/i.test(name));
  const digitsOf = (part: Syntax): number[] => (part.kind === "number" ? [...String(part.value)].map(Number) : [0]);
  const listed = calls.flatMap(({ args }) => {
    const numbers = args.map((each) => (each.kind === "number" ? Number(each.value) : 0));
    const span = { start: args[0].span.start, end: args[args.length - 1].span.end };
    return args.length > 1 && descends(numbers) ? [{ span, text: `[${numbers}]` }] : [];
  });
  const last = calls.map(({ args }) => args[args.length - 1]).filter((each) => descends(digitsOf(each)));
  return { readings: [listed, last.map((each) => ({ span: each.span, text: `[${digitsOf(each)}]` }))] };
};

const PADDED_NAMES: Readonly<Record<string, string | undefined>> = { triv: "[n]", std: "[n-1,1]", perm: "M[n-1,1]" };

/** With no group, std and perm have an answer for all large n. */
const padded: Rereading = ({ parts, error }) => {
  const changes = parts.flatMap((part) =>
    part.kind === "call" && PADDED_NAMES[part.name]
      ? [{ span: part.span, text: PADDED_NAMES[part.name] as string }]
      : [],
  );
  return error instanceof GroupMissing && changes.length > 0 ? { readings: [changes] } : undefined;
};

/** Partitions of another size than the chosen group's have a group of their own. */
const ownGroup: Rereading = ({ source, parts }) => {
  const [shape] = shapesAmong(parts).filter(({ prefix, asNumber }) => ["", "S", "M"].includes(prefix) && !asNumber);
  if (!shape || /^(?:\\?chi|χ)_?\{?\d\}?$/.test(textAt(source, shape.span).normalize("NFKC"))) return undefined;
  const name = (shape.sign ? "A" : "S") + (writtenSize(shape.outer) - (shape.inner ? writtenSize(shape.inner) : 0));
  const [whole] = parts;
  const end = { start: whole.span.end, end: whole.span.end };
  if (whole.kind !== "within") return { readings: [[{ span: end, text: ` in ${name}` }]] };
  return whole.group.kind === "group" ? { readings: [[{ span: whole.group.span, text: name }]] } : undefined;
};

/** Characters and symmetric functions differ only in their letters. */
const otherLetters: Rereading = ({ parts, error }) => {
  const sizes = new Set(shapesAmong(parts).map(({ outer }) => writtenSize(outer)));
  const isIrrational = parts.some((part) => isCallOf(part, "E", "Sqrt", "i"));
  if (sizes.size < 2 && !isIrrational && !(error instanceof WrongType && error.types.includes("function")))
    return undefined;
  const lettered = (letters: Readonly<Record<string, string | undefined>>): Fix[] =>
    shapesAmong(parts).flatMap((shape) => {
      const prefix = letters[shape.prefix];
      return prefix && (!shape.asNumber || shape.outer.bracket === "{")
        ? [rewritten({ ...shape, prefix }, (raw) => (raw.scripted && paperParts(raw)) || writtenParts(raw))]
        : [];
    });
  return { readings: [lettered({ s: "S", h: "M" }), lettered({ "": "s", S: "s", M: "h" })] };
};

export const SHAPES: readonly Rereading[] = [
  runTogether,
  twoDigits,
  numbered,
  partsAdded,
  unbracketed,
  padded,
  ownGroup,
  otherLetters,
];
