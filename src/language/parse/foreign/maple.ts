import { type ForeignForm, follows } from "./form.ts";

/** h3, e2 and p4 have one part. */
const generator: ForeignForm = {
  begins: ["h", "e", "p", "s", "m"],
  rewrite(place) {
    const [letter, digits] = [place.peek(0), place.peek(1)];
    const joined = follows(place, 1, "#") && !digits.spaced;
    // In 1e5 the letter is an exponent.
    const exponent =
      letter.text === "e" && !letter.spaced && place.peek(-1).kind === "number" && place.peek(-2).kind !== "name";
    return joined && !exponent ? { length: 2, pieces: [`${letter.text}[${digits.text}]`] } : undefined;
  },
};

export const MAPLE: readonly ForeignForm[] = [generator];
