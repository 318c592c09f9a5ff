import { type ClassFunction, nameOf, tensorPower } from "../core/class-functions/build.ts";
import { dimensionOf } from "../core/class-functions/decompose.ts";
import { LimitError } from "../core/errors.ts";
import type { Group, Label } from "../core/groups/group.ts";
import { symmetric } from "../core/groups/symmetric/family.ts";
import { isCyclotomic, isPolynomial } from "../core/numbers/coefficient.ts";
import { type Cyclotomic, isRational } from "../core/numbers/value.ts";
import { type Partition, repeated } from "../core/partitions/partition.ts";
import { caption, isDirectSum, moduleOf, type Summed, shownFormOf, termLetter } from "../formats/format.ts";
import type { Display } from "../language/write/display.ts";
import { ATOM, operand, PRODUCT, raisedDisplay, writeDisplay } from "../language/write/display.ts";
import { compactLabel, diagramsOf, labelForm, labelText, PARTITIONS, termName } from "../language/write/labels.ts";
import { signedFactor, writeValue } from "../language/write/values.ts";
import type { DecompositionAnswer, LineAnswer, ModuleFacts, PartitionsAnswer } from "../questions/answer.ts";

/* How an answer is set as an equation: which terms, with what above and below them. */

/** A factor or a term. */
export interface EquationPiece {
  /** The sign before it, if any: ⊗, ⊕, + or −. */
  readonly joint: string;
  /** Its coefficient, unless that is 1. */
  readonly factor: string;
  /** As it is shown, such as S[2,1²]. */
  readonly name: string;
  /** To draw above it. Either all the terms of an equation have them or none has. */
  readonly diagrams: readonly Partition[];
  /** Its dimension, to set below it. Either all the pieces have one or none has. */
  readonly under?: string;
}

export interface Equation {
  readonly left: readonly EquationPiece[];
  readonly right: readonly EquationPiece[];
  /** The sign before the terms that are left out, if any are. */
  readonly more?: string;
}

/** The most terms, and characters in them, of a sum that is set whole; and of the opening of one that is not. */
const WHOLE = { terms: 24, length: 420 };
const OPENING = { terms: 6, length: 110 };
/** The most terms that are drawn, and the largest diagram. */
const DRAWN = { terms: 12, columns: 12, rows: 9 };
/** The most factors that are set apart, and the longest. */
const FACTORS = { count: 4, length: 40 };
/** A dimension with more characters would stretch its term. */
const LONGEST_UNDER = 12;

function plain(name: string, joint: string = ""): EquationPiece {
  return { joint, factor: "", name, diagrams: [] };
}

export function subjectOf(answer: LineAnswer): string {
  return caption(answer.display ? writeDisplay(answer.display, true) : answer.reading);
}

function canDraw(pieces: readonly EquationPiece[]): boolean {
  const fits = (shape: Partition): boolean => shape.length <= DRAWN.rows && (shape[0] ?? 0) <= DRAWN.columns;
  return pieces.length <= DRAWN.terms && pieces.every(({ diagrams }) => diagrams.length > 0 && diagrams.every(fits));
}

/** As many of the first pieces as are set, and the sign before the next. */
function opening(pieces: Iterable<EquationPiece>): Pick<Equation, "right" | "more"> {
  const taken: EquationPiece[] = [];
  let [length, short] = [0, 0];
  for (const piece of pieces) {
    length += piece.factor.length + piece.name.length;
    if (taken.push(piece) <= OPENING.terms && length <= OPENING.length) short++;
    if (taken.length > WHOLE.terms || length > WHOLE.length) {
      // One term is always set, unless its coefficient alone would fill the page.
      const count = short || Number(taken.length > 1);
      return { right: taken.slice(0, count).map(undrawn), more: taken[count].joint };
    }
  }
  return { right: canDraw(taken) ? taken : taken.map(undrawn) };
}

function undrawn(piece: EquationPiece): EquationPiece {
  return { ...piece, diagrams: [] };
}

function* termsOf(answer: Summed): Generator<EquationPiece> {
  const [letter, form] = [termLetter(answer), shownFormOf(answer)];
  const plus = isDirectSum(answer) ? "⊕" : "+";
  let first = true;
  for (const { label, value } of answer.entries) {
    const signed = signedFactor(value, "pretty", "");
    const constant = answer.kind === "expansion" && !answer.module && label === "[]";
    yield {
      joint: signed[0] === "-" ? "−" : first ? "" : plus,
      factor: signed.slice(2) || (constant ? "1" : ""),
      name: constant ? "" : termName(letter, label, form),
      // Over a tall fraction a diagram would stand apart from its name.
      diagrams:
        (answer.kind === "decomposition" || moduleOf(answer)) && isPolynomial(value) ? diagramsOf(label, form) : [],
    };
    first = false;
  }
}

/** The shape or shapes of a character that is written as one irreducible. */
function diagramsOfFactor(character: ClassFunction): Partition[] {
  const { group } = character;
  const n = group.parameter;
  if (character.kind === "irreducible") return diagramsOf(labelText(group, character.label), labelForm(group));
  if (character.kind === "box") {
    const each = character.parts.map(diagramsOfFactor);
    return each.every((diagrams) => diagrams.length > 0) ? each.flat() : [];
  }
  const name = nameOf(character);
  if (!name || group.family !== symmetric || n < 2) return [];
  const shapes: Record<string, Partition[]> = { triv: [[n]], sgn: [repeated(1, n)], std: [[n - 1, 1]] };
  return shapes[name] ?? [];
}

