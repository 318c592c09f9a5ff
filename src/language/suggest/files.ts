import { InputError } from "../../core/errors.ts";

/** Whole files that people paste, which are no lines of the language. */
const FILES: readonly (readonly [begins: RegExp, what: string])[] = [
  [
    /^\s*(?:\[\s*)?\{\s*"[^"\n]*"\s*:/,
    "This is JSON, which is for other programs. Paste the answer as text, which reads back.",
  ],
  [
    /^\s*"?[a-zA-Z][^\n=:#()[\]]*[,;\t][^\n=#]*\r?\n"?(?:\[|X\.\d|class size)[^\n]*[,;\t]"?-?[\dE(]/,
    "This is a whole table in CSV. Paste one row of its values, or an answer as text, which reads back.",
  ],
];

/** The error that says what kind of file a refused text is, if it is one. */
export function fileError(text: string): InputError | undefined {
  const [, what] = FILES.find(([begins]) => begins.test(text.slice(0, 2 ** 20))) ?? [];
  return what ? Object.assign(new InputError(what, { start: 0, end: 1 }), { source: text }) : undefined;
}
