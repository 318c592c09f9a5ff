import { useSyncExternalStore } from "react";

/* Widths of text in the page's type, in ems. Each character is measured once, so a whole table costs little. */

/** An index, an exponent, or one above the other, in Unicode's small digits. */
export const SCRIPTS = /[₀-₉]+[⁰¹²³⁴-⁹]*|[⁰¹²³⁴-⁹]+/;
/** The size of `sub` and `sup` in the style sheet. */
const SCRIPT_SIZE = 0.72;
const PROBE_PIXELS = 100;
/** The width of every character where there is no canvas to ask. */
const UNMEASURED = 0.55;

/** One entry for each character that has been shown. It is emptied when a font arrives. */
const widths = new Map<string, number>();
let context: CanvasRenderingContext2D | null | undefined;
let fontsArrived = 0;

function characterWidth(character: string): number {
  let width = widths.get(character);
  if (width !== undefined) return width;
  context ??= document.createElement("canvas").getContext("2d");
  if (context) context.font = `${PROBE_PIXELS}px ${getComputedStyle(document.body).fontFamily}`;
  // Digits are set all of one width, and a hyphen as a minus sign.
  const shown = character.replace(/\d/, "0").replace("-", "−");
  width = context ? context.measureText(shown).width / PROBE_PIXELS : UNMEASURED;
  widths.set(character, width);
  return width;
}

/** The width of text as `Typeset` sets it. */
export function textWidth(text: string): number {
  const script = SCRIPTS.exec(text);
  let width = 0;
  for (const character of script ? text.slice(0, script.index) : text) width += characterWidth(character);
  if (!script) return width;
  const index = script[0].replace(/[^₀-₉]/g, "").length;
  const digits = Math.max(index, script[0].length - index);
  return width + digits * SCRIPT_SIZE * characterWidth("0") + textWidth(text.slice(script.index + script[0].length));
}

/** The greatest width among some things. */
export function widest<T>(things: Iterable<T>, widthOf: (thing: T) => number): number {
  let most = 0;
  for (const thing of things) most = Math.max(most, widthOf(thing));
  return most;
}

document.fonts?.addEventListener("loadingdone", () => {
  widths.clear();
  fontsArrived++;
});

function subscribe(listener: () => void): () => void {
  document.fonts?.addEventListener("loadingdone", listener);
  return () => document.fonts?.removeEventListener("loadingdone", listener);
}

/** A number that changes whenever a font arrives, after which text must be measured again. */
export function useFonts(): number {
  return useSyncExternalStore(subscribe, () => fontsArrived);
}
