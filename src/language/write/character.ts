import { type ClassFunction, type Leaf, partsOf } from "../../core/class-functions/graph.ts";
import { Cosets } from "../../core/class-functions/leaves/cosets.ts";
import { CycleCount } from "../../core/class-functions/leaves/cycles.ts";
import { nameOf } from "../../core/class-functions/leaves/named.ts";
import { ShapeCharacter } from "../../core/class-functions/leaves/shapes.ts";
import type { Group, Label } from "../../core/groups/group.ts";
import { symmetric } from "../../core/groups/symmetric/family.ts";
import { type Partition, size } from "../../core/partitions/partition.ts";
import { compactLabel, compactParts, paddedText, shownLabel, superscript } from "./labels.ts";
import { writeValue } from "./values.ts";

/** How tightly a piece of an expression binds. */
export const [SUM, PRODUCT, ATOM] = [0, 1, 2];

export type Piece = readonly [text: string, binding: number];

/** The piece, in brackets if it binds less tightly than its place needs. */
export function operand([text, binding]: Piece, needed: number): string {
  return binding < needed ? `(${text})` : text;
}

/** Terms joined by + and −. */
export function joinSum(terms: readonly Piece[]): Piece {
  const signed = terms.map(([text], i) => (i === 0 ? text : text[0] === "−" ? ` − ${text.slice(1)}` : ` + ${text}`));
  return [signed.join(""), SUM];
}

function irreducibleName(group: Group, label: Label): string {
  return (group.family === symmetric ? "S" : "") + shownLabel(group, label);
}

/** Whether the character's text settles its group, as a partition does for S_n. */
function namesGroup(character: ClassFunction): boolean {
  const { kind, group } = character;
  if (kind === "res" || kind === "ind") return true;
  if (kind === "irreducible" || character instanceof ShapeCharacter) return group.family === symmetric;
  return kind !== "box" && partsOf(character).some(namesGroup);
}

/** The reading of a character, as it is shown back. It is valid input, in the same group. */
export function writeCharacter(character: ClassFunction, stable: boolean = false): string {
  const shapeText = (shape: Partition): string =>
    stable ? compactLabel(paddedText(shape), true) : compactParts(shape);

  function leafText(leaf: Leaf): string {
    if (leaf instanceof ShapeCharacter) {
      const inner = leaf.inner.length > 0 ? `/${compactParts(leaf.inner).slice(1, -1)}` : "";
      return `${leaf.table === "permutation" ? "M" : "S"}${shapeText(leaf.shape).slice(0, -1)}${inner}]`;
    }
    if (leaf instanceof CycleCount) return `cycles(${leaf.k})`;
    if (leaf instanceof Cosets)
      return `cosets(${leaf.subgroup.generators.map((cycles) => `(${cycles.join(")(")})`).join(", ")})`;
    return nameOf(leaf) ?? `values(${leaf.numbers?.map((value) => writeValue(value)).join(", ")})`;
  }

  function product(parts: readonly ClassFunction[]): Piece {
    const [first, ...rest] = parts;
    if (first.kind === "constant" && first.value === -1n && rest.length > 0)
      return [`−${operand(product(rest), PRODUCT)}`, SUM];
    if (rest.length === 0) return write(first);
    const factors = parts.map(
      (part, i) => (i === 0 ? "" : parts[i - 1].kind === "constant" ? " · " : " ⊗ ") + operand(write(part), PRODUCT),
    );
    return [factors.join(""), PRODUCT];
  }

  /** An argument whose group nothing around it gives. */
  function apart(part: ClassFunction): string {
    return write(part)[0] + (namesGroup(part) ? "" : ` in ${part.group.name}`);
  }

  function inductionArguments(of: ClassFunction, group: Group): string[] {
    const parts = of.kind === "box" ? of.parts : [of];
    const young = group.family === symmetric && parts.every((part) => part.group.family === symmetric);
    const n = size(parts.map((part) => part.group.parameter)) + (parts.length === 1 ? 1 : 0);
    if (young && n === group.parameter) return parts.map(apart);
    return [write(of)[0], ...(namesGroup(of) ? [] : [of.group.name]), group.name];
  }

  function write(part: ClassFunction): Piece {
    const call = (name: string, ...args: (string | ClassFunction)[]): Piece => [
      `${name}(${args.map((each) => (typeof each === "string" ? each : write(each)[0])).join(", ")})`,
      ATOM,
    ];
    switch (part.kind) {
      case "constant": {
        const text = writeValue(part.value).replace(/^-/, "−");
        return [text, /^\d+$/.test(text) ? ATOM : /^[\d/]+$/.test(text) ? PRODUCT : SUM];
      }
      case "irreducible":
        return [stable ? `S${shapeText(part.label.parameter)}` : irreducibleName(part.group, part.label), ATOM];
      case "leaf":
        return [leafText(part), ATOM];
      case "sum":
        return joinSum(part.parts.map(write));
      case "product":
        return product(part.parts);
      case "power":
        return [operand(write(part.of), ATOM) + superscript(part.k), PRODUCT];
      case "plethysm": {
        const { functor, of } = part;
        return functor.name === "schur"
          ? call("schur", compactParts(functor.shape), of)
          : call({ sym: "Sym", ext: "Λ", adams: "ψ" }[functor.name] + superscript(functor.degree), of);
      }
      case "dual":
        return call("dual", part.of);
      case "res":
        return call("res", apart(part.of), part.group.name);
      case "ind":
        return call("ind", ...inductionArguments(part.of, part.group));
      case "box":
        return part.parts.every(({ kind }) => kind === "irreducible")
          ? [
              part.parts
                .flatMap((each) => (each.kind === "irreducible" ? shownLabel(each.group, each.label) : []))
                .join("x"),
              ATOM,
            ]
          : [part.parts.map((each) => operand(write(each), ATOM)).join(" ⊠ "), PRODUCT];
    }
  }

  // A lone number could be read back as a partition.
  const lone = character.kind === "constant" && character.value !== 0n;
  return lone ? `${operand(write(character), PRODUCT)} · triv` : write(character)[0];
}
