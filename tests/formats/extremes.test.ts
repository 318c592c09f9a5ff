import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError } from "../../src/core/errors.ts";
import { runSynchronously } from "../../src/core/work/steps.ts";
import { FORMATS } from "../../src/formats/formats.ts";
import { orderFor } from "../../src/formats/render.ts";
import { askLines } from "../../src/questions/lines.ts";
import { answerTo } from "../../src/views/print.ts";
import { show } from "../../src/views/shown.ts";
import { Pool } from "../../src/worker/pool.ts";
import { written } from "./samples.ts";

/* Every kind of answer, empty and extreme ones too, in every format: each is written soundly, or refused with a reason. */

const NUMBERS = [
  "0",
  "1",
  "-1",
  "-7/3",
  "10^400",
  "1/10^400",
  "i",
  "-E(7)",
  "(1+Sqrt(5))/2",
  "Sqrt(-6)/10^30",
  "E(9)+E(5)",
];
const CHARACTERS = [
  ...[
    "S0",
    "S1",
    "A1",
    "A3",
    "C1",
    "C7",
    "Dih1",
    "Dih4",
    "B1",
    "B3",
    "GL(2,2)",
    "GL(2,3)",
    "S1xC1",
    "A3xB2xDih3",
  ].flatMap((group) => [`#*reg in ${group}`, `#*triv in ${group}`]),
  ...[
    "#*S[300]",
    "#*S[999,1]^2",
    "#*S[1^1000]",
    "#*S[n-2,2]^2",
    "#*S[n]",
    "#*[3,1,1]+",
    "#*triv in A300",
    "#*X.2 in B8",
  ],
  ...["#*S[300]x[1,1]", "#*X.2 in C101", "#*reg in S9"],
];
const WITH_VARIABLES = [
  ...["#/(1-q*t)", "#*q^-9/(d-2)^3", "molien([4,1,1])", "s[2](x_1, λ, rate2, μ)", "e[2](1/α, β2, a_b)"],
  ...[
    "#*q*std/(1-t) in S3",
    "(#*q*std)^2",
    "#*t*X.2 in C7",
    "(q-q*1)*t*[2]",
    "#*t*C[2,1]/(1-q)",
    "#*h[3][s[1]/(1-q)] in p",
  ],
  ...["#*V^3 in SU(3)", "#*q*V^2 in GL(d)", "0*V in GL(1)", "triv in SU(2)", "V^12 in GL(5)", "V*dual(V) in SU(1000)"],
  ...["sym(k, V) in SU(2) for k in 0..2", "(q*std)^k in S3, 1/(1-q^k) for k in 1..2"],
];
const OTHERS = [
  ...["#", "#*q^3 - 1", "#*dim([n-3,3])", "gldim(d, [3,1])", "polynomial([n-2,2])", "polynomial([n])", "|S1000|"],
  ...["#*C[1]", "#*C[2,1^8]^3", "#*C[5]+", "#*C[1,1] in C5", "#*C[[2],[1]]^2", "#*C[2,1^298]"],
  ...[
    "entries(#)",
    "entries(#, 1; 0, #)",
    "matrix([1], ())",
    "matrix([3,2,1], (1,5), orthogonal)",
    "matrix([4,2,1], (1,2,7))",
  ],
  ...["core(2, [2])", "quotient(5, [])", "block(2, [12])", "core(7, [1^1000])"],
  ...["s[]", "0*s[2]", "10^400*s[40] in h", "qp[4]/3 in p", "h[1]^9 in m", "s[3,2/1]", "s[1/1]", "(1-q)^3*s[] in e"],
];
const MORE = [
  ...[
    "[2,1]^2 in SU(3)",
    "ext(3, std) in GL(2)",
    "sym(2, [2]) in GL(d)",
    "#*q*std in S3",
    "t*C[2,1]",
    "molien(std) in S4",
  ],
  ...[
    "1/(1-q*t)^k for k in 0..1",
    "kernel(X.2) in Q8",
    "X.4^2 in C7:C3",
    "C[2a]^2 in S2 wr C3",
    "reg in Group((1,2), (3,4))",
  ],
  ...[
    "1 < 2",
    "all(k < 3 for k in 1..5)",
    "any(k > 9 for k in 1..0)",
    "decimal(#)",
    "max(dim(λ) for λ in partitions(5))",
  ],
  ...["k for k in 1..0", "#*k, k^2 for k in -1..1", "k for k in 1..40", "hooks([3,1])", "hooks([])"],
  ...[
    "decimal(10^(400*k)), decimal(-k/3), k > 0 for k in -1..1",
    "(1-q)^k, d*k for k in 0..2",
    "λ', λ^2, λ - λ for λ in partitions(3)",
  ],
  ...["dim(λ) for λ in partitions(0)", "χ^2, dim(χ) for χ in irreducibles(Dih4)", "order(c) for c in classes(A4xC2)"],
  ...[
    "s[k]*qp[2] for k in 0..2",
    "C[2,1]^k for k in 0..2",
    "|G| for G in [S3, GL(2,3)]",
    "order(w) for w in [(1,2), (1,2,3)]",
  ],
  ...[
    "[2^k], [k+1, k] for k in 1..2",
    "|S_k|, dim(std in S_{k+1}) for k in 2..3",
    "not k == 2 or k mod 2 != 1 for k in 1..2",
  ],
];
const COMMANDS = [
  ...["S0", "S1", "A2", "C1", "Dih1", "Dih2", "B1", "GL(2,2)", "GL(2,4)", "A4xC3", "S1xS1"].map((group) => [
    "table",
    group,
  ]),
  ["row", "E(3)*[3,1,1]+"],
  ["row", "0*[1]"],
  ["column", "[5]+"],
  ["column", "[]"],
  ["value", "[999,1]", "[1000]"],
  ["dimension", "[n-2,2]"],
  ["stats", "S0"],
  ["explain", "[]", "()"],
  ["explain", "[2,2]", "(4)"],
  ["distinguish", "[2]", "[1,1]"],
];

