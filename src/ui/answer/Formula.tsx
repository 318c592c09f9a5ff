import type { ReactNode } from "react";
import { Typeset } from "../common/Numeral.tsx";

/** The letter that names a kind of character or a basis, before its partition. */
const LETTER = /((?<![A-Za-z])[SMCsmehp](?=\[))/;

/** An expression as it is read back, with its letters in italics. */
export function Formula({ text }: { text: string }): ReactNode {
  return text
    .replace(/(?<=[\]+-])x(?=\[)/g, "×")
    .split(LETTER)
    .map((piece, i) => (i % 2 === 1 ? <i key={i}>{piece}</i> : <Typeset key={i} text={piece} />));
}
