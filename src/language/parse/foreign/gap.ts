import { type ForeignForm, follows, pastBracket } from "./form.ts";

/** Character( CharacterTable(…), [ … ] ), as GAP prints one. A table that is given by a variable names no group. */
const character: ForeignForm = {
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

/** PermutationCharacter(G, H), where G is named with brackets, as in SymmetricGroup(4). */
const permutationCharacter: ForeignForm = {
  begins: ["PermutationCharacter"],
  rewrite(place) {
    const [end, comma] = [pastBracket(place, 1), pastBracket(place, 3)];
    if (!end || !comma || !follows(place, comma, ",")) return undefined;
    return { length: end, pieces: ["cosets(", [comma + 1, end - 1], ",", [2, comma], ")"] };
  },
};

export const GAP: readonly ForeignForm[] = [character, permutationCharacter];
