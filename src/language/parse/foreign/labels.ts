import { type ForeignForm, follows, type Piece, type Place, pastBracket } from "./form.ts";

/* What Rimhook itself writes in LaTeX and on the page, where the grammar has another way. */

/** One factor's label at `from`: a partition with any sign, a pair of partitions, or [type,parameter]. */
function factor(place: Place, from: number): { pieces: Piece[]; end: number; plain: boolean } | undefined {
  const end = pastBracket(place, from);
  if (!end) return undefined;
  if (place.peek(from).text === "[" || ["(", "∅"].includes(place.peek(from + 1).text))
    return { pieces: [[from, end]], end, plain: false };
  const sign = ["+", "-"].find((each) => follows(place, end, "^", "{", each, "}"));
  return sign
    ? { pieces: ["(S", [from, end], `${sign})`], end: end + 4, plain: false }
    : { pieces: ["S", [from, end]], end, plain: true };
}

/** \chi_{[1,2]}, \chi_{(3,1^2)^{+}}, \chi_{((2),(1))} and \chi_{(2)\times(2,1)}. */
const labelled: ForeignForm = {
  begins: ["chi"],
  rewrite(place) {
    const end = ["_", "^"].includes(place.peek(1).text) && follows(place, 2, "{") && pastBracket(place, 2);
    if (!end) return undefined;
    const factors: Piece[][] = [];
    for (let at = 3; ; ) {
      const found = factor(place, at);
      if (!found || (found.plain && at === 3 && found.end === end - 1)) return undefined;
      factors.push(found.pieces);
      if (found.end === end - 1) break;
      if (!follows(place, found.end, "*")) return undefined;
      at = found.end + 1;
    }
    return {
      length: end,
      pieces:
        factors.length === 1
          ? factors[0]
          : ["box(", ...factors.flatMap((each, i) => (i > 0 ? [",", ...each] : each)), ")"],
    };
  },
};

/** ⊗²(A), over a column of the grid of powers. */
const tensorPower: ForeignForm = {
  begins: ["*"],
  rewrite(place) {
    const end = follows(place, 1, "^", "#", "(") && pastBracket(place, 3);
    return end
      ? {
          length: end,
          pieces: [
            [3, end],
            [1, 3],
          ],
        }
      : undefined;
  },
};

/** The (n ≥ 4) after an answer for all large n. */
const stableRange: ForeignForm = {
  begins: ["("],
  rewrite: (place) =>
    follows(place, 1, "n", ">=", "#", ")") && !place.isBound("n") ? { length: 5, pieces: [] } : undefined,
};

/** In X.5xX.2 the x and the X make one word. */
const timesNumbered: ForeignForm = {
  begins: ["xX"],
  rewrite: (place) => (follows(place, 1, ".", "#") ? { length: 1, pieces: ["x", "X"] } : undefined),
};

export const LABELS: readonly ForeignForm[] = [timesNumbered, labelled, tensorPower, stableRange];
