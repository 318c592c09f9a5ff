import { COMMANDS, OPTIONS } from "./arguments.ts";

const EXAMPLES = [
  "table S5",
  'value "[3,2]" "(1,2)(3,4)"',
  'decompose "S[3,2] * M[4,1]"',
  'decompose "ext(2, std + sgn)" --group S6',
  'decompose "[n-2,2] * [n-1,1]"',
  'decompose "X.6 * X.5" --group "GL(2,3)"',
  'explain "[5,4,2]" "(6,3,2)"',
  'expand "plethysm(s[3], s[2])" --format latex',
];

function columns(rows: readonly (readonly [string, string])[]): string {
  return rows.map(([left, right]) => `  ${left.padEnd(26)}${right}`).join("\n");
}

export function helpText(): string {
  return `Rimhook: exact character tables, tensor products and symmetric functions.

Usage: rimhook COMMAND [ARGUMENTS] [OPTIONS]

Commands
${columns(Object.entries(COMMANDS).map(([name, { args, does }]) => [[name, ...args].join(" "), does]))}

Options
${columns([...Object.entries(OPTIONS).map(([name, [value, does]]): [string, string] => [`--${name} ${value}`, does]), ["--help, --version", "this text; the version"]])}

Characters   S[3,2]  M[3,2]  S[5,4/2]  triv sgn std perm reg  X.3  values(…)  [n-2,2]
             + - * ^  sym(k,A)  ext(k,A)  schur([2,1],A)  adams(k,A)  res(A)  ind(A,B)
Functions    s[2,1] m[…] p[…] e[…] h[…] path[…] qp[r]  plethysm kron omega scalar ch
An argument of - is read from standard input.

Examples
${EXAMPLES.map((example) => `  rimhook ${example}`).join("\n")}
`;
}
