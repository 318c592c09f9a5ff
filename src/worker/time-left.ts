import type { Progress } from "./protocol.ts";

/** A stage says how long it has left once it has run for this many seconds, and while it has that many to go. */
const LEAST_SECONDS = 2;

const UNITS = [
  ["days", 86_400],
  ["h", 3600],
  ["min", 60],
] as const;

/** Follows the progress of a job, to say how long its present stage has to go at its pace so far. */
export class Pace {
  private first = { stage: "", fraction: 0, time: 0 };

  /** As "about 12 min left", in the largest unit of which there are two. */
  timeLeft({ stage, fraction = 0 }: Progress): string | undefined {
    const time = performance.now() / 1000;
    if (this.first.stage !== stage || this.first.fraction > fraction) this.first = { stage, fraction, time };
    const [spent, gained] = [time - this.first.time, fraction - this.first.fraction];
    const seconds = (spent * (1 - fraction)) / gained;
    if (!(spent >= LEAST_SECONDS && gained > 0 && seconds >= LEAST_SECONDS)) return undefined;
    const [unit, length] = UNITS.find(([, each]) => seconds >= 2 * each) ?? ["s", 1];
    return `about ${Math.round(seconds / length).toLocaleString("en")} ${unit} left`;
  }
}
