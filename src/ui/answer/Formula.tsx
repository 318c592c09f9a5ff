import type { ReactNode } from "react";
import { FullNumeral, Typeset } from "../common/Numeral.tsx";

/** The letter that names a kind of character or a basis, before its partition; or a fraction that is no part of a skew shape. */
const SET_APART = /((?<![A-Za-z])[SMCsmehp](?=\[)|(?<=^|[ (])\d+\/\d+(?=$|[ )]))/;

/** An expression as it is read back, with its letters in italics and its fractions set as such. */
export function Formula({ text }: { text: string }): ReactNode {
  return text
    .replace(/(?<=[\]+-])x(?=\[)/g, "×")
    .split(SET_APART)
    .map((piece, i) => {
      if (i % 2 === 0) return <Typeset key={i} text={piece} />;
      return piece.length > 1 ? <FullNumeral key={i} text={piece} /> : <i key={i}>{piece}</i>;
    });
}
