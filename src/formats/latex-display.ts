import { ATOM, bindingOf, type Display, operand, PRODUCT, SUM } from "../language/write/display.ts";
import { hasNames, type LabelForm, latexGroupName, latexLabel } from "../language/write/labels.ts";
import { writeValue } from "../language/write/values.ts";

/* A question in LaTeX's mathematics mode, set from its tree. It needs no package, and a picture can draw all of it. */

const GREEK =
  "α alpha β beta γ gamma δ delta ε epsilon ζ zeta η eta θ theta κ kappa λ lambda μ mu ν nu ξ xi π pi ρ rho σ sigma τ tau φ phi χ chi ψ psi ω omega Λ Lambda";

/** The signs and letters that have a command. */
export const COMMANDS: ReadonlyMap<string, string> = new Map(
  Array.from(
    `${GREEK} ⊗ otimes ⊕ oplus × times · cdot ∘ circ ⟨ langle ⟩ rangle ∅ emptyset ≤ leq ≥ geq ≠ neq ≀ wr`.matchAll(
      /(\S) (\w+)/g,
    ),
    ([, sign, name]) => [sign, `\\${name}`],
  ),
);

/** Other spellings of those, and of signs that stand for themselves. */
const SAME: Readonly<Partial<Record<string, string>>> = {
  "⊠": "×",
  "*": "·",
  "−": "-",
  "<=": "≤",
  ">=": "≥",
  "!=": "≠",
  "==": "=",
};

function latexWord(word: string): string {
  if (word.length === 1) return word;
  return GREEK.split(" ").includes(word) ? `\\${word} ` : `\\mathrm{${word}}`;
}

/** Words and signs. One that means something else to TeX is left out, and a question mark shows where. */
export function latexText(text: string): string {
  const tokens = /(?<= )(?:for|in|if|and|or|mod)(?= )|^not(?= )|[a-zA-Z][a-zA-Z\d]*|[<>!=]=|\^\d+|_\{|./gsu;
  return text.replace(tokens, (token, at: number) => {
    if (/^[a-zA-Z]/.test(token)) {
      const [before, after] = [text[at - 1], text[at + token.length]];
      const isKeyword = after === " " && /^(?:for|in|if|and|or|mod|not)$/.test(token);
      return isKeyword ? `${before === " " ? "\\ " : ""}\\mathrm{${token}}\\ ` : latexWord(token);
    }
    if (/^\^\d/.test(token)) return `^{${token.slice(1)}}`;
    const sign = SAME[token] ?? token;
    return COMMANDS.has(sign) ? `${COMMANDS.get(sign)} ` : /^[\d ()[\]+,./:;<=>|!'-]$/.test(sign) ? sign : "?";
  });
}

/** A term of a sum, after its letter if it has one: S^{(2,1)}, \chi_{[1,2]}, C_{(3)}, s_{(2,1)}. */
export function latexTerm(letter: string, label: string, form: LabelForm): string {
  const [outer, inner] = label.split("/");
  const written =
    inner === undefined ? latexLabel(label, form) : `${latexLabel(`${outer}]`, form)}/${latexLabel(`[${inner}`, form)}`;
  if (letter === "V" && label === "[]") return "V_{\\emptyset}";
  if (letter === "") return hasNames(form) || form.includes("numbered") ? written : `\\chi_{${written}}`;
  return `${letter.length > 1 ? latexWord(letter) : letter}${"SM".includes(letter) ? "^" : "_"}{${written}}`;
}

/** Ind and Res as a book has them. */
function moved(name: string, { of, from, to }: Record<"of" | "from" | "to", Display>): string {
  const [operator, below, above] = name === "ind" ? ["Ind", from, to] : ["Res", to, from];
  const argument = bindingOf(of) < ATOM ? `(${set(of)})` : `\\,${set(of)}`;
  return `\\mathrm{${operator}}_{${set(below)}}^{${set(above)}}${argument}`;
}

function within(display: Display, needed: number): string {
  // An operator with no brackets would seem to take in what follows it.
  if (display.kind === "call" && display.moved && needed >= PRODUCT) return `(${set(display)})`;
  return set(operand(display, needed));
}

function phrase(pieces: readonly (string | Display)[]): string {
  let closing = "";
  const written = pieces.map((piece) => {
    // What follows a script's mark is the whole script. In S_{k+1} the braces come as pieces.
    const [closes, opens] = [closing, typeof piece === "string" ? /(?:\^|_\{?)$/.exec(piece)?.[0] : undefined];
    closing = opens ? "}" : "";
    if (typeof piece !== "string") return set(piece) + closes;
    return opens ? `${latexText(piece.slice(0, -opens.length))}${opens[0]}{` : piece === "}" ? "" : latexText(piece);
  });
  return written.join("");
}

function set(display: Display, plus: string = "+"): string {
  switch (display.kind) {
    case "number":
      return writeValue(display.value, "typeset");
    case "word":
      return latexText(display.text);
    case "group":
      return latexGroupName(display.text);
    case "label": {
      const { letter, label, character, shown: form = display.form } = display;
      return letter !== "" || character ? latexTerm(letter, label, form) : latexLabel(label, form);
    }
    case "sum":
      return display.terms
        .map((term) => within(term, SUM))
        .map((text, i) => (i === 0 ? text : text[0] === "-" ? ` - ${text.slice(1)}` : ` ${plus} ${text}`))
        .join("");
    case "negative":
      return `-${within(display.of, PRODUCT)}`;
    case "reciprocal":
      return `\\frac{1}{${set(display.of)}}`;
    case "product": {
      const needed = display.signs[0] === "⊠" ? ATOM : PRODUCT;
      const factor = (each: Display, i: number): string =>
        i > 0 && each.kind === "reciprocal"
          ? `/${within(each.of, ATOM)}`
          : (i > 0 ? ` ${latexText(display.signs[i - 1])}` : "") + within(each, needed);
      return display.factors.map(factor).join("");
    }
    case "power": {
      const base = within(display.of, ATOM);
      // TeX takes one exponent on a symbol.
      const hasExponent = /\^\{(?:[^{}]|\{[^{}]*\})*\}$/.test(base);
      return `${hasExponent ? `(${base})` : base}^{${display.tensor ? `\\otimes ${within(display.exponent, ATOM)}` : set(display.exponent)}}`;
    }
    case "call": {
      const { name, raised, args } = display;
      if (name === "Sqrt") return `\\sqrt{${set(args[0])}}`;
      const head = latexText(name) + (raised === undefined ? "" : `^{${raised}}`);
      return display.moved ? moved(name, display.moved) : `${head}(${args.map((each) => set(each)).join(", ")})`;
    }
    case "phrase":
      return phrase(display.pieces);
  }
}

/** If `direct`, a sum with no negative term is a direct sum. */
export function latexDisplay(display: Display, direct: boolean = false): string {
  const isNegative = (term: Display): boolean => within(term, SUM)[0] === "-";
  const plus = direct && display.kind === "sum" && !display.terms.some(isNegative) ? "\\oplus" : "+";
  return set(display, plus)
    .replace(/ {2,}/g, " ")
    .replace(/(?<!\\) (?=[\^_,)}]|\\ |$)/g, "");
}