function count(text, pattern) {
  return text.match(pattern)?.length ?? 0;
}

/** What any reader of a format would need. */
function expectSound(text, format, about) {
  expect(text, about).not.toMatch(/undefined|NaN|Infinity|object Object/);
  expect(text === "" || text.endsWith("\n"), about).toBe(true);
  if (format === "json") JSON.parse(text);
  if (format.startsWith("latex")) {
    expect([count(text, /(?<!\\)\{/g), count(text, /\$/g) % 2], about).toEqual([count(text, /(?<!\\)\}/g), 0]);
    expect(text, about).toMatch(/^[ -~\n]*$/);
  }
  if (["gap", "sage", "numpy"].includes(format)) {
    const code = text.replace(/^#.*|".*?"/gm, "");
    expect(count(code, /[[({]/g), about).toBe(count(code, /[\])}]/g));
  }
  if (format.startsWith("csv"))
    expect(
      new Set(
        text
          .replace(/".*?"/g, "")
          .trimEnd()
          .split("\n")
          .map((line) => count(line, /,/g)),
      ).size,
      about,
    ).toBe(1);
}

/** `answerIn` gives the answer for an order of rows. Returns the formats that took it. */
async function writeAll(question, answerIn) {
  const answers = { standard: await answerIn("standard"), gap: await answerIn("gap") };
  return Object.keys(FORMATS).filter((format) => {
    const about = `${question} as ${format}`;
    try {
      expectSound(written(answers[orderFor(format, "standard")], format), format, about);
      return true;
    } catch (error) {
      if (!(error instanceof InputError)) throw new Error(about, { cause: error });
      expect(["numpy", "svg", "gap-display"], `${about}: ${error.message}`).toContain(format);
      return false;
    }
  });
}

test.each([...CHARACTERS, ...OTHERS, ...MORE, ...WITH_VARIABLES].map((form, seed) => [form, seed]))(
  "%s is written in every format, and shown",
  async (form, seed) => {
    const numbers = form.includes("#")
      ? ["0", ...fc.sample(fc.constantFrom(...NUMBERS), { seed, numRuns: 2, unbiased: true })]
      : [""];
    let answered = 0;
    for (const number of numbers) {
      const text = form.replaceAll("#", `(${number})`);
      const ask = (order) => runSynchronously(askLines(text, { order }));
      try {
        ask("standard");
      } catch (error) {
        // Not every kind of value takes every kind of coefficient.
        if (error instanceof InputError) continue;
        throw error;
      }
      await writeAll(text, ask);
      runSynchronously(show(ask("standard").results[0]));
      answered++;
    }
    expect(answered).toBeGreaterThan(0);
  },
);

test.each(COMMANDS)("%s %s is written in every format", async (command, ...args) => {
  const context = { pool: new Pool(), report() {}, async pause() {} };
  const formats = await writeAll(command, (order) => answerTo({ command, args, order, format: "text" }, context));
  expect(formats).toContain("svg");
});

test("NumPy takes a complex matrix, and refuses by name what a double cannot hold", () => {
  const numpy = (text) => written(runSynchronously(askLines(text)), "numpy");
  expect(numpy("entries(i, 1/2; Sqrt(2), 0)")).toMatch(
    /\[complex\([\de.-]+, 1\), 0.5\],\n.*1.414\d+, 0\],\n\], dtype=np.complex128/,
  );
  expect(() => numpy("entries(10^400)")).toThrow(/too large for NumPy/);
  expect(() => written(runSynchronously(askLines("[300]")), "gap-display")).toThrow(/S300 has too many/);
});
