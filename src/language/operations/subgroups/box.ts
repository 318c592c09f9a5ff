import { boxed } from "../../../core/class-functions/subgroups.ts";
import type { Operation } from "../../terms/operation.ts";

export const box: Operation = {
  name: "box",
  signatures: ["box(A, B)", "A ⊠ B"],
  arity: [2, Number.POSITIVE_INFINITY],
  help: "the outer product, a character of a direct product",
  examples: [["box([2,1], [2])^2", "[3]x[2] + [2,1]x[2] + [1³]x[2] in S3xS2"]],
  gives: "character",
  moves: true,
  character({ args }, scope, expected) {
    const factors = (expected ?? scope.chosen)?.factors;
    const fitted = factors?.length === args.length ? factors : undefined;
    return boxed(
      args.map((each, i) => (fitted ? scope.character(each, fitted[i]) : scope.settle([each]).characters[0])),
    );
  },
};
