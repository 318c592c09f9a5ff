import { InputError } from "../../core/errors.ts";
import { LIMITS } from "../../core/work/limits.ts";
import { LONGEST_PICKS, type Move, type PickedFactor, readPicks, writePicks } from "../../views/picks.ts";
import { chosenGroup, DEFAULT_VIEW, MOST_POWERS, type View } from "./view.ts";

type Reader<T> = (text: string) => T;

function oneOf<const Choice extends string>(...choices: Choice[]): Reader<Choice> {
  return (text) => {
    const chosen = choices.find((choice) => choice === text);
    if (chosen === undefined) throw new InputError(`It must be one of ${choices.join(", ")}.`);
    return chosen;
  };
}

function integer(least: number, most: number): Reader<number> {
  return (text) => {
    if (/^-?\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InputError(`It must be a whole number from ${least} to ${most}.`);
  };
}

const flag: Reader<boolean> = (text) => oneOf("true", "false")(text) === "true";
const kind = oneOf("irreducible", "permutation");
const position = integer(1, 1e6);
const typed: Reader<string> = (text) => {
  if (text.length > LIMITS.expressionLength)
    throw new InputError(`It is too large: the limit is ${LIMITS.expressionLength / 2 ** 20} MB.`);
  return text;
};

const picks: Reader<PickedFactor[]> = (text) => {
  const read = text === "" ? [] : readPicks(text);
  if (read) return read;
  throw new InputError("It must be a product of labels, such as [4,2]^2*[3,3].");
};

const moves: Reader<Move[]> = (text) => {
  if (text.length > LONGEST_PICKS) throw new InputError("It is too long.");
  return text.split(";").map((move) => {
    const [call, ...group] = move.split(":");
    return { call: oneOf("res", "ind")(call), group: chosenGroup(group.join(":")).name };
  });
};

const READERS: { [Key in keyof View]: Reader<View[Key]> } = {
  view: oneOf("table", "explain", "functions", "worksheet"),
  group: (text) => chosenGroup(text).name,
  table: kind,
  order: oneOf("standard", "gap"),
  row: position,
  column: position,
  expr: typed,
  stable: flag,
  powers: integer(1, MOST_POWERS),
  show: oneOf("parts", "values"),
  zeros: flag,
  sort: integer(-3 * MOST_POWERS, 3 * MOST_POWERS),
  find: typed,
  topic: oneOf("rule", "card", "strips", "distinguish", "matrix", "lr", "paths"),
  rule: kind,
  shape: typed,
  content: typed,
  weight: typed,
  strip: typed,
  other: typed,
  french: flag,
  fn: typed,
  basis: oneOf("s", "m", "p", "e", "h"),
  q: typed,
  sheet: typed,
  missing: flag,
  blocks: (text) => (text === "0" ? 0 : integer(2, LIMITS.symmetric.value)(text)),
  word: typed,
  form: oneOf("seminormal", "natural", "orthogonal"),
  runners: typed,
  inner: typed,
  factor: typed,
  paths: typed,
  pick: picks,
  via: moves,
  kind: oneOf("all", "ext", "sym", "power"),
  fold: flag,
};

const MOST_PROBLEMS = 4;

function quote(text: string): string {
  return `“${text.length > 40 ? `${text.slice(0, 40)}…` : text}”`;
}

function readPair(pair: string): Partial<View> {
  const [key, ...rest] = pair.split("=");
  if (!Object.hasOwn(READERS, key)) throw new InputError(`${quote(key)} is not a setting.`);
  if (rest.length === 0) throw new InputError(`${quote(key)} has no value; the link may have been cut short.`);
  try {
    return { [key]: READERS[key as keyof View](decodeURIComponent(rest.join("="))) };
  } catch (error) {
    const cause =
      error instanceof InputError ? error.message : "Its % codes are broken; the link may have been cut short.";
    throw new InputError(`${quote(pair)} does not read. ${cause}`);
  }
}

/** The view in a URL's fragment, with the default wherever it is at fault, and what those faults are. */
export function readLink(fragment: string): { view: View; problems: string[] } {
  let view = DEFAULT_VIEW;
  const problems: string[] = [];
  for (const pair of fragment.replace(/^#/, "").split("&", 100).filter(Boolean)) {
    try {
      view = { ...view, ...readPair(pair) };
    } catch (error) {
      problems.push((error as InputError).message);
    }
  }
  const group = chosenGroup(view.group);
  if (view.table === "permutation" && group.symbol !== "S") {
    problems.push(`${group.name} has no permutation table.`);
    view = { ...view, table: "irreducible" };
  }
  if (!group.unfound && Math.max(view.row, view.column) > group.size) {
    const cause = group.browsable ? `has only ${group.size} rows and columns` : "is too large to browse";
    problems.push(`The table of ${group.name} ${cause}.`);
    view = { ...view, row: 1, column: 1 };
  }
  return { view, problems: problems.slice(0, MOST_PROBLEMS) };
}

function writeField(view: View, key: keyof View): string {
  if (key === "pick") return writePicks(view.pick);
  return key === "via" ? view.via.map(({ call, group }) => `${call}:${group}`).join(";") : String(view[key]);
}

/** The fragment for a view: its fields that are not at their defaults, escaped only where they must be. */
export function writeLink(view: View): string {
  const pairs = (Object.keys(DEFAULT_VIEW) as (keyof View)[])
    .filter((key) => writeField(view, key) !== writeField(DEFAULT_VIEW, key))
    .map((key) => {
      const wellFormed = writeField(view, key).replace(/\p{Cs}/gu, "\ufffd");
      return `${key}=${encodeURIComponent(wellFormed).replace(/%(5B|5D|2C|2B|2F|5E|3B|3A)/g, decodeURIComponent)}`;
    });
  if (pairs.length === 0) return "";
  // Markdown and mail take a mark at the end of a link for the sentence's own.
  const escaped = (mark: string): string => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`;
  return `#${pairs.join("&")}`.replace(/[^a-zA-Z\d=]$/, escaped);
}

/** Firefox takes no address that is much longer. */
export const LONGEST_ADDRESS = 1_000_000;

/** The page's whole address with that fragment. It needs no origin, so it serves for a file and in a frame. */
export function addressOf(view: View): string {
  return location.href.split("#")[0] + writeLink(view);
}
