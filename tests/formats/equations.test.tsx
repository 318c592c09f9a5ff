// @vitest-environment jsdom
import { cleanup, render } from "@testing-library/react";
import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError } from "../../src/core/errors.ts";
import { runSynchronously } from "../../src/core/work/steps.ts";
import { askLines } from "../../src/questions/lines.ts";
import { Statement } from "../../src/ui/answer/Statement.tsx";
import { show } from "../../src/views/shown.ts";
import { askLine } from "../../src/views/worksheet.ts";
import { written } from "./samples.ts";

/* Every equation that is written, on the page or in LaTeX, is read back: its two sides must have one value. */

const one = (...texts) => fc.constantFrom(...texts);
const filled = (forms, ...parts) =>
  fc.tuple(one(...forms), ...parts).map(([form, ...texts]) => form.replace(/#(\d)/g, (_, i) => texts[i]));

function expressions(leaves, forms, scalar) {
  const at = (depth) =>
    depth === 0
      ? one(...leaves)
      : fc.oneof(one(...leaves), { arbitrary: filled(forms, at(depth - 1), at(depth - 1), scalar), weight: 4 });
  return at(2);
}

const RING = ["#0 + #1", "#0 - (#1)", "(#0)*(#1)", "(#0)^2", "-(#0)", "#2*(#0)", "(#0)/2/3", "(#0 + #1)^2"];
const RATIONAL = one("2", "1/3", "(-5/2)", "2/3/4", "(1/2)^2");
const KINDS = {
  numbers: [
    "S4",
    expressions(
      [
        "3",
        "1/2",
        "dim([3,1])",
        "q",
        "Sqrt(5)",
        "E(3)",
        "<std^2, std>",
        "g([2,2],[2,2],[4])",
        "3!",
        "classsize([2,2])",
        "value([3,1],(1,2))",
      ],
      [...RING, "#0/2/2", "2/3^2*(#0)", "7/(2/3) + #0", "binomial(4,2)*(#0)"],
      RATIONAL,
    ),
  ],
  characters: [
    "S4",
    expressions(
      ["[3,1]", "S[2,2]", "M[2,2]", "sgn", "std", "S[3,2/1]", "ind([2,1])", "ind([2], [1,1])", "res([3,2])"],
      [...RING, "sym(2, #0)", "ext(2, #0)", "adams(2, #0)", "ind(res(#0, S3), S4)", "schur([2,1], #0)"],
      fc.oneof(RATIONAL, one("E(3)", "(1+Sqrt(5))")),
    ),
  ],
  "characters of A5": ["A5", expressions(["[3,1,1]+", "[3,1,1]-", "[4,1]"], [...RING, "sym(2, #0)"], RATIONAL)],
  "characters of Dih5": ["Dih5", expressions(["X.2", "X.3", "reg"], [...RING, "ext(2, #0)"], RATIONAL)],
  functions: [
    undefined,
    expressions(
      ["s[2]", "p[3]", "h[1,1]", "s[2,1/1]", "qp[2]", "e[1]"],
      [...RING, "q*(#0)", "omega(#0)", "(1+q)^2*(#0)", "plethysm(p[2], #0)"],
      RATIONAL,
    ),
  ],
  classes: ["S4", expressions(["C[2,1,1]", "C[3,1]", "C[4]"], RING, RATIONAL)],
};

/** The answer to a text, or why it has none. */
function answerTo(text, group, q) {
  try {
    return runSynchronously(askLines(text, { group, q })).results[0];
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

/** The difference of two sides, with nothing known but the group and what the equation says of q. */
function difference(left, right, group, q) {
  const numbered = (side) =>
    side.replace(/χ([₀-₉]+)|\\chi_\{(\d+)\}/g, (_, low, k) => `(X.${k ?? low.normalize("NFKC")})`);
  const found = answerTo(`(${numbered(left)}) - (${numbered(right)})`, group, q);
  return found.message ?? String(found.value ?? found.entries.length);
}

/** The text that a reader sees in an element: a stacked fraction is one number, and a script is raised or lowered. */
function seen(node) {
  if (node.nodeType === Node.TEXT_NODE) return node.data;
  if (node.matches(".under, .over, .unseen, .within")) return "";
  const parts = [...node.childNodes].map(seen);
  if (node.matches(".fraction, .quotient"))
    return `(${parts
      .filter(Boolean)
      .map((part) => (/^\d+$/.test(part) ? part : `(${part})`))
      .join("/")})`;
  const text = parts.join("");
  if (node.matches("sup")) return text.replace(/\d/g, (digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[digit]);
  if (node.matches("sub")) return text.replace(/\d/g, (digit) => "₀₁₂₃₄₅₆₇₈₉"[digit]);
  return node.matches(".sign") ? ` ${text} ` : text;
}

/** The sides of the equation on the page and in LaTeX, each with the value of q that it states. */
function equationsOf(answer) {
  const { container } = render(<Statement shown={runSynchronously(show(answer))} missing={{ shown: false }} />);
  const onPage = seen(container.querySelector(".equation"));
  const said = container.querySelector("[data-testid=value-of-q]")?.textContent.replace(/.*= |\.$/g, "");
  cleanup();
  const [latex, conditions = ""] = written(answer, "latex-fragment").replaceAll("\n", " ").split("\\quad");
  return [
    [onPage, said],
    [latex, /q = (.*?)[,)]/.exec(conditions)?.[1]],
  ];
}

test.each(Object.keys(KINDS))("every equation of %s reads back as true", (kind) => {
  const [group, texts] = KINDS[kind];
  let held = 0;
  for (const [text, q] of fc.sample(fc.tuple(texts, one(undefined, "2", "3")), {
    seed: 19,
    numRuns: 50,
    unbiased: true,
  })) {
    const answer = answerTo(text, group, q);
    if (answer instanceof InputError) continue;
    for (const [equation, stated] of equationsOf(answer)) {
      const sides = equation.split(" = ");
      if (sides.length < 2 || /[⋯…]/.test(equation)) continue;
      expect.soft(difference(sides[0], sides.at(-1), group, stated), `${text} is written ${equation}`).toBe("0");
      held++;
    }
  }
  expect(held).toBeGreaterThan(50);
});

test.each([
  ["(1+q)^2", String.raw`(1 + q)^{2} = 9 \quad (q = 2)`],
  ["V = [4,1]", "V = S^{(4,1)}"],
  ["dim([4,1])/2/2", String.raw`\mathrm{dim}(S^{(4,1)})/2/2 = 1 \quad (\mathrm{in}\ S_{5})`],
  ["([2]+[1,1])^2", String.raw`(S^{(2)} + S^{(1^{2})})^{\otimes 2} = 2\,S^{(2)} \oplus 2\,S^{(1^{2})}`],
  [
    "[1]*[1] in SU(2)",
    String.raw`V_{(1)} \otimes V_{(1)} = V_{(2)} \oplus V_{\emptyset} \quad (\mathrm{in}\ \mathrm{SU}(2))`,
  ],
  ["1/3*p[3] in p", String.raw`\frac{1}{3} \cdot p_{(3)} = \frac{1}{3}\,p_{(3)}`],
  [
    "all(k < 3 for k in 1..5)",
    String.raw`\mathrm{all}(k < 3\ \mathrm{for}\ k\ \mathrm{in}\ 1..5)\ \mathrm{is}\ \mathrm{false}\ \mathrm{at}\ k = 3`,
  ],
])("%s in LaTeX", (text, latex) => {
  const [answer] = runSynchronously(askLine({ text, after: "", q: text.includes("q") ? "2" : undefined }));
  expect(written(answer, "latex-fragment")).toBe(`${latex}\n`);
});
