import { InputError } from "../core/errors.ts";
import { BASES } from "../core/symmetric-functions/bases.ts";
import { FORMATS, type FormatName } from "../formats/formats.ts";
import { operationNamed } from "../language/infer/vocabulary.ts";
import { isGroupName } from "../language/parse/group.ts";
import type { PrintRequest } from "../views/print.ts";
import { COMMANDS, OPTIONS, type Option } from "./commands.ts";

export type Invocation =
  | { readonly action: "help"; readonly topic?: string }
  | { readonly action: "version" }
  | { readonly action: "serve"; readonly port?: number }
  | { readonly action: "print"; readonly question: PrintRequest }
  | { readonly action: "prompt"; readonly question: PrintRequest };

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
    if (["-n", "-o"].includes(words[i]) && i + 1 < words.length)
      throw new InputError(`Unknown option ${words[i]}. ${insteadOfOption(words[i][1])}`);
    if (name === undefined) {
      positional.push(words[i]);
      continue;
    }
    if (!Object.hasOwn(OPTIONS, name)) throw new InputError(`Unknown option --${name}. ${insteadOfOption(name)}`);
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

/** What to type for a first word that is a group, an expression or an operation. */
function insteadOfCommand(name: string, args: readonly string[]): string {
  if (/^[A-Z]/.test(name) && isGroupName(name, true)) return `For its table, write: rimhook table "${name}"`;
  if (!/^[a-z_-]+$/i.test(name)) return `For an expression, write: rimhook eval "${[name, ...args].join(" ")}"`;
  const listed = args.map((each) => (/^\d+(?:,\d+)+$/.test(each) ? `[${each}]` : each));
  const call =
    operationNamed(name) && args.length > 0 && `For the operation, write: rimhook eval "${name}(${listed.join(", ")})"`;
  return call || `The commands are ${Object.keys(COMMANDS).join(", ")}.`;
}

/** What to type for an option that other programs have. */
function insteadOfOption(name: string): string {
  if (Object.hasOwn(FORMATS, name)) return `Write --format ${name}.`;
  if (name === "n") return "Give the group, as in --group S5.";
  return ["o", "out", "output"].includes(name)
    ? "To write a file, end the command with > FILE."
    : "See rimhook --help.";
}

export function readInvocation(words: readonly string[]): Invocation {
  const flags = words.slice(0, words.includes("--") ? words.indexOf("--") : undefined);
  if (words[0] === "help") return { action: "help", topic: words[1]?.startsWith("-") ? undefined : words[1] };
  if (flags.includes("--help") || flags.includes("-h"))
    return { action: "help", topic: flags.find((word) => Object.hasOwn(COMMANDS, word)) };
  if (flags.includes("--version") || words[0] === "-v") return { action: "version" };
  const [[name = "serve", ...args], options] = split(words);
  if (!Object.hasOwn(COMMANDS, name))
    throw new InputError(`Unknown command “${name}”. ${insteadOfCommand(name, args)}`);
  const command = name as keyof typeof COMMANDS;
  const usage = COMMANDS[command];
  const stray = Object.keys(options).find((option) => !usage.options.includes(option as Option));
  if (stray)
    throw new InputError(
      `--${stray} has no meaning for ${command}, which takes ${usage.options.map((option) => `--${option}`).join(", ")}.`,
    );
  if (usage.args[0] === "GROUP" && args.length === 0 && options.group !== undefined) args.push(options.group);
  // A product such as S3 x C2 needs no quotes.
  if (usage.args[0] === "GROUP" && ["x", "×"].includes(args[1])) args.splice(0, args.length, args.join(" "));
  const bare = [options.group, usage.args[0] === "GROUP" ? args[0] : ""].find((each) => /^\d+$/.test(each ?? ""));
  if (bare) throw new InputError(`A group has a letter before its number. Did you mean S${bare}?`);
  if (command !== "eval" && args.length !== usage.args.length) {
    throw new InputError(
      `Write: rimhook ${[command, ...usage.args].join(" ")}${args.length > usage.args.length ? ", with quotes around any argument that has a space in it" : ""}.`,
    );
  }
  if (command === "serve") return { action: "serve", port: readPort(options.port) };
  const question: PrintRequest = {
    command,
    args: command === "eval" ? [args.join(" ")] : args,
    format: choice("format", options.format, Object.keys(FORMATS) as FormatName[]) ?? "text",
    group: options.group,
    kind: options.permutation === undefined ? "irreducible" : "permutation",
    order: choice("order", options.order, ["standard", "gap"]),
    basis: choice("basis", options.basis, BASES),
    q: options.q,
    shard: options.shard,
  };
  return { action: command === "eval" && args.length === 0 ? "prompt" : "print", question };
}
