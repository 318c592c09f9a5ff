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
  if (output[0] !== "{") return output.replace(/^# .*\n/, "");
  const { reading: _reading, notes: _notes, ...fields } = JSON.parse(output);
  return fields;
}
