/** The bytes that an entry is taken to need beside its value. */
const ENTRY_BYTES = 300;

/** The values that were used last, within a bound on memory. When the newer half is full, the older half is dropped. */
export class Cache<Key, Value> {
  private newer = new Map<Key, readonly [value: Value, bytes: number]>();
  private older = new Map<Key, readonly [value: Value, bytes: number]>();
  private filled = 0;
  private readonly half: number;

  constructor(bytes: number) {
    this.half = bytes / 2;
  }

  get(key: Key): Value | undefined {
    const recent = this.newer.get(key);
    if (recent) return recent[0];
    const old = this.older.get(key);
    return old && this.set(key, ...old);
  }

  /** Keeps a value that takes about this many bytes, unless it would fill a half alone, and gives it back. */
  set(key: Key, value: Value, bytes: number): Value {
    const needed = bytes + ENTRY_BYTES;
    if (needed > this.half) return value;
    if (this.filled + needed > this.half) [this.older, this.newer, this.filled] = [this.newer, new Map(), 0];
    this.newer.set(key, [value, bytes]);
    this.filled += needed;
    return value;
  }
}
