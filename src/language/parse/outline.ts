import { InputError, LimitError, type Span } from "../../core/errors.ts";
import { type FamilySymbol, type GroupOutline, type Member, OUTLINES, outlineOf } from "../../core/groups/outlines.ts";
import { checkFactorCount } from "../../core/groups/products/reach.ts";
import { LIMITS } from "../../core/work/limits.ts";
import { splitOutsideBrackets, TIMES } from "./products.ts";
import { within } from "./tokens.ts";

/* The names of the families' members and of their products. The page's own thread reads these, so no table is imported. */

/** No name of such a group within the limits is longer. */
const LONGEST_NAME = 40 * LIMITS.factors;

/** Reads the n or q of a group: a whole number, which its family has yet to accept. */
export function readParameter(text: string, symbol: FamilySymbol): number {
  const plain = text.normalize("NFKC").trim().replace("−", "-");
  if (/^\+?\d+$/.test(plain)) return Math.min(Number(plain), Number.MAX_VALUE);
  const fault =
    plain === ""
      ? "is empty"
      : /^-[\d.,]+$/.test(plain)
        ? "cannot be negative"
        : /^\d*[.,/]\d+$/.test(plain)
          ? "cannot be fractional"
          : "is not a number";
  throw new InputError(`${OUTLINES[symbol].letter} ${fault}. Give a whole number, such as 8.`);
}

/** Other systems' names, in the plain form of `plainName`, each with the name that it comes to. */
const REWRITINGS: readonly [RegExp, string][] = [
  [/^charactertable\((\w+),(\d+)\)$/, "$1($2)"],
  [/^charactertable\((.*)\)$/, "$1"],
  [/\(\[1\.\.(\d+)\]\)$/, "($1)"],
  [/^weylgroup\(\[?b,?(\d+)\]?\)$/, "b$1"],
  [/^z\/\(?(\d+)\)?z?$/, "c$1"],
];

/** The name in lower case, with no markup, quotes or spaces but those between digits. */
export function plainName(text: string): string {
  return text
    .replace(/[⁰¹²³⁴-⁹]+/, "^$&")
    .normalize("NFKC")
    .toLowerCase()
    .replace(/\\(?:math[a-z]+|operatorname|text)|(?<!\d)\s+|\s+(?!\d)|[$_{}"']|;+\s*$/g, "");
}

/** D4 and DihedralGroup(4) have order 8 for a geometer and in Sage, and order 4 for an algebraist and in GAP. */
function whichDihedral(n: number, span: Span, mayBeWeyl: boolean): InputError {
  const meanings = [n, ...(n % 2 === 0 ? [n / 2] : [])];
  const offers = meanings.map((m) => `Dih${m} for the dihedral group of order ${2 * m}`).join(", or ");
  const weyl = mayBeWeyl && n >= 4 ? ` The Weyl group of type D${n} is not among Rimhook's groups.` : "";
  const mends = meanings.map((m) => ({ span, text: `Dih${m}` }));
  return new InputError(`This name has more than one meaning. Write ${offers}.${weyl}`, span, mends);
}

function readMember(plain: string, span: Span): Member {
  const dihedral = /^d(ihedral(?:group)?)?\(?([1-9]\d{0,8})\)?$/.exec(plain);
  if (dihedral) throw whichDihedral(Number(dihedral[2]), span, !dihedral[1]);
  // The longest spelling wins, so that S2 wr S3 is not taken for a symmetric group.
  const [found] = (Object.keys(OUTLINES) as FamilySymbol[])
    .map((symbol) => ({ symbol, rest: plain.replace(OUTLINES[symbol].spellings, "") }))
    .filter(({ rest }) => rest !== plain && !/[a-z]{2}/.test(rest))
    .sort((a, b) => a.rest.length - b.rest.length);
  if (found)
    return { symbol: found.symbol, parameter: readParameter(found.rest.replace(/^\(|\)$/g, ""), found.symbol) };
  throw new InputError(
    "This is not a group that Rimhook knows. Write one like S8, A5, C12, Dih5, B3, GL(2,7), S2xS3, Q8 or Group((1,2,3), (1,2)).",
  );
}

/** Reads one factor in the form of `plainName`. It may be a power, as in C2^3. */
function readFactor(plain: string, span: Span): Member[] {
  const power = /^(.*[\d)z])\^([1-9]\d*)$/.exec(plain);
  if (power) {
    const base = readFactor(power[1].replace(/^\((.*)\)$/, "$1"), span);
    checkFactorCount(base.length * Number(power[2]));
    return new Array<Member[]>(Number(power[2])).fill(base).flat();
  }
  if (/^(?:v4|klein(?:4|four)(?:group)?(?:\(\))?)$/.test(plain)) return [{ symbol: "Dih", parameter: 2 }];
  if (/^\\[1e]\\$/.test(plain)) return [{ symbol: "S", parameter: 1 }];
  const order = /^charactertable\(dihedral,(\d+)\)$/.exec(plain)?.[1];
  if (order && Number(order) % 2 === 1) throw new InputError(`No dihedral group has the odd order ${order}.`, span);
  if (order) return [{ symbol: "Dih", parameter: Number(order) / 2 }];
  return [
    readMember(
      REWRITINGS.reduce((name, [pattern, rewritten]) => name.replace(pattern, rewritten), plain),
      span,
    ),
  ];
}

/** The factors named in a stretch of the text. `readOther` is asked first for each, and may read one that is of no family. */
export function readFactors<Other = never>(
  text: string,
  span: Span,
  readOther?: (span: Span) => readonly Other[] | undefined,
): readonly (Member | Other)[] {
  const inEach = (spans: readonly Span[]): (Member | Other)[] =>
    spans.flatMap((each) => readFactors(text, each, readOther));
  const factors = splitOutsideBrackets(text, span, TIMES);
  if (factors.length > 1) return inEach(factors);
  const [{ start, end }] = factors;
  const other = readOther?.({ start, end });
  if (other) return other;
  const written = text.slice(start, end);
  const opening = /^(?:direct_?product\s*)?\((?=.*\)$)/is.exec(written)?.[0];
  if (!opening) return readFactor(plainName(written), { start, end });
  const inside = { start: start + opening.length, end: end - 1 };
  return inEach(opening === "(" ? [inside] : splitOutsideBrackets(text, inside, /,/y));
}

/** Reads S30, s_30, Sym(30), A12, C5, Dih5, B3, GL(2,7), S2xS3, CharacterTable("Symmetric",4) and the like. */
export function readOutline(text: string): GroupOutline {
  return within(text, () => {
    if (text.length > LONGEST_NAME || text.split("(").length > 3 * LIMITS.factors)
      throw new LimitError("This is too long to be the name of a group.");
    return outlineOf(readFactors(text, { start: 0, end: text.length }));
  });
}

/** A pattern for the symbols of the families whose members are named by one and a number, as S5 and Dih5 are. */
export const NUMBERED_FAMILY = Object.keys(OUTLINES)
  .filter((symbol) => OUTLINES[symbol].name("") === symbol)
  .join("|");
