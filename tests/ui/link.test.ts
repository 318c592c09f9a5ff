import fc from "fast-check";
import { expect, test } from "vitest";
import { readLink, writeLink } from "../../src/ui/state/link.ts";
import { DEFAULT_VIEW } from "../../src/ui/state/view.ts";

test("a link is readable, and leaves the defaults out", () => {
  expect(writeLink(DEFAULT_VIEW)).toBe("");
  expect(writeLink({ ...DEFAULT_VIEW, group: "S30", table: "permutation", expr: "S[29,1]*S[15,15]" })).toBe(
    "#group=S30&table=permutation&expr=S[29,1]*S[15,15%5D",
  );
});

test("a stored link with every field opens whole, and the defaults stay as they are", () => {
  const link =
    "#view=explain&group=S9&table=permutation&order=gap&row=3&column=4&expr=a%20+b&stable=true&powers=4&show=values&zeros=true&sort=-2&find=3,1&topic=card&rule=permutation&shape=[2]&content=(2)&weight=1,1&strip=5&other=[1,1]&french=true&fn=qp[2]&basis=m&q=1/2";
  const { view, problems } = readLink(link);
  expect([writeLink(view), problems, view.expr]).toEqual([link, [], "a +b"]);
  expect(Object.values(readLink("").view).slice(0, 33).join("|")).toBe(
    "table|S6|irreducible|standard|1|1||false|2|parts|false|0||rule|irreducible|[5,4,2]|(6,3,2)||3|[4,4,3]|false|s[2,1]*s[2,1]|s|||false|0||seminormal|3|||",
  );
});

test("what was clicked is data in the link", () => {
  const link = "#pick=[4,2]^2*M[3,1^3]&via=res:S3xS3;ind:S7&kind=ext&fold=true";
  const { view } = readLink(link);
  expect([view.pick, view.via, writeLink(view)]).toEqual([
    [
      { of: "irreducible", label: "[4,2]", times: 2 },
      { of: "permutation", label: "[3,1,1,1]", times: 1 },
    ],
    [
      { call: "res", group: "S3xS3" },
      { call: "ind", group: "S7" },
    ],
    link,
  ]);
});

test("a group of no family is left for a worker to read, with any cell", () => {
  for (const link of ["#group=Q8&row=5", "#group=SL(2,3)&pick=X.7^2", "#group=C7:C3&pick=C[7a]*C[3b]&via=ind:M11"]) {
    const { view, problems } = readLink(link);
    expect([decodeURIComponent(writeLink(view)), problems]).toEqual([link, []]);
  }
});

test("any typed text survives a link", () => {
  fc.assert(
    fc.property(
      fc.string({ unit: "grapheme" }),
      (expr) => readLink(new URL(writeLink({ ...DEFAULT_VIEW, expr }), "https://example.org").hash).view.expr === expr,
    ),
    { seed: 8 },
  );
});

test.each([
  ["group=S1001", /too large/],
  ["group=S1000&row=2", /too large to browse/],
  ["group=D4", /Dih4/],
  ["group=S", /empty/],
  ["expr=%E0%A4", /cut short/],
  ["tab", /not a setting/],
  ["pick=std", /product of labels/],
  ["via=up:S7", /res, ind/],
  ["powers=0", /1 to 20/],
  ["group=A5&table=permutation", /no permutation table/],
  ["row=99", /only 11 rows/],
  ["__proto__=1", /not a setting/],
])("#%s says what is wrong, and keeps the rest", (pairs, problem) => {
  expect(readLink(`#basis=m&${pairs}`)).toMatchObject({
    view: { basis: "m" },
    problems: [expect.stringMatching(problem)],
  });
});

test.each(["S[3,1]", "sym(2, std)", "V'", "4!", "2*", "std;"])(
  "a link to %s ends in no mark that Markdown drops",
  (expr) => {
    const link = writeLink({ ...DEFAULT_VIEW, expr });
    expect([link, readLink(link).view.expr]).toEqual([expect.stringMatching(/\w$/), expr]);
  },
);
