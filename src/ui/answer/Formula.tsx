import type { ReactNode } from "react";
import { shownGroupName } from "../../language/write/labels.ts";
import { FullNumeral, Typeset } from "../common/Numeral.tsx";

/** A variable, the letter before a partition or an index, or a fraction that is no part of a skew shape. */
const SET_APART =
  /((?<![A-Za-z])(?:[SMCsmehp](?=\[)|[SACB](?=[₀-₉])|[ndq](?![A-Za-z])|(?<=[[×])(?:e|s?r|s)(?![A-Za-z[]))|(?<=^|[ (])\d+\/\d+(?=$|[ )]))/;

const GROUP_NAME = /(?<= )(?:[SACB]|Dih)\d+(?:x(?:[SACB]|Dih)\d+)*(?=$|[ ,)])/g;

/** An expression as it is read back, with its letters in italics and its fractions set as such. */
export function Formula({ text }: { text: string }): ReactNode {
  return text
    .replace(/(?<=[\]+-])x(?=\[)/g, "×")
    .replace(GROUP_NAME, shownGroupName)
    .split(SET_APART)
    .map((piece, i) => {
      if (i % 2 === 0) return <Typeset key={i} text={piece} />;
      return piece.includes("/") ? <FullNumeral key={i} text={piece} /> : <i key={i}>{piece}</i>;
    });
}

/** A number in full. In a polynomial the variables are italic, and a line may break at a sign. */
export function Amount({ text }: { text: string }): ReactNode {
  if (!/[ndqX]/.test(text)) return <FullNumeral text={text} />;
  // The factors of a product are set close.
  const spaced = text.replace(/(?<=[ndq⁰¹²³⁴-⁹₀-₉])[+-](?![^(]*\))/g, " $& ");
  return spaced
    .split(/([ndqX])/)
    .map((piece, i) => (i % 2 === 1 ? <i key={i}>{piece}</i> : <FullNumeral key={i} text={piece} />));
}
