/** The most pixels that the browser is asked to scroll through. Firefox stops at 17.9 million, and transforms sooner. */
export const MOST_PIXELS = 4_000_000;
/** At each end this many pixels are not scaled, so that the scroll bar and the content reach the end together. */
const MARGIN = 50_000;
/** A native move up to this size is a wheel, key or finger. One pixel of a scaled scroll bar moves further. */
const LARGEST_STEP = 1500;

/**
 * One axis of a scroller whose content may be too long for the browser. The offset is how far the content has really
 * moved, and the native position is where the browser's scroll bar stands.
 */
export class ScaledAxis {
  /** The length to give the browser. */
  readonly extent: number;
  readonly maxOffset: number;
  private readonly maxNative: number;

  constructor(content: number, viewport: number) {
    this.extent = Math.min(content, MOST_PIXELS);
    this.maxOffset = Math.max(0, content - viewport);
    this.maxNative = Math.max(0, this.extent - viewport);
  }

  clamp(offset: number): number {
    return Math.max(0, Math.min(offset, this.maxOffset));
  }

  toNative(offset: number): number {
    return stretch(offset, this.maxOffset, this.maxNative);
  }

  /** The offset after the browser moves from one native position to another: step for step if small, else in proportion. */
  follow(offset: number, from: number, to: number): number {
    if (from === to) return offset;
    const atEnd = to <= 0 || to >= this.maxNative - 1;
    const inStep = this.maxOffset > this.maxNative && Math.abs(to - from) <= LARGEST_STEP && !atEnd;
    return this.clamp(inStep ? offset + to - from : stretch(to, this.maxNative, this.maxOffset));
  }
}

/** Maps [0, from] onto [0, to], with slope 1 within the margins. */
function stretch(x: number, from: number, to: number): number {
  if (from === to || x <= MARGIN) return x;
  if (x >= from - MARGIN) return to - (from - x);
  return MARGIN + ((x - MARGIN) * (to - 2 * MARGIN)) / (from - 2 * MARGIN);
}
