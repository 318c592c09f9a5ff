import { addProduct, type Compact, compact } from "../arithmetic/compact.ts";
import { log2 } from "../arithmetic/integers.ts";
import { checkHeld } from "./limits.ts";

/** The bits used in a word, so that every word is a small integer in every JavaScript engine. */
const WORD_BITS = 30;
const MAX = Number.MAX_SAFE_INTEGER;

/**
 * Packs a list of small numbers into words, each in a field just wide enough for its cap. Earlier fields take higher
 * bits, so keys compare word by word as the lists do, and a change to one number is one addition.
 */
export class Layout {
  readonly word: number[] = [];
  readonly shift: number[] = [];
  private readonly mask: number[] = [];
  readonly words: number;

  constructor(caps: readonly number[]) {
    let [word, free] = [0, WORD_BITS];
    for (const cap of caps) {
      const bits = 32 - Math.clz32(cap);
      if (bits > free) [word, free] = [word + 1, WORD_BITS];
      free -= bits;
      this.word.push(word);
      this.shift.push(free);
      this.mask.push((1 << bits) - 1);
    }
    this.words = word + 1;
  }

  /** A field of the key that begins at `start`. */
  read(keys: Int32Array, start: number, field: number): number {
    return (keys[start + this.word[field]] >> this.shift[field]) & this.mask[field];
  }

  /** Adds to a field, which must stay within its cap. */
  change(key: Int32Array, field: number, amount: number): void {
    key[this.word[field]] += amount << this.shift[field];
  }
}

/**
 * Integers by packed key: a hash table with open addressing, whose entries are numbered in the order of their arrival.
 *
 * Bound: a value is held as a double while it is a safe integer. Rounding is monotone, so a sum of two safe integers
 * that comes out safe is exact. Any other is held in `large`, and its double is NaN, which fails that test from then on.
 */
export class Tally {
  readonly words: number;
  /** The number of entries, among them any whose values have cancelled. */
  count = 0;
  /** Entry i has the words from i·words. */
  keys: Int32Array;
  private values = new Float64Array(8);
  private large: bigint[] = [];
  private largeBytes = 0;
  /** One more than an entry's number, or 0. At most half are in use. */
  private slots = new Int32Array(16);

  constructor(words: number) {
    this.words = words;
    this.keys = new Int32Array(8 * words);
  }

  /** Steps of the budget for one addition to a table like this. */
  get stepsPerEntry(): number {
    return 3 + this.words + (this.largeBytes > 0 ? 15 + this.largeBytes / this.count / 20 : 0);
  }

  /** About how much memory the table takes, with its room to grow. */
  get bytes(): number {
    return 800 + this.count * (32 + 8 * this.words) + this.largeBytes;
  }

  value(entry: number): Compact {
    const value = this.values[entry];
    return Number.isNaN(value) ? compact(this.large[entry]) : value;
  }

  get(key: Int32Array): Compact {
    const entry = this.slots[this.slotOf(key)] - 1;
    return entry < 0 ? 0 : this.value(entry);
  }

  add(key: Int32Array, amount: Compact): void {
    const entry = this.entryOf(key);
    if (typeof amount === "number") {
      const total = this.values[entry] + amount;
      if (total <= MAX && total >= -MAX) {
        this.values[entry] = total;
        return;
      }
    }
    this.addLarge(entry, amount);
  }

  /** Copies an entry's key. */
  readKey(entry: number, key: Int32Array): void {
    for (let w = 0; w < this.words; w++) key[w] = this.keys[entry * this.words + w];
  }

  /** The entries that are not 0, from the largest key down. */
  descending(): number[] {
    const { keys, words, values } = this;
    const entries: number[] = [];
    for (let i = 0; i < this.count; i++) if (values[i] !== 0 && this.value(i) !== 0) entries.push(i);
    return entries.sort((a, b) => {
      let w = 0;
      while (w + 1 < words && keys[a * words + w] === keys[b * words + w]) w++;
      return keys[b * words + w] - keys[a * words + w];
    });
  }

  private addLarge(entry: number, amount: Compact): void {
    const before = this.values[entry];
    if (Number.isNaN(before)) {
      this.large[entry] += BigInt(amount);
      return;
    }
    while (this.large.length < entry) this.large.push(0n);
    this.large[entry] = BigInt(addProduct(before, amount, 1));
    this.values[entry] = Number.NaN;
    this.largeBytes += 32 + Math.max(0, log2(this.large[entry])) / 8;
    checkHeld(this.bytes);
  }

  /** The slot that has the key, or else the empty one where it belongs. */
  private slotOf(key: Int32Array): number {
    const { keys, words, slots } = this;
    const mask = slots.length - 1;
    let slot = hash(key, 0, words) & mask;
    for (; slots[slot] !== 0; slot = (slot + 1) & mask) {
      const start = (slots[slot] - 1) * words;
      let w = 0;
      while (w < words && keys[start + w] === key[w]) w++;
      if (w === words) break;
    }
    return slot;
  }

  private entryOf(key: Int32Array): number {
    if (this.count === this.values.length) this.grow();
    const { keys, words, slots } = this;
    const slot = this.slotOf(key);
    if (slots[slot] === 0) {
      for (let w = 0; w < words; w++) keys[this.count * words + w] = key[w];
      slots[slot] = ++this.count;
    }
    return slots[slot] - 1;
  }

  private grow(): void {
    checkHeld(this.bytes);
    const { count, words } = this;
    const [keys, values, slots] = [
      new Int32Array(2 * count * words),
      new Float64Array(2 * count),
      new Int32Array(4 * count),
    ];
    keys.set(this.keys);
    values.set(this.values);
    const mask = slots.length - 1;
    for (let entry = 0; entry < count; entry++) {
      let slot = hash(keys, entry * words, words) & mask;
      while (slots[slot] !== 0) slot = (slot + 1) & mask;
      slots[slot] = entry + 1;
    }
    this.keys = keys;
    this.values = values;
    this.slots = slots;
  }
}

function hash(keys: Int32Array, start: number, words: number): number {
  let mixed = 0;
  for (let w = 0; w < words; w++) {
    mixed = Math.imul(mixed ^ keys[start + w] ^ (keys[start + w] >>> 16), 0x85ebca6b);
    mixed ^= mixed >>> 13;
  }
  mixed = Math.imul(mixed, 0xc2b2ae35);
  return mixed ^ (mixed >>> 16);
}
