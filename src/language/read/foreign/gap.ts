import { type Form, follows, pastBracket } from "./form.ts";

/** Character( CharacterTable(…), [ … ] ), as GAP prints one. A table that is given by a variable names no group. */
const character: Form = {
  begins: ["Character", "VirtualCharacter", "ClassFunction"],
  rewrite(place) {
    const end = pastBracket(place, 1);
    const named = follows(place, 2, "CharacterTable");
    const comma = named ? pastBracket(place, 3) : 3;
    if (!end || !comma || !follows(place, comma, ",", "[")) return undefined;
    const values = [comma + 1, end - 1] as const;
    return { length: end, pieces: named ? ["(values(", values, ") in", [2, comma], ")"] : ["values(", values, ")"] };
  },
};

export const GAP: readonly Form[] = [character];
