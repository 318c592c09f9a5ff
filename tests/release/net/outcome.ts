import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";

export const FIXTURE = "tests/fixtures/net-a9ea318.txt";
export const INTENDED = "tests/release/net/intended.txt";

export const digest = (text) => createHash("sha256").update(text).digest("base64url").slice(0, 6);

/** The released fields of an answer as text. Fields that were added since are left out, and so is all wording. */
function answerText(library, answer) {
  const number = (value) => (typeof value === "string" ? value : library.formatValue(value));
  if (answer.results) return answer.results.map((result) => answerText(library, result)).join("; ");
  if (answer.terms) {
    const terms = answer.terms.map((term) => `${number(term.multiplicity ?? term.coefficient)} ${term.label}`);
    const { kind, group, basis, dimension, nature, stableFrom } = answer;
    const facts = [kind, group, basis, dimension === undefined ? undefined : number(dimension), nature, stableFrom];
    return `${terms.join(" + ") || 0} (${facts.filter((fact) => fact !== undefined).join(", ")})`;
  }
  if (answer.kind === "number") return number(answer.value);
  if (answer.kind === "partitions") return `partitions ${answer.labels.join(" ")}`;
  if (answer.kind !== "matrix") return `a ${answer.kind}`;
  return `matrix ${answer.rows.map((row) => row.map(number)).join("; ")} on ${JSON.stringify(answer.basis)}`;
}

/** What a library makes of an input: its answer, "refused" or "crashed"; the whole texts that it offers; and why. */
export function outcomeOf(library, { call, texts, group }) {
  try {
    const answer = library[call](...texts, { group });
    if (call === "value") return { answer: library.formatValue(answer), offers: [] };
    const offers = (answer.results ?? [answer]).flatMap((result) => result.alternatives ?? []);
    return { answer: answerText(library, answer), offers };
  } catch (error) {
    if (!(error instanceof library.InputError)) return { answer: "crashed", offers: [], why: error.message };
    const { source = texts[0], mends, message } = error;
    const offers = mends.map(({ span, text }) => source.slice(0, span.start) + text + source.slice(span.end));
    return { answer: "refused", offers, why: message };
  }
}

/** An outcome as one line: "refused", a short answer or the digest of a long one, and then any offers. */
export function recorded({ answer, offers }) {
  const short = /^(refused|crashed|[-\d/]{1,6})$/.test(answer) ? answer : `#${digest(answer)}`;
  return offers.length > 0 ? `${short} ${JSON.stringify(offers)}` : short;
}

/** The fixture has the digest of all the inputs, and then the release's line for each. */
export function readFixture() {
  const [inputs, ...lines] = readFileSync(FIXTURE, "utf8").trimEnd().split("\n");
  return { inputs, lines };
}

export const digestOfInputs = (inputs) => digest(inputs.map(({ name }) => name).join("\n"));

/**
 * The differences that are meant, by the input's name. In the file, a line that begins with "## " is a reason. Under it,
 * each line has an input, a tab, and what is now recorded for it.
 */
export function readIntended() {
  const intended = new Map();
  let reason = "";
  for (const line of readFileSync(INTENDED, "utf8").split("\n")) {
    const [name, now] = line.split("\t");
    if (line.startsWith("## ")) reason = line.slice(3);
    else if (now !== undefined) intended.set(name, { now, reason });
  }
  return intended;
}
