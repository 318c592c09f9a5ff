import { productsOf } from "../parse/permutation.ts";
import { insteadOf, LONGEST_TYPED, type Rereading } from "./rereading.ts";

const CYCLES = /^(?:\([\d\s,]+\)\s*(?:\*\s*)?)*\([\d\s,]+\)$/;

/** The points of each cycle, if each begins with its least point, as a partition seldom does. */
function cyclesOf(word: string): number[][] | undefined {
  if (word.length > LONGEST_TYPED || !CYCLES.test(word) || /\d{4}/.test(word)) return undefined;
  const cycles = Array.from(word.matchAll(/\(([^)]*)\)/g), ([, inside]) =>
    (inside.match(/^\d+$/.test(inside) ? /\d/g : /\d+/g) ?? []).map(Number),
  );
  const begin = cycles.every(([first, ...rest]) => rest.length > 0 && rest.every((point) => point > first));
  // A lone (12) is a number.
  return begin && !/^\(\d+\)(?:\s*\*\s*\(\d+\))*$/.test(word) ? cycles : undefined;
}

/** A line that is a permutation, as it stands over a column, may be asking for its class. */
export const permutation: Rereading = ({ source, error, isDefinition }) => {
  if (isDefinition) return undefined;
  const word = source.trim();
  const cycles = cyclesOf(word);
  // Any other round brackets side by side may be cycles too, but their own error stands.
  if (!cycles && /^(?:\([\d\s,]+\)\s*){2,}$/.test(word))
    return { readings: insteadOf(source, `C[${word}]`, `classsize(${word})`) };
  if (!cycles) return undefined;
  const n = Math.max(...cycles.flat());
  const [ours, theirs] = productsOf(word, n);
  const other = ours === theirs ? "" : ` from right to left, and ${theirs} from left to right, as in GAP and Sage`;
  const message = `As a permutation this is ${ours}${other}. A permutation is no answer, but it has a class, a value and a matrix.`;
  const element = new Set(cycles.flat()).size === cycles.flat().length ? word : ours;
  return {
    warning: "These round brackets were not read as cycles, but they may be a permutation.",
    cause: error && { message, span: { start: 0, end: source.length } },
    readings: insteadOf(source, `C[${element}]`, `classsize(${element})`, `C[${element}] in S${n}`),
  };
};
