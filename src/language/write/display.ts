import type { Power } from "../../core/class-functions/build.ts";
import type { Group, Label } from "../../core/groups/group.ts";
import { symmetric } from "../../core/groups/symmetric/family.ts";
import type { Coefficient } from "../../core/numbers/coefficient.ts";
import { fraction } from "../../core/numbers/rational.ts";
import {
  compactLabel,
  type LabelForm,
  labelForm,
  labelText,
  PARTITIONS,
  shownForm,
  superscript,
  termName,
} from "./labels.ts";
import { writeValue } from "./values.ts";

/** How tightly an expression binds. */
export const [PHRASE, COMPARISON, SUM, PRODUCT, ATOM] = [0, 1, 2, 3, 4];

/** An expression as it is shown back, for a writer of text or of LaTeX to set. It is plain data. */
export type Display =
  | { readonly kind: "number"; readonly value: Coefficient }
  /** A name or a word, such as std; or the name of a group. */
  | { readonly kind: "word" | "group"; readonly text: string }
  /** A label in full form, perhaps after a letter: S[2,1], C[5]+, s[4,2/1]. */
  | {
      readonly kind: "label";
      readonly letter: string;
      readonly label: string;
      readonly form: LabelForm;
      /** The form in which people see it, if that is another. */
      readonly shown?: LabelForm;
      /** Whether it is an irreducible that has no letter, as those of groups other than S_n have none. */
      readonly character?: boolean;
    }
  | { readonly kind: "sum"; readonly terms: readonly Display[] }
  | { readonly kind: "negative" | "reciprocal"; readonly of: Display }
  /** `signs[i]` stands before factor i + 1. */
  | { readonly kind: "product"; readonly factors: readonly Display[]; readonly signs: readonly ("·" | "⊗" | "⊠")[] }
  | { readonly kind: "power"; readonly of: Display; readonly exponent: Display; readonly tensor?: boolean }
  /** `raised` is the 2 of Sym²(A). `moved` is what a book writes of res and ind. */
  | {
      readonly kind: "call";
      readonly name: string;
      readonly args: readonly Display[];
      readonly raised?: number;
      readonly moved?: Readonly<Record<"of" | "from" | "to", Display>>;
    }
  /** Any other form: signs and words, with expressions between them that need no brackets there. */
  | { readonly kind: "phrase"; readonly pieces: readonly (string | Display)[]; readonly binding: number };

export function word(text: string): Display {
  return { kind: "word", text };
}

export function called(name: string, ...args: Display[]): Display {
  return { kind: "call", name, args };
}

export function phrase(binding: number, ...pieces: (string | Display)[]): Display {
  return { kind: "phrase", pieces, binding };
}

/** The items between two brackets, parted by commas. */
export function enclosed(open: string, items: readonly Display[], close: string): Display {
  return { kind: "phrase", pieces: [open, ...parted(items, ", "), close], binding: ATOM };
}

/** The items of a list, as they are shown between its brackets. */
export function itemsOf(list: Display): Display[] {
  const isWrittenOut = list.kind === "phrase" && list.pieces[0] === "[";
  return isWrittenOut ? list.pieces.filter((piece) => typeof piece !== "string") : [list];
}

export function parted(items: readonly Display[], separator: string): (string | Display)[] {
  return items.flatMap((item, i) => (i === 0 ? [item] : [separator, item]));
}

export function partsDisplay(parts: readonly number[], letter: string = ""): Display {
  return { kind: "label", letter, label: `[${parts}]`, form: PARTITIONS };
}

export function bindingOf(display: Display): number {
  if (display.kind === "phrase") return display.binding;
  if (display.kind === "sum" || display.kind === "negative") return SUM;
  if (display.kind === "product" || display.kind === "reciprocal" || display.kind === "power") return PRODUCT;
  if (display.kind !== "number") return ATOM;
  const text = writeValue(display.value);
  return /^\w+(?:\(-?\d+\))?$/.test(text) ? ATOM : /^[\d/]+$/.test(text) ? PRODUCT : SUM;
}

/** The expression, in brackets if it binds less tightly than its place needs. */
export function operand(display: Display, needed: number): Display {
  return bindingOf(display) < needed ? phrase(ATOM, "(", display, ")") : display;
}

