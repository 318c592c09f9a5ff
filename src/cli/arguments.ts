import { InputError } from "../core/errors.ts";
import { BASES } from "../core/symmetric-functions/bases.ts";
import { FORMATS, type FormatName } from "../formats/formats.ts";
import type { Command, Question } from "../worker/jobs/print.ts";

/** Each option, with the word for its value if it takes one, and what it does. */
export const OPTIONS = {
  group: ["G", "the group: S8, A5, C12 or GL(2,7)"],
  format: ["F", Object.keys(FORMATS).join(", ")],
  permutation: ["", "the permutation characters M[λ] in place of the irreducibles"],
  order: ["gap", "rows in the order of GAP's library table"],
  basis: ["B", `${BASES.join(", ")} (default s)`],
  q: ["Q", "a rational number to put in the place of q"],
  port: ["P", "the port to serve on (0 takes any that is free)"],
} as const;

type Option = keyof typeof OPTIONS;

interface Usage {
  readonly args: readonly string[];
  readonly options: readonly Option[];
  readonly does: string;
}

export const COMMANDS: Record<Command | "serve", Usage> = {
  serve: { args: [], options: ["port"], does: "serve the calculator page on 127.0.0.1 (the default)" },
  eval: {
    args: ["TEXT"],
    options: ["group", "format", "order", "basis", "q"],
    does: "any expression, or lines with names",
  },
  table: { args: ["GROUP"], options: ["group", "format", "permutation", "order"], does: "the whole character table" },
  value: { args: ["CHARACTER", "CLASS"], options: ["group", "format", "order"], does: "one value" },
  dimension: { args: ["CHARACTER"], options: ["group", "format"], does: "the value at the identity" },
  row: { args: ["CHARACTER"], options: ["group", "format", "order"], does: "its value on each class" },
  column: {
    args: ["CLASS"],
    options: ["group", "format", "permutation", "order"],
    does: "each character's value there",
  },
  decompose: { args: ["CHARACTER"], options: ["group", "format", "order"], does: "its irreducible parts" },
  stats: { args: ["GROUP"], options: ["group", "format", "permutation"], does: "counts over the whole table of S_n" },
  explain: {
    args: ["SHAPE", "CONTENT"],
    options: ["group", "format", "permutation"],
    does: "the Murnaghan–Nakayama working",
  },
  distinguish: { args: ["SHAPE", "SHAPE"], options: ["group", "format"], does: "a class on which the two differ" },
  expand: { args: ["FUNCTION"], options: ["group", "format", "basis", "q"], does: "a symmetric function in a basis" },
};

export type Invocation =
  | { readonly action: "help" | "version" }
  | { readonly action: "serve"; readonly port?: number }
  | { readonly action: "print"; readonly question: Question };

function choice<Choice extends string>(
  option: Option,
  value: string | undefined,
  choices: readonly Choice[],
): Choice | undefined {
  const chosen = choices.find((each) => each === value?.toLowerCase());
  if (value === undefined || chosen) return chosen;
  throw new InputError(`--${option} cannot be “${value}”. Choose from ${choices.join(", ")}.`);
}

/** Splits the words into options and the rest. Only "--" begins an option, as "-S[3,2]" and "-1" are arguments. */
function split(words: readonly string[]): [positional: string[], options: Partial<Record<Option, string>>] {
  const positional: string[] = [];
  const options: Partial<Record<Option, string>> = {};
  for (let i = 0; i < words.length; i++) {
    if (words[i] === "--") return [[...positional, ...words.slice(i + 1)], options];
    const [, name, attached] = /^--([^=]+)(?:=(.*))?$/s.exec(words[i]) ?? [];
    if (name === undefined) {
      positional.push(words[i]);
      continue;
    }
    if (!Object.hasOwn(OPTIONS, name)) throw new InputError(`Unknown option --${name}. See rimhook --help.`);
    const [takes] = OPTIONS[name as Option];
    if (!takes && attached !== undefined) throw new InputError(`--${name} takes no value.`);
    options[name as Option] = takes ? (attached ?? words[++i]) : "";
    if (options[name as Option] === undefined)
      throw new InputError(`--${name} needs a value, as in --${name} ${takes}.`);
  }
  return [positional, options];
}

function readPort(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) < 2 ** 16) return Number(text);
  throw new InputError(`--port must be a whole number from 0 to 65535, not “${text}”.`);
}

export function readInvocation(words: readonly string[]): Invocation {
  if (words[0] === "help" || words.includes("--help") || words.includes("-h")) return { action: "help" };
  if (words.includes("--version") || words[0] === "-v") return { action: "version" };
  const [[name = "serve", ...args], options] = split(words);
  if (!Object.hasOwn(COMMANDS, name))
    throw new InputError(`Unknown command “${name}”. The commands are ${Object.keys(COMMANDS).join(", ")}.`);
  const command = name as keyof typeof COMMANDS;
  const usage = COMMANDS[command];
  const stray = Object.keys(options).find((option) => !usage.options.includes(option as Option));
  if (stray)
    throw new InputError(
      `--${stray} has no meaning for ${command}, which takes ${usage.options.map((option) => `--${option}`).join(", ")}.`,
    );
  if (usage.args[0] === "GROUP" && args.length === 0 && options.group !== undefined) args.push(options.group);
  if (args.length !== usage.args.length) {
    throw new InputError(
      `Write: rimhook ${[command, ...usage.args].join(" ")}${args.length > usage.args.length ? ", with quotes around any argument that has a space in it" : ""}.`,
    );
  }
  if (command === "serve") return { action: "serve", port: readPort(options.port) };
  const question: Question = {
    command,
    args,
    format: choice("format", options.format, Object.keys(FORMATS) as FormatName[]) ?? "text",
    group: options.group,
    kind: options.permutation === undefined ? "irreducible" : "permutation",
    order: choice("order", options.order, ["standard", "gap"]),
    basis: choice("basis", options.basis, BASES),
    q: options.q,
  };
  return { action: "print", question };
}
