import { abs, log2 } from "../core/numbers/integers.ts";
import { quotientOf } from "../formats/numerals.ts";
import type { Box } from "../formats/picture/boxes.ts";
import { framed, pngOf, svgOf } from "../formats/picture/files.ts";
import { linearScale, logarithmicScale, type Magnitude, ordinalScale, setPlot } from "../formats/picture/plot.ts";
import { latexLabel, PARTITIONS } from "../language/write/labels.ts";
import { type ColumnCells, textsOf } from "./tabulated.ts";

/* The jobs that plot one column of a table against another. */

export interface Plotting {
  readonly across: ColumnCells;
  readonly up: ColumnCells;
  readonly logarithmic: boolean;
  readonly narrow?: boolean;
}

export interface Plotted {
  readonly svg: string;
  /** How many rows have no point, since a number is not rational, or has no logarithm. */
  readonly irrational: number;
  readonly notPositive: number;
}

/** The frame, in thousandths of an em, and how many steps each scale has room for. */
const WIDE = { width: 32_000, height: 19_000, across: 10, up: 7 };
const NARROW = { width: 17_000, height: 14_000, across: 5, up: 5 };

function magnitudeOf(text: string): Magnitude | undefined {
  const quotient = quotientOf(text);
  if (quotient === undefined) return undefined;
  const [top, bottom] = typeof quotient === "bigint" ? [quotient, 1n] : quotient;
  if (top === 0n) return { sign: 0, log: -Infinity };
  return { sign: top < 0n ? -1 : 1, log: (log2(abs(top)) - log2(bottom)) * Math.log10(2) };
}

function drawn({ across, up, logarithmic, narrow }: Plotting): Omit<Plotted, "svg"> & { picture: Box } {
  const room = narrow ? NARROW : WIDE;
  const [xs, ys] = [textsOf(across), textsOf(up)];
  const heights = ys.map(magnitudeOf);
  const areWhole = (texts: readonly string[]): boolean => texts.every((text) => /^-?\d+$/.test(text));
  const x =
    across.heading.holds === "partition"
      ? ordinalScale(xs, room.across + 2, (label) => latexLabel(label, PARTITIONS))
      : linearScale(xs.map(magnitudeOf), room.across, areWhole(xs));
  const y = logarithmic ? logarithmicScale(heights, room.up) : linearScale(heights, room.up, areWhole(ys));
  const irrational = heights.filter((height, i) => !height || Number.isNaN(x.places[i])).length;
  const left = x.places.filter((place, i) => Number.isNaN(place + y.places[i])).length;
  const plot = setPlot(
    { ...x, title: across.heading.latex },
    { ...y, title: up.heading.latex },
    room.width,
    room.height,
  );
  return { picture: framed(plot), irrational, notPositive: left - irrational };
}

export function plot(plotting: Plotting): Plotted {
  const { picture, ...left } = drawn(plotting);
  const title = `${plotting.up.heading.name} against ${plotting.across.heading.name}`;
  return { ...left, svg: [...svgOf(picture, title)].join("") };
}

export async function plotFile(plotting: Plotting & { readonly format: "svg" | "png" }): Promise<Blob> {
  return plotting.format === "svg" ? new Blob([plot(plotting).svg]) : pngOf(drawn(plotting).picture);
}