/** The factors of a tensor product, with a small power of a small diagram written out. */
function factorsOf({ factors }: DecompositionAnswer): (readonly [ClassFunction, Display])[] {
  if (factors.some(({ display }) => display.kind === "number")) return [];
  return factors.flatMap(({ factor, exponent, display }) => {
    const isDrawn = exponent <= 3 && exponent > 0 && canDraw([{ ...plain(""), diagrams: diagramsOfFactor(factor) }]);
    if (isDrawn || exponent === 1)
      return new Array<readonly [ClassFunction, Display]>(exponent).fill([factor, display]);
    return [[tensorPower(factor, exponent), raisedDisplay(display, exponent, true)] as const];
  });
}

export function degreeOf(group: Group, label: Label): Cyclotomic {
  return dimensionOf({ kind: "irreducible", group, label });
}

/** The dimension of each factor, unless finding them alone is past a limit. */
function dimensionsOf(factors: readonly ClassFunction[]): Cyclotomic[] | undefined {
  try {
    return factors.map(dimensionOf);
  } catch (error) {
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}

/** The dimensions under a whole decomposition, if each is short. */
function dimensionLine(answer: DecompositionAnswer, factors: readonly ClassFunction[]): string[] | undefined {
  const { group, solved, entries } = answer;
  if (!solved) return undefined;
  const total = writeValue(solved.dimension, "pretty");
  if (answer.stableFrom !== undefined || answer.nature === "class function" || total.length > LONGEST_UNDER)
    return undefined;
  const left = factors.length === 1 ? [solved.dimension] : dimensionsOf(factors);
  if (!left?.every(isRational)) return undefined;
  const degrees = new Map(Array.from(solved.terms(), ([label]) => [labelText(group, label), degreeOf(group, label)]));
  const right = Array.from(entries, ({ label, value }) => {
    const times = signedFactor(value, "pretty", "·").slice(2);
    return times + writeValue(degrees.get(label) as Cyclotomic);
  });
  const line = [...left.map((value) => writeValue(value, "pretty").replace(/^-.*/, "($&)")), ...right];
  return line.every((text) => text.length <= LONGEST_UNDER) ? line : undefined;
}

function decomposition(answer: DecompositionAnswer): Equation {
  const { character } = answer;
  const { right, more } = opening(termsOf(answer));
  const all = factorsOf(answer);
  const names = all
    .slice(0, FACTORS.count + 1)
    .map(([, display]) => writeDisplay(operand(display, display.kind === "power" ? PRODUCT : ATOM), true));
  const apart = all.length > 1 && all.length <= FACTORS.count && names.every((name) => name.length <= FACTORS.length);
  const factors = apart ? all.map(([factor]) => factor) : [character];
  const left = factors.map((factor, i): EquationPiece => {
    const piece = plain(apart ? names[i] : subjectOf(answer), i > 0 ? "⊗" : "");
    const drawn = { ...piece, diagrams: diagramsOfFactor(factor) };
    return right[0]?.diagrams.length > 0 && canDraw([drawn]) ? drawn : piece;
  });
  const line = more === undefined && right.length > 0 && right.length <= DRAWN.terms && dimensionLine(answer, factors);
  if (!line) return { left, right, more };
  return {
    left: left.map((piece, i) => ({ ...piece, under: line[i] })),
    right: right.map((piece, i) => ({ ...piece, under: line[left.length + i] })),
  };
}

/** A module of GL(d), with the dimensions under its factors and its terms if each is short. */
function moduleEquation(answer: Summed, { factors, terms }: ModuleFacts): Equation {
  const { right, more } = opening(termsOf(answer));
  const left = factors.map(({ display, shape }, i): EquationPiece => {
    const piece = plain(
      factors.length === 1 ? subjectOf(answer) : caption(writeDisplay(operand(display, ATOM), true)),
      i > 0 ? "⊗" : "",
    );
    const drawn = { ...piece, diagrams: shape ? [shape] : [] };
    return right[0]?.diagrams.length > 0 && canDraw([drawn]) ? drawn : piece;
  });
  if (more !== undefined || right.length === 0) return { left, right, more };
  const under = [
    ...factors.map(({ dimension }) => writeValue(dimension, "pretty")),
    ...Array.from(
      answer.entries,
      ({ value }, i) => signedFactor(value, "pretty", "·").slice(2) + writeValue(terms[i].dimension, "pretty"),
    ),
  ];
  if (under.some((text) => text.length > LONGEST_UNDER) || terms.some(({ dimension }) => !isCyclotomic(dimension)))
    return { left, right };
  return {
    left: left.map((piece, i) => ({ ...piece, under: under[i] })),
    right: right.map((piece, i) => ({ ...piece, under: under[left.length + i] })),
  };
}

function* listed({ labels }: PartitionsAnswer): Generator<EquationPiece> {
  for (const [i, label] of labels.entries())
    yield { ...plain(compactLabel(label, PARTITIONS), i > 0 ? "," : ""), diagrams: diagramsOf(label, PARTITIONS) };
}

export function equationOf(answer: Summed | PartitionsAnswer): Equation {
  if (answer.kind === "decomposition") return decomposition(answer);
  if (answer.kind === "expansion" && answer.module) return moduleEquation(answer, answer.module);
  return {
    left: [plain(subjectOf(answer))],
    ...opening(answer.kind === "partitions" ? listed(answer) : termsOf(answer)),
  };
}
