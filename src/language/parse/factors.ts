import { representative } from "../../core/groups/alternating/labels.ts";
import type { GroupOutline, Member } from "../../core/groups/outlines.ts";
import { repeated, size, sorted, withOnes } from "../../core/partitions/partition.ts";
import { typedLabel } from "../write/labels.ts";

/*
 * A typed product as the page's table sees it, by its form alone, since the page's own thread has no parser. Whatever is
 * not recognised here is kept as it was typed, and bracketed if need be, so an edit never changes what it means.
 */

/** One factor of a typed product, raised to `count`. */
export interface Factor {
  readonly text: string;
  readonly count: number;
  /** If it heads a row or a column: "M" for a permutation character or "C" for a class, then its label in full. */
  readonly key?: string;
  /** What it multiplies with, unless it is a plain number. */
  readonly of?: "characters" | "classes";
}

/** How a group labels its rows and columns. */
export type Labelling = Pick<GroupOutline, "members" | "labels">;

/** Longer text is not taken apart, so that the page never spends long on it. */
const LONGEST_PRODUCT = 10_000;
/** No label that heads a row has a longer run of equal parts. */
const LONGEST_RUN = 1000;

/** The text with all that is inside brackets blanked out, so that a pattern sees only its top level. */
function outside(text: string): string {
  let depth = 0;
  return text.replace(/#.*|[\s\S]/g, (piece) => {
    if (piece[0] === "#") return depth > 0 ? "_".repeat(piece.length) : "#".repeat(piece.length);
    if (")]}>⟩".includes(piece)) depth--;
    const inside = depth > 0;
    if ("([{<⟨".includes(piece)) depth++;
    return inside ? "_" : piece;
  });
}

