import { InputError, LimitError, type Span, tried, type Warning } from "../core/errors.ts";
import type { Group } from "../core/groups/group.ts";
import type { Coefficient } from "../core/numbers/coefficient.ts";
import type { Cyclotomic } from "../core/numbers/value.ts";
import { LineScope } from "./infer/line-scope.ts";
import { GroupMissing } from "./infer/scope.ts";
import type { Term } from "./infer/term.ts";
import { termOf } from "./infer/term.ts";
import { needsNoGroup, typeOf, VOCABULARY, WrongType } from "./infer/types.ts";
import { checkFree } from "./infer/vocabulary.ts";
import { LONGEST_REREAD, readLine, type Setting } from "./line.ts";
import { plainNumber } from "./operations/arithmetic.ts";
import { isClassName } from "./parse/class-names.ts";
import { translate } from "./parse/foreign/translate.ts";
import type { FunctionDefinition } from "./parse/grammar.ts";
import { isGroupName } from "./parse/group.ts";
import { type Line, splitLines } from "./parse/lines.ts";
import { asDefinition, parse } from "./parse/parser.ts";
import { isPlain } from "./parse/shapes.ts";
import type { Definition } from "./parse/syntax.ts";
import { type Syntax, writtenWithin } from "./parse/syntax.ts";
import { checkLength, within } from "./parse/tokens.ts";
import { variableDefinition } from "./parse/variables.ts";
import type { TextSyntax } from "./parse/verbatim.ts";
import { fileError } from "./suggest/files.ts";
import { validInWhole } from "./suggest/offers.ts";
import { evaluateNow } from "./tree/evaluate.ts";
import type { Variable } from "./tree/expr.ts";

/** A line that has been read. One that binds a name may have no term of its own, as V = std and w = (1,2)(3,4) have none. */
export interface Statement {
  readonly name?: string;
  readonly span: Span;
  /** The place of its expression, to which the spans of the term refer. */
  readonly body: Span;
  readonly term?: Term;
  readonly warnings: readonly Warning[];
}

export type Question = Statement & { readonly term: Term };

/** Each offer in a text of several lines means reading all of it again, so only the first few are tried so. */
const MOST_RETRIED = 5;

/** The same place, fixes and all, in the text that has the line at `body`. */
export function shifted<Fault extends Pick<InputError, "span" | "mends">>(
  fault: Fault,
  body: Span,
  source: string,
): Fault {
  const moved = ({ start, end }: Span): Span => ({ start: start + body.start, end: end + body.start });
  return Object.assign(fault, {
    source,
    span: fault.span ? moved(fault.span) : body,
    mends: fault.mends.map((mend) => ({ ...mend, span: moved(mend.span) })),
  });
}

/** Whether a definition that was refused may yet be right where it is used: in another group, or as a class or a permutation. */
function waitsForUse({ syntax, literal }: Definition, error: InputError): boolean {
  const isLabel = (part: Syntax): boolean =>
    part.kind === "pair" ||
    (part.kind === "shape" && part.prefix === "" && isPlain(part) && part.outer.parts.length === 2);
  const labels = writtenWithin(syntax).filter(
    (part) => (part.kind === "shape" && !part.asNumber) || part.kind === "pair",
  );
  const isList = /^(?:Perm[a-zA-Z]*\()?(?:\[[\d\s,^]*\][+-]?|(?:\([\d\s,]*\)\s*\*?\s*)+)\)?$/.test(literal?.text ?? "");
  const isOfLists =
    writtenWithin(syntax).every((part) =>
      ["list", "bound", "product", "power", "number", "shape"].includes(part.kind),
    ) && !literal;
  return (
    error instanceof GroupMissing ||
    isList ||
    (isOfLists && !(error instanceof LimitError)) ||
    (labels.length > 0 && labels.every(isLabel) && !(error instanceof WrongType))
  );
}

function held(parsed: Definition): Definition {
  const definition = asDefinition(parsed);
  return needsNoGroup(definition.syntax) ? { ...definition, depth: 0, isNumber: true } : definition;
}

/** A class or a group that is no expression by its form, such as 2b, e or CharacterTable("Symmetric", 5). */
function literalDefinition(text: string): Definition | undefined {
  const kind =
    isClassName(text) || /^(?:e|id)$/.test(text)
      ? "text"
      : /^[A-Z]/.test(text) && isGroupName(text)
        ? "group"
        : undefined;
  const literal: TextSyntax | undefined = kind && { kind, text, span: { start: 0, end: text.length } };
  return literal && { text, syntax: literal, depth: 0, literal };
}

