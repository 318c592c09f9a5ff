import { InputError, LimitError } from "../../../core/errors.ts";
import { conjugate, size } from "../../../core/partitions/partition.ts";
import { LIMITS } from "../../../core/work/limits.ts";
import { looksLikeGroup } from "../verbatim.ts";
import { type ForeignForm, follows, numbersBetween, type Place, pastBracket, type Rewriting } from "./form.ts";

/** The most tokens in the name of a group between bars. */
const LONGEST_GROUP = 40;

/** V_{(3,1)}, \yng(3,1) and \ydiagram{3,1} are irreducibles. */
const irreducible: ForeignForm = {
  begins: ["V", "yng", "ydiagram"],
  rewrite(place) {
    const scripted = ["_", "^"].includes(place.peek(1).text);
    const shaped =
      pastBracket(place, scripted ? 2 : 1) ||
      (scripted && (place.peek(2).isBound || (place.peek(2).text.length > 1 && follows(place, 2, "#"))));
    return shaped ? { length: 1, pieces: ["S"] } : undefined;
  },
};

/** The Schur functor whose shape is the script at `from`, as in \mathbb{S}_{(2,1)}(A). */
function schurFunctor(place: Place, from: number): Rewriting | undefined {
  const shapeEnd = ["_", "^"].includes(place.peek(from).text) ? pastBracket(place, from + 1) : undefined;
  if (!shapeEnd) return undefined;
  const end = pastBracket(place, shapeEnd) ?? (place.peek(shapeEnd).kind === "name" ? shapeEnd + 1 : undefined);
  return end ? { length: end, pieces: ["schur(S_", [from + 1, shapeEnd], ",", [shapeEnd, end], ")"] } : undefined;
}

const functor: ForeignForm = {
  begins: ["mathbb", "Schur"],
  rewrite: (place) =>
    place.peek(0).text === "Schur"
      ? schurFunctor(place, 1)
      : follows(place, 1, "{", "S", "}")
        ? schurFunctor(place, 4)
        : follows(place, 1, "S")
          ? schurFunctor(place, 2)
          : undefined,
};

/** Frobenius's (arms | legs). */
const frobenius: ForeignForm = {
  begins: ["("],
  rewrite(place) {
    const skipNumbers = (from: number): number => {
      let i = from;
      while (follows(place, i, "#") || follows(place, i, ",")) i++;
      return i;
    };
    const bar = skipNumbers(1);
    if (!follows(place, bar, "|")) return undefined;
    const close = skipNumbers(bar + 1);
    if (!follows(place, close, ")")) return undefined;
    const [arms = [], legs = []] = [numbersBetween(place, 1, bar), numbersBetween(place, bar + 1, close)];
    const span = { start: place.peek(0).start, end: place.peek(close).end };
    const falls = (list: number[]): boolean => list.every((length, i) => i === 0 || length < list[i - 1]);
    if (arms.length !== legs.length || !falls(arms) || !falls(legs))
      throw new InputError("Frobenius's notation has as many arms as legs, and each list strictly decreases.", span);
    if (size(arms) + size(legs) + arms.length > LIMITS.symmetric.value)
      throw new LimitError(`This partition is too large: the limit is n = ${LIMITS.symmetric.value}.`, span);
    const below = conjugate(legs.map((leg, j) => leg + j + 1)).slice(arms.length);
    return {
      length: close + 1,
      pieces: [`[${[...arms.map((arm, i) => arm + i + 1), ...below]},]`.replace("[,]", "[]")],
    };
  },
};

