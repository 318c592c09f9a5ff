import type { ReactNode } from "react";
import { shownGroupName } from "../../language/write/labels.ts";
import { Bar, FullNumeral, quotientIn, Typeset } from "../common/Numeral.tsx";

/** A variable, the letter before a partition or an index, or a fraction that is no part of a skew shape. */
const SET_APART =
  /((?<![A-Za-z])(?:[SMCsmehp](?=\[)|[SACB](?=[₀-₉])|[ndqt](?![A-Za-z])|(?<=[[×])(?:e|s?r|s)(?![A-Za-z[]))|(?<=^|[ (])\d+\/\d+(?=$|[ )]))/;

const COMPARISONS: Readonly<Record<string, string>> = { "!=": "≠", "<=": "≤", ">=": "≥" };

const GROUP_NAME = /(?<= )(?:[SACB]|Dih)\d+(?:x(?:[SACB]|Dih)\d+)*(?=$|[ ,)])/g;

/** An expression as it is read back, with its letters in italics and its fractions set as such. */
export function Formula({ text }: { text: string }): ReactNode {
  return text
    .replace(/(?<=[\]+-])x(?=\[)/g, "×")
    .replace(/ ([!<>]=) /g, (_, sign: string) => ` ${COMPARISONS[sign]} `)
    .replace(GROUP_NAME, shownGroupName)
    .split(SET_APART)
    .map((piece, i) => {
      if (i % 2 === 0) return <Typeset key={i} text={piece} />;
      return piece.includes("/") ? <FullNumeral key={i} text={piece} /> : <i key={i}>{piece}</i>;
    });
}

/** Any letter but those of i and ζ, which are numbers. */
const VARIABLE = /((?![iζ](?![a-z]))\p{L}+)/u;

/** A number in full. In a polynomial the variables are italic, and a line may break at a sign. */
export function Amount({ text }: { text: string }): ReactNode {
  if (!VARIABLE.test(text)) return <FullNumeral text={text} />;
  const quotient = quotientIn(text);
  if (quotient)
    return (
      <>
        {quotient.sign && "−"}
        <Bar large top={<Amount text={quotient.top} />} bottom={<Amount text={quotient.bottom} />} />
      </>
    );
  // The factors of a short product are set close.
  const signs = /\([^()]{60}/.test(text) ? /(?<=[^(])[+-]/g : /(?<=[^(])[+-](?![^(]*\))/g;
  return text
    .replace(signs, " $& ")
    .split(VARIABLE)
    .map((piece, i) => (i % 2 === 1 ? <i key={i}>{piece}</i> : <FullNumeral key={i} text={piece} />));
}
