import { InputError, LimitError, type Span, tried } from "../../core/errors.ts";
import { groupOf } from "../../core/groups/families.ts";
import { generatedGroup } from "../../core/groups/generated/group.ts";
import { namedGroup, RECIPES, type Recipe } from "../../core/groups/generated/recipes.ts";
import { NamedInstead } from "../../core/groups/generated/size.ts";
import { sylow } from "../../core/groups/generated/sylow.ts";
import { wreathProduct } from "../../core/groups/generated/wreath.ts";
import type { Group } from "../../core/groups/group.ts";
import { OUTLINES, outlineOf } from "../../core/groups/outlines.ts";
import { directProduct } from "../../core/groups/products/group.ts";
import { checkFactorCount } from "../../core/groups/products/reach.ts";
import { LIMITS } from "../../core/work/limits.ts";
import { readElement } from "./element.ts";
import { plainName, readFactors, readOutline } from "./outline.ts";
import { inStretch, splitOutsideBrackets } from "./products.ts";
import { within } from "./tokens.ts";

/** Room for about 50 generators on 1000 points. */
const LONGEST_NAME = 2 ** 18;

const WREATH = /\\?wr(?![a-z]{2})|≀/y;
const GENERATORS =
  /^(?:(?:\\[a-z]+\{)?(?:Permutation)?Group\}?\s*\((.*)\)|(?:[<⟨]|\\langle)(.*?)(?:[>⟩]|\\rangle));*$/dis;
const CALL = /^(?:\\[a-z]+\{)?(sylow(?:subgroup)?|wreathproduct)\}?\s*\((.*)\)$/dis;
const TABLE_OF = /^CharacterTable\s*\(\s*"?(.*?)"?\s*\);*$/dis;
const POWER = /^(.*?)\s*(?:\^\{?([1-9]\d*)\}?|([¹²³⁴-⁹][⁰¹²³⁴-⁹]*))$/ds;

/** Every way to write a recipe's name, as a pattern in the form of `plainName`. */
function patternOf({ name, spellings }: Recipe): string {
  return [name.toLowerCase(), ...spellings]
    .map((each) => each.replace(/[()\\]/g, "\\$&").replaceAll("#", "(\\d+)"))
    .join("|");
}

const NAMED = RECIPES.map((recipe) => [recipe, new RegExp(`^(?:${patternOf(recipe)})$`)] as const);
/** A sign that the name of a factor is not that of a family's member. */
const NO_FAMILY = new RegExp(
  String.raw`(?:^|[(,x×✕*]|\\times)(?:(?:permutation)?group\(|[<⟨]\(|\\langle|sylow|wreathproduct|${RECIPES.map(patternOf).join("|")})|[\d)](?:\\?wr|≀)`,
);

/** Where a capturing group of a match on a stretch of the text lies in the whole. */
function spanOf(match: RegExpExecArray, group: number, { start }: Span): Span {
  const [from, to] = match.indices?.[group] ?? [0, 0];
  return { start: start + from, end: start + to };
}

/** Makes a group, and places a refusal at its name. */
function made(span: Span, make: () => Group): Group {
  try {
    return make();
  } catch (error) {
    if (error instanceof NamedInstead) throw new LimitError(error.message, span, [{ span, text: error.instead }]);
    throw error instanceof InputError ? Object.assign(error, { span: error.span ?? span }) : error;
  }
}

