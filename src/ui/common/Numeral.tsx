import { memo, type ReactNode } from "react";

const SCRIPTS = /[₀-₉]+[⁰¹²³⁴-⁹]*|[⁰¹²³⁴-⁹]+/;
/** Scripts, and the imaginary unit, which is hard to tell from a 1 unless it is italic. */
const SET_APART = new RegExp(`(${SCRIPTS.source}|(?<![a-zA-Z])i(?![a-zA-Z]))`);

/** Text with its Unicode exponents and indices set as real ones, and with a true minus sign. With `breaks`, lines may break after commas. */
export function Typeset({ text, breaks }: { text: string; breaks?: boolean }): ReactNode {
  const pieces = text.replaceAll("-", "−").split(SET_APART);
  if (pieces.length === 1 && !breaks) return pieces[0];
  return pieces.map((piece, i) => {
    if (i % 2 === 0)
      return breaks ? piece.split(/(?<=,)/).flatMap((part, j) => (j > 0 ? [<wbr key={j} />, part] : part)) : piece;
    if (piece === "i") return <i key={i}>i</i>;
    const [index, exponent] = [/[^₀-₉]/g, /[₀-₉]/g].map((other) => piece.replace(other, "").normalize("NFKC"));
    // An exponent stands above an index, as in ζ₅².
    if (index && exponent)
      return (
        <span key={i} className="scripts">
          <sub>{index}</sub>
          <sup>{exponent}</sup>
        </span>
      );
    return index ? <sub key={i}>{index}</sub> : <sup key={i}>{exponent}</sup>;
  });
}

/** About how many digits wide a number is set. Exponents are narrow, and operators wide. */
function widthOf(text: string): number {
  return /^-?\d*$/.test(text)
    ? text.length + (text[0] === "-" ? 0.5 : 0)
    : [...text].reduce((width, each) => width + (SCRIPTS.test(each) ? 0.75 : /[-+√]/.test(each) ? 1.45 : 1), 0);
}

/** A number in `room` digits. One that is too wide is visibly shortened, as 1.234…×10³⁰ or with a final "…". */
export const Numeral = memo(function Numeral({ text, room }: { text: string; room: number }): ReactNode {
  if (widthOf(text) <= room + 0.5) return <Typeset text={text} />;
  const [, sign, digits] = /^(-?)(\d+)$/.exec(text) ?? [];
  if (!digits) {
    return (
      <span title={text}>
        <Typeset text={`${text.slice(0, room - 2)}…`} />
      </span>
    );
  }
  const exponent = String(digits.length - 1);
  return (
    <span title={text.length > 400 ? undefined : text}>
      {`${sign && "−"}${digits[0]}.${digits.slice(1, Math.max(2, room - 6 - exponent.length - sign.length))}`}
      <span className="shortened">
        …×10<sup>{exponent}</sup>
      </span>
    </span>
  );
});

/** A number in full, which wraps if it must. */
export function FullNumeral({ text }: { text: string }): ReactNode {
  return (
    <span className="numeral">
      <Typeset text={text} />
    </span>
  );
}

/** A count with its thousands marked. It stays text, so it may have any size. */
export function grouped(count: string | number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}
