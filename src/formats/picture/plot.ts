import { range } from "../../core/numbers/integers.ts";
import { type Box, gathered, type Placed, rule, shape } from "./boxes.ts";
import { AXIS, STROKE, setFormula } from "./formula.ts";

/* A plot of points, as outlines like any other picture. Its numbers may lie far outside the range of a double. */

/** A real number by its sign and the common logarithm of its size. */
export interface Magnitude {
  readonly sign: number;
  readonly log: number;
}

export interface Axis {
  /** In LaTeX, as are the labels of the ticks. */
  readonly title: string;
  /** Each point's place along the axis, from 0 to 1. NaN leaves the point out. */
  readonly places: Float64Array;
  readonly ticks: readonly (readonly [place: number, label: string])[];
}

type Scale = Omit<Axis, "title">;

/** The least of 1, 2 and 5 times a power of ten that parts the length into at most so many steps. */
function stepFor(length: number, steps: number): number {
  const power = 10 ** Math.floor(Math.log10(length / steps));
  return power * ([1, 2, 5].find((factor) => factor * power * steps >= length * (1 - 1e-9)) ?? 10);
}

/** The least and the greatest, with NaN passed over. */
function extent(values: Float64Array): [least: number, most: number] {
  let [least, most] = [Infinity, -Infinity];
  for (const value of values) {
    if (value < least) least = value;
    if (value > most) most = value;
  }
  return least > most ? [0, 0] : [least, most];
}

/** An even scale from the last multiple of `step` below the values to the first above. */
function stepped(
  values: Float64Array,
  [least, most]: readonly number[],
  step: number,
  label: (tick: number) => string,
): Scale {
  // A value that is a multiple but for rounding counts as one.
  const first = Math.floor(least / step + 1e-9);
  const count = Math.max(1, Math.ceil(most / step - 1e-9) - first);
  return {
    places: values.map((value) => (value / step - first) / count),
    ticks: range(0, count + 1).map((i) => [i / count, label(Number(((first + i) * step).toPrecision(12)))]),
  };
}

/** Sizes from 10^LEAST_PLAIN up to 10^MOST_PLAIN are written without a power of ten. */
const [LEAST_PLAIN, MOST_PLAIN] = [-3, 6];

/** `steps` is about how many ticks there is room for. If `whole`, so is each tick. */
export function linearScale(values: readonly (Magnitude | undefined)[], steps: number, whole: boolean): Scale {
  const [, largest] = extent(Float64Array.from(values, (value) => (value?.sign ? value.log : Number.NaN)));
  const exponent = largest >= LEAST_PLAIN && largest < MOST_PLAIN ? 0 : Math.floor(largest);
  const scaled = Float64Array.from(values, (value) =>
    value ? value.sign && value.sign * 10 ** (value.log - exponent) : Number.NaN,
  );
  let [least, most] = extent(scaled);
  // Values that a double can hardly tell apart are drawn level, against 0.
  if (most - least <= 1e-6 * Math.abs(most)) [least, most] = [Math.min(0, least), Math.max(0, most)];
  const step = Math.max(whole && exponent === 0 ? 1 : 0, stepFor(most - least || 1, steps));
  const power = exponent === 0 ? "" : `\\times10^{${exponent}}`;
  return stepped(scaled, [least, most], step, (tick) => (tick === 0 ? "0" : tick + power));
}

/** Only positive values have a place on it. */
export function logarithmicScale(values: readonly (Magnitude | undefined)[], steps: number): Scale {
  const logs = Float64Array.from(values, (value) => (value && value.sign > 0 ? value.log : Number.NaN));
  const [least, most] = extent(logs);
  const step = Math.max(1, stepFor(most - least || 1, steps));
  return stepped(logs, [least, most], step, (tick) => (tick === 0 ? "1" : tick === 1 ? "10" : `10^{${tick}}`));
}

/** Labels evenly spaced in the order in which they first come, with a tick at so many of them. */
export function ordinalScale(labels: readonly string[], most: number, write: (label: string) => string): Scale {
  const distinct = [...new Set(labels)];
  const place = new Map(distinct.map((label, i) => [label, (i + 0.5) / distinct.length]));
  const count = Math.min(most, distinct.length);
  const marked = range(0, count).map((i) => distinct[Math.round((i * (distinct.length - 1)) / Math.max(1, count - 1))]);
  return {
    places: Float64Array.from(labels, (label) => place.get(label) as number),
    ticks: marked.map((label) => [place.get(label) as number, write(label)]),
  };
}

/** In thousandths of an em: the room between the frame and the scales' ends, a tick's length, and the gap after it. */
const [INSET, TICK, GAP] = [500, 280, 250];
const HAIRLINE = 12;
/** Past so many points the dots are smaller. */
const FEW_POINTS = 300;

/** One outline for all the dots. Of those that would hide each other, one is drawn. */
function dots(xs: Float64Array, ys: Float64Array): string {
  const r = xs.length > FEW_POINTS ? 90 : 190;
  const drawn = new Map<string, string>();
  for (const [i, x] of xs.entries()) {
    if (Number.isNaN(x + ys[i])) continue;
    const circle = `M${Math.round(x) - r} ${Math.round(ys[i])}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0Z`;
    drawn.set(`${Math.round(x / r)},${Math.round(ys[i] / r)}`, circle);
  }
  return [...drawn.values()].join("");
}

/** The points within a frame of this size, whose bottom left corner is the origin. Labels stand outside it. */
export function setPlot(across: Axis, up: Axis, width: number, height: number): Box {
  const [x, y] = [width, height].map((length) => (place: number) => INSET + place * (length - 2 * INSET));
  const parts: Placed[] = [
    [rule(width, STROKE), 0, -STROKE],
    [rule(STROKE, height + STROKE), -STROKE, -STROKE],
    [shape(dots(across.places.map(x), up.places.map(y)), width, height, 0), 0, 0],
  ];
  for (const [place, latex] of up.ticks) {
    const label = setFormula(latex);
    parts.push([rule(TICK, STROKE), -TICK, y(place) - STROKE / 2], [rule(width, HAIRLINE), 0, y(place) - HAIRLINE / 2]);
    parts.push([label, -TICK - GAP - label.width, y(place) - AXIS]);
  }
  const labels = across.ticks.map(([, latex]) => setFormula(latex));
  const baseline = -TICK - GAP - Math.max(0, ...labels.map((label) => label.height));
  let taken = -Infinity;
  for (const [i, [place]] of across.ticks.entries()) {
    const left = x(place) - labels[i].width / 2;
    if (left < taken + 2 * GAP) continue;
    parts.push([rule(STROKE, TICK), x(place) - STROKE / 2, -TICK], [labels[i], left, baseline]);
    taken = left + labels[i].width;
  }
  const [below, above] = [across.title, up.title].map(setFormula);
  const left = Math.min(...parts.map(([, at]) => at));
  parts.push(
    [below, (width - below.width) / 2, baseline - 3 * GAP - below.height],
    [above, left, height + 2 * GAP + above.depth],
  );
  return gathered(parts.map(([box, at, level]) => [box, at - left, level]));
}
