import { insteadOf, LONGEST_TYPED, type Rereading } from "./rereading.ts";

/* Questions in English, or in part in English, as the language would have them. */

/** `reword` gives the whole of a line that was refused, from the groups of the pattern. */
function phrase(pattern: RegExp, reword: (...groups: string[]) => string): Rereading {
  return ({ source, error }) => {
    const found = error && source.length <= LONGEST_TYPED && pattern.exec(source.trim());
    const text = found && reword(...found.slice(1));
    return text && text !== source.trim() ? { readings: insteadOf(source, text) } : undefined;
  };
}

export const PHRASES: readonly Rereading[] = [
  // restrict A to H; induce A from H to G
  phrase(
    /^(res|ind)[a-z]*\s+(?:of\s+)?(\S.*?)\s+(?:from\s+(\S+)\s+)?to\s+(\S+)$/i,
    (verb, ...args) => `${verb.toLowerCase()}(${args.filter(Boolean).join(", ")})`,
  ),
  // the multiplicity of A in B
  phrase(
    /^(?:the\s+)?multiplicity\s+of\s+(\S.*?)\s+in\s+(\S.*?)(\s+in\s+\S+)?$/i,
    (a, b, group = "") => `<${a}, ${b}>${group}`,
  ),
  // the dimension of A
  phrase(/^(?:the\s+)?([a-z]+)\s+of\s+(\S.*?)(\s+in\s+\S+)?$/i, (name, of, group = "") => `${name}(${of})${group}`),
  // what is A?; A = ?
  phrase(/^(?:(?:what\s+is|compute|find|decompose|expand|eval)\b\s*)?(\S.*?)[\s=?]*$/i, (question) => question),
  // A for n = 5
  phrase(/^(\S.*?)[\s,]*(?:for|with|at|when|where)?\s*\(?\bn\s*=\s*(\d+)\)?$/i, (of, n) => `${of} in S${n}`),
  // f in terms of power sums
  phrase(
    /^(\S.*?)\s+(?:in|to|into|as)\s+(?:terms\s+of\s+)?(?:the\s+)?([smpeh]|schur|monomial|power[\s-]?sum|elementary|homogeneous)s?(?:\s+basis)?$/i,
    (f, basis) => `${f} in ${basis[0].toLowerCase()}`,
  ),
];