/** A^{\oplus 2} is a multiple, A^⊗2 a power, λ^\prime and λ^T are conjugates, and A^* is the dual. */
const scripts: ForeignForm = {
  begins: ["^"],
  rewrite(place) {
    const { start, end } = place.peek(2);
    if (
      follows(place, 1, "{", "+") &&
      (follows(place, 3, "#") || place.peek(3).isBound) &&
      follows(place, 4, "}") &&
      place.source.slice(start, end) !== "+"
    )
      return { length: 5, pieces: ["*", [3, 4]] };
    if (follows(place, 1, "*", "#") && /⊗|otimes/.test(place.source.slice(place.peek(1).start, place.peek(1).end)))
      return { length: 2, pieces: ["^"] };
    if (follows(place, 1, "{", "⊥", "}")) return { length: 4, pieces: ["^⊥"] };
    if (follows(place, 1, "vee")) return { length: 2, pieces: ["†"] };
    if (follows(place, 1, "{", "*", "}") || follows(place, 1, "{", "vee", "}")) return { length: 4, pieces: ["†"] };
    if (follows(place, 1, "*") && !follows(place, 2, "#")) return { length: 2, pieces: ["†"] };
    // After anything but a partition, a t is likelier to be an exponent.
    const marks = place.peek(-1).text === "]" ? ["'", "T", "t"] : ["'", "T"];
    for (const mark of marks.filter((each) => !place.isBound(each))) {
      if (follows(place, 1, mark)) return { length: 2, pieces: ["'"] };
      if (follows(place, 1, "{", mark, "}")) return { length: 4, pieces: ["'"] };
    }
    return undefined;
  },
};

/** A bold 1 is the trivial character, and ε the sign. */
const linear: ForeignForm = {
  begins: ["mathbf", "mathbb", "mathbbm", "epsilon"],
  rewrite(place) {
    if (place.peek(0).text === "epsilon") return { length: 1, pieces: ["sgn"] };
    const length = follows(place, 1, "{", "1", "}") ? 4 : follows(place, 1, "1") ? 2 : 0;
    return length ? { length, pieces: ["triv"] } : undefined;
  },
};

/** The group algebra \mathbb{C}[S_3] is the regular representation. */
const groupAlgebra: ForeignForm = {
  begins: ["mathbb", "ℂ", "C"],
  rewrite(place) {
    const from = follows(place, 0, "mathbb", "{", "C", "}") ? 4 : follows(place, 0, "mathbb", "C") ? 2 : 1;
    const named = follows(place, from, "[") && ["S", "A", "B", "C", "Dih"].includes(place.peek(from + 1).text);
    const end = named && !place.peek(from + 1).isBound && pastBracket(place, from);
    return end ? { length: end, pieces: ["(reg in", [from + 1, end - 1], ")"] } : undefined;
  },
};

/** A|_H is a restriction, and "A tensor B" a product. */
const infix: ForeignForm = {
  begins: ["|", "tensor"],
  rewrite(place) {
    if (place.peek(0).text === "|") return follows(place, 1, "_") ? { length: 1, pieces: ["↓"] } : undefined;
    return place.peek(0).spaced && place.peek(1).spaced ? { length: 1, pieces: ["*"] } : undefined;
  },
};

/** χ_μ^λ is χ^λ_μ, where λ is a list and so no power. */
const classFirst: ForeignForm = {
  begins: ["chi"],
  rewrite(place) {
    const middle = follows(place, 1, "_") && pastBracket(place, 2);
    const end = middle && follows(place, middle, "^") && pastBracket(place, middle + 1);
    if (!end || !place.source.slice(place.peek(middle).end, place.peek(end - 1).end).includes(",")) return undefined;
    return { length: end, pieces: ["chi", [middle, end], [1, middle]] };
  },
};

/** |G| is the order of a group. */
const bars: ForeignForm = {
  begins: ["|"],
  rewrite(place) {
    let end = 1;
    while (end < LONGEST_GROUP && place.peek(end).text !== "|") end++;
    const inside = place.source.slice(place.peek(0).end, place.peek(end).start);
    return place.peek(end).text === "|" && (looksLikeGroup(inside) || (end <= 4 && place.peek(end - 1).isBound))
      ? { length: end + 1, pieces: [looksLikeGroup(inside) ? "order(" : "size(", [1, end], ")"] }
      : undefined;
  },
};

export const PAPERS: readonly ForeignForm[] = [
  bars,
  classFirst,
  groupAlgebra,
  infix,
  linear,
  irreducible,
  functor,
  frobenius,
  scripts,
];
