import { LONGEST_TYPED, type Offer, type Rereading } from "./rereading.ts";

/* Questions that the language asks in other words. Each says so in the place of an error that would mislead. */

/** `respond` gives the cause, and the texts that could stand for the part that matched. */
function asked(pattern: RegExp, respond: (...groups: string[]) => [cause: string, ...texts: string[]]): Rereading {
  return ({ source, parts, error }): Offer | undefined => {
    const found = error && source.length <= LONGEST_TYPED && pattern.exec(source);
    if (!found) return undefined;
    const span = { start: found.index, end: found.index + found[0].length };
    // The fault may lie elsewhere in the line, or the word may be the user's own name.
    const { start, end } = error.span ?? span;
    const isOwn = parts.some((part) => part.kind === "bound" && part.span.start === span.start);
    if (end <= span.start || start >= span.end || isOwn) return undefined;
    const [cause, ...texts] = respond(...found.slice(1));
    return { cause: { message: cause, span }, readings: texts.map((text) => [{ span, text }]) };
  };
}

/** An argument, with brackets nested up to three deep. */
const ARGUMENT = String.raw`(?:[^,()[\]{}]|${[1, 2].reduce((inner) => String.raw`[([{](?:[^()[\]{}]|${inner})*[)\]}]`, String.raw`[([{][^()[\]{}]*[)\]}]`)})+`;

function factor(text: string): string {
  return /^(?:\w+|[SM]?\[[^[\]]*\])$/.test(text.trim()) ? text.trim() : `(${text.trim()})`;
}

const table = asked(/^\s*(?:the\s+)?(?:char\w*\s+)?table\s+(?:of\s+|for\s+)?(\S+)\s*$/i, (group) => [
  `A table is not an expression. On the command line it is rimhook table "${group}", and on the page it is chosen above the table.`,
]);

const maps = asked(
  new RegExp(
    String.raw`(\\?dim\s*)?(?:\\(?:mathrm|operatorname)\{|\\)?\b(?:Hom|End)\}?(_\{[^()]*\}|_\w+)?\s*\((${ARGUMENT})(?:,(${ARGUMENT}))?\)`,
  ),
  (dim, script, from, to = from) => {
    const all = `dual(${from.trim()})*${factor(to)}`;
    const invariant = `<${from.trim()}, ${to.trim()}>${/\d/.test(script ?? "") ? script : ""}`;
    return [
      "The linear maps from A to B make the character dual(A)*B. Those that commute with the group have the dimension <A, B>.",
      ...(script ? [invariant] : [dim ? `dim(${all})` : `(${all})`, invariant]),
    ];
  },
);

const trace = asked(
  new RegExp(String.raw`\\?\b(?:trace|tr)\s*\(\s*matrix\((${ARGUMENT}),(${ARGUMENT})(?:,${ARGUMENT})?\)\s*\)`, "i"),
  (shape, word) => ["The trace of a matrix is the value of its character.", `value(${shape},${word})`],
);

const hooks = asked(new RegExp(String.raw`\bhook(?!s\b)\w*\s*\((${ARGUMENT})\)`, "i"), (shape) => [
  "The hook lengths are hooks(λ). The number of standard tableaux, which they give, is dim(λ).",
  `hooks(${shape})`,
  `dim(${shape})`,
]);

const innerPlethysm = asked(/\bs\(?(\[[\d\s,]*\])\)?\.inner_plethysm\(s\(?(\[[\d\s,]*\])\)?\)/, (outer, inner) => [
  "An inner plethysm is a Schur functor of a character, which is written schur(λ, A).",
  `ch(schur(${outer}, S${inner}))`,
]);

const inVariables = asked(/^(.*)\.expand\(\s*\d+\s*\)\s*$/s, (f) => [
  "There are no variables x₁, x₂, …. The monomial basis has each coefficient of such a polynomial once.",
  `${f} in m`,
]);

const product = asked(/\b(kronecker|lr)\(\s*(\[[^[\]]*\])\s*,\s*(\[[^[\]]*\])\s*\)/i, (name, a, b) => [
  `${name} takes three partitions, and gives one coefficient. For all of them, write the product.`,
  /^k/i.test(name) ? `${a}*${b}` : `s${a}*s${b}`,
]);

const quotient = asked(/\b(s\[[^[\]]*\])\s*\/\s*(s\[[^[\]]*\])/, (outer, inner) => [
  "Only a number, such as a rational, can stand after “/”. A skew function is written s[5,4/2], or skew(f, g).",
  `skew(${outer}, ${inner})`,
]);

const lie = asked(/\blie(?:\((\d+)\)|_\{?(\d+)\}?)/i, (bracketed, n = bracketed) => [
  "The Lie character is induced from a faithful character of the cyclic group.",
  `ind(X.2, C${n}, S${n})`,
]);

export const OTHERWISE: readonly Rereading[] = [
  table,
  maps,
  trace,
  hooks,
  innerPlethysm,
  inVariables,
  product,
  quotient,
  lie,
];
