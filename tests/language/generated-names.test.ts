import { expect, test } from "vitest";
import { listAll } from "../../src/core/groups/listing.ts";
import { readClass } from "../../src/language/parse/class.ts";
import { isGroupName, readGroup } from "../../src/language/parse/group.ts";
import { factorTexts, labelText, latexGroupName, shownGroupName } from "../../src/language/write/labels.ts";
import { refusal } from "../support/answers.ts";

test.each([
  ["Q8", 8, "q_8", "Q_{8}", "Q₈", "QuaternionGroup(8)", "(Q8)"],
  ["Dic3", 12, "Dic(3)", "\\mathrm{Dic}_3"],
  ["C7:C3", 21, "C_7 : C_3", "C7 ⋊ C3", "C_7 \\rtimes C_3"],
  ["SL(2,3)", 24, "SL_2(3)", "sl(2, 3)"],
  ["PSL(2,7)", 168, "L2(7)", 'CharacterTable("L2(7)")'],
  ["M11", 7920, "MathieuGroup(11)", "M_{11}"],
  ["S3 wr S2", 72, "S3wrS2", "S_3 \\wr S_2", "S₃ ≀ S₂", "WreathProduct(SymmetricGroup(3), SymmetricGroup(2))"],
  ["B3", 48, "S2 wr S3", "C2 wr S3"],
  ["(C2 wr C2) wr C2", 128, "C2 wr C2 wr C2"],
  ["(S2xS2) wr (C3xC1)", 768],
  ["(S3 wr S2)xC2", 144, "S3 wr S2 x C2"],
  ["Q8xQ8xS3", 384, "Q8^2 × S3", "DirectProduct(Q8, Q8, S3)"],
  ["Sylow(2,S8)", 128, "Sylow(2, S8)", "SylowSubgroup(SymmetricGroup(8), 2)"],
  ["Sylow(3,Q8xS3) wr C2", 18],
  [
    "Group((1,2,3,4,5),(2,3,5,4))",
    20,
    "Group([ (1,2,3,4,5), (2,3,5,4) ])",
    "Group((12345), (2 3 5 4))",
    "Group([2,3,4,5,1], [1,3,5,2,4])",
    "<(1,2,3,4,5), (2,3,5,4)>",
    "⟨(1,2,3,4,5), (2,3,5,4)⟩",
    'PermutationGroup(["(1,2,3,4,5)", "(2,3,5,4)"])',
  ],
  ["Group(())", 1, "Group()", "Group([])"],
])("%s, of order %i, reads back, and so do its other spellings", (name, order, ...others) => {
  expect(readGroup(name).order).toBe(BigInt(order));
  for (const text of [name, shownGroupName(name), latexGroupName(name), ...others])
    expect(readGroup(text).name, text).toBe(name);
  expect(isGroupName(name)).toBe(true);
});

test.each([
  ["Q6", /Q8, Q12/],
  ["C7:C4", /d divides p − 1/],
  ["C7:C0", /d divides p − 1/],
  ["F5", /AGL\(1,q\)/],
  ["F0", /AGL\(1,q\)/],
  ["SL(2,6)", /prime power/],
  ["PSL(2,1)", /prime power/],
  ["M13", /M11, M12/],
  ["Sylow(4,S8)", /4 is not one/],
  ["Sylow(S8)", /a prime and a group/],
  ["GL(2,3) wr S2", /no standard action/],
  ["Group((1,2,2))", /twice/],
  ["Group((0,1))", /from 1/],
  ["Group((1,2)(2,3))", /right to left/],
  ["Group((1,2), a)", /Expected a permutation/],
  ["Q8 wr", /not a group/],
  [`Q${"9".repeat(400)}`, /too large/],
  [`PSL(2,${"9".repeat(30)})`, /too large/],
  [`${"(".repeat(5000)}Q8${")".repeat(5000)}`, /too long/],
])("name %# is refused", (text, message) => {
  expect(refusal(() => readGroup(text)).message).toMatch(message);
});

test.each([
  "Sign in S2 wr S2",
  "Group((1,2)) in Sylow(2,S4)",
  "Sylow(2,S4) == Sylow(3,S4)",
  "M3",
  "F4",
  "M_11",
  "Q8 + 1",
])("%s is no name of a group", (text) => expect(isGroupName(text)).toBe(false));

test("a fault in a generator is placed in the whole name", () => {
  expect(refusal(() => readGroup("S2 x Group((1,2), (3,3))")).span).toEqual({ start: 18, end: 23 });
});

test("a class is named by its label or by any element", () => {
  const named = (text, name) => labelText(readGroup(name), readClass(text, readGroup(name)));
  expect(["e", "()", "(1,3,5,2,4)", "[2,3,4,5,1]", "4b", "(2 5)(3 4)"].map((text) => named(text, "F20"))).toEqual(
    "1a 1a 5a 5a 4b 2a".split(" "),
  );
  expect(["5a x [2,1]", "(1,2,3,4,5)(6,7)", "(1,2,3,4,5)x(1,2)"].map((text) => named(text, "F20xS3"))).toEqual(
    Array(3).fill("5ax[2,1]"),
  );
  expect(refusal(() => named("(1,2)", "F20")).message).toBe("The permutation (1,2) is not in F20.");
  expect(refusal(() => named("(6,7)", "F20")).message).toBe("The permutation (6,7) is not in F20.");
  expect(refusal(() => named("3a", "F20")).message).toMatch(/0 classes of elements of order 3/);
});

test("an x may be the letter of a class of a factor", () => {
  const G = readGroup("Group((1,2),(3,4),(5,6),(7,8),(9,10))xGroup((1,2),(3,4),(5,6),(7,8),(9,10))");
  const labels = listAll(G.classes).filter((label) => /x.*x/.test(labelText(G, label)));
  expect(labels.map((label) => readClass(labelText(G, label), G))).toEqual(labels);
  expect(factorTexts("2xx2x")).toEqual(["2x", "2x"]);
});
