import { InputError, type Span, type Warning } from "../core/errors.ts";
import type { Cyclotomic } from "../core/numbers/value.ts";
import { Binder, Memory } from "./bind/binder.ts";
import { checkFree, vocabularyWith } from "./bind/vocabulary.ts";
import { LONGEST_REREAD, type ReadLine, readLine, type Setting } from "./line.ts";
import { type Line, splitLines } from "./parse/lines.ts";
import { parse } from "./parse/parser.ts";
import { find, type Syntax } from "./parse/syntax.ts";
import { checkLength, within } from "./parse/tokens.ts";
import type { Definition } from "./parse/vocabulary.ts";
import { tried, validInWhole } from "./suggest/offers.ts";
import { GroupMissing } from "./terms/scope.ts";
import type { ReadCharacter, Term } from "./terms/term.ts";

/** A line that has been read. One that binds a name may have no term of its own, as V = std and w = (1,2)(3,4) have none. */
export interface Statement {
  readonly name?: string;
  readonly span: Span;
  readonly term?: Term;
  readonly warnings: readonly Warning[];
  /** Whether it is written with n, and so depends on the choice of a group. */
  readonly mentionsN: boolean;
}

export type Question<Kind extends Term["kind"] = Term["kind"]> = Statement & {
  readonly term: Term & { readonly kind: Kind };
};

/** Each offer in a text of several lines means reading all of it again, so only the first few are tried so. */
const MOST_RETRIED = 5;

/** Lists of numbers, which may be a partition, a content or a permutation according to where the name is used. */
const LISTS = /^(?:Perm[a-zA-Z]*\()?(?:\[[\d\s,^]*\]|(?:\([\d\s,]*\)\s*\*?\s*)+)\)?$/;

/** The same place, mends and all, in the text that has the line at `body`. */
function shifted<Fault extends Pick<InputError, "span" | "mends">>(fault: Fault, body: Span, source: string): Fault {
  const moved = ({ start, end }: Span): Span => ({ start: start + body.start, end: end + body.start });
  return Object.assign(fault, {
    source,
    span: fault.span ? moved(fault.span) : body,
    mends: fault.mends.map((mend) => ({ ...mend, span: moved(mend.span) })),
  });
}

function mentionsN(syntax: Syntax): boolean {
  return (
    find(syntax, (part) =>
      part.kind === "shape" ? part.outer.padding !== undefined : part.kind === "name" && part.name === "n",
    ) !== undefined
  );
}

/** The names that some lines have bound. A name stands for its expression, which is read anew wherever it is used. */
export class Sheet {
  private readonly names = new Map<string, Definition>();
  private readonly vocabulary = vocabularyWith(this.names);
  private readonly memory = new Memory();

  /** Takes the names that these lines bind, and passes over the other lines. */
  define(text: string, setting: Setting): void {
    within(text, () => {
      for (const line of splitLines(text, this.names.keys())) if (line.name) this.statement(text, line, setting);
    });
  }

  /** Reads each line in turn. Errors and warnings have their places in `text`. */
  read(text: string, setting: Setting): Statement[] {
    const before = new Map(this.names);
    const readAll = (whole: string): Statement[] => {
      this.names.clear();
      for (const [name, definition] of before) this.names.set(name, definition);
      return splitLines(whole, before.keys()).map((line) => this.statement(whole, line, setting));
    };
    const statements = tried(() => within(text, () => readAll(text)));
    const remarks = statements instanceof InputError ? [statements] : statements.flatMap(({ warnings }) => warnings);
    // An offer was tried in its own line alone, and a later line may be at fault, or may use its name.
    if (remarks.some(({ mends }) => mends.length > 0) && text.length <= LONGEST_REREAD && /[;=\n\r]/.test(text)) {
      const after = new Map(this.names);
      for (const remark of remarks.slice(0, MOST_RETRIED))
        Object.assign(remark, { mends: validInWhole(text, remark.mends, readAll) });
      for (const [name, definition] of after) this.names.set(name, definition);
    }
    if (statements instanceof InputError) throw statements;
    return statements;
  }

  /** Reads a text that has one question, perhaps after some names. With no names, its line ends are only space. */
  question(text: string, setting: Setting): Question {
    return within(text, () => {
      checkLength(text);
      const lines = /[=≔＝]/.test(text) ? splitLines(text, this.names.keys()) : [];
      if (!lines.some(({ name }) => name) && !text.includes("SymmetricFunctions")) {
        const ends = text.trimEnd();
        const span = { start: 0, end: ends.endsWith(";") ? ends.length - (ends.endsWith(";;") ? 2 : 1) : text.length };
        return this.statement(text, { span, body: span, uses: [] }, setting) as Question;
      }
      const questions = this.read(text, setting).filter(({ name }) => !name);
      if (questions.length === 1) return questions[0] as Question;
      const fault =
        questions.length === 0
          ? "Each line here binds a name, so nothing is asked."
          : "This takes one question. For several, use eval.";
      throw new InputError(fault, (questions[1] ?? lines.at(-1))?.span);
    });
  }

  private statement(text: string, { name, nameSpan, span, body }: Line, setting: Setting): Statement {
    if (name) checkFree(name, nameSpan ?? span);
    const source = text.slice(body.start, body.end);
    const line = tried(() =>
      name ? this.definition(source, setting) : readLine(source, this.vocabulary, this.memory, setting),
    );
    // A fault that has a source lies in another argument, such as a class.
    if (line instanceof InputError) throw line.source === undefined ? shifted(line, body, text) : line;
    if (name) this.names.set(name, line.definition);
    const warnings = line.warnings.map((warning) => shifted({ ...warning }, body, text));
    return { name, span, term: line.term, warnings, mentionsN: mentionsN(line.definition.syntax) };
  }

  /** A definition is refused at once for any fault that no use of it could cure. */
  private definition(source: string, { group }: Setting): Omit<ReadLine, "term"> & { readonly term?: Term } {
    const line = tried(() => readLine(source, this.vocabulary, this.memory, { group, isDefinition: true }));
    if (!(line instanceof InputError)) return line;
    const definition = tried(() => parse(source, this.vocabulary));
    if (definition instanceof InputError) throw line;
    if (line instanceof GroupMissing || LISTS.test(source) || definition.syntax.kind === "group")
      return { definition, warnings: [] };
    // A partition of another size has a use, as in dim(A) or ind(A).
    if (group && !(tried(() => readLine(source, this.vocabulary, this.memory, {})) instanceof InputError))
      return { definition, warnings: [] };
    throw line;
  }
}

/** Reads a text that must be a character. */
export function readCharacter(text: string, setting: Setting): ReadCharacter & Pick<Statement, "warnings"> {
  const { term, warnings } = new Sheet().question(text, {
    needsGroup: true,
    ...setting,
    kind: "character",
  }) as Question<"character">;
  return { ...term, warnings };
}

/** Reads arithmetic that needs no group, such as -1/3. */
export function readPlainNumber(text: string): Cyclotomic {
  return within(text, () =>
    Binder.of(text, undefined, new Memory(), []).value(parse(text, vocabularyWith(new Map())).syntax),
  );
}

/** Refuses a text that is not one whole expression. */
export function checkExpression(text: string): void {
  within(text, () => parse(text, vocabularyWith(new Map())));
}
