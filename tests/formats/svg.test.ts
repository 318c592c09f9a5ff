import { expect, test } from "vitest";
import GLYPHS from "../../src/formats/picture/glyphs.json";
import { render } from "../../src/formats/render.ts";
import { picture } from "../../src/formats/svg.ts";
import { group } from "../../src/library/index.ts";
import { askRow, askTable } from "../../src/questions/values.ts";
import { decomposed, refusal } from "../support/answers.ts";
import { CLASSES, MATRIX, number, PARTITIONS, results, written } from "./samples.ts";

const table = (name) => askTable(group(name), "irreducible", "standard");
const CHARACTERS = new Map(
  Object.values(GLYPHS).flatMap((face) => Object.entries(face).map(([character, { path }]) => [path, character])),
);
/** The characters that are drawn, in order. */
const drawn = (answer) =>
  picture([answer])
    .marks.map((mark) => CHARACTERS.get(mark.path) ?? "")
    .join("");

test("a picture draws every character of its answer", () => {
  expect(drawn(decomposed("[3,1]*[2,2]"))).toBe("S(3,1)⊗S(22)=S(3,1)⊕S(2,12)");
  expect(drawn(table("S3"))).toBe("classsize132S3(13)(2,1)(3)(3)111(2,1)20−1(13)1−11");
  expect(drawn(MATRIX)).toBe("−12323212");
});

test("every kind of answer is drawn within its frame", () => {
  const tables = ["S0", "S9", "A7", "C12", "GL(2,5)", "B3", "Dih7", "A3xC3"].map(table);
  const sums = ["[5,3,2]^2", "[n-1,1]^2", "values(1,0,E(5))", "ext(2,[3,1,1]+)", "[2]-[2]"].map((text) =>
    decomposed(text),
  );
  for (const answer of [...tables, ...sums, askRow("[3,1,1]+"), CLASSES, PARTITIONS, MATRIX, number(-1n)]) {
    const { marks, width, depth } = picture([answer]);
    expect(marks.length).toBeGreaterThan(1);
    expect(marks.filter(({ x, y }) => !(x > 0 && x < width && y < 0 && y > -depth))).toEqual([]);
  }
  expect(picture([sums[0]]).width).toBeLessThan(34_000);
});

test("an SVG refers to nothing outside itself, and its title is text", () => {
  const svg = written(results({ ...number(12n), reading: "<script>&" }), "svg");
  expect(svg).toContain("<title>&#60;script&#62;&#38;</title>");
  expect(svg.match(/(?<=href=").*?(?=")/g)).toEqual(svg.match(/(?<= id=").*?(?=")/g).map((id) => `#${id}`));
});

test("what is too large for a picture is refused before it is computed", () => {
  expect(refusal(() => render(table("S40"), "svg")).message).toMatch(/too large for a picture: the limit is 30 rows/);
});
