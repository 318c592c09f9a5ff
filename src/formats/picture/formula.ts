import { COMMANDS } from "../latex-display.ts";
import { type Box, beside, type Face, gathered, glyph, rule, scaled, shape, space, stacked } from "./boxes.ts";

/* Sets the few commands of LaTeX's mathematics mode that the format latex-fragment writes, with TeX's spacing. */

/** The height of a minus sign and of a fraction's bar, and the thickness of that bar. */
export const [AXIS, STROKE] = [258, 56];
const [THIN, MEDIUM, THICK, WORD_SPACE] = [167, 222, 278, 250];
const [SCRIPT_SIZE, FRACTION_SIZE] = [0.7, 0.8];
/** A longer formula is broken before an operator, and its later lines are indented. */
const [LINE_LENGTH, INDENT, LEADING] = [32_000, 1500, 450];

const SPACES: Readonly<Partial<Record<string, number>>> = { "\\,": THIN, "\\ ": WORD_SPACE, "\\quad": 1000 };
const SIGNS: Readonly<Partial<Record<string, string>>> = {
  ...Object.fromEntries(Array.from(COMMANDS, ([sign, command]) => [command, sign])),
  "\\cdot": "⋅",
  "-": "−",
  "*": "∗",
  "'": "′",
};

/** A piece of a formula. `sign` is its character, if it is just one. */
interface Atom {
  readonly box: Box;
  readonly sign?: string;
}

interface Manner {
  readonly face: Face;
  /** In a script, operators have no room about them. */
  readonly tight: boolean;
}

function fraction(top: Box, bottom: Box): Box {
  const [above, below] = [scaled(top, FRACTION_SIZE), scaled(bottom, FRACTION_SIZE)];
  const [side, gap] = [90, 110];
  const width = Math.max(above.width, below.width) + side;
  const bar = gathered([
    [above, (width - above.width) / 2, AXIS + gap + above.depth],
    [rule(width, STROKE), 0, AXIS - STROKE / 2],
    [below, (width - below.width) / 2, AXIS - gap - below.height],
  ]);
  return beside([space(side), bar, space(side)]);
}

function radical(inside: Box): Box {
  const [top, bottom, start] = [Math.round(inside.height) + 170, -Math.round(inside.depth) - 90, 620];
  const end = Math.round(start + inside.width) + 40;
  const path = `M40 290L200 385L345 ${bottom + 150}L570 ${top}H${end}V${top - STROKE}H606L345 ${bottom}H312L130 305L58 262Z`;
  return gathered([
    [shape(path, end + 30, top, -bottom), 0, 0],
    [inside, start, 0],
  ]);
}

function scripted(base: Box, up: Box | undefined, down: Box | undefined): Box {
  const [above, below] = [up, down].map((script) => scaled(script ?? space(0), SCRIPT_SIZE));
  const raise = Math.max(390, base.height - 290, above.depth + 120);
  const lower = Math.max(200, below.height - 380, up ? below.height + above.depth + 130 - raise : 0);
  const scripts = gathered([
    [above, 15, up ? raise : 0],
    [below, 0, down ? -lower : 0],
  ]);
  return beside([base, scripts, space(35)]);
}

/** The room on each side of the atom, if it is a relation, or an operator with something to its left. */
function roomAbout(atoms: readonly Atom[], i: number): number {
  const { sign = "x" } = atoms[i];
  if ("=<>≤≥≠".includes(sign)) return THICK;
  return "+−∗⋅∘×⊗⊕≀".includes(sign) && i > 0 && !"=<>≤≥≠,:([⟨".includes(atoms[i - 1].sign ?? "x") ? MEDIUM : 0;
}

function spaced(atoms: readonly Atom[], tight: boolean): Box[] {
  return atoms.map(({ box, sign }, i) => {
    const room = roomAbout(atoms, i);
    return tight ? box : beside([space(room), box, space(sign === "," ? THIN : room)]);
  });
}

/** Takes atoms from the end of `tokens`, which are in reverse order, up to a closing brace. */
function atomsOf(tokens: string[], manner: Manner): Atom[] {
  const group = (change: Partial<Manner> = {}): Box => {
    const inner = { ...manner, ...change };
    tokens.pop();
    return beside(spaced(atomsOf(tokens, inner), inner.tight));
  };
  const script = (mark: string): Box | undefined => {
    if (tokens.at(-1) !== mark) return undefined;
    tokens.pop();
    return group({ tight: true });
  };
  function atom(token: string): Atom {
    if (token === "{") return { box: beside(spaced(atomsOf(tokens, manner), true)) };
    if (token === "\\frac") return { box: fraction(group({ tight: true }), group({ tight: true })) };
    if (token === "\\sqrt") return { box: radical(group()) };
    if (token === "\\mathrm") return { box: group({ face: "upright" }) };
    if (token === "\\mathit") return { box: group() };
    const gap = SPACES[token];
    if (gap) return { box: space(gap), sign: " " };
    const sign = SIGNS[token] ?? token;
    return { box: glyph(sign, /[a-zA-Zα-ω]/.test(sign) ? manner.face : "upright"), sign };
  }
  const atoms: Atom[] = [];
  for (let token = tokens.pop(); token !== undefined && token !== "}"; token = tokens.pop()) {
    const base = atom(token);
    const [down, up] = [script("_"), script("^")];
    atoms.push(up || down ? { box: scripted(base.box, up, down) } : base);
  }
  return atoms;
}

/** The formula, on as many lines as it needs. */
export function setFormula(latex: string): Box {
  const tokens = (latex.match(/\\[a-zA-Z]+|\\.|\S/g) ?? []).reverse();
  const atoms = atomsOf(tokens, { face: "italic", tight: false });
  const terms: Box[][] = [];
  for (const [i, box] of spaced(atoms, false).entries()) {
    const listed = i > 1 && atoms[i - 2].sign === "," && atoms[i - 1].sign === " ";
    if (i === 0 || listed || (roomAbout(atoms, i) > 0 && "=+−⊕".includes(atoms[i].sign ?? "x"))) terms.push([]);
    terms[terms.length - 1].push(box);
  }
  const lines = [space(0)];
  for (const term of terms.map(beside)) {
    const last = lines[lines.length - 1];
    if (last.width > 0 && last.width + term.width > LINE_LENGTH) lines.push(beside([space(INDENT), term]));
    else lines[lines.length - 1] = beside([last, term]);
  }
  return stacked(lines, LEADING);
}

export function setWords(text: string): Box {
  return beside([...text].map((letter) => (letter === " " ? space(WORD_SPACE) : glyph(letter, "upright"))));
}