/** Text as its earlier lines, the expression of its last line, and that line's group and comment. */
function around(text: string): [before: string, product: string, after: string] {
  const whole = text.trimEnd();
  if (whole.length > LONGEST_PRODUCT) return ["", whole, ""];
  const top = outside(whole);
  const start = Math.max(top.lastIndexOf(";"), top.lastIndexOf("\n")) + 1;
  const line = top.slice(start);
  // A line that binds a name has no answer, so the product goes on a line of its own.
  if (line.includes("=")) return [`${whole}${line.includes("#") ? "\n" : "; "}`, "", ""];
  const [first, end] = [line.search(/\S|$/), line.search(/\sin\s|\s?#|$/)];
  return [whole.slice(0, start + first), whole.slice(start + first, start + end), whole.slice(start + end)];
}

/** Spaces dropped or made commas, and exponents written with a caret. */
function plain(text: string): string {
  return text
    .replace(/[⁰¹²³⁴-⁹]+/g, (exponent) => `^${exponent}`)
    .normalize("NFKC")
    .replaceAll("−", "-")
    .replace(/(?<=\d)\s+(?=\d)/g, ",")
    .replace(/[\s{}$]/g, "");
}

function withRunsWritten(label: string): string {
  return label.replace(/(\d+)\^(\d+)/g, (run, part, count) =>
    count > LONGEST_RUN ? run : repeated(Number(part), Number(count)).join(),
  );
}

/** The parts of [3,2], [32] or [n-2,2] in S_n. */
function partsOf(list: string, n: number): number[] | undefined {
  const padded = list.replace(/^n(?:-(\d+))?(?=,|$)/, (_, less = 0) => String(n - less));
  if (!/^\d+(,\d+)*$/.test(padded)) return undefined;
  const [parts, digits] = [padded.split(",").map(Number), [...padded].map(Number)];
  return parts.length === 1 && parts[0] !== n && size(digits) === n ? digits : parts;
}

/** The full form of a label of one member, for a class if `letter` is "C". */
function fullLabel(label: string, { symbol, parameter: n }: Member, letter: string): string | undefined {
  if (symbol !== "S" && symbol !== "A") return /^\[[\d,[\]]*\]$/.test(label) ? label : undefined;
  const [, list = "", sign] = /^\[(.*)\]([+-]?)$/.exec(label) ?? [];
  const parts = partsOf(list, n);
  if (!parts || size(parts) > n || (letter !== "C" && size(parts) < n)) return undefined;
  const shape = withOnes(sorted(parts), n);
  return `[${symbol === "A" && letter === "" ? representative(shape) : shape}]${sign}`;
}

function keyOf(base: string, { members }: Labelling): string | undefined {
  const [{ symbol, parameter: n }] = members;
  const named = new Map([
    ["triv", "[n]"],
    ["sgn", `[1^${n}]`],
    ["std", "[n-1,1]"],
  ]);
  const ofPartitions = members.length === 1 && (symbol === "S" || symbol === "A");
  const text = (ofPartitions && named.get(base)) || base.replace(/^\(([^()]*\][+-]?)\)$/, "$1");
  const [, prefix = "", rest = ""] = /^(S|M|C|χ|\\chi)?[_^]?([[(].*)$/.exec(text) ?? [];
  // One number in round brackets is a coefficient.
  if (/^\(\d+\)$/.test(text)) return undefined;
  const letter = prefix === "M" || prefix === "C" ? prefix : "";
  const labels = withRunsWritten(rest.replace(/^\(([^()]*)\)([+-]?)$/, "[$1]$2")).split(/[x×]/);
  const full = labels.length === members.length ? labels.map((label, i) => fullLabel(label, members[i], letter)) : [];
  return full.length > 0 && !full.includes(undefined) ? letter + full.join("x") : undefined;
}

function unknown(text: string): Factor {
  const numeric = /^[\d\s()/*+-]*$/.test(text);
  return { text, count: 1, of: numeric ? undefined : /(?<![a-zA-Z])C\s*\[/.test(text) ? "classes" : "characters" };
}

function factorOf(text: string, group: Labelling): Factor {
  const exponent = /(?<=[\])}a-z+-])\s*(?:\^\s*\d+|[⁰¹²³⁴-⁹]+)$/.exec(text);
  const base = exponent ? text.slice(0, exponent.index) : text;
  const key = keyOf(plain(base), group);
  if (key === undefined) return unknown(text);
  const count = exponent ? Number(plain(exponent[0]).slice(1)) : 1;
  return { text: base, count, key, of: key[0] === "C" ? "classes" : "characters" };
}

/** The top level of a factor that binds more tightly than a product does: names, brackets, powers and the sign of a half. */
const TIGHT = /^(?:\\chi|[\p{L}\p{N}\s._^'()[\]{}<>⟨⟩×]|(?<=\])[+-](?=$|[x×^⁰¹²³⁴-⁹]))+$/u;

function productFactors(typed: string, group: Labelling): Factor[] {
  // An unfinished product is waiting for its next factor.
  const text = typed.trim().replace(/[*⊗]$/, "");
  if (text === "") return [];
  const single = [unknown(`(${text}${text.length > LONGEST_PRODUCT && text.includes("#") ? "\n" : ""})`)];
  if (text.length > LONGEST_PRODUCT) return single;
  // Parts with no brackets, or one part in round ones, are a partition only while they stand alone.
  const [, parts] = /^\(?(\d[\d\s,^⁰¹²³⁴-⁹]*)\)?$/.exec(text) ?? [];
  const bare = parts === undefined ? undefined : factorOf(`[${parts}]`, group);
  if (bare?.key) return [bare];
  let end = -1;
  const pieces = outside(text)
    .split(/[*⊗]/)
    .map((top) => {
      end += top.length + 1;
      return TIGHT.test(top.trim()) ? text.slice(end - top.length, end).trim() : "";
    });
  return pieces.includes("") ? single : pieces.map((piece) => factorOf(piece, group));
}

/** The factors of the last line of typed text. What is no product is one factor. */
export function factorsOf(text: string, group: Labelling): Factor[] {
  return productFactors(around(text)[1], group);
}

/** How often a row or a class is a factor. */
export function timesTaken(factors: readonly Factor[], key: string): number {
  return factors.reduce((total, factor) => total + (factor.key === key ? factor.count : 0), 0);
}

function writtenKey(key: string, { members, labels }: Labelling): string {
  const label = key.replace(/^[MC]/, "");
  const own = members.length === 1 && members[0].symbol === "S" ? "S" : "";
  return (label === key ? own : key[0]) + typedLabel(label, labels);
}

function raised({ text, count }: Factor): string[] {
  if (count <= 1) return count === 0 ? [] : [text];
  return [/[x×]/.test(outside(text)) ? `(${text})^${count}` : `${text}^${count}`];
}

/** The text with a row or a class taken `count` times in the product on its last line. */
export function withFactor(text: string, group: Labelling, key: string, count: number): string {
  const [before, product, after] = around(text);
  const factors = productFactors(product, group);
  if (timesTaken(factors, key) === count) return text;
  const first = factors.findIndex((factor) => factor.key === key);
  const changed =
    first < 0
      ? [...factors, { text: writtenKey(key, group), count }]
      : factors.map((factor, i) => (factor.key === key ? { ...factor, count: i === first ? count : 0 } : factor));
  return before + changed.flatMap(raised).join("*") + after;
}
