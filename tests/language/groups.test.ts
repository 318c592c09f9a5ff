import { expect, test } from "vitest";
import { applyFix } from "../../src/core/errors.ts";
import { listAll } from "../../src/core/groups/listing.ts";
import { readClass } from "../../src/language/parse/class.ts";
import { readOutline } from "../../src/language/parse/outline.ts";
import { readOtherClass } from "../../src/language/parse/product-class.ts";
import {
  compactLabel,
  diagramsOf,
  labelForm,
  labelText,
  latexGroupName,
  latexLabel,
  shownGroupName,
  shownLabel,
  typedLabel,
} from "../../src/language/write/labels.ts";
import { group } from "../../src/library/index.ts";
import { refusal } from "../support/answers.ts";

const classOf = (text, G) => (G.family.labelledByPartitions ? readClass(text, G) : readOtherClass(text, G, classOf));

test.each([
  ["S2xS3", "S2xS3", "S_2 \\times S_3", "S₂ × S₃", "$\\mathfrak{S}_{2}\\times\\mathfrak{S}_{3}$", "(S2 x S3)"],
  ["S2xS3", "DirectProduct(SymmetricGroup(2), SymmetricGroup(3))", "Sym(2)xSym(3)", "\\text{Sym}(2) X S3"],
  ["S2xC3", 'CharacterTable("Symmetric",2) * CharacterTable("Cyclic",3)', "S2 x Z/3Z", "S2×\\mathbb{Z}_3"],
  ["S4", 'CharacterTable( "Symmetric", 4 );', 'CharacterTable("Sym(4)")', "Sym( [ 1 .. 4 ] )", "Σ₄"],
  ["S4", "CharacterTable(SymmetricGroup(4))", "S(4)"],
  ["Dih5", "Dih5", "Dih(5)", "\\mathrm{Dih}_{5}", 'CharacterTable("Dihedral",10)'],
  ["B3", "B_3", "W(B_3)", 'CharacterTable("WeylB",3)', 'WeylGroup(["B",3])', "S2 wr S3", "C_2 \\wr S_3"],
  ["C2xC2", "C2^2", "(Z/2Z)^2", "C₂²"],
  ["Dih2", "V4", "KleinFourGroup()"],
  ["GL(2,3)xA4", 'CharacterTable("GL2",3) x Alt(4)'],
])("%s is read from its spellings", (name, ...spellings) => {
  expect(spellings.map((text) => readOutline(text).name)).toEqual(spellings.map(() => name));
  const [outline, G] = [readOutline(name), group(name)];
  expect([outline.order, outline.classCount, outline.labels]).toEqual([G.order, G.classes.count, labelForm(G)]);
  expect([shownGroupName(name), latexGroupName(name)].map((text) => readOutline(text).name)).toEqual([name, name]);
});

test.each([
  ["D4", ["Dih4", "Dih2"]],
  ["D_5", ["Dih5"]],
  ["C2 x DihedralGroup(6)", ["C2 x Dih6", "C2 x Dih3"]],
])("%s is refused with each meaning", (text, meanings) => {
  expect(refusal(() => readOutline(text)).mends.map((mend) => applyFix(text, mend))).toEqual(meanings);
});

test.each(["S2x", "xS2", "S2xQ8", "()", "S2^0", "(S2,S3)", 'CharacterTable("Dihedral",5)', "(".repeat(5000)])(
  "text %# is no group",
  (text) => {
    expect(refusal(() => readOutline(text)).name).toMatch(/InputError|LimitError/);
  },
);

test.each(["B4", "Dih6", "GL(2,3)", "A5xC2", "S3xB2xDih3"])("each class of %s reads back from every form", (name) => {
  const G = group(name);
  for (const label of listAll(G.classes)) {
    const text = labelText(G, label);
    for (const form of [text, shownLabel(G, label), typedLabel(text, labelForm(G))])
      expect(classOf(form, G)).toEqual(label);
  }
});

test("classes as people type them", () => {
  const read = (text, name) => labelText(group(name), classOf(text, group(name)));
  expect(read("([1,2],∅)", "B3")).toBe("[[2,1],[]]");
  expect(read("[1,[[1],[1^2]]]", "B3")).toBe("[[1],[1,1]]");
  expect(read("(1,2) × e", "S3xC2")).toBe("[2,1]x[1,0]");
  expect(refusal(() => read("[[2],[2]]", "B3")).message).toMatch(/total size 3, and these have 4/);
  expect(refusal(() => read("[2,1]", "S3xS2")).message).toMatch(/as in \[1,1,1\]x\[1,1\]/);
  expect(refusal(() => read("[2,1] x [1,7]", "S3xC2")).span).toEqual({ start: 8, end: 13 });
});

test("the forms of a label", () => {
  const [text, form] = ["[3,1,1]+x[[1,1],[]]x[1,1]", labelForm(group("A5xB2xC2"))];
  expect(compactLabel(text, form)).toBe("[3,1²]+x[[1²],[]]x[1,1]");
  expect(latexLabel(text, form)).toBe("(3,1^{2})^{+}\\times((1^{2}),\\emptyset)\\times[1,1]");
  expect(diagramsOf(text, form)).toEqual([[3, 1, 1], [1, 1], []]);
});
