import { fraction } from "../../src/core/numbers/rational.ts";
import { divide } from "../../src/core/numbers/value.ts";
import { FORMATS } from "../../src/formats/formats.ts";
import { render } from "../../src/formats/render.ts";
import { group, squareRoot } from "../../src/library/index.ts";

export const written = (answer, format) => [...render(answer, format)].join("");

const read = { reading: "a question", notes: [] };
const root = divide(squareRoot(3), 2n);

export const results = (...answers) => ({ kind: "results", results: answers });
export const number = (value) => ({ ...read, kind: "number", value });
export const CLASSES = {
  ...read,
  kind: "classes",
  group: group("S3"),
  entries: [
    { label: "[1,1,1]", value: 3n },
    { label: "[3]", value: 3n },
  ],
};
export const PARTITIONS = { ...read, kind: "partitions", labels: ["[3]", "[1,1,1]"] };
export const MATRIX = {
  ...read,
  kind: "matrix",
  basis: [
    [[1, 3], [2]],
    [[1, 2], [3]],
  ],
  rows: [
    [fraction(-1n, 2n), root],
    [root, fraction(1n, 2n)],
  ],
};

/** The formats that take any answer of any size. */
export const GENERAL = Object.keys(FORMATS).filter((name) => name !== "numpy" && name !== "svg");
