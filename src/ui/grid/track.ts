export type Extent = readonly [start: number, end: number];

/** The rows or the columns of a grid, laid end to end: any number of one size, or a few with a size each. */
export class Track {
  private readonly count: number;
  /** The one size, or where each item starts and the last ends. */
  private readonly layout: number | readonly number[];

  constructor(count: number, sizes: number | readonly number[]) {
    let end = 0;
    this.count = count;
    this.layout = typeof sizes === "number" ? sizes : [0, ...sizes.map((size) => (end += size))];
  }

  get length(): number {
    return this.start(this.count);
  }

  start(index: number): number {
    return typeof this.layout === "number" ? index * this.layout : this.layout[Math.min(index, this.count)];
  }

  size(index: number): number {
    return this.start(index + 1) - this.start(index);
  }

  /** The item that holds a position, or `count` past the end. */
  private at(position: number): number {
    if (position >= this.length) return this.count;
    if (typeof this.layout === "number") return Math.floor(position / this.layout);
    return this.layout.findIndex((start) => start > position) - 1;
  }

  /** The items that are at least partly within `room` pixels from `offset`. */
  visible(offset: number, room: number): Extent {
    if (room <= 0) return [0, 0];
    const last = this.at(offset + room);
    return [this.at(offset), last < this.count && this.start(last) < offset + room ? last + 1 : last];
  }

  /** The offset nearest to `offset` that shows the item whole. One far out of view is brought to the middle. */
  showing(offset: number, room: number, index: number): number {
    const [start, end] = [this.start(index), this.start(index + 1)];
    if (start >= offset - room && end <= offset + 2 * room) return Math.min(start, Math.max(offset, end - room));
    const centred = Math.max(0, (start + end - room) / 2);
    return this.start(Math.min(index, this.visible(0, centred)[1]));
  }
}
