import { writeSheet } from "../state/sheet.ts";

/** What a first visit shows. */
export const EXAMPLE_SHEET = writeSheet({
  q: "",
  lines: ["V = S[3,2]", "sym(2, V)", "scalar(V^3, V)", "ind(S[2,1], S4)", "s[2,1] * s[2,1]", "gldim(d, [2,2])", ""].map(
    (text) => ({ text }),
  ),
});
