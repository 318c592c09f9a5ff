import { addProduct, type Compact, compact } from "../numbers/compact.ts";
import { log2 } from "../numbers/integers.ts";
import { checkHeld } from "../work/sizes.ts";

/** The bits used in a word, so that every word is a small integer in every JavaScript engine. */
const WORD_BITS = 30;
const MAX = Number.MAX_SAFE_INTEGER;

/**
 * Packs a list of small numbers into words, each in a field just wide enough for its cap. Earlier fields take higher
 * bits, so keys compare word by word as the lists do, and a change to one number is one addition.
 */
export class KeyLayout {
  readonly word: number[] = [];
  readonly shift: number[] = [];
  readonly mask: number[] = [];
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

/** A slot has one more than an entry's number in these bits, and some bits of the key's hash in the others. */
const ENTRY_BITS = 2 ** 24 - 1;

/**
 * Integers by packed key: a hash table with open addressing, whose entries are numbered in the order of their arrival.
 * A slot has enough of the hash that an entry is seldom fetched in vain. The limit on memory keeps the entries below 2^24.
 *
 * Bound: a value is held as a double while it is a safe integer. Rounding is monotone, so a sum of two safe integers
 * that comes out safe is exact. Any other is held in `large`, and its double is NaN, which fails that test from then on.
 */
export class Tally {
  readonly words: number;
  /** The number of entries, among them any whose values have cancelled. */
  count = 0;
  /** The key of entry i begins at i·words. */
  keys: Int32Array;
  private values: Float64Array;
  private large: bigint[] = [];
  private largeBytes = 0;
  /** 0 where empty. At most half are in use. */
  private slots: Int32Array;

  /** A table with room for about this many entries before it must grow. */
  constructor(words: number, expected: number = 0) {
    this.words = words;
    const room = expected <= 8 ? 8 : 1 << (32 - Math.clz32(expected - 1));
    this.keys = new Int32Array(room * this.words);
    this.values = new Float64Array(room);
    this.slots = new Int32Array(2 * room);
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
    const entry = (this.slots[this.slotOf(key, hash(key, 0, this.words))] & ENTRY_BITS) - 1;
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

  /**
   * Adds the first `count` keys of a list, each with its amount, which is a safe integer. It is `add` in one tight loop,
   * which is the quicker for millions of keys.
   */
  addAll(list: Int32Array, amounts: Float64Array, count: number): void {
    while (2 * (this.count + count) > this.slots.length) this.grow();
    const { keys, values, slots, words } = this;
    const mask = slots.length - 1;
    let entries = this.count;
    for (let i = 0, from = 0; i < count; i++, from += words) {
      const hashed = hash(list, from, words);
      let slot = hashed & mask;
      let entry = entries;
      for (; ; slot = (slot + 1) & mask) {
        const held = slots[slot];
        if (held === 0) {
          entry = entries++;
          for (let w = 0; w < words; w++) keys[entry * words + w] = list[from + w];
          slots[slot] = (hashed & ~ENTRY_BITS) | entries;
          break;
        }
        if (((held ^ hashed) & ~ENTRY_BITS) !== 0) continue;
        entry = (held & ENTRY_BITS) - 1;
        let differ = 0;
        for (let w = 0; w < words; w++) differ |= keys[entry * words + w] ^ list[from + w];
        if (differ === 0) break;
      }
      const total = values[entry] + amounts[i];
      if (total <= MAX && total >= -MAX) values[entry] = total;
      else this.addLarge(entry, amounts[i]);
    }
    this.count = entries;
  }

  /** Copies an entry's key. */
  readKey(entry: number, key: Int32Array): void {
    for (let w = 0; w < this.words; w++) key[w] = this.keys[entry * this.words + w];
  }

  /** The entries that are not 0, from the largest key down. */
  descending(): number[] {
    const { keys, words } = this;
    const entries: number[] = [];
    for (let i = 0; i < this.count; i++) if (this.value(i) !== 0) entries.push(i);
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
  private slotOf(key: Int32Array, hashed: number): number {
    const { keys, words, slots } = this;
    const mask = slots.length - 1;
    for (let slot = hashed & mask; ; slot = (slot + 1) & mask) {
      const held = slots[slot];
      if (held === 0) return slot;
      if (((held ^ hashed) & ~ENTRY_BITS) !== 0) continue;
      const start = ((held & ENTRY_BITS) - 1) * this.words;
      let w = 0;
      while (w < words && keys[start + w] === key[w]) w++;
      if (w === words) return slot;
    }
  }

  private entryOf(key: Int32Array): number {
    if (2 * this.count === this.slots.length) this.grow();
    const { keys, words, slots } = this;
    const hashed = hash(key, 0, words);
    const slot = this.slotOf(key, hashed);
    if (slots[slot] === 0) {
      for (let w = 0; w < words; w++) keys[this.count * this.words + w] = key[w];
      slots[slot] = (hashed & ~ENTRY_BITS) | ++this.count;
    }
    return (slots[slot] & ENTRY_BITS) - 1;
  }

  private grow(): void {
    checkHeld(this.bytes);
    const { count, words } = this;
    const keys = new Int32Array(2 * this.keys.length);
    const slots = new Int32Array(2 * this.slots.length);
    const values = new Float64Array(2 * this.values.length);
    keys.set(this.keys);
    values.set(this.values);
    const mask = slots.length - 1;
    for (let entry = 0; entry < count; entry++) {
      const hashed = hash(keys, entry * words, words);
      let slot = hashed & mask;
      while (slots[slot] !== 0) slot = (slot + 1) & mask;
      slots[slot] = (hashed & ~ENTRY_BITS) | (entry + 1);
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
