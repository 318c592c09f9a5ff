import { InputError, LimitError, type Span } from "../../core/errors.ts";
import { LIMITS } from "../../core/work/limits.ts";

export interface Token extends Span {
  /** "parts" is a whole plain list after a letter, as in S[3,2]. A "stray" is a character that has no meaning. */
  readonly kind: "number" | "name" | "symbol" | "parts" | "quoted" | "stray" | "end";
  /** In plain ASCII, whichever way it was typed. */
  readonly text: string;
  /** Whether space stands before it. */
  readonly spaced: boolean;
  /** Whether it is a name that a line or a loop binds, which then means nothing else. */
  readonly isBound?: boolean;
}

export const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
const SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉";

/** Other spellings of symbols and letters, Unicode and LaTeX. Those of operations are in their table. */
const SPELLINGS = new Map<string, string>(
  Object.entries({
    "*": "⊗ × · ⋅ ∗ ⋆ \\star \\otimes \\times \\cdot \\ast",
    "+": "⊕ ⁺ \\oplus",
    "-": "− – — ‐ ‑ ⊖ ⁻ \\ominus",
    "/": "⁄ ∕ ÷",
    "^": "**",
    "@": "∘ \\circ",
    "↑": "\\uparrow",
    "↓": "\\downarrow",
    "⊥": "⟂ \\perp \\bot",
    "†": "\\dagger",
    "⊠": "\\boxtimes",
    "'": "′ ’ \\prime",
    "<": "⟨ \u2329 \u3008 \\langle",
    ">": "⟩ \u232a \u3009 \\rangle",
    "|": "∣ \\mid \\vert",
    "=": ":= ≔ ≅ \\cong",
    "!=": "≠ <> \\ne \\neq",
    "<=": "≤ \\le \\leq",
    ">=": "≥ \\ge \\geq",
    "⊢": "\\vdash",
    "..": "…",
    in: "∈",
    sum: "Σ ∑",
    product: "Π ∏",
    ",": "、",
    "{": "\\{",
    "}": "\\}",
    "[": "【 \\lbrack",
    "]": "】 \\rbrack",
    "∅": "Ø ø \\emptyset \\varnothing",
    wr: "≀",
    ":": "⋊ \\rtimes",
    triv: "𝟙 𝟏",
    epsilon: "ε ϵ \\varepsilon",
    sqrt: "√",
    wedge: "∧ ⋀ \\bigwedge",
    Lambda: "Λ",
    Schur: "𝕊",
    alpha: "α",
    beta: "β",
    chi: "χ",
    lambda: "λ",
    mu: "μ",
    nu: "ν",
    omega: "ω",
    phi: "φ",
    psi: "ψ",
    rho: "ρ",
    sigma: "σ",
    tau: "τ",
    zeta: "ζ",
  }).flatMap(([plain, others]) => others.split(" ").map((other): [string, string] => [other, plain])),
);

/** Space of any kind, a comment, another system's prompt, and LaTeX that only sets type. */
const IGNORED =
  /[\s$~\u200b-\u200f\u2060]+|#.*|sage:|gap>|\\(?:left|right|limits|quad|qquad|allowbreak|bigl?|bigr)(?![a-zA-Z])|\\[,;:! \\()[\]]/y;
const UPRIGHT_NAME = /\\(?:mathrm|operatorname|text|mathsf|mathfrak)\s*\{\s*([a-zA-Z]+)\s*\}/y;
/** The page parts the digits of a long number with thin spaces. */
const WORD =
  /[0-9]{1,3}(?:[\u2009\u202f][0-9]{3})+(?![0-9])|[0-9]+|[a-zA-Z]+|\\[a-zA-Z]+|\\[{}]|[⁰¹²³⁴⁵⁶⁷⁸⁹]+|[₀-₉]+|"[^"\n]*"|[:=]=|[<>!]=(?!=)|<>|\.\.(?!\.)|\*\*|./suy;
/** One token for the label of a printed term keeps a sum of a million terms within memory. */
const PARTS = /(?<=\b[SMsmpeh])\[(?:[1-9][0-9]{0,3}[⁰¹²³⁴⁵⁶⁷⁸⁹]{0,4},){1,1000}[1-9][0-9]{0,3}[⁰¹²³⁴⁵⁶⁷⁸⁹]{0,4}\]/y;
const SYMBOLS = "+-*/^_,;&.()[]{}∅@⊠'<>|=:!↑↓⊥†⊢";
const LONG_SYMBOLS = ["==", "!=", "<=", ">=", ".."];
/** GAP breaks a long line anywhere, even within a number, with a backslash. A comment ends at its line's end all the same. */
const CONTINUATION = /\\(?<!\\\\)\r?\n|#.*/g;

/** A printed term has four. */
const MOST_TOKENS = 5e6;

function matchAt(pattern: RegExp, text: string, position: number): RegExpExecArray | null {
  pattern.lastIndex = position;
  return pattern.exec(text);
}

function kindOf(word: string): Token["kind"] {
  if (/^[0-9]/.test(word)) return "number";
  if (/^[a-zA-Z]/.test(word)) return "name";
  if (word.length > 1 && word[0] === '"') return "quoted";
  return (word.length === 1 ? SYMBOLS : LONG_SYMBOLS).includes(word) ? "symbol" : "stray";
}

