import { invariant } from "../../core/errors.ts";
import GLYPHS from "./glyphs.json";

/* Lengths are in thousandths of an em, and y points up from the baseline, as in the font. */

/** An SVG path, to be scaled about the origin, moved and filled. */
export interface Mark {
  readonly path: string;
  readonly x: number;
  readonly y: number;
  readonly scale: number;
}

export interface Box {
  readonly width: number;
  /** How far it reaches above the baseline, and below. */
  readonly height: number;
  readonly depth: number;
  readonly marks: readonly Mark[];
}

export type Face = keyof typeof GLYPHS;
export type Placed = readonly [box: Box, x: number, y: number];

export function space(width: number): Box {
  return { width, height: 0, depth: 0, marks: [] };
}

export function shape(path: string, width: number, height: number, depth: number): Box {
  return { width, height, depth, marks: [{ path, x: 0, y: 0, scale: 1 }] };
}

/** A filled rectangle that stands on the baseline. */
export function rule(width: number, height: number): Box {
  return shape(`M0 0H${Math.round(width)}V${Math.round(height)}H0Z`, width, height, 0);
}

export function glyph(character: string, face: Face): Box {
  const outlines: Partial<Record<string, Omit<Box, "marks"> & { path: string }>> = GLYPHS[face];
  const found = outlines[character];
  invariant(found !== undefined, `there is an outline for ${character}`);
  return shape(found.path, found.width, found.height, found.depth);
}

export function scaled({ width, height, depth, marks }: Box, by: number): Box {
  return {
    width: by * width,
    height: by * height,
    depth: by * depth,
    marks: marks.map(({ path, x, y, scale }) => ({ path, x: by * x, y: by * y, scale: by * scale })),
  };
}

/** The least box that holds the origin and these boxes, each at its place. */
export function gathered(parts: readonly Placed[]): Box {
  const most = (length: (part: Placed) => number): number => parts.reduce((a, part) => Math.max(a, length(part)), 0);
  return {
    width: most(([box, x]) => x + box.width),
    height: most(([box, , y]) => y + box.height),
    depth: most(([box, , y]) => box.depth - y),
    marks: parts.flatMap(([box, x, y]) => box.marks.map((mark) => ({ ...mark, x: mark.x + x, y: mark.y + y }))),
  };
}

/** Side by side, on one baseline. */
export function beside(boxes: readonly Box[]): Box {
  let x = 0;
  return gathered(
    boxes.map((box) => {
      x += box.width;
      return [box, x - box.width, 0];
    }),
  );
}

/** One under another, flush left, with `gap` between them. */
export function stacked(boxes: readonly Box[], gap: number): Box {
  let y = 0;
  return gathered(
    boxes.map((box, i) => {
      if (i > 0) y -= boxes[i - 1].depth + gap + box.height;
      return [box, 0, y];
    }),
  );
}