/** The expression as text, which is valid input. For `people`, the labels of C_n and Dih_n go by their names. */
export function writeDisplay(display: Display, people: boolean = false): string {
  const write = (part: Display): string => writeDisplay(part, people);
  const within = (part: Display, needed: number): string => write(operand(part, needed));
  switch (display.kind) {
    case "number":
      return writeValue(display.value).replace(/^-/, "−");
    case "word":
    case "group":
      return display.text;
    case "label":
      return display.label.includes("/")
        ? writeSkew(display.letter, display.label)
        : termName(display.letter, display.label, (people && display.shown) || display.form);
    case "sum":
      return display.terms
        .map((term) => within(term, SUM))
        .map((text, i) => (i === 0 ? text : text[0] === "−" ? ` − ${text.slice(1)}` : ` + ${text}`))
        .join("");
    case "negative":
      return `−${within(display.of, PRODUCT)}`;
    case "reciprocal":
      return `1/${within(display.of, ATOM)}`;
    case "product":
      return display.factors
        .map((factor, i) => {
          if (i > 0 && factor.kind === "reciprocal") return `/${within(factor.of, ATOM)}`;
          const sign = display.signs[i - 1];
          return (sign ? ` ${sign} ` : "") + within(factor, display.signs[0] === "⊠" ? ATOM : PRODUCT);
        })
        .join("");
    case "power": {
      const { of, exponent } = display;
      const k = exponent.kind === "number" && typeof exponent.value === "bigint" ? exponent.value : -1n;
      const isRaised = k >= 0n && k < 1000n && of.kind !== "number";
      return within(of, ATOM) + (isRaised ? superscript(Number(k)) : `^${within(exponent, ATOM)}`);
    }
    case "call":
      return `${display.name}${display.raised === undefined ? "" : superscript(display.raised)}(${display.args.map(write).join(", ")})`;
    case "phrase":
      return display.pieces.map((piece) => (typeof piece === "string" ? piece : write(piece))).join("");
  }
}

function writeSkew(letter: string, label: string): string {
  const [outer, inner] = label.split("/");
  return `${letter}${compactLabel(outer, PARTITIONS)}/${compactLabel(`[${inner}`, PARTITIONS).slice(1)}`;
}

/** A class of the group, or a partition in S_n, after a letter. */
export function labelDisplay(letter: string, group: Group, label: Label): Display & { readonly kind: "label" } {
  return {
    kind: "label",
    letter,
    label: labelText(group, label),
    form: labelForm(group),
    shown: shownForm(group, "classes"),
  };
}

export function irreducibleDisplay(group: Group, label: Label): Display {
  return group.family === symmetric
    ? labelDisplay("S", group, label)
    : { ...labelDisplay("", group, label), character: true, shown: shownForm(group, "characters") };
}

/** A character with its group. That is also `unsettled` if its text does not settle it, as the text of std does not. */
export interface PlacedDisplay {
  readonly display: Display;
  readonly group?: Display;
  readonly unsettled?: Display;
}

/** The character where nothing around it gives its group. */
export function apart({ display, unsettled }: PlacedDisplay): Display {
  return unsettled ? phrase(PHRASE, display, " in ", unsettled) : display;
}

/** The restriction or the induction of a character to a group. */
export function movedDisplay(name: "res" | "ind", of: PlacedDisplay, to: Display): Display {
  const args = name === "res" ? [apart(of), to] : [of.display, ...(of.unsettled ? [of.unsettled] : []), to];
  return { kind: "call", name, args, moved: of.group && { of: of.display, from: of.group, to } };
}

/** A product of characters, or with the sign "·" of anything else. Beside a number the sign is always "·". */
/** The factors, with a coefficient such as 2/3, which is read as 2 times 1/3, as one number. */
function withFractions(factors: readonly Display[]): Display[] {
  const joined: Display[] = [];
  for (const factor of factors) {
    const [top, over] = [joined.at(-1), factor].map((each) => (each?.kind === "number" ? each.value : undefined));
    if (typeof top === "bigint" && typeof over === "object" && over.kind === "fraction" && over.numerator === 1n)
      joined.splice(-1, 1, { kind: "number", value: fraction(top, over.denominator) });
    else joined.push(factor);
  }
  return joined;
}

export function productDisplay(given: readonly Display[], sign: "·" | "⊗"): Display {
  const factors = withFractions(given);
  const isNumber = (i: number): boolean => factors[i].kind === "number";
  const signs = factors.slice(1).map((_, i) => (isNumber(i) || isNumber(i + 1) ? "·" : sign));
  return factors.length === 1 ? factors[0] : { kind: "product", factors, signs };
}

export function raisedDisplay(of: Display, k: number, tensor: boolean): Display {
  return k === 1 ? of : { kind: "power", of, exponent: { kind: "number", value: BigInt(k) }, tensor };
}

/** Λ², Sym² or ⊗² of a character, or with no power the character itself. */
export function powerDisplay(of: Display, power: Power | undefined): Display {
  if (!power || power.kind === "power") return raisedDisplay(of, power?.k ?? 1, true);
  return { kind: "call", name: power.kind === "sym" ? "Sym" : "Λ", raised: power.k, args: [of] };
}
