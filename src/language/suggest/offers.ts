import { applyFix, type Fix, InputError, tried, type Warning } from "../../core/errors.ts";
import { OTHERWISE } from "./otherwise.ts";
import { PASTED } from "./pasted.ts";
import { permutation } from "./permutations.ts";
import { PHRASES } from "./phrases.ts";
import { PRODUCTS } from "./products.ts";
import { joined, type Offer, type Typed } from "./rereading.ts";
import { SHAPES } from "./shapes.ts";

const REREADINGS = [permutation, ...OTHERWISE, ...PHRASES, ...PASTED, ...PRODUCTS, ...SHAPES];

/** A mend that leaves another fault is followed by that fault's first mend, up to this many times. */
const LONGEST_CHAIN = 8;
const MOST_OFFERS = 4;

/** Reads another text as the line was read, and gives a key that is the same for the same question. It throws if it is refused. */
export type Check = (text: string) => string;

type Found = Offer & { readonly mends: readonly Fix[] };

export function offersFor(typed: Typed): Found[] {
  return REREADINGS.flatMap((reread) => {
    const offer = tried(() => reread(typed));
    if (!offer || offer instanceof InputError) return [];
    const mends = offer.readings
      .filter((changes) => changes.length > 0)
      .map((changes) => joined(typed.source, changes));
    return mends.length > 0 || offer.cause ? [{ ...offer, mends }] : [];
  });
}

/** The mends that give valid questions, each different from the others and from those with the `seen` keys. */
function valid(source: string, mends: readonly Fix[], check: Check, seen: Set<string>, chain: number): Fix[] {
  return mends.flatMap((mend) => {
    let text = applyFix(source, mend);
    for (let links = 0; ; links++) {
      const key = tried(() => check(text));
      if (typeof key === "string") {
        if (seen.has(key) || seen.size > MOST_OFFERS) return [];
        seen.add(key);
        return [links === 0 ? mend : { span: { start: 0, end: source.length }, text }];
      }
      if (links === chain || key.mends.length === 0) return [];
      text = applyFix(text, key.mends[0]);
    }
  });
}

/** Of the mends to one line of a text, those that leave the whole text valid. `check` throws if it is not. */
export function validInWhole(source: string, mends: readonly Fix[], check: (text: string) => unknown): Fix[] {
  const keyOf = (text: string): string => {
    check(text);
    return text;
  };
  return valid(source, mends, keyOf, new Set([""]), LONGEST_CHAIN);
}

/** The error for a line that was refused, with what could be typed in its place. */
export function refusalOf(source: string, error: InputError, offers: readonly Found[], check: Check): InputError {
  const seen = new Set([""]);
  const { cause, mends = [] } = offers.find((offer) => offer.cause) ?? {};
  if (cause) return new InputError(cause.message, cause.span, valid(source, mends, check, seen, 0));
  const own = valid(source, error.mends, check, seen, LONGEST_CHAIN);
  const others = offers.flatMap((offer) => offer.mends);
  return Object.assign(error, { mends: [...own, ...valid(source, others, check, seen, 0)] });
}

/** The other readings of a line that was answered, whose own key is `key`. */
export function warningsFor(typed: Typed, key: () => string, raised: readonly Warning[], check: Check): Warning[] {
  const { source } = typed;

  const found = offersFor(typed).flatMap(({ warning, mends }) =>
    warning ? [{ message: warning, source, span: mends[0].span, mends }] : [],
  );
  const offered = [...raised, ...found].filter(({ mends }) => mends.length > 0);
  const seen = new Set(offered.length > 0 ? [key()] : []);
  const checked = offered.map((warning) => ({ ...warning, mends: valid(source, warning.mends, check, seen, 0) }));
  return [...raised.filter(({ mends }) => mends.length === 0), ...checked.filter(({ mends }) => mends.length > 0)];
}
