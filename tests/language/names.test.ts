import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { applyFix, tried } from "../../src/core/errors.ts";
import { splitLines } from "../../src/language/parse/lines.ts";
import { evaluate, InputError } from "../../src/library/index.ts";
import { refusal } from "../support/answers.ts";
import { command } from "../support/command.ts";

const printed = async (text) => (await command("eval", text)).output.trim();

/** The answer without its offers, which quote the text. */
function outcome(text, group?) {
  const found = tried(() => evaluate(text, { group }).results.at(-1));
  return found instanceof InputError ? "refused" : { ...found, alternatives: undefined };
}

const listed = (text) => text.trim().split(/\s*\|\s*/);

/** For each kind of literal: some of them, and places where one may stand. */
const KINDS = [
  [
    listed("1 | 2 | 3 | 4"),
    listed(`s[#]*s[1] | h[#][h[2]] | h_#*e_{#} | p[#,1] in m | [4,#] | dim([2^#]) | dim([#^2,1]) | [2,1]^# | sym(#, [2,1]) | Λ^#(std) in S5 |
      reg in S_# | X.# in C5 | ind(triv, C_#, S4) | res([3,2], #) | ind([2], #) | C[#]^2 in S4 | value([n-2,2], [#]) in S6 | gldim(#, [2,1]) |
      core(#, [4,2]) | #*[2,1] + # | E(#)^# | #! | s[4,#/1] | K([4,#], [#,2,2]) | order(Dih_#) | [1,#]^2 in C5 | adams(#, M[2,2]) | rows(#, s[1]^4)`),
  ],
  [
    listed("[3,1] | (2,2) | [2,1^2] | [4] | [1,1,2] | [2,1] | [21]"),
    listed(`#*# | #*std | dim(#) | #' | sym(2, #) | schur(#, [2,1]) | g(#, #, [3,1]) | lr(#, [2], [1,1]) | kostka(#, [2,1,1]) | value([3,1], #) |
      centralizer(#) | <#^2, #> | ind(#, [1]) | res(#) | res(#, S2xS2) | # in A4 | block(2, #) | gldim(d, #) | matrix(#, (1,2)) | ch(#) | omega(#) |
      coefficient(s[2]^2, #) | box(#, [2]) | size(#) | sum(k^2 for k in #) | # == [2,2]`),
  ],
  [
    listed(
      "(1,2) | (1,2,3) | (1,2)(3,4) | (12)(34) | (1,2)*(2,3) | e | 2a | 3a | Permutation([2,3,1]) | [2,2] | [3,1]+",
    ),
    listed(
      "value([3,1], #) | value(std, #) in A4 | classsize(#) in S5 | order(#) in S4 | matrix([3,1], #) | value([n-1,1], #) | coefficient(C[2]^2, #) in S4",
    ),
  ],
  [
    listed("S4 | A4 | C4 | Dih4 | S2xS2 | B2 | GL(2,3) | SymmetricGroup(3)"),
    listed(
      "reg in # | res([3,1], #) | ind(triv, #, S4) | order(#) | cosets(#) in S4 | X.2^2 in # | count(classes(#)) | Res^{S4}_{#} [2,2]",
    ),
  ],
  [
    listed(
      "(std) | (sgn*perm) | ([n-1,1]*sgn) | (X.2) | (S[3,1] - M[2,2]) | (values(4,2,0,1,0)) | (s[2] + q*s[1,1]) | (C[2,1,1]) | ([1,1]*[1,2])",
    ),
    listed(
      "#^2 in S4 | # in C4 | dim(#) in S5 | #*[2,2] | ext(2, #) in A4 | res(#) in S4 | <#, #> in S4 | 3*# - # | ind(#, S4, S5)",
    ),
  ],
];

