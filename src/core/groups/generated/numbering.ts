import { compose, type Images, identityOn, inverseOf, type Level, type StabilizerChain } from "./chain.ts";

/** Consecutive levels are multiplied out while their products hold at most this many images, to stay in the cache. */
const IMAGES_PER_BLOCK = 2 ** 16;

/** Some consecutive levels of the chain, with every product of their transversals. */
interface Block {
  /** The number of products, and of bases up to this block's last. */
  readonly size: number;
  readonly end: number;
  /** Product d takes a point x to forward[d·points + x], and its inverse takes x to backward[d·points + x]. */
  readonly forward: Images;
  readonly backward: Images;
  /** From node 0, `node = trie[node + image]` for the image of each of its bases leads to d. */
  readonly trie: Int32Array;
}

function blockOf(levels: readonly Level[], end: number, points: number): Block {
  let [products, inner] = [[identityOn(points)], 0];
  for (const { transversal } of levels) {
    inner += products.length;
    products = products.flatMap((prefix) => [...transversal.values()].map(([coset]) => compose(prefix, coset)));
  }
  const size = products.length;
  const [forward, backward] = [new Uint16Array(size * points), new Uint16Array(size * points)];
  const trie = new Int32Array(inner * points);
  let nodes = 0;
  products.forEach((product, d) => {
    forward.set(product, d * points);
    backward.set(inverseOf(product), d * points);
    let node = 0;
    levels.forEach(({ base }, i) => {
      const edge = node + product[base];
      trie[edge] ||= i === levels.length - 1 ? d : ++nodes * points;
      node = trie[edge];
    });
  });
  return { size, end, forward, backward, trie };
}

/**
 * The elements of a group, numbered from 0 for the identity. A number has one digit for each block, the last block's
 * least, and its element is the product of what the digits choose. An element is known by its images of the bases, so
 * arithmetic touches no other points.
 */
export class Numbering {
  readonly order: number;
  readonly points: number;
  readonly bases: Images;
  private readonly blocks: Block[] = [];
  private readonly scratch: Images;

  constructor({ levels, points, order }: StabilizerChain) {
    [this.order, this.points] = [Number(order), points];
    this.bases = Uint16Array.from(levels, ({ base }) => base);
    this.scratch = this.bases.slice();
    for (let start = 0, end = 0; start < levels.length; start = end) {
      let images = points * levels[end++].transversal.size;
      while (end < levels.length && images * levels[end].transversal.size <= IMAGES_PER_BLOCK)
        images *= levels[end++].transversal.size;
      this.blocks.push(blockOf(levels.slice(start, end), end, points));
    }
  }

  /** Writes the images of some points under an element into `target`, which may be `from` itself. */
  apply(element: number, from: Images, target: Images): Images {
    const { blocks, points } = this;
    let [rest, source] = [element, from];
    for (let b = blocks.length - 1; b >= 0; b--) {
      const { size, forward } = blocks[b];
      const offset = (rest % size) * points;
      rest = (rest / size) | 0;
      for (let i = 0; i < source.length; i++) target[i] = forward[offset + source[i]];
      source = target;
    }
    return source;
  }

  /** The element in full. */
  images(element: number): Images {
    const images = identityOn(this.points);
    return this.apply(element, images, images);
  }

  /** The number of the element of the group that takes the bases to these points, which are overwritten. */
  numberOf(images: Images): number {
    const { blocks, points } = this;
    let number = 0;
    for (let b = 0, i = 0; b < blocks.length; b++) {
      const { size, end, backward, trie } = blocks[b];
      let digit = 0;
      for (; i < end; i++) digit = trie[digit + images[i]];
      number = number * size + digit;
      for (let j = end, offset = digit * points; j < images.length; j++) images[j] = backward[offset + images[j]];
    }
    return number;
  }

  /** The number of x∘y, where y takes the bases to `right`. */
  product(x: number, right: Images): number {
    return this.numberOf(this.apply(x, right, this.scratch));
  }

  /** The number of s∘x∘s⁻¹, where s⁻¹ takes the bases to `right`. */
  conjugate(s: Images, x: number, right: Images): number {
    return this.numberOf(compose(s, this.apply(x, right, this.scratch), this.scratch));
  }

  /** The images of the bases under a permutation. */
  onBases(images: ArrayLike<number>): Images {
    return this.bases.map((base) => images[base]);
  }
}
