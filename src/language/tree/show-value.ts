import { labelOf } from "../../core/class-functions/build.ts";
import { writePermutation } from "../../core/groups/permutation.ts";
import { type Display, irreducibleDisplay, labelDisplay, partsDisplay, word } from "../write/display.ts";
import { nounOf, type Type, type Value, type ValueOf } from "./value.ts";

const SHOWN: { readonly [T in Type]?: (value: ValueOf<T>) => Display | undefined } = {
  number: (value) => ({ kind: "number", value }),
  truth: (value) => word(String(value)),
  decimal: word,
  word,
  partition: (parts) => partsDisplay(parts),
  parts: (parts) => partsDisplay(parts),
  permutation: (images) => word(writePermutation(images)),
  group: ({ name }) => ({ kind: "group", text: name }),
  class: ({ group, label }) => labelDisplay("", group, label),
  character(character) {
    const [{ group }, label] = [character, labelOf(character)];
    return label && irreducibleDisplay(group, label);
  },
};

/** The value as it would be typed, if it has a literal. */
export function literalOf(type: Type, value: Value): Display | undefined {
  return (SHOWN[type] as ((value: Value) => Display | undefined) | undefined)?.(value);
}

/** The same for a message, where a value that has no literal is told by its type. */
export function displayOfValue(type: Type, value: Value): Display {
  return literalOf(type, value) ?? word(nounOf(type));
}
