import { Fragment, memo, type ReactNode } from "react";
import { superscript } from "../../language/write/labels.ts";
import { SCRIPTS, textWidth } from "./measure.ts";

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
    // An exponent stands above an index, as in ζ₅². Margins do that far more cheaply than a box for each would.
    if (index && exponent)
      return (
        <span key={i} className="scripts">
          <sub>{index}</sub>
          <sup style={{ marginInline: `${-index.length}ch ${Math.max(0, index.length - exponent.length)}ch` }}>
            {exponent}
          </sup>
        </span>
      );
    return index ? <sub key={i}>{index}</sub> : <sup key={i}>{exponent}</sup>;
  });
}

/** A numerator, in brackets if it is a sum, and its denominator. A dot after them only parts them from a factor. */
const FRACTION = /(\([^()]{1,40}\)|(?<![^-+\s(·])[^-+\s()·/]{1,40})\/(\d{1,40})(?!\d)(·?)/;
/** A run of digits that is set in threes. Decimals are not, nor numbers so long that nobody will read them through. */
const LONG_RUN = /(?<![\d.])(\d{4,600})(?![\d.])/;
/** A longer run may break across lines, between its threes. */
const LONGEST_UNBROKEN = 18;
/** As in the style sheet, in ems: the gap between threes, and a fraction's size and side room. */
const [GAP, FRACTION_SIZE, FRACTION_SIDES] = [0.17, 0.8, 0.3];

function threes(digits: string): string[] {
  const first = digits.length % 3 || 3;
  return [digits.slice(0, first), ...(digits.slice(first).match(/.../g) ?? [])];
}

/* Gaps and bars are drawn by the style sheet, so what is copied or read aloud is the number as it was given. */

function inThrees(text: string): ReactNode {
  return text.split(LONG_RUN).map((piece, i) =>
    i % 2 === 0 ? (
      piece && <Typeset key={i} text={piece} />
    ) : (
      <span key={i} className={piece.length > LONGEST_UNBROKEN ? "threes long" : "threes"}>
        {threes(piece).map((three, j) =>
          j === 0 && piece.length <= LONGEST_UNBROKEN ? three : <span key={j}>{three}</span>,
        )}
      </span>
    ),
  );
}

function unbracketed(top: string): string {
  return top[0] === "(" ? top.slice(1, -1) : top;
}

/** What is within brackets that enclose all of the text, or else the text. */
function withinBrackets(text: string): string {
  let depth = 0;
  const closesAt = [...text].findIndex((each) => {
    depth += Number(each === "(") - Number(each === ")");
    return depth === 0;
  });
  return text[0] === "(" && closesAt === [...text].length - 1 ? text.slice(1, -1) : text;
}

/** The sign, top and bottom of a quotient that has a variable after its slash, or a product in brackets before it. As a factor, it may be in brackets. */
export function quotientIn(text: string): { sign: string; top: string; bottom: string } | undefined {
  const slash = text.lastIndexOf("/");
  if (slash < 0 || (/\d/.test(text[slash + 1]) && !/^\([^()]*\([^/]*\)\/\d+$/.test(text))) return undefined;
  const [, sign, top, bottom] = /^(-?)(.*)\/(.*)$/s.exec(withinBrackets(text)) as string[];
  return { sign, top: withinBrackets(top), bottom: withinBrackets(bottom) };
}

/** A quotient set over a bar. What is copied or read aloud has its brackets. */
export function Bar({ top, bottom, large }: { top: ReactNode; bottom: ReactNode; large?: boolean }): ReactNode {
  return (
    <span className={large ? "quotient" : "fraction"}>
      <span className="unseen">(</span>
      <span>{top}</span>
      <span className="unseen">)/(</span>
      <span className="denominator">{bottom}</span>
      <span className="unseen">)</span>
    </span>
  );
}

function setNumber(text: string): ReactNode {
  if (!text.includes("/")) return inThrees(text);
  const quotient = quotientIn(text);
  if (quotient)
    return (
      <>
        {quotient.sign && "−"}
        <Bar top={inThrees(quotient.top)} bottom={inThrees(quotient.bottom)} />
      </>
    );
  const pieces = text.split(FRACTION);
  return pieces.map((piece, i) => {
    if (i % 4 > 1) return null;
    if (i % 4 === 0) return <Fragment key={i}>{inThrees(piece)}</Fragment>;
    const sum = piece[0] === "(";
    return (
      <span key={i} className="fraction">
        {sum && <span className="unseen">(</span>}
        <span>{inThrees(unbracketed(piece))}</span>
        <span className="unseen">{sum ? ")/" : "/"}</span>
        <span className="denominator">{inThrees(pieces[i + 1])}</span>
        {pieces[i + 2] && <span className="unseen">·</span>}
      </span>
    );
  });
}

function widthInThrees(text: string): number {
  const runs = text.length < 4 ? [] : text.split(LONG_RUN);
  return runs.reduce((width, run, i) => width + (i % 2) * GAP * Math.floor((run.length - 1) / 3), textWidth(text));
}

/** The width in ems of a number that is set in full. */
export function numeralWidth(text: string): number {
  if (!text.includes("/")) return widthInThrees(text);
  const { sign = "", top, bottom = "" } = quotientIn(text) ?? {};
  if (top)
    return textWidth(sign) + FRACTION_SIZE * (Math.max(widthInThrees(top), widthInThrees(bottom)) + FRACTION_SIDES);
  const pieces = text.split(FRACTION);
  let width = widthInThrees(pieces[0]);
  for (let i = 1; i < pieces.length; i += 4) {
    const bar = Math.max(widthInThrees(unbracketed(pieces[i])), widthInThrees(pieces[i + 1]));
    width += FRACTION_SIZE * (bar + FRACTION_SIDES) + widthInThrees(pieces[i + 3]);
  }
  return width;
}

/** No cell holds more characters than this, so longer text is not measured. */
const LONGEST_IN_CELL = 120;
/** The decimal places of a shortened number. */
const MOST_PLACES = 6;

/** The longest start of the text that is no wider than `room`. */
function startWithin(text: string, room: number): string {
  let start = text.slice(0, Math.min(LONGEST_IN_CELL, Math.max(1, Math.ceil(3 * room))));
  while (start.length > 1 && textWidth(start) > room) start = start.slice(0, -1);
  return start;
}

/** The first digits of top/bottom, cut short and never rounded, and the power of ten at which they begin. */
function leadingDigits(top: string, bottom: string | undefined): [digits: string, exponent: number] {
  if (bottom === undefined) return [top, top.length - 1];
  const shift = MOST_PLACES + 1 + bottom.length - top.length;
  const scale = 10n ** BigInt(Math.abs(shift));
  const digits = String(shift >= 0 ? (BigInt(top) * scale) / BigInt(bottom) : BigInt(top) / (scale * BigInt(bottom)));
  return [digits, digits.length - 1 - shift];
}

/** A number in `room` ems. One that is too wide is visibly shortened, as 1.234…×10³⁰ or with a final "…". */
export const Numeral = memo(function Numeral({ text, room }: { text: string; room: number }): ReactNode {
  if (text.length < 3 || (text.length <= LONGEST_IN_CELL && numeralWidth(text) <= room)) return setNumber(text);
  const title = text.length > 400 ? undefined : text;
  const [, sign, top, bottom] = /^(-?)(\d+)(?:\/(\d+))?$/.exec(text) ?? [];
  if (!top) {
    const start = startWithin(text, room - textWidth("…"));
    // The start of a run of digits would read as a smaller number.
    const whole = /\d/.test(text[start.length] ?? "") ? start.replace(/\d+$/, "") : start;
    return (
      <span title={title}>
        <Typeset text={whole} />
        <span className="shortened">…</span>
      </span>
    );
  }
  const [digits, exponent] = leadingDigits(top, bottom);
  const power = `×10${exponent < 0 ? "⁻" : ""}${superscript(Math.abs(exponent))}`;
  const places = Math.floor((room - textWidth(`${sign}0.…${power}`)) / textWidth("0"));
  return (
    <span title={title}>
      {`${sign && "−"}${digits[0]}.${digits.slice(1, 1 + Math.max(1, Math.min(places, MOST_PLACES)))}`}
      <span className="shortened">
        …
        {exponent !== 0 && (
          <>
            ×10<sup>{String(exponent).replace("-", "−")}</sup>
          </>
        )}
      </span>
    </span>
  );
});

/** A number in full, which wraps if it must. */
export function FullNumeral({ text }: { text: string }): ReactNode {
  return <span className="numeral">{setNumber(text)}</span>;
}

/** A count with its thousands marked. It stays text, so it may have any size. */
export function grouped(count: string | number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}
