import { InputError } from "../../../core/errors.ts";
import { type ForeignForm, follows, numbersBetween, pastBracket } from "./form.ts";

function cyclesOf(images: readonly number[]): string {
  const seen = new Set<number>();
  const cycles = images.map((_, i) => {
    const cycle: number[] = [];
    for (let point = i + 1; !seen.has(point); point = images[point - 1]) {
      seen.add(point);
      cycle.push(point);
    }
    return cycle.length > 0 ? `(${cycle},)` : "";
  });
  // A last, empty cycle keeps a lone cycle from being read as a cycle type.
  return `${cycles.join("")}()`;
}

/** Permutation([2,3,1]) lists the images of 1, 2, …, as GAP's PermList does. Permutation("(1,2)") has cycles. */
const permutation: ForeignForm = {
  begins: ["Permutation", "PermList"],
  rewrite(place) {
    const end = pastBracket(place, 1);
    if (end === 4 && place.peek(2).kind === "quoted")
      return { length: end, pieces: [`${place.peek(2).text.slice(1, -1)}()`] };
    const images = end && follows(place, 2, "[") && numbersBetween(place, 3, end - 2);
    if (!images) return undefined;
    if (new Set(images).size === images.length && images.every((image) => image >= 1 && image <= images.length))
      return { length: end, pieces: [cyclesOf(images)] };
    const span = { start: place.peek(0).start, end: place.peek(end - 1).end };
    throw new InputError(`A list of images must hold each of 1 to ${images.length} once.`, span);
  },
};

/** StandardTableaux(λ).cardinality() is a dimension, and lrcalc.lrcoef needs no module. */
const counts: ForeignForm = {
  begins: ["StandardTableaux", "lrcalc"],
  rewrite(place) {
    if (follows(place, 0, "lrcalc", ".")) return { length: 2, pieces: [] };
    const end = pastBracket(place, 1);
    const ofShape = end && follows(place, 2, "[") && follows(place, end, ".", "cardinality", "(", ")");
    return ofShape ? { length: end + 4, pieces: ["dim", [1, end]] } : undefined;
  },
};

/** SymmetricFunctions(QQ).schur() is the basis s, and so for the others. */
const basis: ForeignForm = {
  begins: ["SymmetricFunctions"],
  rewrite(place) {
    const end = pastBracket(place, 1);
    if (!end || !follows(place, 2, "QQ") || !follows(place, end, ".") || !follows(place, end + 2, "(", ")"))
      return undefined;
    const { text } = place.peek(end + 1);
    const known = /^(?:[smpeh]|schur|monomial|power(?:sum)?|elementary|homogeneous)$/.test(text);
    return known ? { length: end + 4, pieces: [text[0]] } : undefined;
  },
};

export const SAGE: readonly ForeignForm[] = [permutation, counts, basis];
