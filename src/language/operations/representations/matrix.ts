import { InputError } from "../../../core/errors.ts";
import { size } from "../../../core/partitions/partition.ts";
import { estimateMatrix, MATRIX_FORMS, type MatrixForm, representationMatrix } from "../../../core/specht/matrix.ts";
import { productsOf, readPermutation } from "../../parse/permutation.ts";
import type { Syntax } from "../../parse/syntax.ts";
import type { Operation } from "../../terms/operation.ts";
import type { Scope } from "../../terms/scope.ts";
import { quickly } from "../../terms/term.ts";
import { ATOM } from "../../write/character.ts";
import { compactParts } from "../../write/labels.ts";
import { writePermutation } from "../../write/permutation.ts";

/** Sage's names for two of the forms. */
const OTHER_NAMES = new Map<string, MatrixForm>([
  ["specht", "natural"],
  ["unitary", "orthogonal"],
]);

function readForm(text: string): MatrixForm {
  const word = text.toLowerCase().replace(/^\w+\s*=|["'\s]/g, "");
  const form = MATRIX_FORMS.find((each) => each === word);
  if (form) return form;
  const near = OTHER_NAMES.get(word) ?? MATRIX_FORMS.find((each) => each[0] === word[0]);
  const span = { start: 0, end: text.length };
  throw new InputError(
    `The form must be one of ${MATRIX_FORMS.join(", ")}.`,
    span,
    (near ? [near] : MATRIX_FORMS).map((each) => ({ span, text: each })),
  );
}

/** GAP and Sage write a product with *, and take its factors from left to right. */
function warnOfOrder(word: Syntax, n: number, scope: Scope): void {
  const [product, other] = scope.text(word, (text) => productsOf(text, n));
  if (other === product) return;
  const message = `Permutations multiply from right to left, so this is ${product}. From left to right, as in GAP and Sage, it is ${other}.`;
  scope.warn(message, word.span, [{ span: word.span, text: other }]);
}

export const matrix: Operation = {
  name: "matrix",
  textFrom: 1,
  signatures: ["matrix(λ, w)", "matrix(λ, w, natural)", "matrix(λ, w, orthogonal)"],
  arity: [2, 3],
  help: "the matrix of the permutation w, in Young's seminormal, natural or orthogonal form",
  examples: [["matrix([2,1], (2,3))", "-1/2  3/4\n   1  1/2"]],
  gives: "matrix",
  matrix({ args: [of, word, named] }, scope) {
    const shape = scope.shape(of, scope.chosen?.parameter);
    const { images, reading } = scope.text(word, (text) => readPermutation(text, size(shape)));
    const form = named ? scope.text(named, readForm) : "seminormal";
    const product = writePermutation(images);
    warnOfOrder(word, size(shape), scope);
    return {
      ...quickly([`matrix(${compactParts(shape)}, ${product}, ${form})`, ATOM], () =>
        representationMatrix(shape, images, form),
      ),
      seconds: estimateMatrix(shape),
      notes: [
        ...(reading === product ? [] : [`${reading}.`]),
        "The basis is the standard tableaux in last letter order. Each column is the image of its tableau.",
      ],
    };
  },
};
