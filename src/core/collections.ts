/** Adds an item to the list under `key`, which is made if there is none. */
export function append<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

/** Gathers items without repeats, and says where each lies among them. */
export class Distinct<Item> {
  readonly items: Item[] = [];
  private readonly places = new Map<string, number>();
  private readonly keyOf: (item: Item) => string;

  constructor(keyOf: (item: Item) => string) {
    this.keyOf = keyOf;
  }

  /** The index in `items` of this item, which is added if it is new. */
  place(item: Item): number {
    const key = this.keyOf(item);
    const known = this.places.get(key);
    if (known !== undefined) return known;
    this.places.set(key, this.items.length);
    return this.items.push(item) - 1;
  }
}