/** The names that some lines have bound. Each holds its value, or if it needs a group, a value for each group that it is used in. */
export class Sheet {
  private readonly names = new Map<string, Definition | FunctionDefinition>();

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
    // An offer was tried in its own line alone, and a later line may be wrong, or may use its name.
    if (remarks.some(({ mends }) => mends.length > 0) && text.length <= LONGEST_REREAD && /[;=\n\r]/.test(text)) {
      const after = new Map(this.names);
      for (const remark of remarks.slice(0, MOST_RETRIED))
        Object.assign(remark, { mends: validInWhole(text, remark.mends, readAll) });
      for (const [name, definition] of after) this.names.set(name, definition);
    }
    if (statements instanceof InputError) throw fileError(text) ?? statements;
    return statements;
  }

  /** Reads a text that has one question, perhaps after some names. With no names, its line ends are only space. */
  question(text: string, setting: Setting): Question {
    return within(text, () => {
      checkLength(text);
      const lines = /[=≔＝]|variables/.test(text) ? splitLines(text, this.names.keys()) : [];
      if (!lines.some(({ name }) => name) && !text.includes("SymmetricFunctions")) {
        const ends = text.trimEnd();
        const span = { start: 0, end: ends.endsWith(";") ? ends.length - (ends.endsWith(";;") ? 2 : 1) : text.length };
        const question = tried(() => this.statement(text, { span, body: span, uses: [] }, setting));
        if (question instanceof InputError) throw fileError(text) ?? question;
        return question as Question;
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

  private statement(
    text: string,
    { name, nameSpan, parameters, isVariable, span, body }: Line,
    setting: Setting,
  ): Statement {
    if (name) checkFree(name, nameSpan ?? span);
    if (name && isVariable) {
      this.names.set(name, variableDefinition(name));
      return { name, span, body, warnings: [] };
    }
    const source = text.slice(body.start, body.end);
    const line = tried(() =>
      !name
        ? readLine(source, this.names, setting)
        : parameters
          ? this.functionDefinition(name, parameters, source)
          : this.definition(source, setting),
    );
    // A fault that has a source lies in another argument, such as a class.
    if (line instanceof InputError) throw line.source === undefined ? shifted(line, body, text) : line;
    if (name) this.names.set(name, "syntax" in line.definition ? held(line.definition) : line.definition);
    const warnings = line.warnings.map((warning) => shifted({ ...warning }, body, text));
    return { name, span, body, term: line.term, warnings };
  }

  /** A definition is refused at once for any error that no use of it could cure. */
  private definition(source: string, { group }: Setting): Defined {
    const line = tried(() => readLine(source, this.names, { group, isDefinition: true }));
    if (!(line instanceof InputError)) return line;
    const parsed = tried(() => parse(source, VOCABULARY, this.names));
    const definition = parsed instanceof InputError ? literalDefinition(source) : parsed;
    if (!definition) throw line;
    const isOfAnotherSize = (): boolean => !(tried(() => readLine(source, this.names, {})) instanceof InputError);
    // A partition of another size than the group's has a use, as in dim(A) or ind(A).
    if (
      definition !== parsed ||
      typeOf(definition.syntax) === "group" ||
      waitsForUse(definition, line) ||
      (group && isOfAnotherSize())
    )
      return { definition, warnings: [] };
    throw line;
  }

  /** A function may use the names above it, and so never itself. Its body is tried with each type of argument, as only a call tells which. */
  private functionDefinition(name: string, parameters: readonly string[], text: string): Defined {
    const twice = parameters.find((each, i) => parameters.indexOf(each) < i);
    if (twice) throw new InputError(`${name} has two parameters named ${twice}.`);
    const names = new Map(this.names);
    names.delete(name);
    const own = translate(text, new Set([...this.names.keys(), ...parameters, name])).find(
      (token) => token.isBound && token.text === name && !parameters.includes(name),
    );
    if (own)
      throw new InputError(
        `${name} cannot call itself, so that every question ends. Write a sum or a product with “for”.`,
        { start: own.start, end: own.end },
      );
    const errors = PARAMETER_TYPES.map((type) =>
      tried(() =>
        parse(
          text,
          VOCABULARY,
          new Map<string, Definition | FunctionDefinition | Variable>([
            ...names,
            ...parameters.map((each) => [each, { name: each, type, setAt: 0 }] as const),
          ]),
        ),
      ),
    );
    if (errors.every((error) => error instanceof InputError) && !errors.some((error) => error instanceof WrongType))
      throw errors[0];
    return { definition: { parameters, text, names }, warnings: [] };
  }
}

interface Defined {
  readonly definition: Definition | FunctionDefinition;
  readonly term?: Term;
  readonly warnings: readonly Warning[];
}

const PARAMETER_TYPES = ["number", "partition", "function", "group"] as const;

/** Reads arithmetic that needs no group, such as -1/3. */
export function readPlainNumber(text: string): Cyclotomic {
  return within(text, () => {
    const scope = new LineScope({ source: text, chosen: undefined, assumesStable: false, warnings: [] });
    return plainNumber(evaluateNow(scope.as("number", parse(text, VOCABULARY, new Map()).syntax)) as Coefficient);
  });
}

/** Reads a call whose arguments were given apart. Bare numbers among them are parts, as if they stood in brackets. */
export function readCall(name: string, texts: readonly string[], group?: Group): Term {
  const span = { start: 0, end: 0 };
  const args = texts.map((text, i): Syntax => {
    const parsed = within(text, () => parse(text, VOCABULARY, new Map()));
    const { syntax } = parsed;
    const isBare = syntax.kind === "shape" && syntax.outer.bracket === "";
    const definition = isBare
      ? { ...parsed, syntax: { ...syntax, asNumber: undefined, outer: { ...syntax.outer, bracket: "[" } } }
      : parsed;
    return { kind: "bound", name: `argument ${i + 1}`, definition, span };
  });
  return within(name, () =>
    termOf({ text: name, syntax: { kind: "call", name, args, span }, depth: 0 }, { group }, []),
  );
}