function scan(text: string): Token[] {
  const tokens: Token[] = [];
  for (let start = 0, spaced = false; start < text.length; ) {
    const ignored = matchAt(IGNORED, text, start);
    if (ignored) {
      start += ignored[0].length;
      spaced = true;
      continue;
    }
    if (tokens.length > MOST_TOKENS)
      throw new LimitError("This text is too large: the limit is 5 million words and symbols.", { start, end: start });
    const parts = text[start] === "[" ? matchAt(PARTS, text, start) : null;
    const [written, upright] = parts ?? matchAt(UPRIGHT_NAME, text, start) ?? matchAt(WORD, text, start) ?? [""];
    const end = start + written.length;
    const word = upright ?? SPELLINGS.get(written) ?? written.replace(/^\\(?=[a-zA-Z])|[\u2009\u202f]/g, "");
    const script = SUPERSCRIPTS.includes(word[0])
      ? SUPERSCRIPTS
      : SUBSCRIPTS.includes(word[0])
        ? SUBSCRIPTS
        : undefined;
    if (script) {
      const digits = [...word].map((digit) => script.indexOf(digit)).join("");
      tokens.push({ kind: "symbol", text: script === SUPERSCRIPTS ? "^" : "_", spaced, start, end });
      tokens.push({ kind: "number", text: digits, spaced: false, start, end });
    } else {
      tokens.push({ kind: parts ? "parts" : kindOf(word), text: word, spaced, start, end });
    }
    start = end;
    spaced = false;
  }
  return tokens;
}

/** Scans the text with its broken lines joined, and gives each token its place in the text as it was. */
function scanJoined(text: string): Token[] {
  const breaks = [...text.matchAll(CONTINUATION)].filter(([found]) => found[0] !== "#");
  if (breaks.length === 0) return scan(text);
  let [passed, shift] = [0, 0];
  const original = (position: number): number => {
    while (passed < breaks.length && breaks[passed].index <= position + shift) shift += breaks[passed++][0].length;
    return position + shift;
  };
  return scan(text.replace(CONTINUATION, (found) => (found[0] === "#" ? found : ""))).map((token) => ({
    ...token,
    start: original(token.start),
    end: original(token.end - 1) + 1,
  }));
}

/** 1 for an opening bracket, −1 for a closing one, and 0 for any other token. */
export function deepening({ kind, text }: Token): number {
  return kind !== "symbol" ? 0 : "([{".includes(text) ? 1 : ")]}".includes(text) ? -1 : 0;
}

/** The words of the grammar that end a term. */
export const KEYWORDS = ["in", "for", "if", "and", "or", "mod"];

/** A name has at most this many runs of letters, of digits and of underscores. */
const LONGEST_NAME = 12;

/** The names that could begin here, such as x, x1 and x1_a, shortest first. */
export function namesAt(peek: (ahead: number) => Token): string[] {
  const names = [peek(0).text];
  for (let i = 1; i < LONGEST_NAME; i++) {
    const { kind, text, spaced } = peek(i);
    if (spaced || (kind !== "name" && kind !== "number" && text !== "_")) break;
    names.push(names[i - 1] + text);
  }
  return names;
}

/** The token that ends a list of them, at this position. */
export function endAt(position: number): Token {
  return { kind: "end", text: "", spaced: false, start: position, end: position };
}

export function checkLength(typed: string): void {
  if (typed.length > LIMITS.expressionLength)
    throw new LimitError(`This text is too large: the limit is ${LIMITS.expressionLength / 2 ** 20} MB.`, {
      start: 0,
      end: 1,
    });
}

/** Splits typed text into tokens, each with its place. The last has kind "end". */
export function tokenize(typed: string): Token[] {
  checkLength(typed);
  // Full-width forms differ from ASCII by a constant, so positions are kept.
  const tokens = scanJoined(
    typed.replace(/[\uff01-\uff5e]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0)),
  );
  tokens.push(endAt(typed.length));
  return tokens;
}

/** Refuses the first character that has no meaning. */
export function checkNoStrays(tokens: readonly Token[]): void {
  const stray = tokens.find((token) => token.kind === "stray");
  if (!stray) return;
  const code = stray.text.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0");
  const shown = /\p{C}/u.test(stray.text) ? `U+${code}` : `“${stray.text}”`;
  throw new InputError(`The character ${shown} has no meaning in Rimhook.`, { start: stray.start, end: stray.end });
}

function placed(error: unknown, source: string): unknown {
  if (error instanceof InputError && error.source === undefined) {
    error.source = source;
    error.span ??= { start: 0, end: source.length };
  }
  return error;
}

/** Runs a reader of `source`, so that any complaint of its carries the text and a place in it. */
export function within<T>(source: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw placed(error, source);
  }
}

/** The same for work that is done in steps. */
export function* stepsWithin<Step, T>(source: string, steps: Generator<Step, T, unknown>): Generator<Step, T, unknown> {
  try {
    return yield* steps;
  } catch (error) {
    throw placed(error, source);
  }
}
