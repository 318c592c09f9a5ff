/** A result of the library as JSON: lazy lists are taken whole, and a bigint is marked as one. */
export function plain(result) {
  const replacer = (_, part) => {
    if (typeof part === "bigint") return `${part}n`;
    return typeof part === "object" && part !== null && Symbol.iterator in part ? [...part] : part;
  };
  return JSON.parse(JSON.stringify(result, replacer));
}

export function call(library, expression) {
  return plain(new Function(...Object.keys(library), `return ${expression}`)(...Object.values(library)));
}

/** What a command printed, less the reading and the notes, whose wording may change. */
export function lasting(output) {
  if (!/^{\s*"/.test(output)) return output.replace(/^# .*\n/, "");
  return JSON.parse(output, (key, value) => (key === "reading" || key === "notes" ? undefined : value));
}

/** The answers to a worksheet's lines. */
export function answersTo(library, { lines, q }) {
  return plain(library.evaluate(lines.map(({ text }) => text).join("\n"), { q: q || undefined }).results);
}

/** A browser's storage, which keeps its items in this object. */
export function storageOf(items) {
  return {
    get length() {
      return Object.keys(items).length;
    },
    key: (i) => Object.keys(items)[i] ?? null,
    getItem: (key) => items[key] ?? null,
    setItem: (key, value) => Object.assign(items, { [key]: value }),
    removeItem: (key) => delete items[key],
  };
}
