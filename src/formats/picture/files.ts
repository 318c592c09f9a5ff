import { type Box, gathered } from "./boxes.ts";

/* A picture as a file. */

/** In thousandths of an em. */
const MARGIN = 350;
const PIXELS_AN_EM = 24;
/** A PNG has this many pixels to an em, or fewer if it would pass what every browser's canvas can hold. */
const [PNG_PIXELS_AN_EM, MOST_PIXELS, LONGEST_SIDE] = [96, 2 ** 23, 8192];

/** The box with a margin about it, and with the origin at the top left corner, as the files take it. */
export function framed(box: Box): Box {
  const { marks, width, depth } = gathered([[box, MARGIN, -MARGIN - box.height]]);
  return { marks, width: width + MARGIN, height: 0, depth: depth + MARGIN };
}

/** A name that follows from the outline (by 64-bit FNV-1a), so that two pictures in one web page do not mix theirs. */
function idOf(path: string): string {
  let hash = 0xcbf29ce484222325n;
  for (let i = 0; i < path.length; i++) hash = BigInt.asUintN(64, (hash ^ BigInt(path.charCodeAt(i))) * 0x100000001b3n);
  return `g${hash.toString(36)}`;
}

/** Black on a clear ground. */
export function* svgOf({ width, depth, marks }: Box, title: string): Generator<string> {
  const ids = new Map([...new Set(marks.map((mark) => mark.path))].map((path) => [path, idOf(path)]));
  const [across, down] = [width, depth].map((length) => Math.ceil((length * PIXELS_AN_EM) / 1000));
  const escaped = title.replace(/[<>&]/g, (sign) => `&#${sign.charCodeAt(0)};`);
  yield `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" role="img" width="${across}" height="${down}" viewBox="0 0 ${Math.round(width)} ${Math.round(depth)}">\n`;
  yield `<title>${escaped}</title>\n<defs>\n`;
  for (const [path, id] of ids) yield `<path id="${id}" d="${path}"/>\n`;
  yield "</defs>\n";
  for (const { path, x, y, scale } of marks) {
    const size = Number(scale.toFixed(3));
    yield `<use xlink:href="#${ids.get(path)}" transform="matrix(${size} 0 0 ${-size} ${Math.round(x)} ${Math.round(-y)})"/>\n`;
  }
  yield "</svg>\n";
}

/** Black on white. It needs a browser's canvas. */
export function pngOf({ width, depth, marks }: Box): Promise<Blob> {
  const zoom = Math.min(
    PNG_PIXELS_AN_EM / 1000,
    Math.sqrt(MOST_PIXELS / (width * depth)),
    LONGEST_SIDE / Math.max(width, depth),
  );
  const canvas = new OffscreenCanvas(Math.ceil(zoom * width), Math.ceil(zoom * depth));
  const pen = canvas.getContext("2d") as OffscreenCanvasRenderingContext2D;
  pen.fillStyle = "white";
  pen.fillRect(0, 0, canvas.width, canvas.height);
  pen.fillStyle = "black";
  for (const { path, x, y, scale } of marks) {
    pen.setTransform(zoom * scale, 0, 0, -zoom * scale, zoom * x, -zoom * y);
    pen.fill(new Path2D(path));
  }
  return canvas.convertToBlob();
}
