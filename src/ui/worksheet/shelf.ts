/*
 * The sheets that the browser keeps, each under a key of its own. Only the user removes one, and a tab writes over one
 * only if it is just as that tab last saw it. So no tab and no link can undo what was typed in another.
 */

const PREFIX = "rimhook.sheet.";
const VERSION = 1;

export interface ShelvedSheet {
  readonly key: string;
  /** As `writeSheet` gives it. */
  readonly sheet: string;
  /** In milliseconds since 1970. */
  readonly saved: number;
}

/** The part of `Storage` that is used. */
export type Store = Pick<Storage, "length" | "key" | "getItem" | "setItem" | "removeItem">;

export class Shelf {
  /** Asking for the storage throws where it is denied. */
  private readonly store: () => Store;
  /** What the storage refused, which lasts as long as the tab. */
  private readonly refused = new Map<string, ShelvedSheet>();

  constructor(store: () => Store) {
    this.store = store;
  }

  /** Whether something would be lost with the tab. */
  get unsaved(): boolean {
    return this.refused.size > 0;
  }

  /** Whether the storage took this sheet. */
  isStored({ key }: ShelvedSheet): boolean {
    return !this.refused.has(key);
  }

  /** The latest first. A record that does not read, as one of a later version, is left alone. */
  list(): ShelvedSheet[] {
    const keys = new Set([...this.refused.keys(), ...this.storedKeys()]);
    return [...keys].flatMap((key) => this.refused.get(key) ?? this.read(key) ?? []).sort((a, b) => b.saved - a.saved);
  }

  /** Keeps a sheet in the place of the one that it was edited from, or beside it if that has changed since. */
  save(sheet: string, from: ShelvedSheet | undefined): ShelvedSheet {
    const own = from && (this.refused.get(from.key) ?? this.read(from.key))?.sheet === from.sheet;
    const kept = { key: own ? from.key : newKey(), sheet, saved: Date.now() };
    this.refused.delete(kept.key);
    try {
      this.store().setItem(kept.key, JSON.stringify({ version: VERSION, saved: kept.saved, sheet }));
    } catch {
      // It takes a key that no other tab knows, and what was stored stays.
      kept.key = newKey();
      this.refused.set(kept.key, kept);
    }
    return kept;
  }

  /** Removes a sheet, unless it has changed since it was listed. */
  remove({ key, sheet }: ShelvedSheet): void {
    if (!this.refused.delete(key) && this.read(key)?.sheet === sheet) this.store().removeItem(key);
  }

  private storedKeys(): string[] {
    try {
      const store = this.store();
      return Array.from({ length: store.length }, (_, i) => store.key(i) ?? "").filter((key) => key.startsWith(PREFIX));
    } catch {
      return [];
    }
  }

  private read(key: string): ShelvedSheet | undefined {
    try {
      const { version, saved, sheet } = JSON.parse(this.store().getItem(key) ?? "");
      return version === VERSION && Number.isFinite(saved) && typeof sheet === "string"
        ? { key, saved, sheet }
        : undefined;
    } catch {
      return undefined;
    }
  }
}

export function newId(): string {
  return Date.now().toString(36) + Math.random().toString(36).slice(2, 8);
}

function newKey(): string {
  return PREFIX + newId();
}
