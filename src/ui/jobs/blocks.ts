import { useEffect, useMemo, useSyncExternalStore } from "react";
import { range } from "../../core/numbers/integers.ts";
import { type Fault, toFault } from "../../worker/protocol.ts";

/** Blocks kept by one cache: some tens of screenfuls. */
const MOST_BLOCKS = 300;
/** Blocks asked for at once. Few, so that after a fast scroll little work is for cells that have gone by. */
const MOST_IN_FLIGHT = 4;

/** Fetches the blocks of a table that are in view, and keeps the most recently wanted. */
class BlockCache<Block> {
  fault: Fault | undefined;
  private version = 0;
  private wanted: readonly string[] = [];
  private listener: (() => void) | undefined;
  private frame = 0;
  private readonly fetch: (key: string) => Promise<Block>;
  private readonly blocks = new Map<string, Block>();
  private readonly inFlight = new Set<string>();

  constructor(fetch: (key: string) => Promise<Block>) {
    this.fetch = fetch;
  }

  get(key: string): Block | undefined {
    return this.blocks.get(key);
  }

  /** Says which blocks are in view, the most urgent first. */
  want(keys: readonly string[]): void {
    this.wanted = keys;
    for (const key of keys) {
      const block = this.blocks.get(key);
      // A Map keeps the order of insertion, so this makes the block the newest.
      if (block !== undefined && this.blocks.delete(key)) this.blocks.set(key, block);
    }
    this.pump();
  }

  readonly retry = (): void => {
    this.fault = undefined;
    this.changed();
  };

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listener = listener;
    return () => {
      this.listener = undefined;
      this.wanted = [];
    };
  };

  readonly snapshot = (): number => this.version;

  /** Blocks that arrive together are drawn together. */
  private changed(): void {
    this.pump();
    this.frame ||= requestAnimationFrame(() => {
      this.frame = 0;
      this.version++;
      this.listener?.();
    });
  }

  private pump(): void {
    for (const key of this.wanted) {
      if (this.fault || this.inFlight.size >= MOST_IN_FLIGHT) return;
      if (!this.blocks.has(key) && !this.inFlight.has(key)) void this.load(key);
    }
  }

  private async load(key: string): Promise<void> {
    this.inFlight.add(key);
    try {
      this.blocks.set(key, await this.fetch(key));
      for (const oldest of this.blocks.keys()) {
        if (this.blocks.size <= Math.max(MOST_BLOCKS, 2 * this.wanted.length)) break;
        this.blocks.delete(oldest);
      }
    } catch (error) {
      this.fault = toFault(error);
    }
    this.inFlight.delete(key);
    this.changed();
  }
}

/** A cache for as long as `fetch` stays the same. The component is drawn again as blocks arrive. */
export function useBlocks<Block>(fetch: (key: string) => Promise<Block>, wanted: readonly string[]): BlockCache<Block> {
  const cache = useMemo(() => new BlockCache(fetch), [fetch]);
  useSyncExternalStore(cache.subscribe, cache.snapshot);
  useEffect(() => cache.want(wanted));
  return cache;
}

/** The numbers of the blocks of `length` items that hold the items from `start` up to `end`. */
export function blocksOver([start, end]: readonly [number, number], length: number): number[] {
  return end > start ? range(Math.floor(start / length), Math.ceil(end / length)) : [];
}

/** The items of one block, among `count` in all. */
export function itemsOf(block: number, length: number, count: number): number[] {
  return range(block * length, Math.min((block + 1) * length, count));
}
