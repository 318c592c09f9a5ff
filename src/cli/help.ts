import { unknownWord } from "../language/infer/unknown-words.ts";
import { operationNamed } from "../language/infer/vocabulary.ts";
import { TOPICS } from "../language/operations/table.ts";
import { COMMANDS, OPTIONS, type Option } from "./commands.ts";

const WIDTH = 100;

function columns(rows: readonly (readonly [string, string])[]): string {
  return rows
    .map(([left, right]) => `  ${left.padEnd(26)}${left.length > 24 ? `\n${" ".repeat(28)}` : ""}${right}`)
    .join("\n");
}

function optionRows(options: readonly Option[]): [string, string][] {
  return options.map((name) => [`--${name} ${OPTIONS[name][0]}`, OPTIONS[name][1]]);
}

function examples(lines: readonly string[]): string {
  return `Examples\n${lines.map((line) => `  rimhook ${line}`).join("\n")}\n`;
}

/** Words on as many lines as they need. */
function wrapped(words: readonly string[], indent: number): string {
  const lines = [""];
  for (const word of words) {
    if (indent + lines[lines.length - 1].length + word.length > WIDTH) lines.push("");
    lines[lines.length - 1] += `${word} `;
  }
  return lines.map((line) => line.trimEnd()).join(`\n${" ".repeat(indent)}`);
}

function overview(): string {
  const commands = Object.entries(COMMANDS);
  return `Rimhook: exact character tables, tensor products and symmetric functions.

Usage: rimhook COMMAND [ARGUMENTS] [OPTIONS]

Commands
${columns(commands.map(([name, { args, does }]) => [[name, ...args].join(" "), does]))}

Options
${columns([...optionRows(Object.keys(OPTIONS) as Option[]).map(([left, right]): [string, string] => [left, wrapped(right.split(" "), 28)]), ["--help, --version", "this text, or after a command its own; the version"]])}

Operations (see rimhook help NAME, or rimhook eval --help for all)
${columns(
  TOPICS.map(([title, operations]) => [
    title,
    wrapped(
      operations.map(({ name }) => name),
      28,
    ),
  ]),
)}

An argument of - is read from standard input, and all that follows -- is arguments.

${examples([...COMMANDS.eval.examples, ...(["table", "value", "decompose", "explain", "expand"] as const).map((name) => COMMANDS[name].examples[0])])}`;
}

/** Every operation on a line, as the prompt also shows them. */
export function operationsText(): string {
  const topics = TOPICS.map(
    ([title, operations]) => `${title}\n${columns(operations.map(({ signatures, help }) => [signatures[0], help]))}\n`,
  );
  return `Lines are parted by line ends or by ";". "name = …" binds a name, and "… in S5" gives a line its group.
Terms combine with + - * / ^. For characters * is the tensor product, and for functions the ordinary one.

${topics.join("\n")}`;
}

/** All that the table says of one operation. It refuses a word that names none. */
export function operationText(word: string): string {
  const operation = operationNamed(word);
  if (!operation) throw unknownWord(word, { start: 0, end: word.length }, []);
  const { signatures, help, spellings = [], examples: shown } = operation;
  const others = spellings.length > 0 ? `\nAlso written ${spellings.join(", ")}.` : "";
  const worked = shown.map(([input, answer]) => `  > ${input}\n  ${answer.replaceAll("\n", "\n  ")}`);
  return `${signatures.join("\n")}\n\n${help[0].toUpperCase()}${help.slice(1)}.${others}\n\n${worked.join("\n")}\n`;
}

function commandText(name: keyof typeof COMMANDS): string {
  const { args, options, does, more, examples: shown } = COMMANDS[name];
  return `Usage: ${["rimhook", name, ...args].join(" ")} [OPTIONS]

Gives ${does}.${more ? `\n${wrapped(more.split(" "), 0)}` : ""}

Options
${columns(optionRows(options).map(([left, right]) => [left, wrapped(right.split(" "), 28)]))}

${name === "eval" ? `${operationsText()}\n` : ""}${examples(shown)}`;
}

/** The help for a command, for an operation, or with no topic for the whole. */
export function helpText(topic?: string): string {
  if (topic === undefined) return overview();
  return Object.hasOwn(COMMANDS, topic) ? commandText(topic as keyof typeof COMMANDS) : operationText(topic);
}
