import { InputError } from "../../../core/errors.ts";
import { range } from "../../../core/numbers/integers.ts";
import type { Operation } from "../../terms/operation.ts";
import { quickly } from "../../terms/term.ts";
import { ATOM } from "../../write/character.ts";
import { writeValue } from "../../write/values.ts";

/** What a printed matrix is read as, so that one that was saved can be shown or exported again. */
export const entries: Operation = {
  name: "entries",
  takes: "values",
  signatures: ["entries(1, 0; -1, -1)"],
  help: "a square matrix, row by row, which is how a printed one is read",
  examples: [["entries(1, 0; -1, -1)", " 1   0\n-1  -1"]],
  gives: "matrix",
  matrix({ args, span }, scope) {
    const degree = Math.round(Math.sqrt(args.length));
    const beginsRow = (i: number): boolean =>
      /[;\r\n]/.test(scope.source.slice(args[i - 1].span.end, args[i].span.start));
    if (
      degree === 0 ||
      degree ** 2 !== args.length ||
      args.some((_, i) => i > 0 && beginsRow(i) !== (i % degree === 0))
    )
      throw new InputError("A matrix must be square, with “;” or a line end after each row.", span);
    const rows = range(0, degree).map((i) => args.slice(i * degree, (i + 1) * degree).map((each) => scope.value(each)));
    const written = rows.map((row) => row.map((value) => writeValue(value)).join(", ")).join("; ");
    return quickly([`entries(${written})`, ATOM], () => ({ basis: [], rows }));
  },
};