describe("a name means what its value would mean in its place", () => {
  const cases = fc.oneof(
    ...KINDS.map(([values, places]) => fc.tuple(fc.constantFrom(...values), fc.constantFrom(...places))),
  );
  const [names, groups] = [
    fc.constantFrom("k", "mu", "h2h2", "s2o3", "λ", "a_1", "Val"),
    fc.constantFrom(undefined, undefined, "S4", "A4"),
  ];

  test("bound by a line, through a second name, or as the parameter of a function", () => {
    let answered = 0;
    const check = ([value, place], name, group) => {
      const [typed, named] = [value, name].map((each) => place.replaceAll("#", each));
      const expected = outcome(typed, group);
      if (expected !== "refused") answered++;
      expect(outcome(`${name} = ${value}; ${named}`, group), typed).toEqual(expected);
      expect(outcome(`first = ${value}; ${name} = first; ${named}`, group), typed).toEqual(expected);

      expect(outcome(`F(${name}) = ${named}; F(${value})`, group), typed).toEqual(expected);
    };
    fc.assert(fc.property(cases, names, groups, check), { seed: 18, numRuns: 1500 });
    expect(answered).toBeGreaterThan(900);
  });

  test.each([
    ["a = 3; b = 4; h[b][h[a]] - h[a][h[b]]", "s[7,3,2] + s[6,2³] + s[5,4,2,1]"],
    ["k = 21; dim([k])", "1"],
    ["k = 2; [2k,k]", "S[4,2]"],
    ["k = 4; [k/2,k/2]", "S[2²]"],
    ["n = 6; dim([n-2,2]) in Sn", "9"],
    ["p = 2; m = 1; p[p] + m[m]", "s[2] - s[1²] + s[1]"],
    ["mu = [2,1]; C[mu]^2 - M[mu](mu)", "2 C[1³] + 3 C[3]"],
    ["λ = [3,1]; μ = [1]; s[λ/μ]", "s[3] + s[2,1]"],
    ["c = 2a; C[c]^2 in S3", "3 C[1³] + 3 C[3]"],
    ["sum = 3; t = 5; for = 1; sum + t + for", "9"],
    ["V == [2,1]; V*V == V + [3] + [1^3]", "true"],
    ["2^(2^2)", "16"],
    ["res([2,1], S3, Dih3)", "[2,1] in Dih3"],
    ["ind([1,1], [n-2])", "S[n-1,1] + S[n-2,1²]"],
    ["ComplexConjugate(values(i,i,i)) in S3", "-E(4) S[3]"],
    ["s([[3,2],[1]])", "s[3,1] + s[2²]"],
  ])("%s", async (text, answer) => {
    expect(await printed(text)).toBe(answer);
  });

  test("a printed n reads back as itself", async () => {
    expect([await printed("dim(perm)"), await printed("n")]).toEqual(["n", "n"]);
  });

  test("each name of a long chain is read once", async () => {
    const chain = (length, first, step) =>
      `${first}; ${Array.from({ length }, (_, i) => `a${i + 1} = ${step(`a${i}`)}`).join("; ")}; a${length}`;
    expect(await printed(chain(2000, "a0 = 1", (a) => `${a} + ${a}`))).toBe(String(2n ** 2000n));
    expect(await printed(`${chain(200, "a0 = std", (a) => `${a}*sgn + ${a}`)} in S3`)).toBe(`${2n ** 200n} S[2,1]`);
    expect(refusal(() => evaluate(chain(600, "a0 = std", (a) => `${a}*${a}`))).name).toBe("LimitError");
  });
});

describe("lines", () => {
  const bodies = (text) => splitLines(text).map(({ span }) => text.slice(span.start, span.end));

  test("a comment ends at its line's end, and a bracket that is never closed keeps to its line", () => {
    expect(bodies("1 # a \\\n2 # b \\\\\n3")).toEqual(["1", "2", "3"]);
    expect(bodies("sym(2, std\ndim([2,1])\nsym(2,\n std\n)")).toEqual(["sym(2, std", "dim([2,1])", "sym(2,\n std\n)"]);
  });

  test.each([
    ["f := s[2]+s\n[1,1];\nf;", "s[2] + s[1²]"],
    ["f := s[2]\n-s[1,1]; g := f\n*s[1];\ng;", "s[3] - s[1³]"],
    [
      'gap> t := CharacterTable("Symmetric", 4);;\ngap> chi := Irr(t)[4];;\ngap> ScalarProduct(t, chi^2, chi); Size(t);',
      "1\n24",
    ],
    [
      "G := SymmetricGroup(3);; InducedClassFunction(RestrictedClassFunction(Irr(G)[2], AlternatingGroup(3)), G);",
      "2 S[2,1]",
    ],
  ])("%j is read as GAP or Maple would", async (text, answer) => {
    expect(await printed(text)).toBe(answer);
  });
});

test.each([
  ["sym(2, [3,1)", "sym(2, [3,1])"],
  ["[2,1)^2", "[2,1]^2"],
  ["[2,1] \\otmes [2,1]", "[2,1] \\otimes [2,1]"],
  ["k = 4; dim([k/2,1])", "k = 4; dim([(k/2),1])"],
])("%s is refused, and offered as %s", (text, offer) => {
  expect(refusal(() => evaluate(text)).mends.map((fix) => applyFix(text, fix))).toContain(offer);
});

test.each([
  ["value([4,1], (2,3))", "value([4,1], [3,2])"],
  ["ind([2] ⊗ [2])", "ind([2] ⊠ [2])"],
  ["(2^2)*S[3,1]", "4*S[3,1]"],
])("%s is answered, and %s is offered", (text, offer) => {
  expect(evaluate(text).results[0].alternatives).toContain(offer);
});

test("a shape that is no label of the chosen group says so, and a word that we lack is no misspelling", async () => {
  expect(JSON.stringify(await command("eval", "dim([4,3]) in GL(2,3)"))).toContain(
    "GL(2,3) has no character with this label",
  );
  for (const text of ["ker(std)", "brauer([2,1])", "std in SO(3)", "for k in 1..3", "range(5)", "characters(A5)"])
    expect(refusal(() => evaluate(text)).message).not.toMatch(/Did you mean|not a number/);
});
