import type { Peer } from "./peers.ts";

/** What a job should reach. G is the time that GAP takes for the table of S_30. */
export interface Targets {
  /** How many times faster than G, and than the peer. */
  readonly overG?: number;
  readonly overPeer?: number;
  readonly seconds?: number;
  readonly megabytes?: number;
}

export interface Job extends Targets {
  readonly name: string;
  /** The answer is written as JSON, unless these give a format. */
  readonly args: readonly string[];
  /** In the place of a command: the body of a function of `rimhook`, the library, which returns a number. */
  readonly program?: string;
  /** What the table says before the command. */
  readonly note?: string;
  readonly peer?: Peer;
  /** The number that it must give, where no peer is run. */
  readonly answer?: string;
}
