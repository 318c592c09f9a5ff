import type { Span } from "../../core/errors.ts";
import { InputError, LimitError } from "../../core/errors.ts";
import { LIMITS } from "../../core/work/limits.ts";
import type { Type } from "../tree/value.ts";
import type { FunctionDefinition, Grammar } from "./grammar.ts";
import type { Definition, Of, Syntax } from "./syntax.ts";
import { find } from "./syntax.ts";
import type { Token } from "./tokens.ts";

/** An argument of a function, as the definition of its parameter. */
function argumentOf({ source, cursor }: Grammar, syntax: Syntax): Definition {
  const isLiteral = !find(syntax, ({ kind }) => kind === "bound" || kind === "variable");
  const literal = isLiteral
    ? ({ kind: "text", text: source.slice(syntax.span.start, syntax.span.end), span: syntax.span } as const)
    : undefined;
  return {
    text: source,
    syntax: (syntax.kind === "shape" && syntax.asNumber) || syntax,
    depth: cursor.deepest,
    literal,
  };
}

function readFunctionCall(
  grammar: Grammar,
  first: Token,
  { parameters, text, names }: FunctionDefinition,
): Of<"bound"> {
  const { cursor, source } = grammar;
  const form = `${first.text}(${parameters.join(", ")})`;
  if (!cursor.at("("))
    throw new InputError(`${first.text} is a function, so it is written ${form}.`, cursor.spanOf(first));
  const args = cursor.bracketed(() => cursor.parted(() => argumentOf(grammar, grammar.argument())));
  const span = cursor.since(first);
  if (args.length !== parameters.length)
    throw new InputError(
      `${first.text} is written ${form}, but here it has ${args.length} argument${args.length === 1 ? "" : "s"}.`,
      span,
    );
  const scope = new Map([...names, ...parameters.map((name, i) => [name, args[i]] as const)]);
  const definition = inDefinition(first.text, span, text, () => grammar.body(text, scope));
  return { kind: "bound", name: source.slice(span.start, span.end), definition, span };
}

/** Reads a name that is bound here, if there is one. */
export function readBound(grammar: Grammar): Syntax | undefined {
  const { cursor } = grammar;
  const meaning = cursor.peek().isBound && grammar.names.get(cursor.peek().text);
  if (!meaning) return undefined;
  const first = cursor.next();
  const span = cursor.spanOf(first);
  if ("setAt" in meaning) return { kind: "variable", variable: meaning, span };
  const bound: Of<"bound"> =
    "parameters" in meaning
      ? readFunctionCall(grammar, first, meaning)
      : { kind: "bound", name: first.text, definition: meaning, span };
  cursor.deepest = Math.max(cursor.deepest, cursor.depth + bound.definition.depth + 1);
  if (cursor.deepest <= LIMITS.nestingWithNames) return bound;
  throw new LimitError(
    `With its names written out this is nested too deep: the limit is ${LIMITS.nestingWithNames} levels.`,
    span,
  );
}

/** The type of the name that the token is, if it is bound to a value. */
export function typeOfName({ names, vocabulary }: Grammar, { isBound, text }: Token): Type | undefined {
  const meaning = isBound && names.get(text);
  if (!meaning || "parameters" in meaning) return undefined;
  return "setAt" in meaning ? meaning.type : vocabulary.typeOf(meaning.syntax);
}

/** The errors that already say in which definition they arose. */
const named = new WeakSet<InputError>();

/** Does the work on a name's definition. An error of it is placed where the name is used, and says so. A fix of all of `text` may stand there too. */
export function inDefinition<Result>(name: string, span: Span, text: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const message = named.has(error) ? error.message : `In ${name}: ${error.message}`;
    named.add(error);
    const mends = error.mends.flatMap((fix) =>
      fix.span.end - fix.span.start === text.length ? [{ ...fix, span }] : [],
    );
    throw Object.assign(error, { message, span, source: undefined, mends });
  }
}
