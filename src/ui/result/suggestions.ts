import { rowNumber, typedLabel } from "../../language/write/labels.ts";
import { ANY, type ChosenGroup } from "../state/view.ts";

export interface Suggestion {
  readonly title: string;
  readonly text: string;
  /** Whether it is asked for all large n. */
  readonly stable?: boolean;
}

/** Two irreducibles of one factor that are worth multiplying, as they are typed. */
function labelsOf({ symbol, parameter: n }: ChosenGroup["members"][number]): [string, string] {
  const shape = (...parts: number[]): string => typedLabel(`[${parts.filter((part) => part > 0)}]`);
  switch (symbol) {
    case "S":
      return n < 2 ? [shape(n), shape(n)] : [shape(n - 1, 1), n < 4 ? shape(n - 1, 1) : shape(n - 2, 2)];
    case "A":
      return n < 4 ? [shape(n), shape(n)] : [shape(n - 1, 1), n < 5 ? shape(n - 1, 1) : shape(n - 2, 2)];
    case "C":
      return [`[1,${1 % n}]`, `[1,${2 % n}]`];
    case "Dih":
      return n < 3 ? ["[1,1]", "[1,1]"] : ["[2,1]", n < 5 ? "[2,1]" : "[2,2]"];
    case "B":
      return n < 1 ? ["[[],[]]", "[[],[]]"] : [`[${shape(n - 1)},[1]]`, `[${n < 2 ? "[1]" : shape(n - 1, 1)},[]]`];
    default:
      return ["[2,0]", "[4,1]"];
  }
}

/** Likewise, of the whole group. */
export function twoIrreducibles({ members, symbol, forms, size }: ChosenGroup): [string, string] {
  // The rows of largest degree come last.
  if (symbol === ANY) return [`X.${size}`, `X.${Math.max(1, size - 1)}`];
  const labels = members.map(labelsOf);
  const [naming] = forms.characters;
  if (members.length === 1 && typeof naming === "object")
    return [`X.${rowNumber(labels[0][0], naming)}`, `X.${rowNumber(labels[0][1], naming)}`];
  const joined = (i: number): string => (symbol === "S" ? "S" : "") + labels.map((pair) => pair[i]).join("x");
  return [joined(0), joined(1)];
}

/** Whether the group has products that can be decomposed. Past its table, only the sparse routes find any. */
function hasProducts({ browsable, members }: ChosenGroup): boolean {
  return browsable || members.every(({ symbol }) => symbol === "S" || symbol === "A");
}

export function placeholderFor(group: ChosenGroup): string {
  const [first, second] = twoIrreducibles(group);
  const example = hasProducts(group) ? `${first}*${second}` : `dim(${first})`;
  return `Such as ${example}`;
}

/** First questions to try in the group that is chosen. */
export function examplesFor(group: ChosenGroup): Suggestion[] {
  const { symbol, parameter: n, browsable, members } = group;
  const [first, second] = twoIrreducibles(group);
  if (!hasProducts(group)) return [{ title: "A dimension", text: `dim(${first})` }];
  const standard = symbol === "S" && n >= 3;
  const one = standard ? "std" : first;
  const anywhere = [
    {
      title: "A tensor product",
      text: first === second ? `${members.length > 1 ? `(${first})` : first}^2` : `${first}*${second}`,
    },
    ...(browsable || standard ? [{ title: "A symmetric power", text: `sym(3, ${one})` }] : []),
    { title: "An inner product", text: `<${one}^2, ${one}>` },
  ];
  if (!standard) return browsable ? [...anywhere, { title: "The regular character", text: "reg" }] : anywhere;
  return [
    ...anywhere,
    { title: "A restriction", text: `res(${second}, S${n - 1})` },
    { title: "Young’s rule", text: `M[${n - 2},1,1]` },
    ...(browsable ? [{ title: "A product of classes", text: `C${typedLabel(`[2${",1".repeat(n - 2)}]`)}^2` }] : []),
    { title: "A product of Schur functions", text: "s[2,1]*s[2,1]" },
    { title: "For all large n", text: "[n-2,2]*[n-1,1]", stable: true },
  ];
}
