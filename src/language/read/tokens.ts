import { InputError, LimitError, type Span } from "../../core/errors.ts";
import { LIMITS } from "../../core/limits.ts";

export interface Token extends Span {
  readonly kind: "number" | "name" | "symbol" | "end";
  /** In plain ASCII, whichever way it was typed. */
  readonly text: string;
  /** Whether space stands before it. */
  readonly spaced: boolean;
}

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
const SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉";

/** Other spellings of symbols and names, Unicode and LaTeX. */
const SPELLINGS = new Map<string, string>(
  Object.entries({
    "*": "⊗ × · ⋅ ∗ \\otimes \\times \\cdot",
    "+": "⊕ ⁺ \\oplus",
    "-": "− – — ‐ ‑ ⊖ ⁻ \\ominus",
    ",": "、",
    "{": "\\{",
    "}": "\\}",
    "[": "【 \\lbrack",
    "]": "】 \\rbrack",
    "∅": "Ø ø \\emptyset \\varnothing",
    chi: "χ",
    ext: "Λ ∧ ⋀ \\wedge \\bigwedge \\Lambda",
    adams: "ψ \\psi",
    omega: "ω",
  }).flatMap(([plain, others]) => others.split(" ").map((other): [string, string] => [other, plain])),
);

/** Space of any kind, a comment, and LaTeX that only sets type. */
const IGNORED =
  /(?:[\s$~\u200b-\u200f\u2060]|#.*|\\(?:left|right|quad|qquad|allowbreak|bigl?|bigr)(?![a-zA-Z])|\\[,;:! \\()[\]])/y;
const UPRIGHT_NAME = /\\(?:mathrm|operatorname|text|mathsf|mathfrak)\s*\{\s*([a-zA-Z]+)\s*\}/y;
const WORD = /[0-9]+|[a-zA-Z]+|\\[a-zA-Z]+|\\[{}]|[⁰¹²³⁴⁵⁶⁷⁸⁹]+|[₀-₉]+|./suy;
const SYMBOLS = "+-*/^_,;&.()[]{}∅";

function matchAt(pattern: RegExp, text: string, position: number): RegExpExecArray | null {
  pattern.lastIndex = position;
  return pattern.exec(text);
}

/** Splits typed text into tokens, each with its place. The last has kind "end". */
export function tokenize(typed: string): Token[] {
  if (typed.length > LIMITS.expressionLength)
    throw new LimitError("This text is too large: the limit is 1 MB.", { start: 0, end: 1 });
  // Full-width forms differ from ASCII by a constant, so positions are kept.
  const text = typed.replace(/[\uff01-\uff5e]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0));
  const tokens: Token[] = [];
  for (let start = 0, spaced = false; start < text.length; ) {
    const ignored = matchAt(IGNORED, text, start);
    if (ignored) {
      start += ignored[0].length;
      spaced = true;
      continue;
    }
    const [written, upright] = matchAt(UPRIGHT_NAME, text, start) ?? matchAt(WORD, text, start) ?? [""];
    const span = { start, end: start + written.length };
    const word = upright ?? SPELLINGS.get(written) ?? written.replace(/^\\(?=[a-zA-Z])/, "");
    const script = [SUPERSCRIPTS, SUBSCRIPTS].find((digits) => digits.includes(word[0]));
    if (script) {
      tokens.push({ kind: "symbol", text: script === SUPERSCRIPTS ? "^" : "_", spaced, ...span });
      tokens.push({
        kind: "number",
        text: [...word].map((digit) => script.indexOf(digit)).join(""),
        spaced: false,
        ...span,
      });
    } else {
      const kind = /^[0-9]/.test(word) ? "number" : /^[a-zA-Z]/.test(word) ? "name" : "symbol";
      if (kind === "symbol" && !SYMBOLS.includes(word)) {
        const shown = /\p{C}/u.test(word)
          ? `U+${word.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}`
          : `“${word}”`;
        throw new InputError(`The character ${shown} has no meaning here. Remove it.`, span);
      }
      tokens.push({ kind, text: word, spaced, ...span });
    }
    [start, spaced] = [span.end, false];
  }
  tokens.push({ kind: "end", text: "", spaced: false, start: text.length, end: text.length });
  return tokens;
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