/** The group that a list generates. GAP and Sage put square brackets around the list. */
function readGenerators(text: string, list: Span, whole: Span): Group {
  const held = /^\s*\[(\s*(?:[[("'].*)?)\]\s*$/ds.exec(text.slice(list.start, list.end));
  const pieces = splitOutsideBrackets(text, held ? spanOf(held, 1, list) : list, /,/y);
  const isEmpty = pieces.length === 1 && pieces[0].start === pieces[0].end;
  const generators = (isEmpty ? [] : pieces).map((piece) =>
    inStretch(text, piece, (each) => readElement(each.replace(/["']/g, " "))),
  );
  return made(whole, () => generatedGroup(generators));
}

/** Sylow(p, G), or GAP's SylowSubgroup(G, p) and WreathProduct(G, H). */
function readCall(text: string, call: RegExpExecArray, span: Span): Group {
  const args = splitOutsideBrackets(text, spanOf(call, 2, span), /,/y);
  const groupAt = (i: number): Group => readIn(text, args[i]);
  const isWreath = /^w/i.test(call[1]);
  const numbers = args.map(({ start, end }) =>
    /^\d+$/.test(text.slice(start, end)) ? Number(text.slice(start, end)) : -1,
  );
  const at = numbers.findIndex((number) => number >= 0);
  if (args.length !== 2 || isWreath !== at < 0)
    throw new InputError(`Write this as ${isWreath ? "S4 wr S3" : "Sylow(2, S8), with a prime and a group"}.`, span);
  return made(span, () => (isWreath ? wreathProduct(groupAt(0), groupAt(1)) : sylow(numbers[at], groupAt(1 - at))));
}

/** The way to make the group, if this is the name of a recipe in the form of `plainName`. */
function recipeNamed(plain: string): (() => Group) | undefined {
  for (const [recipe, pattern] of NAMED) {
    const numbers = pattern
      .exec(plain)
      ?.slice(1)
      .filter((each) => each !== undefined);
    if (numbers) return () => namedGroup(recipe, numbers.map(Number));
  }
  return undefined;
}

/**
 * The family or the recipe of one number whose names begin with this text, as PSL(2, and Dic_ do. It gives the family's
 * symbol, or the recipe's name.
 */
export function familyBegunBy(text: string): string | undefined {
  const plain = plainName(text);
  const recipe = NAMED.find(
    ([{ name }, pattern]) =>
      name !== "M#" && [`${plain}1`, `${plain}1)`].some((each) => pattern.test(each)) && !plain.includes(":"),
  );
  return (
    recipe?.[0].name ??
    Object.keys(OUTLINES).find((symbol) => /^\(?$/.test(plain.replace(OUTLINES[symbol].spellings, "")))
  );
}

/** The groups that a factor names, which are several if it is a power; or nothing if it is a family's or in brackets. */
function readOther(text: string, span: Span): Group[] | undefined {
  const written = text.slice(span.start, span.end);
  const plain = plainName(written);
  if (!NO_FAMILY.test(plain)) return undefined;
  const layers = splitOutsideBrackets(text, span, WREATH);
  if (layers.length > 1)
    return [made(span, () => layers.map((layer) => readIn(text, layer)).reduce((a, b) => wreathProduct(a, b)))];
  const power = POWER.exec(written);
  if (power) {
    const count = Number(power[2] ?? power[3].normalize("NFKC"));
    checkFactorCount(count);
    return new Array<Group>(count).fill(readIn(text, spanOf(power, 1, span)));
  }
  const table = TABLE_OF.exec(written);
  if (table) return [readIn(text, spanOf(table, 1, span))];
  const [list, call] = [GENERATORS.exec(written), CALL.exec(written)];
  if (list) return [readGenerators(text, spanOf(list, list[1] === undefined ? 2 : 1, span), span)];
  if (call) return [readCall(text, call, span)];
  const make = recipeNamed(plain);
  return make && [made(span, make)];
}

function readIn(text: string, span: Span): Group {
  const factors = readFactors(text, span, (factor) => readOther(text, factor));
  return directProduct(factors.map((factor) => ("symbol" in factor ? groupOf(outlineOf([factor])) : factor)));
}

/** Whether the text may name a group that is of no family. If it is too long or too deep, the families' reader refuses it. */
function needsGenerators(text: string): boolean {
  if (text.length > LONGEST_NAME || !NO_FAMILY.test(plainName(text))) return false;
  // Cycles do not nest. Any other bracket or power may.
  return text.replace(/\([\d\s,]*\)/g, "").split(/[(^]/).length <= LIMITS.nesting;
}

/** The group with this name: of a family, from a recipe or from generators, or a product of such. */
export function readGroup(text: string): Group {
  if (!needsGenerators(text)) return groupOf(readOutline(text));
  return within(text, () => readIn(text, { start: 0, end: text.length }));
}

/** What an expression could also hold: S(3) and S^3 are characters, and A1*B1 and V1^2 may be made of bound names. */
const LIKE_AN_EXPRESSION = /^[Ss]\s*[({]|[*^]/;

/** M₁₁ is a permutation character, wherever one can stand. */
const LIKE_A_MODULE = /^M\s*[_₀-₉({]/;

/** Whether the text names a group, perhaps one that will be refused. Where no expression can stand, it is `alone`. */
export function isGroupName(text: string, alone: boolean = false): boolean {
  if (text.length > LONGEST_NAME || (!alone && (LIKE_AN_EXPRESSION.test(text) || LIKE_A_MODULE.test(text))))
    return false;
  if (!/^\(*[\p{L}\\]/u.test(plainName(text))) return false;
  try {
    const whole = { start: 0, end: text.length };
    if (!needsGenerators(text)) return text.trim()[0] !== "(" && readOutline(text) !== undefined;
    return readFactors(text, whole, (factor) => (isOtherName(text, factor) ? [true] : undefined)) !== undefined;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return error.mends.length > 0;
  }
}

/** Whether a factor has a form that `readOther` reads. A letter and a number, as in M3, must also name a group. */
function isOtherName(text: string, span: Span): boolean {
  const written = text.slice(span.start, span.end);
  const layers = splitOutsideBrackets(text, span, WREATH).map(({ start, end }) => text.slice(start, end));
  if (layers.length > 1) return layers.every((layer) => isGroupName(layer.replace(/^\((.*)\)$/s, "$1"), true));
  const base = POWER.exec(written)?.[1] ?? written;
  // Outside its one pair of brackets, a call has only its word.
  const isOneCall = splitOutsideBrackets(base, { start: 0, end: base.length }, /\)/y).length === 2;
  if (isOneCall && TABLE_OF.test(base)) return NO_FAMILY.test(plainName(base));
  if (isOneCall && /^[a-z]/i.test(base) && (CALL.test(base) || GENERATORS.test(base))) return true;
  const make = recipeNamed(plainName(base));
  if (!make || !/^[a-z]\d+$/.test(plainName(base))) return make !== undefined;
  const group = tried(make);
  return !(group instanceof InputError) || group instanceof LimitError;
}

/** Whether the text names a group that is of no family, or a product with one. */
export function isGeneratedName(text: string): boolean {
  return needsGenerators(text) && !LIKE_A_MODULE.test(text) && isGroupName(text, true);
}
