import { type ForeignForm, follows } from "./form.ts";

/** ζ₃, \zeta_3, \zeta_{12} and Sage's zeta3. */
const zeta: ForeignForm = {
  begins: ["zeta"],
  rewrite(place) {
    const from = follows(place, 1, "_") ? 2 : 1;
    if (follows(place, from, "#")) return { length: from + 1, pieces: [`E(${place.peek(from).text})`] };
    return follows(place, from, "{", "#", "}")
      ? { length: from + 3, pieces: [`E(${place.peek(from + 1).text})`] }
      : undefined;
  },
};

/** √5 and √-3. */
const radical: ForeignForm = {
  begins: ["sqrt"],
  rewrite(place) {
    const length = follows(place, 1, "#") ? 2 : follows(place, 1, "-", "#") ? 3 : 0;
    return length ? { length, pieces: ["Sqrt(", [1, length], ")"] } : undefined;
  },
};

/** ω is the cube root of unity of textbooks' tables, unless it has an argument. */
const omega: ForeignForm = {
  begins: ["omega"],
  rewrite(place) {
    const next = place.peek(1);
    const parted = next.spaced && (next.text === "omega" || next.text === "i");
    const applied = ["(", "{", "_"].includes(next.text) || (next.kind === "name" && !parted);
    return applied ? undefined : { length: 1, pieces: ["E(3)"] };
  },
};

export const NUMBERS: readonly ForeignForm[] = [zeta, radical, omega];
